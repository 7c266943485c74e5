/** An inverted index over the source side of the corpus, which finds the sentences that are most like another. */
import { type Sentences, sentenceAt, sentenceCount, UNKNOWN_WORD, type Vocabulary } from "@phrasemill/corpus";
import * as v from "valibot";

export interface StoredIndex {
  /** By word id: that of the first word that differs from it only in case. */
  folded: Int32Array;
  /** Sentence numbers, shortest sentence first. A sentence's place here is its rank. */
  byLength: Int32Array;
  /** By length: the rank of the first sentence that has at least as many words. */
  firstOfLength: Int32Array;
  /** The ranks of the sentences that hold a folded word lie, ascending, from its offset up to the next word's. */
  offsets: Int32Array;
  postings: Int32Array;
}

const integers = v.instance(Int32Array);
export const storedIndex: v.GenericSchema<unknown, StoredIndex> = v.object({
  folded: integers,
  byLength: integers,
  firstOfLength: integers,
  offsets: integers,
  postings: integers,
});

/** The first position from `start` up to `end` whose item is no less than `value`. */
export function firstAtLeast(sorted: Int32Array, start: number, end: number, value: number): number {
  let [low, high] = [start, end];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function buildIndex(source: Sentences, { words }: Vocabulary): StoredIndex {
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
  private readonly votes: Float32Array;

  constructor(private readonly stored: StoredIndex) {
    this.votes = new Float32Array(stored.byLength.length);
  }

  /** A word learnt after training is its own fold. */
  fold(word: number): number {
    return word < this.stored.folded.length ? this.stored.folded[word] : word;
  }

  /** Up to `count` sentences that share rare words with `sentence` and are about as long, the likeliest first. */
  candidates(sentence: readonly number[], count: number, isExcluded?: Uint8Array): number[] {
    const { offsets, postings, byLength, firstOfLength, folded } = this.stored;
    const { votes } = this;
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
    const voted: number[] = [];
    for (const word of words.sort((one, other) => frequency(one) - frequency(other)).slice(0, MOST_WORDS)) {
      const [first, middle, last] = [shortest, centre, longest].map((rank) =>
        firstAtLeast(postings, offsets[word], offsets[word + 1], rank),
      );
      const start = Math.max(first, Math.min(middle - POSTINGS_PER_WORD / 2, last - POSTINGS_PER_WORD));
      const weight = Math.log(1 + byLength.length / frequency(word));
      for (let at = start; at < Math.min(last, start + POSTINGS_PER_WORD); at++) {
        if (votes[postings[at]] === 0) voted.push(postings[at]);
        votes[postings[at]] += weight;
      }
    }
    const best: { pair: number; merit: number }[] = [];
    for (const rank of voted) {
      const vote = votes[rank];
      votes[rank] = 0;
      if (best.length === count && vote <= best[count - 1].merit) continue;
      const length = firstAtLeast(firstOfLength, 0, firstOfLength.length, rank + 1) - 1;
      const merit = vote / (1 + Math.abs(length - sentence.length) / sentence.length);
      if ((best.length === count && merit <= best[count - 1].merit) || isExcluded?.[byLength[rank]]) continue;
      best.splice(best.findLastIndex((other) => other.merit >= merit) + 1, 0, {
        pair: byLength[rank],
        merit,
      });
      best.length = Math.min(best.length, count);
    }
    return best.map(({ pair }) => pair);
  }
}
