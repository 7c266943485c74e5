import { type CorpusLinks, linkSource, linkTarget } from "@phrasemill/alignment";
import { type SentencePairs, type Sentences, sentenceCount, UNKNOWN_WORD } from "@phrasemill/corpus";
import { IntList, PairIndex, sharedArray } from "@phrasemill/runtime";

export const UNLINKED = -1;

/** One side of a word-aligned corpus. The added arrays run parallel to `tokens`. */
export interface LinkedText extends Sentences {
  /** The first and last position in the other sentence that a token links to, 16 bits each, or UNLINKED. */
  reach: Int32Array;
  /** The token's factor in every lexical weight, as a logarithm. */
  lexicalLog: Float32Array;
}

export interface LinkedCorpus {
  source: LinkedText;
  target: LinkedText;
  links: CorpusLinks;
}

export function firstReached(reach: number): number {
  return reach >>> 16;
}

export function lastReached(reach: number): number {
  return reach & 0xffff;
}

/**
 * The lexical weight (Koehn, Och and Marcu 2003) is a product over a phrase's words of the mean of
 * w(word | linked word), with NULL for a word without links. No link leaves a consistent phrase pair, so a
 * token has the same factor in every pair that holds it, and it is computed once, here.
 */
export function linkCorpus(
  pairs: SentencePairs,
  links: CorpusLinks,
  counts: WordPairCounts = new WordPairCounts(),
): LinkedCorpus {
  const source = withoutLinks(pairs.source);
  const target = withoutLinks(pairs.target);
  const corpus = { source, target, links };
  forEachLink(corpus, (sourceAt, targetAt, link) => {
    source.reach[sourceAt] = widen(source.reach[sourceAt], linkTarget(link));
    target.reach[targetAt] = widen(target.reach[targetAt], linkSource(link));
    counts.add(source.tokens[sourceAt], target.tokens[targetAt]);
  });
  forEachUnlinked(source, (at) => counts.add(source.tokens[at], NULL_WORD));
  forEachUnlinked(target, (at) => counts.add(NULL_WORD, target.tokens[at]));

  const sourceLinks = new Uint16Array(source.tokens.length);
  const targetLinks = new Uint16Array(target.tokens.length);
  forEachLink(corpus, (sourceAt, targetAt) => {
    const count = counts.of(source.tokens[sourceAt], target.tokens[targetAt]);
    source.lexicalLog[sourceAt] += count / counts.byTarget.items[target.tokens[targetAt]];
    target.lexicalLog[targetAt] += count / counts.bySource.items[source.tokens[sourceAt]];
    sourceLinks[sourceAt]++;
    targetLinks[targetAt]++;
  });
  forEachUnlinked(source, (at) => {
    source.lexicalLog[at] = counts.of(source.tokens[at], NULL_WORD) / counts.byTarget.items[NULL_WORD];
  });
  forEachUnlinked(target, (at) => {
    target.lexicalLog[at] = counts.of(NULL_WORD, target.tokens[at]) / counts.bySource.items[NULL_WORD];
  });
  takeLogOfMeans(source.lexicalLog, sourceLinks);
  takeLogOfMeans(target.lexicalLog, targetLinks);
  return corpus;
}

/** Training text holds no unknown word, so its id is free. */
const NULL_WORD = UNKNOWN_WORD;

export class WordPairCounts {
  readonly bySource: IntList = new IntList();
  readonly byTarget: IntList = new IntList();
  private readonly index = new PairIndex();
  private readonly counts = new IntList();

  /** Counts on from `earlier`, which stays as it is. */
  constructor(private readonly earlier?: WordPairCounts) {
    for (const count of earlier?.bySource.view() ?? []) this.bySource.push(count);
    for (const count of earlier?.byTarget.view() ?? []) this.byTarget.push(count);
  }

  add(source: number, target: number): void {
    increment(this.counts, this.index.add(source, target));
    increment(this.bySource, source);
    increment(this.byTarget, target);
  }

  of(source: number, target: number): number {
    const pair = this.index.find(source, target);
    return (pair < 0 ? 0 : this.counts.items[pair]) + (this.earlier?.of(source, target) ?? 0);
  }
}

function increment(counts: IntList, index: number): void {
  while (counts.length <= index) counts.push(0);
  counts.items[index]++;
}

function withoutLinks({ tokens, offsets }: Sentences): LinkedText {
  const reach = sharedArray(Int32Array, tokens.length).fill(UNLINKED);
  return { tokens, offsets, reach, lexicalLog: sharedArray(Float32Array, tokens.length) };
}

function widen(reach: number, position: number): number {
  if (reach === UNLINKED) return (position << 16) | position;
  return (Math.min(firstReached(reach), position) << 16) | Math.max(lastReached(reach), position);
}

function forEachLink(
  { source, target, links }: LinkedCorpus,
  visit: (sourceAt: number, targetAt: number, link: number) => void,
): void {
  for (let sentence = 0; sentence < sentenceCount(links); sentence++) {
    for (let at = links.offsets[sentence]; at < links.offsets[sentence + 1]; at++) {
      const link = links.tokens[at];
      visit(source.offsets[sentence] + linkSource(link), target.offsets[sentence] + linkTarget(link), link);
    }
  }
}

function forEachUnlinked({ reach }: LinkedText, visit: (at: number) => void): void {
  for (let at = 0; at < reach.length; at++) if (reach[at] === UNLINKED) visit(at);
}

function takeLogOfMeans(sums: Float32Array, terms: Uint16Array): void {
  for (let at = 0; at < sums.length; at++) sums[at] = Math.log(sums[at] / Math.max(terms[at], 1));
}
