import type { WordListEntry } from "@phrasemill/sentence-alignment";
import type { AlignerParameters } from "../results.js";
import { unpackParameters } from "./stored-parameters.js";

/** A pair of words counts if they were linked this often, and if that is this share of the links of one of them. */
const LEAST_LINKS = 0.8;
const LEAST_SHARE = 0.1;

/** The words that a trained aligner takes for translations of each other, in lower case. */
export function wordTranslations(parameters: AlignerParameters): WordListEntry[] {
  const {
    counts,
    model: { sides },
    vocabularies,
  } = unpackParameters(parameters);
  const entries: WordListEntry[] = [];
  const { sources, targets, counts: links } = counts[0];
  for (let entry = 0; entry < links.length; entry++) {
    const rarer = Math.min(sides[0].totals[0][sources[entry]], sides[1].totals[0][targets[entry]]);
    const probability = links[entry] / (rarer + 1);
    if (links[entry] >= LEAST_LINKS && probability >= LEAST_SHARE)
      entries.push({
        source: vocabularies[0][0].words[sources[entry]],
        target: vocabularies[1][0].words[targets[entry]],
        probability,
      });
  }
  return entries;
}
