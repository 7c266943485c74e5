import { isStringCatalog } from "@phrasemill/documents/no-parsers";
import { FileError } from "@phrasemill/runtime";
import type { RawPair } from "../corpus-input.js";
import { peek, readBytes, totalLength, wholeFile } from "../files/bytes.js";
import { type DecodeOptions, declaredEncoding, FileDecoder } from "../files/text-decoder.js";
import { ForeignFile, type ReadContext } from "./reader.js";
import { isSgm } from "./sgm.js";

interface Reader<Content> {
  read(content: Content, context: ReadContext): AsyncGenerator<RawPair[]>;
}

type TextFormat =
  "TMX" | "TBX" | "LIFT" | "XLIFF" | "PO" | "Qt" | "xcstrings" | "JSON Lines" | "source ||| target" | "table";
type BinaryFormat = "MO" | "xlsx";

const TEXT_READERS: Record<TextFormat, () => Promise<Reader<AsyncIterable<string>>>> = {
  TMX: () => import("./tmx.js"),
  TBX: () => import("./tbx.js"),
  LIFT: () => import("./lift.js"),
  XLIFF: () => import("./xliff.js"),
  PO: () => import("./po.js"),
  Qt: () => import("./qt.js"),
  xcstrings: () => import("./xcstrings.js"),
  "JSON Lines": () => import("./json-lines.js"),
  "source ||| target": () => import("./separated.js"),
  table: () => import("./csv.js"),
};

const BINARY_READERS: Record<BinaryFormat, () => Promise<Reader<Buffer>>> = {
  MO: () => import("./mo.js"),
  xlsx: () => import("./xlsx.js"),
};

/** First bytes, in hexadecimal, of what people bring and no reader takes. */
const UNREADABLE: readonly [string, string][] = [
  ["d0cf11e0", "is an old or encrypted Office file; save it as xlsx or CSV"],
  ["28b52ffd", "is packed with zstd; unpack it, or use gzip"],
  ["255044462d", "is a PDF document, not a corpus"],
  ["53514c69746520666f726d6174203300", "is a database, not a corpus"],
];

const HEAD_LENGTH = 60_000;

export type OpenedFile =
  | { format: BinaryFormat; bytes: AsyncGenerator<Buffer>; decoder?: undefined }
  | { format: TextFormat; texts: AsyncGenerator<string>; decoder: FileDecoder };

/** Opens a file and recognises its format by its content. */
export async function openFile(file: string, options: DecodeOptions): Promise<OpenedFile> {
  const isEnough = (read: readonly { length: number }[]): boolean => totalLength(read) >= HEAD_LENGTH;
  const bytes = await peek(readBytes(file), isEnough);
  const start = Buffer.concat(bytes.head);
  const signature = start.toString("hex", 0, 16);
  if (/^(?:de120495|950412de)/.test(signature)) return { format: "MO", bytes: bytes.all };
  if (signature.startsWith("504b0304")) return { format: "xlsx", bytes: bytes.all };
  const decoder = new FileDecoder(file, options, declaredEncoding(start));
  try {
    const refusal = UNREADABLE.find(([mark]) => signature.startsWith(mark));
    if (refusal !== undefined) throw new ForeignFile(file, refusal[1]);
    const texts = await peek(decoder.decode(bytes.all), isEnough);
    return { format: textFormat(texts.head.join("").slice(0, HEAD_LENGTH), file), texts: texts.all, decoder };
  } catch (error) {
    await closeUnread(bytes.all);
    const isBinary = error instanceof FileError && error.reason === "is not a text file";
    throw isBinary ? new ForeignFile(file, error.reason) : error;
  }
}

async function closeFile(opened: OpenedFile): Promise<void> {
  await closeUnread(opened.decoder === undefined ? opened.bytes : opened.texts);
}

/** A generator that never started would not run its own clean-up. */
async function closeUnread(items: AsyncGenerator<unknown>): Promise<void> {
  await items.next().catch(() => undefined);
  await items.return(undefined);
}

export async function* readOpened(opened: OpenedFile, context: ReadContext): AsyncGenerator<RawPair[]> {
  try {
    if (opened.decoder !== undefined)
      yield* (await TEXT_READERS[opened.format]()).read(opened.texts, context);
    else
      yield* (await BINARY_READERS[opened.format]()).read(
        await wholeFile(opened.bytes, context.file),
        context,
      );
  } finally {
    await closeFile(opened);
  }
}

function textFormat(head: string, file: string): TextFormat {
  const text = head.trimStart();
  if (text.startsWith("<")) {
    const root = /<(?![?!])(?:[\w.-]+:)?([\w.-]+)/.exec(text.replace(/<!--.*?(?:-->|$)/gs, ""))?.[1];
    if (root === "tmx") return "TMX";
    if (root === "martif" || root === "tbx") return "TBX";
    if (root === "lift") return "LIFT";
    if (isSgm([text]))
      throw new ForeignFile(
        file,
        "is one side of a test set; give it and the other as --source and --target",
      );
    if (root === "xliff") return "XLIFF";
    if (root === "TS") return "Qt";
    if (/^<(?:\?xml|!DOCTYPE)/i.test(text)) throw new ForeignFile(file, "is XML, but not TMX, TBX or XLIFF");
  }
  if (/^\\id \w{3}\s/.test(text))
    throw new ForeignFile(
      file,
      "is a USFM book in one language; give it and its translation as --source and --target",
    );
  if (isStringCatalog(text) || /\.xcstrings$/i.test(file)) return "xcstrings";
  const lines = text
    .split(text.includes("\n") ? "\n" : "\r")
    .map((line) => line.trim())
    .filter(Boolean);
  const statement = lines.find((line) => !line.startsWith("#"));
  if (statement === undefined ? /\.pot?$/.test(file) : /^(?:msgid|msgctxt|domain)\s*"/.test(statement))
    return "PO";
  const share = (pattern: RegExp): number => lines.filter((line) => pattern.test(line)).length / lines.length;
  if (share(/^\{\s*"[^"]*"\s*:.*[^,]$/s) >= 0.5) return "JSON Lines";
  if (/^(?:\[\s*)?\{\s*"[^"]*"\s*:/.test(text)) {
    throw new ForeignFile(
      file,
      "is JSON, but not JSON Lines: write one object a line, with nothing around them",
    );
  }
  const separated = share(/\|\|\|/);
  return separated > 0 && separated >= share(/[^|\s]\t+[^|\s]/) && (separated >= 0.3 || !/\.csv/i.test(file))
    ? "source ||| target"
    : "table";
}
