/** Writes a worksheet in its original's format, and says what has become of its rows. */
import type { FilledRow } from "../../src/api-types.js";
import { counted } from "../ui/format.js";
import { pageWording } from "../ui/messages.js";
import type { EditorRow } from "./editor-row.js";
import type { Worksheet } from "./worksheet.js";

export interface Saved {
  content: Blob;
  confirmed: number;
  unconfirmed: number;
  /** What these rows show is not in the file. */
  leftOut: { row: EditorRow; reason: string }[];
  warnings: string[];
}

export async function writeSheet(sheet: Worksheet, onlyConfirmed: boolean): Promise<Saved> {
  if (!onlyConfirmed) await sheet.drafter.run();
  if (sheet.isBehind) throw new Error("The rows are not yet those of the present text");
  const { rows, original } = sheet;
  const isOwn = ({ state }: EditorRow): boolean =>
    state === "confirmed" || (state === "edited" && !onlyConfirmed);
  const touchedEntries = new Set(rows.filter(isOwn).map(({ place }) => place.entry));
  const filled = rows.map((row): FilledRow => {
    const { part, start, end, entry, inFile } = row.place;
    const place = { part, start, end, source: row.source };
    if (isOwn(row))
      return { ...place, translation: row.written(row.text), isConfirmed: row.state === "confirmed" };
    // The file's own draft is written again only along with another form of its entry.
    if (onlyConfirmed || (inFile && !touchedEntries.has(entry))) return place;
    const { draft } = row;
    const translation = inFile?.text ?? draft?.translation;
    const assessment = draft?.translation === translation ? draft : undefined;
    return { ...place, translation, assessment };
  });
  const { content, unwritten, warnings } = await sheet.translator.save(
    original,
    filled,
    new AbortController().signal,
  );
  const reasons = new Map(unwritten.map(({ row, reason }) => [rows[row], reason]));
  const written = rows.filter(
    (row, at) => !reasons.has(row) && (filled[at].translation !== undefined || row.place.inFile),
  );
  for (const row of onlyConfirmed ? [] : rows) {
    if (row.state === "stale") reasons.set(row, "its text is stale, so the draft stands in its place");
    else if (row.state === "waiting" && !row.place.inFile) reasons.set(row, "it has no draft");
  }
  const confirmed = filled.filter(({ isConfirmed }, at) => isConfirmed && !reasons.has(rows[at])).length;
  const leftOut = Array.from(reasons, ([row, reason]) => ({ row, reason })).sort(
    (one, other) => one.row.number - other.row.number,
  );
  return {
    content,
    confirmed,
    unconfirmed: written.length - confirmed,
    leftOut,
    warnings: warnings.map(pageWording),
  };
}

export function summaryOf({ confirmed, unconfirmed }: Saved, marksDrafts: boolean): string {
  if (marksDrafts)
    return `${counted(confirmed, "row")} approved, and ${counted(unconfirmed, "row")} marked as ${unconfirmed === 1 ? "a draft" : "drafts"}.`;
  if (unconfirmed === 0) return `It holds ${counted(confirmed, "confirmed row")}.`;
  return `It holds ${counted(unconfirmed, "unconfirmed row")}, which this format cannot mark.`;
}

/** guide.md becomes guide.de.md, and de.po stays as it is. A template that has been filled is a catalogue. */
export function savedName(original: string, language: string): string {
  const [, stem, extension = ""] = /^(.+?)(\.\w+)?$/s.exec(original || "translation.txt") as RegExpExecArray;
  const code = language.replace(/[^\w-]/g, "");
  const isNamed = new RegExp(`(?:^|[._-])${code}(?:$|[._-])`, "i").test(stem);
  return (isNamed ? stem : `${stem}.${code}`) + (extension === ".pot" ? ".po" : extension);
}
