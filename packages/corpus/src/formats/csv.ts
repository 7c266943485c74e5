import { pipeline, Readable } from "node:stream";
import { errorCode, FileError, LONGEST_LINE, TOO_LONG } from "@phrasemill/runtime";
import { CsvError, type Options, parse } from "csv-parse";
import { parse as parseWhole } from "csv-parse/sync";
import type { RawPair } from "../corpus-input.js";
import { peek, totalLength } from "../files/bytes.js";
import { splitLines } from "../files/lines.js";
import { filledCount } from "./columns.js";
import { ForeignFile, type ReadContext } from "./reader.js";
import { type TableShape, withoutStrayQuotes } from "./stray-quotes.js";
import { mostFrequent, pairsOfRows, type Row } from "./table.js";
import { cellText, isOwnTable } from "./text-cells.js";

const SAMPLE_LINES = 1000;
/** Further stray quotes are only counted, as malformed rows. */
const MOST_WARNINGS = 10;
const SEPARATOR_LINE = /^"?sep=(.)"?$/i;
const QUOTED_CELL = /^"(?:[^"]|""){0,100000}"$/;
const SYNTAX: Options = { relax_column_count: true, record_delimiter: "\n", max_record_size: LONGEST_LINE };

/** Tables as text, parted by tabs, semicolons or commas. */
export async function* read(texts: AsyncIterable<string>, context: ReadContext): AsyncGenerator<RawPair[]> {
  const { head, all } = await peek(
    splitLines(texts, context.file),
    (read) => totalLength(read) >= SAMPLE_LINES,
  );
  const sample = head.flat().slice(0, SAMPLE_LINES);
  if (sample.every((line) => line.trim() === "")) return;
  if (isOwnTable(sample[0])) return yield* pairsOfRows(plainRows(all, cellText), context);
  // Excel reads the separator from such a first line.
  const declared = SEPARATOR_LINE.exec(sample[0])?.[1];
  if (declared !== undefined) head[0][0] = sample[0] = "";
  const delimiter = declared ?? findDelimiter(sample, context);
  const rows =
    delimiter === "\t" && !quotesCells(sample)
      ? plainRows(all, unquoted)
      : quotedRows(all, shapeOf(sample, delimiter), context);
  yield* pairsOfRows(rows, context, delimiter !== "\t");
}

function sampleRows(lines: readonly string[], options: Options): string[][] {
  const rows: string[][] = parseWhole(lines.join("\n"), {
    ...SYNTAX,
    ...options,
    skip_records_with_error: true,
  });
  return rows.filter((cells) => filledCount(cells) > 0);
}

/** The delimiter that gives most rows the same number of cells. Prose has commas too, but a space after each. */
function findDelimiter(lines: readonly string[], { file }: ReadContext): string {
  const filled = lines.filter((line) => line.trim() !== "");
  if (2 * filled.filter((line) => /\S *\t/.test(line)).length >= filled.length) return "\t";
  const isNamedTable = /\.[ct]sv(?:\.(?:gz|bz2|xz))?$/i.test(file);
  let best = { delimiter: "", score: isNamedTable ? 0.3 : 0.75 };
  for (const delimiter of ["\t", ";", ",", "|"]) {
    const all = sampleRows(lines, { delimiter, relax_quotes: true });
    const first = all.findIndex((cells) => cells.length > 1);
    if (first < 0) continue;
    const rows = all.slice(Math.min(first, 3));
    const width = mostFrequent(rows.map((cells) => cells.length).filter((length) => length > 1));
    const regular = rows.filter((cells) => cells.length === width);
    const likeProse = regular.filter((cells) => cells.slice(1).some((cell) => /^ [^"]/.test(cell)));
    const score = (regular.length - 0.4 * likeProse.length) / rows.length - first / 1000;
    if (score > best.score) best = { delimiter, score };
  }
  if (best.delimiter !== "") return best.delimiter;
  const formats =
    "TMX, TBX, XLIFF, PO, MO, Qt, xcstrings, CSV, TSV, xlsx, JSON Lines or `source ||| target` lines";
  throw new ForeignFile(file, `is not ${formats}; for one language a file, use --source and --target`);
}

function shapeOf(lines: readonly string[], delimiter: string): TableShape {
  const rows = sampleRows(lines, { delimiter, relax_quotes: true }).filter((cells) => cells.length > 1);
  const spaced = rows.filter((cells) => cells[1].startsWith(" "));
  return {
    delimiter,
    width: mostFrequent(rows.map((cells) => cells.length)),
    isSpaced: delimiter === "\t" || 2 * spaced.length > rows.length,
  };
}

/** Spreadsheets quote the cells of a TSV file as in CSV, but most programs write quotes as mere text. */
function quotesCells(lines: readonly string[]): boolean {
  const quoted = lines.flatMap((line) => line.split("\t")).filter((cell) => cell.includes('"'));
  if (quoted.length === 0) return false;
  let rows: string[][];
  try {
    rows = parseWhole(lines.join("\n"), { ...SYNTAX, delimiter: "\t" });
  } catch (error) {
    // A full sample may end in the middle of a cell.
    if (errorCode(error) !== "CSV_QUOTE_NOT_CLOSED" || lines.length < SAMPLE_LINES) return false;
    rows = sampleRows(lines, { delimiter: "\t" });
  }
  const cells = rows.flat().filter((cell) => /\p{L}/u.test(cell));
  const width = mostFrequent(rows.filter((row) => row.length > 1).map((row) => row.length));
  const swallowsRows = (row: string[]): boolean =>
    row.some((cell) => cell.includes("\n") && (cell.includes("\t") || row.length !== width));
  if (rows.some(swallowsRows)) return false;
  if (cells.some((cell) => /["\n\t]/.test(cell)) || 2 * quoted.length > cells.length) return true;
  return quoted.length > 2 && quoted.every((cell) => /[,;]/.test(cell));
}

/** Doubled quotes within quotes are a spreadsheet's, wherever they first appear. */
function unquoted(text: string): string {
  return text.includes('""') && QUOTED_CELL.test(text) ? text.slice(1, -1).replaceAll('""', '"') : text;
}

async function* plainRows(
  batches: AsyncIterable<string[]>,
  cellOf: (text: string) => string,
): AsyncGenerator<Row[]> {
  let line = 0;
  for await (const lines of batches) {
    yield lines.map((text) => ({ cells: text.split("\t").map((cell) => cellOf(cell.trim())), line: ++line }));
  }
}

async function* quotedRows(
  batches: AsyncIterable<string[]>,
  shape: TableShape,
  { file, onWarning }: ReadContext,
): AsyncGenerator<Row[]> {
  const { delimiter } = shape;
  const strayLines = new Set<number>();
  const warnOfStray = (first: number, last: number, outcome: string): void => {
    if (strayLines.add(first).size > MOST_WARNINGS) return;
    onWarning?.(
      `${file}, line ${first}: a stray quote opens a cell that runs on to line ${last}; ${outcome}`,
    );
  };
  const onStray = (first: number, last: number): void =>
    warnOfStray(first, last, "its own row is skipped, and the later ones are read");
  async function* texts(): AsyncGenerator<string> {
    for await (const lines of withoutStrayQuotes(batches, shape, onStray)) yield `${lines.join("\n")}\n`;
  }
  const rows: Row[] = [];
  let line = 1;
  const addRow = (cells: string[]): string[] => {
    // The parser leaves the quote on a cell that a stray quote opened, and that ran on over other rows.
    const isMalformed = cells.some(
      (cell) => cell[0] === '"' && cell.includes("\n") && cell.includes(delimiter),
    );
    const lineCount = cells.join("").split("\n").length;
    if (isMalformed) warnOfStray(line, line + lineCount - 1, "all these lines are skipped");
    rows.push({ cells: cells.map((cell) => cell.trim()), line, isMalformed: strayLines.has(line) });
    line += lineCount;
    return cells;
  };
  const parser = parse({
    ...SYNTAX,
    delimiter,
    relax_quotes: true,
    ltrim: delimiter !== "\t",
    on_record: addRow,
  });
  try {
    for await (const _ of pipeline(Readable.from(texts()), parser, () => undefined)) {
      if (rows.length >= SAMPLE_LINES) yield rows.splice(0);
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const reason =
      error.code === "CSV_MAX_RECORD_SIZE"
        ? `the row ${TOO_LONG}`
        : "a quote opens a cell, and is never closed";
    throw new FileError(file, reason, line);
  }
  yield rows;
}
