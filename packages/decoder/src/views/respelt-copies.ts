import type { Respeller } from "@phrasemill/feature-models";
import type { DerivationPhrase } from "../nbest/derivation.js";

const SPELLINGS = 6;
/** The golden ratio spreads the samples evenly over the spellings. */
const STEP = 0.618034;

/** Where the samples copy an unknown word, each spelling of it takes its probability's share of them. */
export function withRespellings(
  samples: readonly DerivationPhrase[][],
  sentence: readonly string[],
  respeller: Pick<Respeller, "respellings">,
): DerivationPhrase[][] {
  const known = new Map<number, ReturnType<Respeller["respellings"]>>();
  return samples.map((phrases, index) =>
    phrases.map((phrase) => {
      const { start, isCopy, words } = phrase;
      if (!isCopy || words[0] !== sentence[start]) return phrase;
      const neighbours = { before: sentence[start - 1], after: sentence[start + 1] };
      const spellings = known.get(start) ?? respeller.respellings(words[0], SPELLINGS, neighbours);
      known.set(start, spellings);
      let left =
        (((index + start) * STEP) % 1) * spellings.reduce((sum, { probability }) => sum + probability, 0);
      const drawn = spellings.find(({ probability }) => {
        left -= probability;
        return left < 0;
      });
      return drawn === undefined || drawn.spelling === words[0]
        ? phrase
        : { ...phrase, words: [drawn.spelling] };
    }),
  );
}
