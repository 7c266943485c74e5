/** Right-to-left text needs invisible marks around what runs the other way. The corpus shows where its translators put them. */
import { kindOf } from "../spacing/spacing.js";
import { readMarkedLine } from "../structure/marked-line.js";
import { modelForm } from "../structure/protected-words.js";
import type { Letters } from "../text-settings.js";
import { composed } from "../tokenizing/tokenizer.js";

const MARK = "[\\u061c\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069]";
const ANY_MARK = new RegExp(MARK);
const [LEADING, TRAILING] = [new RegExp(`^${MARK}*`), new RegExp(`${MARK}*$`)];
/** Embeddings and isolates come in pairs. */
const OPENERS = /[\u202a\u202b\u202d\u202e\u2066-\u2068]/g;
const CLOSERS = /[\u202c\u2069]/g;
const LEAST_SIGHTINGS = 2;
/** Habits show in so many lines. */
const MOST_LINES = 10_000;

function markedKind(word: string, letters: Letters | undefined): string {
  const kind = kindOf(word, letters);
  return kind === "word" && /^\p{sc=Latin}/u.test(word) ? "latin" : kind;
}

/** Gives the rules of `SpacingSettings.marks`: the marks that most tokens of a kind have on one side. */
export function learnDirectionMarks(
  lines: readonly string[],
  letters: Letters,
): Record<string, string> | undefined {
  const sample = lines.slice(0, MOST_LINES);
  if (!sample.some((line) => ANY_MARK.test(line))) return undefined;
  const seen = new Map<string, string[]>();
  const note = (key: string, marks: string): void => {
    if (seen.get(key)?.push(marks) === undefined) seen.set(key, [marks]);
  };
  for (const line of sample.map(composed)) {
    const { tokens, spaces } = readMarkedLine(line, { letters });
    for (const [position, { word, end }] of tokens.entries()) {
      const kind = markedKind(modelForm(word), letters);
      const before = TRAILING.exec(spaces[position].slice(-8))?.[0] ?? "";
      const after = LEADING.exec(spaces[position + 1] ?? line.slice(end))?.[0] ?? "";
      note(`${position === 0 ? "start" : "before"} ${kind}`, before.replace(CLOSERS, ""));
      note(`${position === tokens.length - 1 ? "end" : "after"} ${kind}`, after.replace(OPENERS, ""));
    }
  }
  const rules: Record<string, string> = {};
  for (const [key, sightings] of seen) {
    if (sightings.length < LEAST_SIGHTINGS) continue;
    // What more than half of them have lies in the middle once they are sorted.
    const usual = sightings.sort()[sightings.length >> 1];
    if (2 * sightings.filter((marks) => marks === usual).length <= sightings.length || usual === "") continue;
    rules[key] = usual;
    const edge = key.replace(/^before/, "start").replace(/^after/, "end");
    if ((seen.get(edge)?.length ?? 0) < LEAST_SIGHTINGS) rules[edge] = usual;
  }
  return rules;
}

/** `joints` stand before each word, and after the last. A word that is undefined has its marks already. */
export function withDirectionMarks(
  joints: readonly string[],
  words: readonly (string | undefined)[],
  rules: Readonly<Record<string, string>>,
  letters: Letters | undefined,
): string[] {
  const marked = [...joints];
  for (const [position, word] of words.entries()) {
    if (word === undefined || ANY_MARK.test(joints[position] + joints[position + 1])) continue;
    const kind = markedKind(word, letters);
    const isFirst = position === 0 || joints[position].includes("\n");
    const isLast = position === words.length - 1 || joints[position + 1].includes("\n");
    let before = rules[`${isFirst ? "start" : "before"} ${kind}`] ?? "";
    let after = rules[`${isLast ? "end" : "after"} ${kind}`] ?? "";
    if (before.match(OPENERS)?.length !== after.match(CLOSERS)?.length)
      [before, after] = [before.replace(OPENERS, ""), after.replace(CLOSERS, "")];
    if (!marked[position].endsWith(before)) marked[position] += before;
    marked[position + 1] = after + marked[position + 1];
  }
  return marked;
}
