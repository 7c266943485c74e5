/** Two guesses at which of a side's sentences are in another language. Each finds languages that the other misses. */
import { Random } from "@phrasemill/statistics";
import { quantile, sum } from "../sample.js";
import type { AnyLanguage } from "./any-language.js";
import type { OwnWords } from "./own-words.js";
import type { WordModel } from "./word-model.js";

const ODD_SHARE = 0.03;
const FEWEST_ODD = 4;
const FEWEST_WORDS = 4;
const COMMON_WORDS = 300;
const LEAST_COMMON = 3;
const DAMPING = 0.005;
const AVERAGING_ROUNDS = 30;

/** Picks the sentences whose letters the side's model explains worst. */
export function oddlySpelt(
  sentences: readonly OwnWords[],
  model: WordModel,
  anyLanguage: AnyLanguage,
): OwnWords[] {
  const leads = sentences.map((own) =>
    own.words.length < FEWEST_WORDS
      ? Infinity
      : (sum(own.words.map((word) => model.logSpelling(word, true))) -
          sum(anyLanguage.logProbabilities(own))) /
        model.letterCount([own]),
  );
  const limit = quantile(leads, Math.max(ODD_SHARE, FEWEST_ODD / leads.length));
  return sentences.filter((_, at) => leads[at] < limit);
}

/**
 * The common words of two languages seldom meet in a sentence. Reciprocal averaging (Hill 1973) gives each sentence the
 * mean of its words' places, and each word that of its sentences', until the two camps lie apart. This picks the smaller.
 */
export function smallerCamp(sentences: readonly OwnWords[]): OwnWords[] {
  const counts = new Map<number, number>();
  for (const { words } of sentences) for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  const common = [...counts]
    .filter(([, count]) => count >= LEAST_COMMON)
    .sort((one, other) => other[1] - one[1])
    .slice(0, COMMON_WORDS);
  const ranks = new Map(common.map(([word], rank) => [word, rank]));
  const rows = sentences.map(({ words }) => words.flatMap((word) => ranks.get(word) ?? []));
  const total = sum(common.map(([, count]) => count));
  // Damping keeps a handful of lines with words of their own from being the most distinct camp.
  const damping = DAMPING * sentences.length;
  const random = new Random(1);
  let places = Float64Array.from(common, () => random.next());
  const placeOf = (row: readonly number[]): number => {
    let place = 0;
    for (const rank of row) place += places[rank];
    return place / row.length;
  };
  for (let round = 0; round < AVERAGING_ROUNDS; round++) {
    const next = new Float64Array(common.length);
    for (const row of rows) {
      const place = placeOf(row);
      for (const rank of row) next[rank] += place / (common[rank][1] + damping);
    }
    const mean = next.reduce((own, place, rank) => own + place * common[rank][1], 0) / total;
    const spread = Math.hypot(...next.map((place) => place - mean));
    places = next.map((place) => (place - mean) / spread);
  }
  const all = rows.map(placeOf);
  const known = all.filter(Number.isFinite);
  const middle = (quantile(known, 0.005) + quantile(known, 0.995)) / 2;
  const camps = [
    sentences.filter((_, at) => all[at] < middle),
    sentences.filter((_, at) => all[at] > middle),
  ];
  return camps[0].length < camps[1].length ? camps[0] : camps[1];
}
