import { qtTrainingEntries, readQt } from "@phrasemill/documents";
import type { RawPair } from "../corpus-input.js";
import { lacksLanguages, type ReadContext } from "./reader.js";
import { rawPairs, wholeText } from "./whole-catalogue.js";

/** Qt Linguist files. */
export async function* read(texts: AsyncIterable<string>, context: ReadContext): AsyncGenerator<RawPair[]> {
  const { file, languages } = context;
  const qt = readQt(await wholeText(texts, file), file);
  const direction = languages.orient(file, qt.sourceLanguage, qt.language);
  if (direction === "other")
    throw lacksLanguages(context, [qt.sourceLanguage ?? [], qt.language ?? []].flat());
  const isSwapped = direction === "swapped";
  const pairs = rawPairs(qtTrainingEntries(qt, isSwapped ? languages.source : languages.target), file);
  // A count is for the target's plural forms, and says nothing in the other direction.
  yield isSwapped
    ? pairs.map((pair) => ({ ...pair, source: pair.target, target: pair.source, count: undefined }))
    : pairs;
}
