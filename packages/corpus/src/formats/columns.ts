/** Finds a table's header, and the two columns that hold the corpus. */
import { FileError } from "@phrasemill/runtime";
import { type Heading, readHeading } from "./headings.js";
import { ForeignFile, lacksLanguages, type ReadContext } from "./reader.js";

type Rows = readonly (readonly string[])[];

/** A header is looked for among this many rows that are not empty. */
const HEADER_ROWS = 8;

export function filledCount(cells: readonly string[]): number {
  return cells.filter((cell) => cell !== "").length;
}

function headingsOf(cells: readonly string[], { input }: ReadContext): Heading[] {
  return cells.map((cell) => readHeading(cell, [input.sourceLang, input.targetLang]));
}

function isNamed(cell: string, name: string | undefined): boolean {
  return cell.normalize("NFC").toLowerCase() === name?.trim().normalize("NFC").toLowerCase();
}

/** Where the data begins among `rows`, none of which is empty, and the header above it if there is one. */
export function findHeader(rows: Rows, context: ReadContext): { start: number; header?: readonly string[] } {
  const { header, sourceColumn, targetColumn } = context.input;
  const first = Math.max(
    0,
    rows.findIndex((cells) => filledCount(cells) > 1),
  );
  if (header === false) return { start: first };
  const names = [sourceColumn, targetColumn].filter((name) => !/^\d+$/.test(name ?? ""));
  const found = rows.slice(0, first + HEADER_ROWS).findIndex((cells, index) => {
    if (index < first) return false;
    if (cells.some((cell) => names.some((name) => isNamed(cell, name)))) return true;
    // Further down, "It" beside "Es" is a translation, not Italian and Spanish.
    const telling = cells.filter((cell) => index === first || !/^\p{Lu}\p{Ll}\p{Ll}?$/u.test(cell));
    const labels = headingsOf(telling, context).map(({ language, role }) => language ?? role);
    const distinct = new Set(labels.filter((label) => label !== undefined && label !== "other"));
    return (
      distinct.size > 1 &&
      (index === first || rows.slice(first, index).every((above) => isTitle(above, cells)))
    );
  });
  if (found >= 0) return { start: found + 1, header: rows[found] };
  const below = rows.slice(first + 1);
  const headsNumbers = (cell: string, column: number): boolean =>
    cell !== "" && below.length > 1 && below.every((cells) => /^\d+$/.test(cells[column] ?? ""));
  const hasShortCells = rows[first].every((cell) => /^[^\p{Nd}.!?]{0,30}$/u.test(cell));
  return header || (hasShortCells && rows[first].some(headsNumbers))
    ? { start: first + 1, header: rows[first] }
    : { start: first };
}

function isTitle(cells: readonly string[], header: readonly string[]): boolean {
  return filledCount(cells) < filledCount(header) || cells.some((cell) => /\d|:$/.test(cell));
}

/** The positions of the source and target columns. */
export function chooseColumns(
  header: readonly string[] | undefined,
  rows: Rows,
  context: ReadContext,
): [number, number] {
  const { file, input, languages } = context;
  const width = rows.reduce((most, cells) => Math.max(most, cells.length), header?.length ?? 0);
  const headings = headingsOf(header ?? [], context);
  const codes = headings.map(({ language }) => language ?? "?");
  const describe = (column: number): string =>
    `${column + 1} ${JSON.stringify((header?.[column] || rows[0]?.[column] || "").slice(0, 24))}`;
  const all = Array.from({ length: width }, (_, column) => column);
  const list = (columns: number[]): string => columns.slice(0, 12).map(describe).join(", ");

  const named = (name: string | undefined): number => {
    if (name === undefined) return -1;
    let column = /^\d+$/.test(name)
      ? Number(name) - 1
      : (header ?? []).findIndex((cell) => isNamed(cell, name));
    const { language } = readHeading(name, []);
    if (column < 0 && language)
      column = codes.findIndex((code) => code === language || code.startsWith(`${language}-`));
    if (column >= 0 && column < width) return column;
    throw new FileError(file, `has no column "${name}"; its columns are ${list(all)}`);
  };
  let source = named(input.sourceColumn);
  let target = named(input.targetColumn);
  if (source >= 0 && source === target)
    throw new FileError(file, "--source-column and --target-column name the same column");

  const known = codes.filter((code) => code !== "?");
  if (source < 0 && target < 0 && new Set(known).size > 1) {
    const declaredSource = headings.find(({ role }) => role === "source")?.language;
    if (!languages.choose(file, known, declaredSource)) throw lacksLanguages(context, known);
    return languages.find(codes);
  }
  const byHeading = (side: "source" | "target", other: number): number => {
    const column = languages.find(codes)[side === "source" ? 0 : 1];
    const found = column >= 0 ? column : headings.findIndex(({ role }) => role === side);
    return found === other ? -1 : found;
  };
  if (source < 0) source = byHeading("source", target);
  if (target < 0) target = byHeading("target", source);

  const needed = Number(source < 0) + Number(target < 0);
  let free = all.filter((column) => column !== source && column !== target);
  // Each test that sets columns aside applies only while there are too many.
  for (const isText of TEXT_TESTS) {
    const passing = free.filter((column) =>
      isText(
        rows.map((cells) => cells[column] ?? ""),
        headings[column],
      ),
    );
    if (free.length > needed && passing.length >= needed) free = passing;
  }
  if (free.length < needed) throw new ForeignFile(file, "has only one column, and so no translations");
  if (needed > 0 && free.length > needed) {
    throw new FileError(
      file,
      `has the columns ${list(free)}; choose two with --source-column and --target-column`,
    );
  }
  return [source < 0 ? free[0] : source, target < 0 ? free[needed - 1] : target];
}

function share(cells: readonly string[], pattern: RegExp): number {
  return cells.filter((cell) => pattern.test(cell)).length / Math.max(cells.length, 1);
}

const TEXT_TESTS: readonly ((cells: string[], heading: Heading | undefined) => boolean)[] = [
  (cells) => share(cells, /\p{L}/u) > 0,
  (_, heading) => heading?.role !== "other",
  // Identifiers, dates, and the credit that Tatoeba's lists carry.
  (cells) => share(cells, /^[!-~]{0,80}(?:\d|_|\w\.\w)[!-~]{0,80}$|^CC-BY|^\P{L}+$/u) < 0.9,
  (cells) => share(cells, /\p{L}/u) > 0.3,
  (cells) => cells.length < 3 || new Set(cells).size > Math.max(1, cells.length / 10),
];
