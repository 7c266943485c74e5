import { type CorpusLinks, linkSource, linkTarget } from "@phrasemill/alignment/portable";
import { type SentencePairs, type Sentences, sentenceCount, UNKNOWN_WORD } from "@phrasemill/corpus/portable";
import { IntList, PairIndex, sharedArray } from "@phrasemill/runtime/portable";

export const UNALIGNED = -1;

/** One side of a word-aligned corpus. The added arrays run parallel to `tokens`. */
export interface AlignedText extends Sentences {
  /** The first and last position in the other sentence that a token links to, 16 bits each, or UNALIGNED. */
  linkRange: Int32Array;
  /** The token's factor in every lexical weight, as a logarithm. */
  logLexicalFactors: Float32Array;
}

export interface AlignedCorpus {
  source: AlignedText;
  target: AlignedText;
  links: CorpusLinks;
}

export function firstLinked(linkRange: number): number {
  return linkRange >>> 16;
}

export function lastLinked(linkRange: number): number {
  return linkRange & 0xffff;
}

/**
 * The lexical weight (Koehn, Och and Marcu 2003) is a product over a phrase's words of the mean of
 * w(word | linked word), with NULL for a word without links. No link leaves a consistent phrase pair, so a
 * token has the same factor in every pair that holds it, and it is computed once, here.
 */
export function indexAlignment(
  pairs: SentencePairs,
  links: CorpusLinks,
  counts: LexicalCounts = new LexicalCounts(),
): AlignedCorpus {
  const source = unalignedText(pairs.source);
  const target = unalignedText(pairs.target);
  const corpus = { source, target, links };
  forEachLink(corpus, (sourceAt, targetAt, link) => {
    source.linkRange[sourceAt] = widen(source.linkRange[sourceAt], linkTarget(link));
    target.linkRange[targetAt] = widen(target.linkRange[targetAt], linkSource(link));
    counts.add(source.tokens[sourceAt], target.tokens[targetAt]);
  });
  forEachUnaligned(source, (at) => counts.add(source.tokens[at], NULL_WORD));
  forEachUnaligned(target, (at) => counts.add(NULL_WORD, target.tokens[at]));

  const sourceLinks = new Uint16Array(source.tokens.length);
  const targetLinks = new Uint16Array(target.tokens.length);
  forEachLink(corpus, (sourceAt, targetAt) => {
    const count = counts.of(source.tokens[sourceAt], target.tokens[targetAt]);
    source.logLexicalFactors[sourceAt] += count / counts.byTarget.items[target.tokens[targetAt]];
    target.logLexicalFactors[targetAt] += count / counts.bySource.items[source.tokens[sourceAt]];
    sourceLinks[sourceAt]++;
    targetLinks[targetAt]++;
  });
  forEachUnaligned(source, (at) => {
    source.logLexicalFactors[at] = counts.of(source.tokens[at], NULL_WORD) / counts.byTarget.items[NULL_WORD];
  });
  forEachUnaligned(target, (at) => {
    target.logLexicalFactors[at] = counts.of(NULL_WORD, target.tokens[at]) / counts.bySource.items[NULL_WORD];
  });
  takeLogOfMeans(source.logLexicalFactors, sourceLinks);
  takeLogOfMeans(target.logLexicalFactors, targetLinks);
  return corpus;
}

/** Training text holds no unknown word, so its id can stand for NULL. */
const NULL_WORD = UNKNOWN_WORD;

/** How often each two words are linked: the counts behind the lexical translation table w. */
export class LexicalCounts {
  readonly bySource: IntList = new IntList();
  readonly byTarget: IntList = new IntList();
  private readonly index = new PairIndex();
  private readonly counts = new IntList();

  /** Starts from the counts of `earlier`, without changing it. */
  constructor(private readonly earlier?: LexicalCounts) {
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

function unalignedText({ tokens, offsets }: Sentences): AlignedText {
  const linkRange = sharedArray(Int32Array, tokens.length).fill(UNALIGNED);
  return { tokens, offsets, linkRange, logLexicalFactors: sharedArray(Float32Array, tokens.length) };
}

function widen(linkRange: number, position: number): number {
  if (linkRange === UNALIGNED) return (position << 16) | position;
  return (Math.min(firstLinked(linkRange), position) << 16) | Math.max(lastLinked(linkRange), position);
}

function forEachLink(
  { source, target, links }: AlignedCorpus,
  visit: (sourceAt: number, targetAt: number, link: number) => void,
): void {
  for (let sentence = 0; sentence < sentenceCount(links); sentence++) {
    for (let at = links.offsets[sentence]; at < links.offsets[sentence + 1]; at++) {
      const link = links.tokens[at];
      visit(source.offsets[sentence] + linkSource(link), target.offsets[sentence] + linkTarget(link), link);
    }
  }
}

function forEachUnaligned({ linkRange }: AlignedText, visit: (at: number) => void): void {
  for (let at = 0; at < linkRange.length; at++) if (linkRange[at] === UNALIGNED) visit(at);
}

function takeLogOfMeans(sums: Float32Array, terms: Uint16Array): void {
  for (let at = 0; at < sums.length; at++) sums[at] = Math.log(sums[at] / Math.max(terms[at], 1));
}
