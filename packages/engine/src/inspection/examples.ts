import { linkSource, linkTarget, parseLinks } from "@phrasemill/alignment/portable";
import { sentenceAt } from "@phrasemill/corpus/portable";
import { splitWords } from "@phrasemill/text";
import type { CurrentTables } from "../corrections/current-tables.js";

/** A span holds the first position, and one past the last. */
type Span = [number, number];

/** An example is a sentence pair that holds a pair of phrases. */
export interface PhraseExample {
  origin: "training" | "correction";
  /** Only an example from a correction has an id, which is that correction's. */
  id?: number;
  sourceWords: string[];
  targetWords: string[];
  sourceSpan: Span;
  targetSpan: Span;
}

type Spans = Pick<PhraseExample, "sourceSpan" | "targetSpan">;

/** Finds up to `limit` sentence pairs that yield the phrase pair. The latest corrections come before training. */
export function findExamples(
  tables: CurrentTables,
  source: string,
  target: string,
  limit: number,
): PhraseExample[] {
  const [sourcePhrase, targetPhrase] = [source, target].map(splitWords);
  if (sourcePhrase.length === 0 || targetPhrase.length === 0) return [];
  const examples: PhraseExample[] = [];
  for (const { id, sentence } of tables.corrections.inForce().reverse()) {
    const { sourceWords, targetWords } = sentence;
    const spans = findSpans(sourceWords, targetWords, sourcePhrase, targetPhrase, () =>
      parseLinks(sentence.links),
    );
    if (spans !== undefined) examples.push({ origin: "correction", id, sourceWords, targetWords, ...spans });
    if (examples.length === limit) return examples;
  }
  const pairs = tables.reader.trainingPairs();
  if (pairs === undefined) return examples;
  const { sourceVocabulary, targetVocabulary } = tables;
  const sourceIds = sourcePhrase.map((word) => sourceVocabulary.idOf(word));
  const targetIds = targetPhrase.map((word) => targetVocabulary.idOf(word));
  const { tokens, offsets } = pairs.source;
  for (let index = 0; examples.length < limit; index++) {
    const position = tokens.indexOf(sourceIds[0], offsets[index]);
    if (position < 0) break;
    while (offsets[index + 1] <= position) index++;
    const sourceTokens = sentenceAt(pairs.source, index);
    const targetTokens = sentenceAt(pairs.target, index);
    const spans = findSpans(sourceTokens, targetTokens, sourceIds, targetIds, () =>
      sentenceAt(pairs.links, index),
    );
    if (spans === undefined) continue;
    examples.push({
      origin: "training",
      sourceWords: Array.from(sourceTokens, (word) => sourceVocabulary.words[word]),
      targetWords: Array.from(targetTokens, (word) => targetVocabulary.words[word]),
      ...spans,
    });
  }
  return examples;
}

/** Finds the first place where a link joins the phrases and none leaves them. Whole sentences need no link. */
function findSpans<Word>(
  source: ArrayLike<Word>,
  target: ArrayLike<Word>,
  sourcePhrase: readonly Word[],
  targetPhrase: readonly Word[],
  readLinks: () => Int32Array,
): Spans | undefined {
  const isWhole = source.length === sourcePhrase.length && target.length === targetPhrase.length;
  const sourceSpans = occurrences(source, sourcePhrase);
  const targetSpans = sourceSpans.length === 0 ? [] : occurrences(target, targetPhrase);
  if (targetSpans.length === 0) return undefined;
  const links = readLinks();
  for (const sourceSpan of sourceSpans) {
    const targetSpan = targetSpans.find((span) => isWhole || isConsistent(links, sourceSpan, span));
    if (targetSpan !== undefined) return { sourceSpan, targetSpan };
  }
  return undefined;
}

function isConsistent(links: Int32Array, source: Span, target: Span): boolean {
  let isJoined = false;
  for (let index = 0; index < links.length; index++) {
    const isInSource = holds(source, linkSource(links[index]));
    if (isInSource !== holds(target, linkTarget(links[index]))) return false;
    isJoined ||= isInSource;
  }
  return isJoined;
}

function occurrences<Word>(words: ArrayLike<Word>, phrase: readonly Word[]): Span[] {
  const spans: Span[] = [];
  for (let start = 0; start + phrase.length <= words.length; start++) {
    let matched = 0;
    while (matched < phrase.length && words[start + matched] === phrase[matched]) matched++;
    if (matched === phrase.length) spans.push([start, start + matched]);
  }
  return spans;
}

function holds(span: Span, position: number): boolean {
  return span[0] <= position && position < span[1];
}
