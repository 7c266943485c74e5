import { onOneLine, type RawPair, textCell } from "@phrasemill/corpus";

const HEADINGS = ["file", "line", "reason", "source", "target"];

/** Writes pairs as a table for a spreadsheet: CSV if `path` ends in .csv, and otherwise with tabs. */
export function rejectedTable(path: string): { start: string; row(pair: RawPair): string } {
  const isCsv = /\.csv$/i.test(path);
  const rowOf = (texts: readonly string[]): string => {
    const cells = texts.map((text) => textCell(onOneLine(text)));
    return `${isCsv ? cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(",") : cells.join("\t")}\n`;
  };
  return {
    // Without the byte order mark, Excel takes a CSV file for its own code page.
    start: (isCsv ? "\ufeff" : "") + rowOf(HEADINGS),
    row: ({ file, line, skipped = "", source, target }) =>
      rowOf([file, `${line ?? ""}`, skipped, source, target]),
  };
}
