/** Runs the extractor on one sentence pair, and says why it takes or leaves a span. */
import { packLink } from "@phrasemill/alignment/portable";
import { UsageError } from "@phrasemill/runtime/portable";
import { indexAlignment } from "./aligned-corpus.js";
import { AlignedSpans } from "./aligned-spans.js";

const LONGEST_SENTENCE = 255;

/** The first position, from 0, and one past the last. */
export type Span = [start: number, end: number];
type Link = [source: number, target: number];

export interface LinkedPair {
  source: readonly string[];
  target: readonly string[];
  links: readonly Link[];
}

export interface ExtractedPair {
  source: string;
  target: string;
  sourceSpan: Span;
  targetSpan: Span;
}

export interface SpanVerdict {
  sourceSpan: Span;
  /** The one that was asked about, or else the shortest that holds all the source span's links, if it has any. */
  targetSpan?: Span;
  /** What is extracted. Without a given target span there are several where it can take in unlinked words. */
  pairs: ExtractedPair[];
  /** Why nothing is. */
  fault?: "link-leaves" | "no-link" | "too-long";
  /** The links with one end inside the two spans and one outside. */
  leavingLinks: Link[];
}

/** Every phrase pair that is consistent with the links, by source span. */
export function extractPhrasePairs(pair: LinkedPair, longestPhrase: number): ExtractedPair[] {
  const extract = extractorOf(pair, longestPhrase);
  return pair.source.flatMap((_, start) =>
    pair.source
      .slice(start, start + longestPhrase)
      .flatMap((_, offset) => extract([start, start + offset + 1])),
  );
}

export function explainSpan(
  pair: LinkedPair,
  longestPhrase: number,
  sourceSpan: Span,
  givenTarget?: Span,
): SpanVerdict {
  checkSpan(sourceSpan, pair.source, "source");
  if (givenTarget !== undefined) checkSpan(givenTarget, pair.target, "target");
  const pairs = extractorOf(
    pair,
    longestPhrase,
  )(sourceSpan).filter(
    ({ targetSpan }) => givenTarget?.every((edge, index) => edge === targetSpan[index]) ?? true,
  );
  const linked = pair.links.filter(([source]) => holds(sourceSpan, source)).map(([, target]) => target);
  if (givenTarget === undefined && linked.length === 0)
    return { sourceSpan, pairs, fault: "no-link", leavingLinks: [] };
  const targetSpan = givenTarget ?? [Math.min(...linked), Math.max(...linked) + 1];
  const leavingLinks = pair.links.filter(
    ([source, target]) => holds(sourceSpan, source) !== holds(targetSpan, target),
  );
  if (pairs.length > 0) return { sourceSpan, targetSpan, pairs, leavingLinks };
  const fault = leavingLinks.length > 0 ? "link-leaves" : linked.length === 0 ? "no-link" : "too-long";
  return { sourceSpan, targetSpan, pairs, fault, leavingLinks };
}

function holds([start, end]: Span, position: number): boolean {
  return Number.isInteger(position) && position >= start && position < end;
}

function checkSpan([start, end]: Span, words: readonly string[], side: string): void {
  if (holds([0, words.length], start) && holds([start, words.length], end - 1)) return;
  throw new UsageError(
    `the ${side} has positions 0 to ${words.length - 1}, and so no span from ${start} to ${end - 1}`,
  );
}

function extractorOf(
  { source, target, links }: LinkedPair,
  longestPhrase: number,
): (sourceSpan: Span) => ExtractedPair[] {
  if ([source, target].some(({ length }) => length === 0 || length > LONGEST_SENTENCE))
    throw new UsageError(`each side must have from 1 to ${LONGEST_SENTENCE} words`);
  const stray = links.find(
    ([from, to]) => !holds([0, source.length], from) || !holds([0, target.length], to),
  );
  if (stray !== undefined) {
    throw new UsageError(
      `the link ${stray.join("-")} lies outside a pair of ${source.length} and ${target.length} words; positions count from 0`,
    );
  }
  const sentenceOf = (tokens: Int32Array) => ({ tokens, offsets: Int32Array.of(0, tokens.length) });
  // Extraction looks at links alone, so a word's position serves as its id.
  const positions = Int32Array.from(source.keys());
  const corpus = indexAlignment(
    { source: sentenceOf(positions), target: sentenceOf(Int32Array.from(target.keys())) },
    sentenceOf(Int32Array.from(links, ([from, to]) => packLink(from, to)).sort()),
  );
  const spans = new AlignedSpans(
    corpus.source,
    corpus.target,
    { positions, sentenceOf: new Int32Array(source.length) },
    longestPhrase,
  );
  return ([start, end]) => {
    if (end - start > longestPhrase) return [];
    spans.extractAll(start, start + 1, end - start);
    return Array.from(spans.otherStart.view(), (first, instance) => {
      const targetSpan: Span = [first, first + spans.otherLength.items[instance]];
      return {
        source: source.slice(start, end).join(" "),
        target: target.slice(...targetSpan).join(" "),
        sourceSpan: [start, end],
        targetSpan,
      };
    });
  };
}
