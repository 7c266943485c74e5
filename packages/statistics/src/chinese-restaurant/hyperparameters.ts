/**
 * The posterior of a Pitman-Yor discount d and strength θ. A restaurant's seating has the probability
 *
 *   Π(i = 1…t−1) (θ + i d) / Π(i = 1…c−1) (θ + i) × Π(tables) Π(j = 1…size−1) (j − d).
 *
 * The priors are Teh's (2006): d is uniform and θ is exponential with mean 1.
 */
import type { Random } from "../random.js";

const SLICE_ROUNDS = 2;
const DENSE_VALUES = 256;
/** Stirling's series is exact to 1e-11 from here on. */
const STIRLING_FROM = 16;

/** How often each whole number occurs. */
class Histogram {
  private readonly small = new Float64Array(DENSE_VALUES);
  private readonly large = new Map<number, number>();

  add(value: number, times: number): void {
    if (value < DENSE_VALUES) this.small[value] += times;
    else this.large.set(value, (this.large.get(value) ?? 0) + times);
  }

  /** The sum over the values n of log Π(i = 1…n−1) (start + i step). */
  logProducts(start: number, step: number): number {
    let sum = 0;
    for (let value = 2; value < DENSE_VALUES; value++) {
      if (this.small[value] > 0) sum += this.small[value] * logProduct(start + step, step, value - 1);
    }
    for (const [value, times] of this.large) sum += times * logProduct(start + step, step, value - 1);
    return sum;
  }
}

/** The logarithm of first × (first + step) × …, with `factors` factors. */
function logProduct(first: number, step: number, factors: number): number {
  let product = 1;
  const direct = Math.min(factors, STIRLING_FROM);
  for (let index = 0; index < direct; index++) product *= first + index * step;
  const rest = factors - direct;
  if (rest === 0) return Math.log(product);
  if (step === 0) return factors * Math.log(first);
  // log Γ(high) − log Γ(low), arranged so that nothing cancels when the step is tiny.
  const low = first / step + direct;
  const high = low + rest;
  const tail = (value: number): number => (1 / 12 - (1 / 360 - 1 / 1260 / value ** 2) / value ** 2) / value;
  const leading = (low - 0.5) * Math.log1p(rest / low) + rest * (Math.log(high * step) - 1);
  return Math.log(product) + leading + tail(high) - tail(low);
}

/** All that the likelihood needs to know about the restaurants that share their parameters. */
export class SeatingStatistics {
  private readonly customers = new Histogram();
  private readonly tables = new Histogram();
  private readonly tableSizes = new Histogram();

  addRestaurant(customers: number, tables: number): void {
    this.customers.add(customers, 1);
    this.tables.add(tables, 1);
  }

  addTables(size: number, count: number): void {
    this.tableSizes.add(size, count);
  }

  logLikelihood(discount: number, strength: number): number {
    const newTables = this.tables.logProducts(strength, discount);
    return newTables - this.customers.logProducts(strength, 1) + this.tableSizes.logProducts(-discount, 1);
  }

  sample(oldDiscount: number, oldStrength: number, random: Random): { discount: number; strength: number } {
    let discount = oldDiscount;
    // θ / (1 + θ) lies between 0 and 1, as the discount does.
    let unitStrength = oldStrength / (1 + oldStrength);
    const toStrength = (value: number): number => value / (1 - value);
    const strengthDensity = (value: number): number =>
      this.logLikelihood(discount, toStrength(value)) - toStrength(value) - 2 * Math.log(1 - value);
    for (let round = 0; round < SLICE_ROUNDS; round++) {
      discount = sliceSample(
        discount,
        (value) => this.logLikelihood(value, toStrength(unitStrength)),
        random,
      );
      unitStrength = sliceSample(unitStrength, strengthDensity, random);
    }
    return { discount, strength: toStrength(unitStrength) };
  }
}

/** One step of slice sampling between 0 and 1, which shrinks the interval towards the present value. */
function sliceSample(current: number, logDensity: (value: number) => number, random: Random): number {
  const height = logDensity(current) + Math.log(1 - random.next());
  for (let low = 0, high = 1; high - low > 1e-12; ) {
    const candidate = low + random.next() * (high - low);
    if (logDensity(candidate) >= height) return candidate;
    if (candidate < current) low = candidate;
    else high = candidate;
  }
  return current;
}
