import { UsageError } from "@phrasemill/runtime/portable";
import { type BleuOptions, bleu, bleuWords } from "./bleu.js";
import { BLEU_ORDER } from "./bleu-statistics.js";
import { NgramMatcher, ngramTotal, wordNumbering } from "./ngram-matcher.js";

export interface ClippedNgram {
  words: string[];
  /** Where it starts in the hypothesis, each time. */
  positions: number[];
  /** The most times that any one reference has it. */
  referenceCount: number;
  /** The lesser of the two counts. */
  matches: number;
}

export interface BleuExplanation {
  /** As the tokeniser splits them. */
  hypothesis: string[];
  references: string[][];
  /** From 1-grams up, as far as the hypothesis is long. `precision` is a percentage, after smoothing. */
  orders: { order: number; ngrams: ClippedNgram[]; matches: number; total: number; precision: number }[];
  /** Of the reference that is closest in length. */
  referenceLength: number;
  brevityPenalty: number;
  score: number;
}

/** How one sentence's BLEU comes about. As in all scores of single sentences, orders longer than it are left out. */
export function explainBleu(
  hypothesis: string,
  references: readonly string[],
  options: Omit<BleuOptions, "effectiveOrder"> = {},
): BleuExplanation {
  if (references.length === 0) throw new UsageError("scoring needs at least one reference");
  const metric = bleu({ ...options, effectiveOrder: true });
  const statistics = metric.withReferences(references)(hypothesis);
  const { counts, totals, precisions, referenceLength, brevityPenalty } = metric.details(statistics);

  const [words, ...referenceWords] = [hypothesis, ...references].map((text) => bleuWords(text, options));
  const numbered = wordNumbering();
  const matcher = new NgramMatcher(referenceWords.map(numbered), BLEU_ORDER);
  const ngramsOf = (order: number): ClippedNgram[] => {
    const ngrams = new Map<string, ClippedNgram>();
    for (let start = 0; start < ngramTotal(words.length, order); start++) {
      const slice = words.slice(start, start + order);
      const key = slice.join(" ");
      const ngram = ngrams.get(key) ?? {
        words: slice,
        positions: [],
        referenceCount: matcher.referenceCount(numbered(slice)),
        matches: 0,
      };
      ngram.matches = Math.min(ngram.positions.push(start), ngram.referenceCount);
      ngrams.set(key, ngram);
    }
    return [...ngrams.values()];
  };
  // Add-k smoothing gives even an order without n-grams a precision.
  const orders = totals
    .map((total, index) => ({
      order: index + 1,
      ngrams: ngramsOf(index + 1),
      matches: counts[index],
      total,
      precision: precisions[index],
    }))
    .filter(({ total, precision }) => total > 0 || precision > 0);
  return {
    hypothesis: words,
    references: referenceWords,
    orders,
    referenceLength,
    brevityPenalty,
    score: metric.score(statistics),
  };
}
