import { FileError } from "@phrasemill/runtime";
import { mo } from "gettext-parser";
import iconv from "iconv-lite";
import type { RawPair } from "../corpus-input.js";
import { EntryReader } from "./gettext.js";
import type { ReadContext } from "./reader.js";

/** Compiled gettext catalogues. */
export async function* read(bytes: Buffer, context: ReadContext): AsyncGenerator<RawPair[]> {
  if (!isComplete(bytes)) throw new FileError(context.file, "the MO file is cut short or damaged");
  // The parser would print a complaint for every message in a charset that it does not know.
  const charset =
    /Content-Type:.{0,40}[; ]charset\s*=\s*([\w-]+)/i.exec(bytes.toString("latin1"))?.[1] ?? "charset";
  if (!/^charset$/i.test(charset) && !iconv.encodingExists(charset)) {
    throw new FileError(context.file, `declares the unknown charset "${charset}"`);
  }
  const { translations } = mo.parse(bytes, "utf-8");
  const reader = new EntryReader(context);
  reader.readHeader(translations[""]?.[""]?.msgstr[0] ?? "");
  yield Object.values(translations)
    .flatMap((messages) => Object.values(messages))
    .filter(({ msgid }) => msgid !== "")
    .flatMap(({ msgid, msgctxt, msgid_plural, msgstr }) =>
      reader.pairsOf({ id: msgid, context: msgctxt, plural: msgid_plural, translations: msgstr }),
    );
}

/** The parser trusts the file's tables, and would cut strings short without a word. */
function isComplete(bytes: Buffer): boolean {
  if (bytes.length < 20) return false;
  const numberAt = (offset: number): number =>
    bytes[0] === 0xde ? bytes.readUInt32LE(offset) : bytes.readUInt32BE(offset);
  let total = 0;
  for (const table of [numberAt(12), numberAt(16)]) {
    const end = table + 8 * numberAt(8);
    if (end > bytes.length) return false;
    for (let entry = table; entry < end; entry += 8) {
      total += numberAt(entry);
      if (numberAt(entry) + numberAt(entry + 4) > bytes.length) return false;
    }
  }
  return total <= 2 * bytes.length;
}
