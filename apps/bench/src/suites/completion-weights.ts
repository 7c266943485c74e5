/** Fits the weights of completion's next word by maximum likelihood, with Newton's method and a Gaussian prior. */
import {
  FIXED_INPUTS,
  INPUT_NAMES,
  type NextWordExample,
  nextWordExamples,
  type TextPair,
} from "@phrasemill/engine";
import { loadSetup, withEngineOf } from "@phrasemill/pipeline";
import { solve } from "@phrasemill/statistics";

const PRIOR_STRENGTH = 2;
const MOST_STEPS = 30;
const SMALLEST_STEP = 0.01;
/** A full step overshoots while the weights are far off. */
const LONGEST_STEP = 1;
const NEGLIGIBLE = 1e-4;

export async function fitWeights(
  sets: readonly { model: string; pairs: readonly TextPair[] }[],
): Promise<Record<string, number>> {
  const examples: NextWordExample[] = [];
  for (const { model, pairs } of sets) {
    // A source that comes again and again is a heading or a slip, and its translations are seldom its own.
    const unique = pairs.filter((pair) =>
      pairs.every((other) => other === pair || other.source !== pair.source),
    );
    withEngineOf(await loadSetup(model, {}), (engine) => {
      for (const example of nextWordExamples(engine, unique)) examples.push(example);
    });
  }
  const names = INPUT_NAMES.filter((name) => !FIXED_INPUTS.includes(name));
  let weights = names.map(() => 0);
  for (let step = 0, longest = Infinity; step < MOST_STEPS && longest > SMALLEST_STEP; step++) {
    const change = solve(newtonSystem(examples, weights));
    longest = Math.max(...change.map(Math.abs));
    const share = Math.min(1, LONGEST_STEP / longest);
    weights = weights.map((weight, input) => weight + share * change[input]);
  }
  return Object.fromEntries(names.map((name, input) => [name, Number(weights[input].toFixed(2))]));
}

/** Returns the Hessian with the gradient as its last column. The fixed inputs come last in a row, and are not read. */
function newtonSystem(examples: readonly NextWordExample[], weights: readonly number[]): Float64Array[] {
  const size = weights.length;
  const system = weights.map((weight, input) =>
    new Float64Array(size + 1).with(input, PRIOR_STRENGTH).with(size, -PRIOR_STRENGTH * weight),
  );
  const mean = new Float64Array(size);
  const deviation = new Float64Array(size);
  for (const { rows, chosen } of examples) {
    const odds = rows.map((row) =>
      Math.exp(weights.reduce((score, weight, input) => score + weight * row[input], 0)),
    );
    const total = odds.reduce((sum, own) => sum + own);
    mean.fill(0);
    for (const [at, row] of rows.entries())
      for (let input = 0; input < size; input++) mean[input] += (row[input] * odds[at]) / total;
    for (let input = 0; input < size; input++) system[input][size] += rows[chosen][input] - mean[input];
    for (const [at, row] of rows.entries()) {
      const probability = odds[at] / total;
      if (probability < NEGLIGIBLE) continue;
      for (let input = 0; input < size; input++) deviation[input] = row[input] - mean[input];
      for (let input = 0; input < size; input++) {
        const [line, factor] = [system[input], probability * deviation[input]];
        for (let other = 0; other < size; other++) line[other] += factor * deviation[other];
      }
    }
  }
  return system;
}
