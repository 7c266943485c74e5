import { formatLinks } from "@phrasemill/alignment/portable";
import {
  orientationNames,
  PhrasePair,
  RowReader,
  TARGET_GIVEN_SOURCE,
} from "@phrasemill/phrase-table/portable";
import type { CurrentTables } from "../corrections/current-tables.js";

export interface PhraseEntry {
  source: string;
  target: string;
  origin: "table" | "correction";
  /** The scores are probabilities, not logarithms. */
  scores: Record<string, number>;
  reordering: Record<string, number>;
  /** The pair and each side were extracted so many times. The counts are 0 where an imported table gave none. */
  count: number;
  sourceCount: number;
  targetCount: number;
  links: string;
}

/** Returns the translations of the first of `spellings` that has any, likeliest first. */
export function phraseEntries(tables: CurrentTables, spellings: readonly string[]): PhraseEntry[] {
  const { table } = tables;
  const { layout } = table;
  const source = spellings.find((phrase) => table.row(phrase));
  if (source === undefined) return [];
  const { words } = tables.targetVocabulary;
  const probabilities = (names: readonly string[], logs: Float64Array): Record<string, number> =>
    Object.fromEntries(names.map((name, index) => [name, Math.exp(logs[index])]));
  const reader = new RowReader(layout);
  const pair = new PhrasePair(layout);
  const entries: PhraseEntry[] = [];
  for (reader.open(table.row(source) as Uint8Array); reader.next(pair); ) {
    entries.push({
      source,
      target: Array.from(pair.target.view(), (word) => words[word]).join(" "),
      origin: tables.originOf(source, pair.target.view()),
      scores: probabilities(layout.scoreNames, pair.scores),
      reordering: probabilities(
        layout.reordering ? orientationNames(layout.reordering) : [],
        pair.reordering,
      ),
      count: pair.count,
      sourceCount: pair.sourceCount,
      targetCount: pair.targetCount,
      links: formatLinks(pair.links.view()),
    });
  }
  const key = layout.scoreNames[TARGET_GIVEN_SOURCE] ?? layout.scoreNames[0];
  return entries.sort((first, second) => second.scores[key] - first.scores[key]);
}
