import { type SentencePairs, sentenceAt, sentenceCount } from "@phrasemill/corpus/portable";
import { checkpoint, type RunOptions } from "@phrasemill/runtime/portable";
import { type Lexicon, nullRow, weightOf } from "./lexicon.js";
import { FactorizedNormalizer, NULL_CONTEXT } from "./normalizer.js";
import { type PausableWork, runWithPauses } from "./pausable.js";
import { Likelihood, type Perplexity } from "./perplexity.js";

/** The perplexity of p(target word | previous target word, source sentence), for pairs in the lexicon's ids. */
export async function scoreLexicon(
  lexicon: Lexicon,
  pairs: SentencePairs,
  options: RunOptions = {},
): Promise<Perplexity> {
  const likelihood = new Likelihood();
  await runWithPauses(scorePairs(lexicon, pairs, likelihood), () => checkpoint(options.signal));
  return likelihood.perplexity();
}

export function* scorePairs(lexicon: Lexicon, pairs: SentencePairs, likelihood: Likelihood): PausableWork {
  const { trans, prev, zen, targets } = lexicon;
  const nullWord = nullRow(lexicon);
  const factorized = new FactorizedNormalizer(lexicon, pairs.source);
  yield* factorized.normalize();
  const { normalizers, ofToken } = factorized;
  for (let pair = 0; pair < sentenceCount(pairs.source); pair++) {
    const source = sentenceAt(pairs.source, pair);
    const firstToken = pairs.source.offsets[pair];
    let previousTarget = targets.length;
    for (const word of sentenceAt(pairs.target, pair)) {
      let total = 0;
      let best = 0;
      let normalizer = 0;
      let prevWeight = 1;
      for (let position = -1; position < source.length; position++) {
        const row = position < 0 ? nullWord : source[position];
        const positionWeight = weightOf(zen, row, previousTarget);
        const weight = positionWeight * targets[word] * weightOf(trans, row, word) * prevWeight;
        prevWeight = weightOf(prev, row, word);
        total += weight;
        best = Math.max(best, weight);
        normalizer +=
          positionWeight * normalizers[position < 0 ? NULL_CONTEXT : ofToken[firstToken + position]];
      }
      if (targets[word] > 0) likelihood.add(total / normalizer, best / normalizer);
      else likelihood.unknownWords++;
      previousTarget = word;
    }
    yield;
  }
}
