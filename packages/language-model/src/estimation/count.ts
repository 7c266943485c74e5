import {
  SENTENCE_END,
  SENTENCE_START,
  type Sentences,
  sentenceCount,
  UNKNOWN_WORD,
} from "@phrasemill/corpus/portable";
import { checkpoint, type RunOptions } from "@phrasemill/runtime/portable";
import { type CountLevel, unigramLevel } from "../trie/levels.js";

/** Counts the n-grams of one order after another in linear time, by splitting groups of positions word after word. */
export async function* countNgrams(
  text: Sentences,
  vocabularySize: number,
  order: number,
  options: RunOptions = {},
): AsyncGenerator<CountLevel> {
  const groups = new PositionGroups(withMarkers(text, vocabularySize), vocabularySize);
  let level = groups.countUnigrams();
  yield { ...level, counts: level.counts.with(SENTENCE_START, 0) };
  for (let length = 1; length < order; length++) {
    options.onProgress?.({ stage: "Counting n-grams", done: length, total: order });
    await checkpoint(options.signal);
    level = groups.split(level, length, length === order - 1);
    yield level;
  }
  options.onProgress?.({ stage: "Counting n-grams", done: order, total: order });
}

function withMarkers(text: Sentences, vocabularySize: number): Int32Array {
  const { tokens, offsets } = text;
  const sentences = sentenceCount(text);
  const marked = new Int32Array(offsets[sentences] - offsets[0] + 2 * sentences);
  let length = 0;
  for (let sentence = 0; sentence < sentences; sentence++) {
    marked[length++] = SENTENCE_START;
    for (let position = offsets[sentence]; position < offsets[sentence + 1]; position++) {
      const word = tokens[position];
      marked[length++] = word > SENTENCE_END && word < vocabularySize ? word : UNKNOWN_WORD;
    }
    marked[length++] = SENTENCE_END;
  }
  return marked;
}

class PositionGroups {
  /** Where the n-grams of the latest level start in the text, grouped by n-gram. */
  private positions: Int32Array;
  private spare: Int32Array;
  /** The n-gram of the latest level that starts at each position. */
  private readonly ngramAt: Int32Array;
  /** The word after each occurrence in `positions`. */
  private readonly nextWords: Int32Array;

  constructor(
    private readonly text: Int32Array,
    private readonly vocabularySize: number,
  ) {
    this.positions = new Int32Array(text.length);
    this.spare = new Int32Array(text.length);
    this.nextWords = new Int32Array(text.length);
    this.ngramAt = text.slice();
  }

  countUnigrams(): CountLevel {
    const { text, positions, vocabularySize } = this;
    const counts = new Int32Array(vocabularySize);
    for (let position = 0; position < text.length; position++) counts[text[position]]++;
    const cursors = new Int32Array(vocabularySize);
    for (let word = 1; word < vocabularySize; word++) cursors[word] = cursors[word - 1] + counts[word - 1];
    for (let position = 0; position < text.length; position++)
      positions[cursors[text[position]]++] = position;
    const suffixes = new Int32Array(vocabularySize);
    const sentenceInitial = { sentenceInitialStart: SENTENCE_START, sentenceInitialEnd: SENTENCE_START + 1 };
    return { ...unigramLevel(vocabularySize), counts, suffixes, ...sentenceInitial };
  }

  /** The level after `contexts`, whose n-grams have `length` words. */
  split(contexts: CountLevel, length: number, isLast: boolean): CountLevel {
    this.readNextWords(length);
    const starts = this.countDistinctNextWords(contexts);
    const size = starts[starts.length - 1];
    const level = {
      starts,
      words: new Int32Array(size),
      counts: new Int32Array(size),
      suffixes: new Int32Array(size),
      sentenceInitialStart: starts[contexts.sentenceInitialStart],
      sentenceInitialEnd: starts[contexts.sentenceInitialEnd],
    };
    this.regroup(contexts, level);
    this.findSuffixes(level);
    if (!isLast) this.labelPositions(level);
    return level;
  }

  // Scattered reads and writes have loops of their own, in which the processor overlaps their cache misses.
  private readNextWords(length: number): void {
    const { text, positions, nextWords } = this;
    const last = text.length - 1;
    for (let index = 0; index <= last; index++)
      nextWords[index] = text[Math.min(positions[index] + length, last)];
  }

  private countDistinctNextWords(contexts: CountLevel): Int32Array {
    const { nextWords } = this;
    const { words, counts } = contexts;
    const starts = new Int32Array(words.length + 1);
    const seenAfter = new Int32Array(this.vocabularySize).fill(-1);
    for (let context = 0, index = 0, size = 0; context < words.length; context++) {
      const end = index + counts[context];
      if (words[context] === SENTENCE_END) index = end;
      for (; index < end; index++) {
        if (seenAfter[nextWords[index]] !== context) size++;
        seenAfter[nextWords[index]] = context;
      }
      starts[context + 1] = size;
    }
    return starts;
  }

  private regroup(contexts: CountLevel, level: CountLevel): void {
    const { nextWords, positions, spare } = this;
    const { starts, words, counts, suffixes: cursors } = level;
    const ngramOf = new Int32Array(this.vocabularySize).fill(-1);
    for (let context = 0, end = 0, filled = 0; context < contexts.words.length; context++) {
      const begin = end;
      end += contexts.counts[context];
      const first = starts[context];
      if (first === starts[context + 1]) continue;
      let next = first;
      for (let index = begin; index < end; index++) {
        const word = nextWords[index];
        if (ngramOf[word] < first) {
          words[next] = word;
          ngramOf[word] = next++;
        }
        counts[ngramOf[word]]++;
      }
      for (let ngram = first; ngram < next; ngram++) {
        cursors[ngram] = filled;
        filled += counts[ngram];
      }
      for (let index = begin; index < end; index++)
        spare[cursors[ngramOf[nextWords[index]]]++] = positions[index];
    }
    this.positions = spare;
    this.spare = positions;
  }

  /** On entry, `suffixes` holds the end of each n-gram's group in `positions`, as `regroup` left it. */
  private findSuffixes({ suffixes }: CountLevel): void {
    const { positions, ngramAt } = this;
    for (let ngram = 0; ngram < suffixes.length; ngram++)
      suffixes[ngram] = ngramAt[positions[suffixes[ngram] - 1] + 1];
  }

  private labelPositions({ counts }: CountLevel): void {
    const { positions, ngramAt } = this;
    for (let ngram = 0, index = 0; ngram < counts.length; ngram++) {
      for (const end = index + counts[ngram]; index < end; index++) ngramAt[positions[index]] = ngram;
    }
  }
}
