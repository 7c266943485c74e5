import { isHeader, type PoEntry, PoParser } from "@phrasemill/documents";
import type { RawPair } from "../corpus-input.js";
import { splitLines } from "../files/lines.js";
import { EntryReader } from "./gettext.js";
import { type ReadContext, skippedPair } from "./reader.js";

/** Gettext catalogues as text. */
export async function* read(texts: AsyncIterable<string>, context: ReadContext): AsyncGenerator<RawPair[]> {
  const { file } = context;
  const parser = new PoParser(file);
  const reader = new EntryReader(context);
  const pairsOf = (entry: PoEntry): RawPair[] => {
    const line = (entry.id?.first ?? 0) + 1;
    const translations = entry.translations.map(({ text }) => text);
    if (isHeader(entry)) {
      reader.readHeader(translations[0]);
      return [];
    }
    if (entry.isObsolete) return [skippedPair(file, line, "obsolete")];
    if (entry.flags.includes("fuzzy")) return [skippedPair(file, line, "fuzzy")];
    const { id, context, plural } = entry;
    return reader.pairsOf({
      id: id?.text ?? "",
      context: context?.text,
      plural: plural?.text,
      translations,
      line,
    });
  };
  for await (const lines of splitLines(texts, file)) yield parser.write(lines).flatMap(pairsOf);
  yield parser.end().flatMap(pairsOf);
}
