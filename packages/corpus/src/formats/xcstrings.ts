import { readXcstrings, xcstringsTrainingEntries } from "@phrasemill/documents";
import type { RawPair } from "../corpus-input.js";
import { lacksLanguages, type ReadContext } from "./reader.js";
import { rawPairs, wholeText } from "./whole-catalogue.js";

/** Xcode's string catalogs, whose two languages are chosen as those of a TMX file are. */
export async function* read(texts: AsyncIterable<string>, context: ReadContext): AsyncGenerator<RawPair[]> {
  const { file, languages } = context;
  const catalog = readXcstrings(await wholeText(texts, file), file);
  const codes = catalog.languages;
  if (!languages.choose(file, codes, codes[0])) throw lacksLanguages(context, codes);
  const [source, target] = languages.find(codes);
  yield rawPairs(xcstringsTrainingEntries(catalog, codes[source], codes[target]), file);
}
