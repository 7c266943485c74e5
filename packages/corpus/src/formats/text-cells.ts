/** A spreadsheet runs a cell that opens with = + - or @, also after a quote. An apostrophe before it keeps it text. */

const RISKY = /^'*[=+\-@"＝＋－＠]/;
/** The first line of `align --dictionary`, `learn --list` and `corpus --rejected`. */
const OWN_TABLE =
  /^file\tline\treason\tsource\ttarget$|^source\ttarget\tp\(target\|source\)\t|^\d+\t\d{4}-\d\d-\d\d\t[^\t]+\t[^\t]+$/;

export function textCell(text: string): string {
  return RISKY.test(text) ? `'${text}` : text;
}

/** Undoes `textCell`. Only for its own tables: in others `'=' expected` is a sentence. */
export function cellText(cell: string): string {
  return cell.startsWith("'") && RISKY.test(cell) ? cell.slice(1) : cell;
}

export function isOwnTable(firstLine: string): boolean {
  return OWN_TABLE.test(firstLine);
}
