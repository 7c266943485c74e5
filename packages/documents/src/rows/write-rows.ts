import { UsageError } from "@phrasemill/runtime/portable";
import type { Message } from "@phrasemill/text";
import { type Assessment, WITHHELD } from "../assessment.js";
import type { Output } from "../document.js";
import { joinSentences } from "./join-sentences.js";
import { editedDocument, type FilledRow, hasKeys, type RowSource } from "./row.js";
import { type RowLanguages, rowFault } from "./row-faults.js";

/** A row whose translation is not in the saved file. */
export interface UnwrittenRow {
  /** It is the row's place in the list that was given. */
  row: number;
  reason: string;
}

export interface RowWriter<Content> {
  /** The host lends its encoding. Without one, any character can be written. */
  write(output?: Omit<Output, "leftUntranslated">): Content;
  /** The list is complete once `write` has run. */
  unwritten: UnwrittenRow[];
}

const CONFIRMED: Assessment = { confidence: 100, omittedWords: [], isConfirmed: true };
const ANY_CHARACTER = { canEncode: (): boolean => true, switchToUtf8: (): void => undefined };

/** Confirmed rows are written as approved, and all others as drafts, where the format can say so. */
export async function writeRows<Content>(
  source: RowSource<Content>,
  rows: readonly FilledRow[],
  languages: RowLanguages,
): Promise<RowWriter<Content>> {
  const document = editedDocument(source);
  const { messages, entries } = document;
  const rowsOf = rowsByPart(messages, rows);
  const unwritten: UnwrittenRow[] = [];
  const sound = new Map<number, string>();
  for (const [row, { part, source: text, translation, assessment, isConfirmed }] of rows.entries()) {
    if (translation === undefined) continue;
    const isTyped = isConfirmed || assessment === undefined;
    const fault = isTyped ? await rowFault({ ...messages[part], text }, translation, languages) : undefined;
    if (fault?.isBreaking) unwritten.push({ row, reason: fault.problem });
    else sound.set(row, translation);
  }

  const translations = messages.map(({ text }, part) => {
    const sentences = rowsOf[part].map((row) => ({
      ...rows[row],
      translation: sound.get(row) ?? rows[row].source,
    }));
    return rowsOf[part].some((row) => sound.has(row))
      ? joinSentences(text, sentences, source.format === "text")
      : text;
  });
  const assessments = rowsOf.map(([row]) => (sound.has(row) ? assessmentOf(rows[row]) : WITHHELD));
  const rowsOnLine = new Map<number, number[]>();
  let first = 0;
  for (const { line, messageCount } of entries ?? []) {
    const own = rowsOf.slice(first, first + messageCount).flat();
    const written = own.filter((row) => sound.has(row));
    if (written.length === own.length || !hasKeys(source)) {
      if (!rowsOnLine.get(line)?.push(...written)) rowsOnLine.set(line, written);
    } else {
      // An entry is written whole or not at all.
      for (const row of written)
        unwritten.push({ row, reason: "another part of its entry cannot be written" });
      for (let part = first; part < first + messageCount; part++)
        [translations[part], assessments[part]] = [messages[part].text, WITHHELD];
    }
    first += messageCount;
  }
  const leftUntranslated = (line: number, reason: string): void => {
    const isShared = entries?.filter((entry) => entry.line === line).length !== 1;
    for (const row of rowsOnLine.get(line) ?? [])
      unwritten.push({
        row,
        reason: isShared ? `for it or for another entry on line ${line}, ${reason}` : reason,
      });
    rowsOnLine.delete(line);
  };
  return {
    unwritten,
    write: (output = ANY_CHARACTER) =>
      document.assemble(translations, { ...output, leftUntranslated }, assessments),
  };
}

/** A text that a person has changed but not confirmed has no assessment, and so counts as unreviewed. */
function assessmentOf({ assessment, isConfirmed }: FilledRow): Assessment | undefined {
  return isConfirmed ? CONFIRMED : assessment && { ...assessment, isConfirmed: false, isWithheld: false };
}

/** Refuses rows that were cut from another text, since their translations would stand for the wrong source. */
function rowsByPart(messages: readonly Message[], rows: readonly FilledRow[]): number[][] {
  const rowsOf = messages.map((): number[] => []);
  const unspaced = (text: string | undefined): string | undefined => text?.replace(/\s/g, "");
  for (const [row, { part, start, end, source }] of rows.entries()) {
    const previousEnd = rows[rowsOf[part]?.at(-1) ?? -1]?.end ?? 0;
    if (start < previousEnd || unspaced(messages[part]?.text.slice(start, end)) !== unspaced(source))
      throw new UsageError(`row ${row + 1} does not belong to this document; open the document again`);
    rowsOf[part].push(row);
  }
  return rowsOf;
}
