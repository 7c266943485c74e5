import { FileError, LONGEST_LINE, TOO_LONG } from "@phrasemill/runtime";
import { inputName, readBytes, type TextInput } from "./bytes.js";
import { type DecodeOptions, FileDecoder } from "./text-decoder.js";

export interface LineOptions extends DecodeOptions {
  /**
   * Takes UTF-8 as sacreBLEU does: only LF ends a line, and a byte-order mark or CR stays in the text.
   * Other encodings, which sacreBLEU refuses, are read as usual.
   */
  exact?: boolean;
}

/** Text this long with CRs and no LF has the line ends of classic Mac OS. */
const LONGEST_WAIT_FOR_LF = 2 ** 20;

/** Yields lines without their ends, in batches of as many as have arrived, so a typed line never waits. */
export async function* readLineBatches(
  input: TextInput,
  options: LineOptions = {},
): AsyncGenerator<string[]> {
  const decoder = new FileDecoder(inputName(input), options);
  const isExact = (): boolean => options.exact === true && /^utf-?8$/.test(decoder.encoding);
  yield* splitLines(decoder.decode(readBytes(input)), inputName(input), isExact);
}

export async function* splitLines(
  texts: AsyncIterable<string>,
  file: string,
  isExact: () => boolean = () => false,
): AsyncGenerator<string[]> {
  let lineEnd = "\n";
  let rest = "";
  let count = 0;
  const endsLinesWithCr = (): boolean => count === 0 && !isExact() && rest.includes("\r");
  const tidy = (lines: string[]): string[] => (isExact() ? lines : lines.map(withoutMarks));
  for await (const text of texts) {
    const lines = text.split(lineEnd);
    lines[0] = rest + lines[0];
    if (lines[0].length > LONGEST_LINE) throw new FileError(file, TOO_LONG, count + 1);
    rest = lines.pop() ?? "";
    count += lines.length;
    if (lines.length > 0) yield tidy(lines);
    if (rest.length > LONGEST_WAIT_FOR_LF && endsLinesWithCr()) {
      lineEnd = "\r";
      const held = rest.split(lineEnd);
      rest = held.pop() ?? "";
      count += held.length;
      yield tidy(held);
    }
  }
  // DOS programs end a file with Ctrl-Z.
  if (!isExact() && rest.endsWith("\x1a")) rest = rest.slice(0, -1);
  const last = tidy(endsLinesWithCr() ? rest.split("\r") : [rest]);
  if (last.at(-1) === "") last.pop();
  if (last.length > 0) yield last;
}

/** A byte-order mark can open any line of files that were joined. */
function withoutMarks(line: string): string {
  let end = line.length;
  while (end > 0 && line.charCodeAt(end - 1) === 13) end--;
  return line.slice(line.charCodeAt(0) === 0xfeff ? 1 : 0, end);
}

export async function readLines(input: TextInput, options: LineOptions = {}): Promise<string[]> {
  const batches: string[][] = [];
  for await (const batch of readLineBatches(input, options)) batches.push(batch);
  return batches.flat();
}
