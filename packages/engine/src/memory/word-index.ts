/** An inverted index over the source side of the corpus finds the sentences that are most like a new one. */

import {
  type Sentences,
  sentenceAt,
  sentenceCount,
  UNKNOWN_WORD,
  type Vocabulary,
} from "@phrasemill/corpus/portable";
import type { IndexTables } from "../model/memory-tables.js";

/** Finds the first position from `start` up to `end` whose item is no less than `value`. */
export function firstAtLeast(sorted: Int32Array, start: number, end: number, value: number): number {
  let low = start;
  let high = end;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function buildIndex(source: Sentences, { words }: Vocabulary): IndexTables & { postings: Int32Array } {
  const ids = new Map<string, number>();
  const folded = Int32Array.from(words, (word, id) => {
    const key = word.toLowerCase();
    if (!ids.has(key)) ids.set(key, id);
    return ids.get(key) as number;
  });
  const lengths = Int32Array.from(
    { length: sentenceCount(source) },
    (_, index) => source.offsets[index + 1] - source.offsets[index],
  );
  const byLength = Int32Array.from(lengths.keys()).sort(
    (one, other) => lengths[one] - lengths[other] || one - other,
  );
  lengths.sort();
  const firstOfLength = Int32Array.from({ length: (lengths.at(-1) ?? 0) + 2 }, (_, length) =>
    firstAtLeast(lengths, 0, lengths.length, length),
  );
  const forEachPosting = (visit: (word: number, rank: number) => void): void => {
    const lastRank = new Int32Array(words.length).fill(-1);
    for (let rank = 0; rank < byLength.length; rank++) {
      for (const token of sentenceAt(source, byLength[rank])) {
        if (lastRank[folded[token]] !== rank) visit(folded[token], rank);
        lastRank[folded[token]] = rank;
      }
    }
  };
  const offsets = new Int32Array(words.length + 2);
  forEachPosting((word) => offsets[word + 2]++);
  for (let word = 2; word < offsets.length; word++) offsets[word] += offsets[word - 1];
  const postings = new Int32Array(offsets[words.length + 1]);
  forEachPosting((word, rank) => {
    postings[offsets[word + 1]++] = rank;
  });
  return { folded, byLength, firstOfLength, offsets, postings };
}

/** Only so many of a word's sentences are read, those nearest in length, so a larger corpus costs little more. */
const POSTINGS_PER_WORD = 400;
/** The rarest words of a sentence say the most. */
const MOST_WORDS = 12;

export class WordIndex {
  /** Each sentence has its votes at its rank. */
  private readonly votes: Float32Array;
  /** The ranks that have votes are listed here, up to `voters`. */
  private readonly voted = new Int32Array(MOST_WORDS * POSTINGS_PER_WORD);
  private voters = 0;
  /** No sentence has more votes so far. */
  private lead = 0;

  /** A candidate needs the `leastShare` of a sentence's votes. */
  constructor(
    private readonly stored: IndexTables,
    private readonly leastShare = 0,
  ) {
    this.votes = new Float32Array(stored.byLength.length);
  }

  /** Returns the id that a word shares with its forms in other cases. A word learnt after training keeps its own. */
  fold(word: number): number {
    return word < this.stored.folded.length ? this.stored.folded[word] : word;
  }

  /** Finds up to `count` sentences that share rare words with `sentence` and are about as long, the likeliest first. */
  candidates(sentence: readonly number[], count: number, isExcluded?: (pair: number) => boolean): number[] {
    const { offsets, byLength, firstOfLength, folded } = this.stored;
    const frequency = (word: number): number => offsets[word + 1] - offsets[word];
    const words = [
      ...new Set(
        sentence.filter((word) => word !== UNKNOWN_WORD && word < folded.length).map((word) => folded[word]),
      ),
    ];
    const rankOf = (length: number): number =>
      firstOfLength[Math.min(Math.round(length), firstOfLength.length - 1)];
    const centre = (rankOf(sentence.length) + rankOf(sentence.length + 1)) >> 1;
    const [shortest, longest] = [rankOf(sentence.length / 2.5), rankOf(sentence.length * 2.5 + 1)];
    const rarest = words.sort((one, other) => frequency(one) - frequency(other)).slice(0, MOST_WORDS);
    const weightOf = (word: number): number => Math.log(1 + byLength.length / Math.max(1, frequency(word)));
    let uncast = rarest.reduce((sum, word) => sum + weightOf(word), 0);
    const needed = this.leastShare * uncast;
    this.voters = this.lead = 0;
    for (const word of rarest) {
      if (this.lead + uncast < needed) break;
      const postings = this.stored.postings.subarray(offsets[word], offsets[word + 1]);
      const first = firstAtLeast(postings, 0, postings.length, shortest);
      const last = firstAtLeast(postings, first, postings.length, longest);
      const middle = firstAtLeast(postings, first, last, centre);
      const start = Math.max(first, Math.min(middle - POSTINGS_PER_WORD / 2, last - POSTINGS_PER_WORD));
      this.vote(postings, start, Math.min(last, start + POSTINGS_PER_WORD), weightOf(word));
      uncast -= weightOf(word);
    }
    return this.elect(needed, sentence.length, count, isExcluded);
  }

  /** Adds `weight` to the sentences of a run of postings. */
  private vote(postings: Int32Array, start: number, end: number, weight: number): void {
    const { votes, voted } = this;
    let { voters, lead } = this;
    for (let at = start; at < end; at++) {
      const rank = postings[at];
      const vote = votes[rank] + weight;
      voted[voters] = rank;
      voters += Number(votes[rank] === 0);
      votes[rank] = vote;
      if (vote > lead) lead = vote;
    }
    this.voters = voters;
    this.lead = lead;
  }

  /** Returns the pairs with the most votes, which count less for a difference in length, and clears the votes. */
  private elect(
    needed: number,
    length: number,
    count: number,
    isExcluded?: (pair: number) => boolean,
  ): number[] {
    const { votes, voted, voters } = this;
    const { byLength, firstOfLength } = this.stored;
    const pairs: number[] = [];
    const merits: number[] = [];
    let least = 0;
    // A word's postings ascend, so a sentence is mostly as long as the one before.
    let theirs = 0;
    for (let index = 0; index < voters; index++) {
      const rank = voted[index];
      const vote = votes[rank];
      votes[rank] = 0;
      if (vote <= least || vote < needed) continue;
      if (rank < firstOfLength[theirs] || rank >= firstOfLength[theirs + 1])
        theirs = firstAtLeast(firstOfLength, 0, firstOfLength.length, rank + 1) - 1;
      const merit = vote / (1 + Math.abs(theirs - length) / length);
      if (merit <= least || isExcluded?.(byLength[rank])) continue;
      let place = Math.min(pairs.length, count - 1);
      for (; place > 0 && merits[place - 1] < merit; place--) {
        pairs[place] = pairs[place - 1];
        merits[place] = merits[place - 1];
      }
      pairs[place] = byLength[rank];
      merits[place] = merit;
      if (pairs.length === count) least = merits[count - 1];
    }
    return pairs;
  }
}
