/** Finds each piece of work its row, after the document has been read again. */
import { type EditorRow, readKey } from "./editor-row.js";
import type { Work } from "./work.js";

/** Two sources that share less than this of their runs of three characters are different sentences. */
const LEAST_LIKENESS = 0.4;
/** Comparing costs the product of the two numbers. Past this, work is set aside without a search. */
const MOST_COMPARISONS = 40_000;

/**
 * Work stays with an unchanged source. If its source has changed, it moves to the likest of the `fresh` rows, where it
 * is stale. Work that was set aside returns only to its own source, since a new text can resemble an old one by chance.
 * Returns the work that has no row.
 */
export function carryOver(
  rows: readonly EditorRow[],
  works: readonly Work[],
  fresh: ReadonlySet<EditorRow>,
): Work[] {
  const mayMove = (work: Work): boolean => !work.isSetAside && work.text !== undefined;
  for (const row of rows) row.work = undefined;
  const byKey = new Map(rows.map((row) => [row.key, row]));
  const unplaced = works.filter((work) => {
    const row = byKey.get(work.key);
    if (row === undefined || row.work !== undefined) return true;
    row.work = work;
    return false;
  });
  const free = [...fresh].filter((row) => row.work === undefined);
  const isSearched = free.length * unplaced.filter(mayMove).length <= MOST_COMPARISONS;
  const runs = new Map<string, Set<string>>();
  const runsOf = (text: string): Set<string> =>
    runs.get(text) ?? (runs.set(text, trigrams(text)).get(text) as Set<string>);
  const bySource = new Map<string, EditorRow[]>();
  for (const row of free) if (!bySource.get(row.source)?.push(row)) bySource.set(row.source, [row]);
  const candidates = unplaced.flatMap((work) => {
    const { text, context } = readKey(work.key);
    const isMovable = isSearched && mayMove(work);
    return (isMovable ? free : (bySource.get(work.source) ?? [])).flatMap((row) => {
      if ((row.place.message.context ?? null) !== context) return [];
      if (row.source === work.source) return { work, row, score: 2 };
      const score = likeness(runsOf(text), runsOf(row.source));
      // An entry's key says that it is the same entry, however much its text has changed.
      return score >= LEAST_LIKENESS || context !== null ? { work, row, score } : [];
    });
  });
  const left = new Set(unplaced);
  for (const { work, row } of candidates.sort((one, other) => other.score - one.score)) {
    if (row.work !== undefined || !left.delete(work)) continue;
    row.work = work;
    work.key = row.key;
  }
  return [...left];
}

function trigrams(text: string): Set<string> {
  const padded = `  ${text.toLowerCase()} `;
  return new Set(Array.from({ length: padded.length - 2 }, (_, at) => padded.slice(at, at + 3)));
}

/** Dice's coefficient. */
function likeness(one: ReadonlySet<string>, other: ReadonlySet<string>): number {
  let shared = 0;
  for (const run of one) if (other.has(run)) shared++;
  return (2 * shared) / (one.size + other.size);
}
