import { FIRST_WORD, type Vocabulary } from "@phrasemill/corpus/portable";

/** t(target | source), where the source `null` is NULL. */
export interface StartProbability {
  source: string | null;
  target: string;
  probability: number;
}

const MOST_NAMED_WORDS = 5;
/** A row that was copied from a book is rounded. */
const HIGHEST_ROW_SUM = 1.02;

/** Warnings, not errors: a book's table often has more words than its example. */
export function startTableDoubts(
  table: readonly StartProbability[],
  sourceVocabulary: Vocabulary,
  targetVocabulary: Vocabulary,
  noNull: boolean,
): string[] {
  const sums = new Map<string | null, number>();
  for (const { source, probability } of table) sums.set(source, (sums.get(source) ?? 0) + probability);
  const sources = [...sums.keys()];
  const targets = [...new Set(table.map(({ target }) => target))];
  const doubts: [string, (string | null)[]][] = [
    [
      "source words that the corpus lacks are ignored",
      sources.filter((word) => (word === null ? noNull : sourceVocabulary.idOf(word) < FIRST_WORD)),
    ],
    [
      "target words that the corpus lacks are ignored",
      targets.filter((word) => targetVocabulary.idOf(word) < FIRST_WORD),
    ],
    [
      "t(target | source) adds up to more than 1 for",
      sources.filter((word) => (sums.get(word) as number) > HIGHEST_ROW_SUM),
    ],
  ];
  return doubts.flatMap(([doubt, words]) => {
    const named = words.slice(0, MOST_NAMED_WORDS).map((word) => (word === null ? "NULL" : `"${word}"`));
    const more = words.length > named.length ? ` and ${words.length - named.length} more` : "";
    return words.length === 0 ? [] : `in the start table, ${doubt}: ${named.join(", ")}${more}`;
  });
}
