import { isHeader, type PoEntry, PoParser } from "@phrasemill/documents";
import { splitLines } from "../files/lines.js";
import type { RawPair } from "../pairs/corpus-input.js";
import { isReversed, pairsOfMessage } from "./gettext.js";
import { type ReadContext, skippedPair } from "./reader.js";

/** Gettext catalogues as text. */
export async function* read(texts: AsyncIterable<string>, context: ReadContext): AsyncGenerator<RawPair[]> {
  const { file } = context;
  const parser = new PoParser(file);
  let reversed = false;
  const pairsOf = (entry: PoEntry): RawPair[] => {
    const line = (entry.id?.first ?? 0) + 1;
    const translations = entry.translations.map(({ text }) => text);
    if (isHeader(entry)) {
      reversed = isReversed(translations[0], context);
      return [];
    }
    if (entry.isObsolete) return [skippedPair(file, line, "obsolete")];
    if (entry.flags.includes("fuzzy")) return [skippedPair(file, line, "fuzzy")];
    return pairsOfMessage(
      { id: entry.id?.text ?? "", plural: entry.plural?.text, translations, line },
      file,
      reversed,
    );
  };
  for await (const lines of splitLines(texts, file)) yield parser.write(lines).flatMap(pairsOf);
  yield parser.end().flatMap(pairsOf);
}
