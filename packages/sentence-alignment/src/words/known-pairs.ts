/** What is known of words before any sentence is aligned: numbers, names, similar spellings, and a word list. */
import { bySound } from "@phrasemill/text";
import type { Side, Word } from "../side.js";
import { TermPairs } from "./term-pairs.js";

/** A word or a short phrase with its translation. */
export interface WordListEntry {
  source: string;
  target: string;
  /** How often the one is translated by the other, from 0 to 1. */
  probability?: number;
}

/** How often a word is translated by one of the same spelling, where both documents have it. */
const SAME_NUMBER = 0.9;
const SAME_WORD = 0.8;
const SAME_SHORT_WORD = 0.4;
const LISTED_WORD = 0.6;
const LONGEST_LISTED = 6;
/** Words are compared by the runs of this many letters that they share. */
const RUN = 3;
const SHORTEST_COGNATE = 4;
const LEAST_SIMILARITY = 0.4;
/** A run of letters that more words have is passed over, which keeps the search linear. */
const MOST_WORDS_WITH_RUN = 300;

/** Gives the number of times that each pair is expected to be linked in the documents. */
export function knownPairs(source: Side, target: Side, wordList: Iterable<WordListEntry>): TermPairs {
  const pairs = new TermPairs();
  addSimilarWords(source, target, pairs);
  for (const entry of wordList) {
    const [sourceTerms, targetTerms] = [source.termsOf(entry.source), target.termsOf(entry.target)];
    const terms = [...sourceTerms, ...targetTerms];
    if (terms.includes(undefined) || Math.max(sourceTerms.length, targetTerms.length) > LONGEST_LISTED)
      continue;
    const [own, other] = [sourceTerms, targetTerms] as number[][];
    // A phrase is no more frequent than its rarest word.
    const most = Math.min(
      ...own.map((term) => source.frequencies[term]),
      ...other.map((term) => target.frequencies[term]),
    );
    const expected = ((entry.probability ?? LISTED_WORD) * most) / Math.max(own.length, other.length);
    for (const from of own) for (const to of other) pairs.add(from, to, expected);
  }
  return pairs;
}

function addSimilarWords(source: Side, target: Side, pairs: TermPairs): void {
  const bySpelling = new Map(target.words.map((word) => [word.plain, word]));
  const byRun = new Map<string, number[]>();
  const runCounts = target.words.map(({ plain }, index) => {
    const runs = runsOf(plain);
    for (const run of runs) if (!byRun.get(run)?.push(index)) byRun.set(run, [index]);
    return runs.length;
  });
  const shared = new Int32Array(target.words.length);
  for (const { plain, term, frequency } of source.words) {
    const add = (other: Word, share: number): void =>
      void pairs.add(term, other.term, share * Math.min(frequency, other.frequency));
    const same = bySpelling.get(plain);
    if (same !== undefined)
      add(same, /^\d/.test(plain) ? SAME_NUMBER : /^[a-z]{1,3}$/.test(plain) ? SAME_SHORT_WORD : SAME_WORD);
    const runs = runsOf(plain);
    const met: number[] = [];
    for (const run of runs) {
      const words = byRun.get(run) ?? [];
      if (words.length <= MOST_WORDS_WITH_RUN)
        for (const word of words) if (shared[word]++ === 0) met.push(word);
    }
    for (const word of met) {
      // Dice's coefficient.
      const similarity = (2 * shared[word]) / (runs.length + runCounts[word]);
      if (similarity >= LEAST_SIMILARITY && target.words[word] !== same)
        add(target.words[word], SAME_WORD * similarity ** 2);
      shared[word] = 0;
    }
  }
}

function runsOf(plain: string): string[] {
  if (plain.length < SHORTEST_COGNATE || /^\d/.test(plain)) return [];
  const padded = ` ${bySound(plain).slice(0, 40)} `;
  return [
    ...new Set(
      Array.from({ length: padded.length - RUN + 1 }, (_, start) => padded.slice(start, start + RUN)),
    ),
  ];
}
