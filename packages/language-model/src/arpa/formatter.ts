import type { Vocabulary } from "@phrasemill/corpus/portable";
import { arpaSpelling } from "../input/spelling.js";
import type { ModelLevel } from "../trie/levels.js";

const CHUNK_BYTES = 1 << 20;
/** Room for two numbers, their separators, and the bytes that copying four at a time writes too far. */
const LINE_EXTRA_BYTES = 64;
const UTF8 = new TextEncoder();
const [TAB, NEWLINE, MINUS, POINT, ZERO] = UTF8.encode("\t\n-.0");
const DECIMALS = 7;
const SCALE = 10 ** DECIMALS;
/** These are the four ASCII digits of each number below 10,000. They are filled in at the first use, since every command loads this file. */
const DIGITS = new Int32Array(10_000);

function fillDigits(): void {
  if (DIGITS[0] !== 0) return;
  DIGITS[0] = 0x30303030;
  for (let value = 1; value < DIGITS.length; value++)
    DIGITS[value] = (DIGITS[(value / 10) | 0] >> 8) | ((ZERO + (value % 10)) << 24);
}

/** Formats the lines of an ARPA file straight into bytes, several times faster than strings allow. */
export class ArpaFormatter {
  /** How many n-grams of the present order are formatted. */
  done = 0;
  private depth = 0;
  /** The n-gram at each level that the present line passes through. */
  private readonly path: Int32Array;
  /** Each word with a space after it. */
  private readonly spellings: DataView;
  private readonly spellingStarts: Int32Array;
  private readonly longestLine: number;

  constructor(
    private readonly levels: readonly ModelLevel[],
    vocabulary: Vocabulary,
  ) {
    fillDigits();
    const size = levels[0].words.length;
    const isListed = (id: number): boolean => !Number.isNaN(levels[0].probabilities[id]);
    const words = Array.from({ length: size }, (_, id) =>
      isListed(id) ? `${arpaSpelling(vocabulary, id)} ` : "",
    );
    this.spellingStarts = new Int32Array(size + 1);
    let longestWord = 0;
    // UTF-8 takes at most three bytes for a UTF-16 unit, and words are copied four bytes at a time.
    const bytes = new Uint8Array(words.reduce((room, word) => room + 3 * word.length, 4));
    for (const [id, word] of words.entries()) {
      const { written: length } = UTF8.encodeInto(word, bytes.subarray(this.spellingStarts[id]));
      this.spellingStarts[id + 1] = this.spellingStarts[id] + length;
      longestWord = Math.max(longestWord, length);
    }
    this.spellings = viewOf(bytes);
    this.longestLine = levels.length * longestWord + LINE_EXTRA_BYTES;
    this.path = new Int32Array(levels.length);
  }

  startOrder(depth: number): void {
    this.depth = depth;
    this.done = 0;
    this.path.fill(0);
  }

  nextChunk(): Uint8Array {
    const { probabilities, backoffs } = this.levels[this.depth];
    const bytes = new Uint8Array(CHUNK_BYTES + this.longestLine);
    const output = viewOf(bytes);
    let length = 0;
    let ngram = this.done;
    for (; ngram < probabilities.length && length < CHUNK_BYTES; ngram++) {
      if (Number.isNaN(probabilities[ngram])) continue;
      // Rounding can lift a certain event above 1, which other readers refuse.
      length = putNumber(output, length, Math.min(probabilities[ngram], 0));
      bytes[length++] = TAB;
      length = this.putWords(output, length, ngram);
      if (ngram < backoffs.length) {
        bytes[length - 1] = TAB;
        length = putNumber(output, length, backoffs[ngram]) + 1;
      }
      bytes[length - 1] = NEWLINE;
    }
    this.done = ngram;
    return bytes.subarray(0, length);
  }

  private putWords(output: DataView, start: number, ngram: number): number {
    const { levels, path, spellings, spellingStarts } = this;
    path[this.depth] = ngram;
    for (let depth = this.depth; depth > 0; depth--) {
      const { starts } = levels[depth];
      let context = path[depth - 1];
      while (starts[context + 1] <= path[depth]) context++;
      path[depth - 1] = context;
    }
    let end = start;
    for (let depth = 0; depth <= this.depth; depth++) {
      const word = levels[depth].words[path[depth]];
      const from = spellingStarts[word];
      const length = spellingStarts[word + 1] - from;
      for (let byte = 0; byte < length; byte += 4) {
        output.setInt32(end + byte, spellings.getInt32(from + byte, true), true);
      }
      end += length;
    }
    return end;
  }
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Writes `value` to seven decimals without trailing zeros, and returns where it ends. */
function putNumber(output: DataView, start: number, value: number): number {
  if (!(Math.abs(value) < 9.999)) return putText(output, start, String(Number(value.toPrecision(8))));
  const scaled = (Math.abs(value) * SCALE + 0.5) | 0;
  let end = start;
  if (value < 0 && scaled > 0) output.setUint8(end++, MINUS);
  const leading = DIGITS[(scaled / 10_000) | 0];
  output.setInt32(end + 1, leading, true);
  output.setUint8(end, leading & 0xff);
  output.setUint8(end + 1, POINT);
  output.setInt32(end + 5, DIGITS[scaled % 10_000], true);
  end += 2 + DECIMALS;
  while (output.getUint8(end - 1) === ZERO) end--;
  return output.getUint8(end - 1) === POINT ? end - 1 : end;
}

function putText(output: DataView, start: number, text: string): number {
  for (let index = 0; index < text.length; index++) output.setUint8(start + index, text.charCodeAt(index));
  return start + text.length;
}
