import { FIRST_WORD, readLines, type Vocabulary } from "@phrasemill/corpus";
import { FileError } from "@phrasemill/runtime";
import { splitWords } from "@phrasemill/text";

/** t(target | source), where the source `null` is NULL. */
export interface StartProbability {
  source: string | null;
  target: string;
  probability: number;
}

const MOST_NAMED_WORDS = 5;
/** A row that was copied from a book is rounded. */
const HIGHEST_ROW_SUM = 1.02;

/** Reads lines of `source target probability`, in which the source word `NULL` is NULL. */
export async function readStartTable(path: string): Promise<StartProbability[]> {
  const lineOf = new Map<string, number>();
  const table = (await readLines(path)).flatMap((line, index) => {
    const fields = splitWords(line);
    if (fields.length === 0) return [];
    const [source, target] = fields;
    const probability = fields.length === 3 ? parseProbability(fields[2]) : NaN;
    if (!(probability >= 0 && probability <= 1))
      throw new FileError(
        path,
        'expected a source word, a target word and a probability from 0 to 1, as in "das the 0.25"',
        index + 1,
      );
    const words = `${source} ${target}`;
    if (lineOf.has(words))
      throw new FileError(path, `"${words}" is on line ${lineOf.get(words)} too`, index + 1);
    lineOf.set(words, index + 1);
    return [{ source: source === "NULL" ? null : source, target, probability }];
  });
  if (table.length === 0) throw new FileError(path, "is empty");
  return table;
}

/** As in `0.25`, `0,25` or `1/4`. */
function parseProbability(text: string): number {
  const fraction = /^(\d+)\/(\d+)$/.exec(text);
  return fraction ? Number(fraction[1]) / Number(fraction[2]) : Number(text.replace(",", "."));
}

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
