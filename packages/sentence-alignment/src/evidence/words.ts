/** The evidence of words, by the formula of the lexicon, as the mean of both directions. */
import { MOST_SENTENCES } from "../links.js";
import type { Side } from "../side.js";
import type { WordModel } from "../words/learn-words.js";
import { Matcher, Matches } from "../words/matches.js";
import { DISTANCE_BINS } from "../words/word-order.js";

/** The words of a sentence are not independent, so their evidence is tempered. */
export const WORD_WEIGHT = 0.7;

/** The matches of one source sentence, found when they are first needed. */
interface Row {
  matcher: Matcher;
  matches: Matches;
  /** By target sentence: the source sentence for which its matches were found, and where they start and end. */
  foundFor: Int32Array;
  starts: Int32Array;
  ends: Int32Array;
}

/** Scores links among the last few source sentences that it was shown. */
export class WordEvidence {
  private readonly rows: Row[];
  /** By token: the weights of its matches in the link. They are 0 between two calls. */
  private readonly sourceSums: Float64Array;
  private readonly targetSums: Float64Array;

  constructor(
    private readonly source: Side,
    private readonly target: Side,
    private readonly model: WordModel,
  ) {
    this.rows = Array.from({ length: MOST_SENTENCES }, () => ({
      matcher: new Matcher(source, target, model.lexicon),
      matches: new Matches(),
      foundFor: new Int32Array(target.size).fill(-1),
      starts: new Int32Array(target.size),
      ends: new Int32Array(target.size),
    }));
    this.sourceSums = new Float64Array(source.tokens.length);
    this.targetSums = new Float64Array(target.tokens.length);
  }

  showSource(sentence: number): void {
    const { matcher, matches } = this.rows[sentence % MOST_SENTENCES];
    matcher.setSource(sentence, sentence + 1);
    matches.size = 0;
  }

  score(sourceStart: number, sourceEnd: number, targetStart: number, targetEnd: number): number {
    const { source, target, sourceSums, targetSums } = this;
    const { lexicon, distanceFactors } = this.model;
    const { weights } = lexicon;
    const firstSource = source.offsets[sourceStart];
    const firstTarget = target.offsets[targetStart];
    const sourceCount = source.offsets[sourceEnd] - firstSource;
    const targetCount = target.offsets[targetEnd] - firstTarget;
    const sourceStep = DISTANCE_BINS / sourceCount;
    const targetStep = DISTANCE_BINS / targetCount;
    const shift = (0.5 - firstSource) * sourceStep - (0.5 - firstTarget) * targetStep;
    for (let sentence = sourceStart; sentence < sourceEnd; sentence++) {
      const row = this.rows[sentence % MOST_SENTENCES];
      for (let other = targetStart; other < targetEnd; other++) {
        if (row.foundFor[other] !== sentence) {
          row.foundFor[other] = sentence;
          row.starts[other] = row.matches.size;
          row.matcher.find(other, other + 1, row.matches);
          row.ends[other] = row.matches.size;
        }
        const { sources, targets, entries } = row.matches;
        for (let match = row.starts[other], end = row.ends[other]; match < end; match++) {
          const from = sources[match];
          const to = targets[match];
          const weight =
            weights[entries[match]] *
            distanceFactors[Math.abs(from * sourceStep - to * targetStep + shift) | 0];
          sourceSums[from] += weight;
          targetSums[to] += weight;
        }
      }
    }
    const forward = logRatio(
      source.tokens,
      firstSource,
      sourceCount,
      lexicon.sourceUnexplained,
      sourceSums,
      target.tokens.length / targetCount,
    );
    const reverse = logRatio(
      target.tokens,
      firstTarget,
      targetCount,
      lexicon.targetUnexplained,
      targetSums,
      source.tokens.length / sourceCount,
    );
    return (WORD_WEIGHT * (forward + reverse)) / 2;
  }
}

/** It clears the sums that it reads. A logarithm is slow, so it takes one of a long product. */
function logRatio(
  tokens: Int32Array,
  first: number,
  count: number,
  unexplained: Float64Array,
  sums: Float64Array,
  scale: number,
): number {
  let total = 0;
  let product = 1;
  for (let token = first; token < first + count; token++) {
    product *= unexplained[tokens[token]] + sums[token] * scale;
    sums[token] = 0;
    if (product > 1e200 || product < 1e-200) {
      total += Math.log(product);
      product = 1;
    }
  }
  return total + Math.log(product);
}
