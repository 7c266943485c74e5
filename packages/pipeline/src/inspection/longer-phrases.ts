import type { PhraseTable } from "@phrasemill/phrase-table/portable";

/** A common word opens tens of thousands of phrases, so the shortest are taken from the first of them. */
const SEARCHED_FOR_COMPLETIONS = 2000;

/** Lists the trained table's source phrases that go on from `prefix`, in either case of its first letter. */
export function phrasesStartingWith(table: PhraseTable, prefix: string, limit: number): string[] {
  const [first = "", ...rest] = prefix;
  const spellings = new Set(
    [first, first.toLowerCase(), first.toUpperCase()].map((letter) => letter + rest.join("")),
  );
  const phrases: string[] = [];
  for (const start of spellings) {
    let left = SEARCHED_FOR_COMPLETIONS;
    for (const { source } of table.rows(start)) {
      if (!source.startsWith(start) || left === 0) break;
      if (source === start) continue;
      phrases.push(source);
      left--;
    }
  }
  return phrases.sort((one, other) => one.length - other.length).slice(0, limit);
}
