/**
 * Model 1, then the HMM, with both directions trained by agreement (Liang et al. 2006): a link's expected
 * count is the product of the two directions' posteriors.
 */
import { Direction, type IndexedCorpus } from "../direction.js";
import { JUMP_BUCKETS, Lattice, setSteps } from "../forward-backward.js";
import { packLink } from "../links.js";
import { type WeightedLinks, WeightedLinksBuilder } from "../results.js";

const NULL_PROBABILITY = 0.2;
const LINK_THRESHOLD = 0.35;
/** Counts are integers, so that the order in which threads add them does not matter. */
const COUNT_UNIT = 1024;

export interface AgreementTask {
  corpus: IndexedCorpus;
  first: number;
  end: number;
  probabilities: Float32Array[];
  counts: Uint32Array[];
  /** Absent for Model 1. */
  jumps: number[][] | undefined;
}

export interface AgreementResult {
  links: WeightedLinks;
  jumps: number[][];
  logLikelihoods: number[];
}

export function expectByAgreement(task: AgreementTask): AgreementResult {
  const directions = [new Direction(task.corpus, false), new Direction(task.corpus, true)];
  const lattices = [new Lattice(), new Lattice()];
  const jumps = [0, 1].map(() => new Array<number>(JUMP_BUCKETS).fill(0));
  const logLikelihoods = [0, 0];
  const links = new WeightedLinksBuilder();
  for (let number = task.first; number < task.end; number++) {
    const [forward, reverse] = directions.map((direction, way) => {
      const pair = direction.load(number);
      if (pair === undefined) return undefined;
      const lattice = lattices[way];
      lattice.resize(pair.source.length, pair.target.length);
      const { states, targets, emissions, posteriors } = lattice;
      const probabilities = task.probabilities[way];
      for (let slot = 0; slot < states * targets; slot++) emissions[slot] = probabilities[pair.cells[slot]];
      if (task.jumps === undefined) {
        for (let row = 0; row < states * targets; row += states) {
          let total = 0;
          for (let slot = row; slot < row + states; slot++) total += emissions[slot];
          for (let slot = row; slot < row + states; slot++) posteriors[slot] = emissions[slot] / total;
          logLikelihoods[way] += Math.log(total / states);
        }
      } else {
        for (let row = 0; row < states * targets; row += states) emissions[row] *= NULL_PROBABILITY;
        setSteps(lattice, task.jumps[way], 1 - NULL_PROBABILITY);
        lattice.ends.fill(1);
        logLikelihoods[way] += lattice.run();
        for (let step = 0; step < states * JUMP_BUCKETS; step++)
          jumps[way][step % JUMP_BUCKETS] += lattice.jumpCounts[step];
      }
      for (let row = 0; row < states * targets; row += states) {
        Atomics.add(task.counts[way], pair.cells[row], Math.round(posteriors[row] * COUNT_UNIT));
      }
      return pair;
    });
    if (forward !== undefined && reverse !== undefined) {
      for (let source = 0; source < forward.source.length; source++) {
        for (let target = 0; target < forward.target.length; target++) {
          const slot = target * lattices[0].states + source + 1;
          const product =
            lattices[0].posteriors[slot] * lattices[1].posteriors[source * lattices[1].states + target + 1];
          const count = Math.round(product * COUNT_UNIT);
          if (count > 0) Atomics.add(task.counts[0], forward.cells[slot], count);
          if (product > LINK_THRESHOLD ** 2) links.add(packLink(source, target), Math.sqrt(product));
        }
      }
    }
    links.endPair();
  }
  return { links: links.build(), jumps, logLikelihoods };
}
