import { FileError, fromLatin1, joinBytes, toLatin1, UsageError } from "@phrasemill/runtime/portable";
import { peek, totalLength } from "./peek.js";

export interface DecodeOptions {
  /** Overrules detection, but not a byte-order mark. */
  encoding?: string;
  /** Replace stray bytes in UTF-8 with a warning, instead of refusing the file. */
  replacesStrayBytes?: boolean;
  onWarning?: (message: string) => void;
}

const BYTE_ORDER_MARKS: readonly [string, string][] = [
  ["\xef\xbb\xbf", "utf-8"],
  ["\xff\xfe\0\0", "utf-32le"],
  ["\0\0\xfe\xff", "utf-32be"],
  ["\xff\xfe", "utf-16le"],
  ["\xfe\xff", "utf-16be"],
];
/** Chunks this full come from a file, which is read on for a better guess. Smaller ones may have been typed. */
const FULL_CHUNK = 2 ** 14;
const GUESSING_BYTES = 2 ** 20;

/** Turns one input's bytes into text. Valid UTF-8 is taken as such, whatever the file declares. */
export class FileDecoder {
  /** The encoding in use. It can change from UTF-8 as long as all text so far was ASCII. */
  encoding = "utf-8";
  private isAllAscii = true;

  /** `declared` is the encoding that the file names for itself. */
  constructor(
    private readonly file: string,
    private readonly options: DecodeOptions,
    private readonly declared?: string,
  ) {}

  /** Keeps a byte-order mark, as the first character. */
  async *decode(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
    const { head, all } = await peek(chunks, (first) => totalLength(first) >= 4 || first[0].at(-1) === 10);
    try {
      const start = joinBytes(head.map((chunk) => chunk.subarray(0, 4096))).subarray(0, 4096);
      const marked = BYTE_ORDER_MARKS.find(([mark]) =>
        fromLatin1(start.subarray(0, 4)).startsWith(mark),
      )?.[1];
      const { encoding } = this.options;
      if (encoding !== undefined && encoding !== "utf-8" && !(await iconv()).encodingExists(encoding)) {
        throw new UsageError(
          `unknown encoding "${encoding}"; try one such as utf-8, windows-1252 or shift_jis`,
        );
      }
      const chosen = marked ?? encoding ?? this.unmarkedEncoding(start);
      const isChecked = chosen === undefined || (marked === "utf-8" && !/^utf-?8$/i.test(encoding ?? ""));
      yield* isChecked ? this.decodeUtf8(all) : this.decodeAs(chosen, all);
    } finally {
      await all.return(undefined);
    }
  }

  /** The encoding to write the file back in: one that is all ASCII so far keeps what it declares. */
  async encodingForOutput(): Promise<string> {
    const { declared = "utf-8" } = this;
    const keepsDeclared =
      this.isAllAscii && !/utf|ucs|unicode/i.test(declared) && (await iconv()).encodingExists(declared);
    return keepsDeclared ? declared : this.encoding;
  }

  /** UTF-16 without a mark shows in zeros at every second byte. */
  private unmarkedEncoding(start: Uint8Array): string | undefined {
    if (!start.includes(0)) return undefined;
    const zeros = [0, 0];
    for (const [index, byte] of start.entries()) if (byte === 0) zeros[index % 2]++;
    const most = Math.max(...zeros);
    if (
      most > 3 * Math.min(...zeros) &&
      (isUtf8(start) ? most > 1 && most > start.length / 50 : start.includes(10))
    ) {
      return zeros[1] === most ? "utf-16le" : "utf-16be";
    }
    const controls = start.filter((byte) => byte < 9).length;
    if (controls > 3 && controls > start.length / 50) throw new FileError(this.file, "is not a text file");
    return undefined;
  }

  private async *decodeAs(encoding: string, chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
    this.encoding = encoding.toLowerCase();
    this.isAllAscii = false;
    const decoder =
      this.encoding === "utf-8"
        ? lenientUtf8()
        : (await iconv()).getDecoder(encoding as "utf8", { stripBOM: false });
    for await (const chunk of chunks) yield decoder.write(chunk as never);
    yield decoder.end() ?? "";
  }

  private async *decodeUtf8(chunks: AsyncGenerator<Uint8Array>): AsyncGenerator<string> {
    let rest: Uint8Array = new Uint8Array(0);

    let line = 1;
    for (;;) {
      const next = await chunks.next();
      const bytes = next.done ? rest : rest.length === 0 ? next.value : joinBytes([rest, next.value]);
      const whole = next.done ? bytes : bytes.subarray(0, lastCharacterEnd(bytes));
      const text = asUtf8(whole);
      if (text === undefined) {
        const isDamaged = !this.isAllAscii || (this.declared === undefined && isMostlyUtf8(whole));
        if (!isDamaged) return yield* this.decodeLegacy(bytes, chunks);
        const damage = this.damaged(whole, line);
        if (!this.options.replacesStrayBytes) throw damage;
        this.options.onWarning?.(
          `${this.file}, line ${damage.line}: bytes that are not UTF-8 are replaced from here on`,
        );
        return yield* this.decodeAs("utf-8", startingWith(bytes, chunks));
      }
      this.isAllAscii &&= text.length === whole.length;
      for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) line++;
      yield text;
      if (next.done) return;
      rest = bytes.subarray(whole.length);
    }
  }

  private async *decodeLegacy(first: Uint8Array, later: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
    const { declared } = this;
    if (
      declared !== undefined &&
      !/utf|ucs|ascii/i.test(declared) &&
      (await iconv()).encodingExists(declared)
    ) {
      return yield* this.decodeAs(declared, startingWith(first, later));
    }
    const { head, all } = await peek(
      startingWith(first, later),
      (read) => first.length < FULL_CHUNK || totalLength(read) > GUESSING_BYTES,
    );
    const guess = (await import("./code-pages.js")).guessCodePage(joinBytes(head));
    this.options.onWarning?.(
      `${this.file}: is not UTF-8, and was read as ${guess}; --encoding overrules this`,
    );
    yield* this.decodeAs(guess, all);
  }

  private damaged(bytes: Uint8Array, firstLine: number): FileError {
    const lines = fromLatin1(bytes).split("\n");
    const line = firstLine + lines.findIndex((text) => !isUtf8(toLatin1(text)));
    const reason =
      "is not UTF-8, though other parts of the file are; --encoding utf-8 replaces the bad bytes";
    return new FileError(this.file, reason, line);
  }
}

async function* startingWith(
  first: Uint8Array,
  later: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  yield first;
  yield* later;
}

const STRICT_UTF8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return STRICT_UTF8.decode(bytes);
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

function isUtf8(bytes: Uint8Array): boolean {
  return asUtf8(bytes) !== undefined;
}

/** UTF-8 needs no code pages, which a browser would have to download. */
function lenientUtf8(): { write(chunk: Uint8Array): string; end(): string } {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return { write: (chunk) => decoder.decode(chunk, { stream: true }), end: () => decoder.decode() };
}

async function iconv(): Promise<typeof import("iconv-lite")> {
  return (await import("iconv-lite")).default;
}

/** Where the bytes end, less a UTF-8 character that the next chunk completes. */
function lastCharacterEnd(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back];
    if (byte < 0x80) break;
    if (byte >= 0xc0)
      return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** Whether whole lines are valid UTF-8 beyond ASCII too often for chance, which favours double-byte encodings. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const lines = fromLatin1(bytes).split("\n");
  const telling = lines.filter((line) => /[\x80-\xff]/.test(line));
  return 4 * telling.filter((line) => isUtf8(toLatin1(line))).length >= telling.length;
}

/** The encoding that the start of an XML or PO file names. */
export function declaredEncoding(start: Uint8Array): string | undefined {
  const declaration =
    /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)|"Content-Type:[^"]*charset=\s*([\w.:-]+)/i;
  const match = declaration.exec(fromLatin1(start));
  return match?.[1] ?? match?.[2];
}
