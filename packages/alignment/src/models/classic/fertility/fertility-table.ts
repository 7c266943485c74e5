import { smoothRows } from "../../../em/rows.js";
import { logInsertions } from "./cepts.js";

/** Fertilities from this one up share a count, and each is half as likely as the one before. */
const LAST = 9;
const WIDTH = LAST + 1;
/** A word's fertilities start from this many words' worth of those of all words. */
const FERTILITY_PRIOR = 8;

/** n(φ | source word), and the probability p₁ that a generated word is followed by one of NULL's. */
export class FertilityTable {
  private readonly logs: Float64Array;
  private readonly counts: Float64Array;
  private logInsert = 0;
  private logSkip = 0;
  private inserts = 0;
  private skips = 0;

  constructor(sourceWords: number) {
    this.logs = new Float64Array(sourceWords * WIDTH);
    this.counts = new Float64Array(sourceWords * WIDTH);
  }

  logProbability(word: number, fertility: number): number {
    if (fertility < LAST) return this.logs[word * WIDTH + fertility];
    return this.logs[word * WIDTH + LAST] - (fertility - LAST + 1) * Math.LN2;
  }

  /** ln C(m − φ₀, φ₀) (1 − p₁)^(m − 2φ₀) p₁^φ₀ */
  logNullProbability(targets: number, inserted: number): number {
    return (
      logInsertions(targets, inserted) + (targets - 2 * inserted) * this.logSkip + inserted * this.logInsert
    );
  }

  count(word: number, fertility: number, weight: number): void {
    this.counts[word * WIDTH + Math.min(fertility, LAST)] += weight;
  }

  countNull(targets: number, inserted: number, weight: number): void {
    this.inserts += weight * inserted;
    this.skips += weight * (targets - 2 * inserted);
  }

  normalize(): void {
    smoothRows(this.counts, WIDTH, FERTILITY_PRIOR, this.logs);
    for (let at = 0; at < this.logs.length; at++) this.logs[at] = Math.log(this.logs[at]);
    const insertion = (this.inserts + 1) / (this.inserts + this.skips + 2);
    this.logInsert = Math.log(insertion);
    this.logSkip = Math.log(1 - insertion);
    this.inserts = 0;
    this.skips = 0;
  }
}
