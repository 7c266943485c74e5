/** Reports how much of a translated file came from the translation memory, and how much work is left. */
import {
  type Assessment,
  type Assessments,
  assessEntry,
  type Document,
  isExact,
  isTooWeak,
} from "@phrasemill/documents/no-parsers";
import { hasSelect, isUnspaced, type Message, protectionOf, tokenize } from "@phrasemill/text";

export interface Volume {
  entries: number;
  /** Words are counted in the source, without placeholders and tags. */
  words: number;
}

export interface FileReport {
  /** All entries are banded by their match, best first. A band reaches from `least` percent up to the one before. */
  bands: (Volume & { least: number })[];
  /** These entries were written, but are no exact match. */
  needsReview: Volume;
  /** These entries fell below the least confidence, or had no valid translation. */
  leftOut: Volume;
  /** These entries were written, but lack a word. Where a format has no lines, `text` tells the place. */
  omissions: { line?: number; text: string; words: string[] }[];
}

export interface AssessedEntry {
  line?: number;
  messages: Message[];
  assessment?: Assessment;
}

const BANDS: readonly number[] = [100, 95, 85, 70, 0];

/** Where a format has no entries, each message is one. */
export function assessEntries(
  { messages, entries }: Pick<Document, "messages" | "entries">,
  assessments: Assessments,
  minConfidence: number,
): AssessedEntry[] {
  let end = 0;
  return (entries ?? messages.map(() => ({ line: undefined, messageCount: 1 }))).map(
    ({ line, messageCount }) => {
      const start = end;
      end += messageCount;
      const whole = assessEntry(assessments.slice(start, end));
      const isWithheld = whole !== undefined && isTooWeak(whole, minConfidence);
      return { line, messages: messages.slice(start, end), assessment: whole && { ...whole, isWithheld } };
    },
  );
}

/** `failedLines` are those of the entries that had no valid translation. */
export function fileReport(entries: readonly AssessedEntry[], failedLines: readonly number[]): FileReport {
  const report: FileReport = {
    bands: BANDS.map((least) => ({ least, entries: 0, words: 0 })),
    needsReview: { entries: 0, words: 0 },
    leftOut: { entries: 0, words: 0 },
    omissions: [],
  };
  const failures = new Map<number | undefined, number>();
  for (const line of failedLines) failures.set(line, (failures.get(line) ?? 0) + 1);
  const segmenter = new Intl.Segmenter("und", { granularity: "word" });
  for (const { line, messages, assessment } of entries) {
    // A plural's text counts once, however many forms are made from it.
    const texts = [...new Set(messages.map(({ text }) => text))];
    const words = countWords(texts.map(withoutSelects).join("\n"), segmenter);
    const add = (volume: Volume): void => {
      volume.entries++;
      volume.words += words;
    };
    add(report.bands[BANDS.findIndex((least) => (assessment?.match?.percent ?? 0) >= least)]);
    const failuresLeft = failures.get(line) ?? 0;
    if (assessment?.isWithheld) add(report.leftOut);
    else if (failuresLeft > 0) {
      failures.set(line, failuresLeft - 1);
      add(report.leftOut);
    } else {
      if (!isExact(assessment)) add(report.needsReview);
      if (assessment?.omittedWords.length)
        report.omissions.push({ line, text: texts[0], words: assessment.omittedWords });
    }
  }
  return report;
}

/** Drops the heads, keys and braces of ICU's and Fluent's selects. */
function withoutSelects(text: string): string {
  if (!hasSelect(text)) return text;
  const icu =
    /(?:\{\s*[\w.]+\s*,\s*(?:plural|selectordinal|select)\s*,(?:\s*offset:\s*\d+)?|\})\s*=?[\w-]+\s*\{/;
  const fluent = /\{[^{}]*->|^\s*\*?\[[\w.-]+\]/;
  return text.replace(new RegExp(`${icu.source}|${fluent.source}`, "gm"), " ");
}

/** The tokenizer takes scripts without spaces apart, so there Unicode's dictionaries find the words. */
function countWords(text: string, segmenter: Intl.Segmenter): number {
  const words = tokenize(text).filter(
    (token) => /[\p{L}\p{N}]/u.test(token) && !/placeholder|tag/.test(protectionOf(token) ?? ""),
  );
  const spaced = words.filter((word) => !isUnspaced(word));
  if (spaced.length === words.length) return words.length;
  const runs = text.match(/[\p{L}\p{M}]+/gu)?.map((run) => [...segmenter.segment(run)]) ?? [];
  return spaced.length + runs.flat().filter(({ segment }) => isUnspaced(segment)).length;
}
