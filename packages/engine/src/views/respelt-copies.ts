import type { DerivationPhrase } from "@phrasemill/decoder";
import { type Respeller, shapeOfWord } from "@phrasemill/feature-models";

export interface NameRespelling {
  respeller: Pick<Respeller, "respellings">;
  /** Held-out pairs have shown that below this probability the copy is the safer choice. */
  leastProbability: number;
}

/** Returns the likeliest spelling of the name at `position`, if that is not the source's. */
export function respeltName(
  respeller: NameRespelling["respeller"],
  sentence: readonly string[],
  position: number,
): { spelling: string; probability: number } | undefined {
  if ((shapeOfWord(sentence, position) ?? "small") === "small") return undefined;
  const neighbours = { before: sentence[position - 1], after: sentence[position + 1] };
  const [best] = respeller.respellings(sentence[position], 1, neighbours);
  return best.spelling === sentence[position] ? undefined : best;
}

/** Returns a function that respells a phrase that copies a name of this sentence, and leaves any other as it is. */
export function respelling(
  { respeller, leastProbability }: NameRespelling,
  sentence: readonly string[],
): (phrase: DerivationPhrase) => DerivationPhrase {
  const known = new Map<number, ReturnType<typeof respeltName>>();
  return (phrase) => {
    const { start, isCopy, words } = phrase;
    if (!isCopy || words[0] !== sentence[start]) return phrase;
    if (!known.has(start)) known.set(start, respeltName(respeller, sentence, start));
    const best = known.get(start);
    if (best === undefined || best.probability < leastProbability) return phrase;
    return { ...phrase, words: words.with(0, best.spelling), isRespelt: true };
  };
}
