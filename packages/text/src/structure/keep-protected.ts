/** Repairs a decoder's output, which may have dropped, doubled, changed or reordered protected words. */

import type { Span } from "../tokenizing/sentence-splitter.js";
import { bracketKind } from "./brackets.js";
import { isConvertedTime } from "./clock-times.js";
import { keepsOrder, type Protection, protectionOf } from "./protected-words.js";

/** A decoder's words for one sentence. Each link is [source position, target position]. */
export interface SentenceTranslation {
  words: readonly string[];
  links: readonly (readonly [number, number])[];
  /** In target order. */
  fixed?: readonly FixedText[];
  /** For each word, the source words of its phrase. */
  phrases?: readonly Span[];
}

/** A run of target words that is to be written as `text`, whatever the source words that it stands for. */
export interface FixedText {
  source: Span;
  target: Span;
  text: string;
  /** It is the whole sentence: it has its tags already, and takes no capital. */
  isFinished: boolean;
}

export interface SourceWord {
  /** As it was written. */
  text: string;
  /** As the decoder saw it. */
  word: string;
  protection: Protection | undefined;
  /** It only looks like code, and so keeps the spaces around it. */
  isCode?: boolean;
  /** It has no partner, and so is no quotation mark. */
  isApostrophe?: boolean;
}

export interface TargetWord {
  word: string;
  /** The source positions that it translates. */
  sources: number[];
  /** The source words of its phrase, which place it if it translates none. */
  phrase?: Span;
  /** It is to be written exactly as its one source word was. */
  isCopy: boolean;
  /** It stands for all of this text, whose first letters are `word`. */
  fixed?: FixedText;
}

/** Gives each protected source word exactly one copy, and removes the protected words that copy none. */
export function keepProtected(
  source: readonly SourceWord[],
  translation: SentenceTranslation,
  numbersArguments: boolean,
  convertsTimes: boolean,
): TargetWord[] {
  const target = translation.words.map(
    (word, position): TargetWord => ({
      word,
      sources: [],
      isCopy: false,
      phrase: translation.phrases?.[position],
    }),
  );
  for (const [from, to] of translation.links) if (from in source) target[to]?.sources.push(from);
  const { fixed = [] } = translation;
  for (const run of fixed.toReversed()) {
    const { first, last } = run.target;
    const word = /[\p{L}\p{M}\p{N}]+/u.exec(run.text)?.[0] ?? run.text;
    const sources = [...source.keys()].slice(run.source.first, run.source.last);
    target.splice(first, last - first, { word, sources, isCopy: false, fixed: run });
  }
  const converted = new Map<number, TargetWord>();
  for (const [to, candidate] of convertsTimes ? target.entries() : []) {
    const from = candidate.sources.find(
      (position) => isConvertedTime(source, position, target, to) || isOrdinalOf(source, position, candidate),
    );
    if (from !== undefined && !candidate.fixed) converted.set(from, candidate);
  }
  const times = new Set(converted.values());
  const needsCopy = (position: number): boolean =>
    source[position].protection !== undefined &&
    !converted.has(position) &&
    !fixed.some((run) => run.source.first <= position && position < run.source.last);
  const copyOf = (position: number): TargetWord => ({
    word: source[position].word,
    sources: [position],
    isCopy: true,
  });

  let missing = [...source.keys()].filter(needsCopy);
  const matches: ((candidate: TargetWord, position: number) => boolean)[] = [
    ({ word, sources }, position) => word === source[position].word && sources.includes(position),
    ({ word }, position) => word === source[position].word,
    ({ word, sources }, position) => sources.includes(position) && protectionOf(word) !== undefined,
    ({ sources }, position) => sources.length === 1 && sources[0] === position,
  ];
  for (const isMatch of matches) {
    missing = missing.filter((position) => {
      const slot = target.findIndex(
        (candidate) =>
          !candidate.isCopy &&
          !candidate.fixed &&
          !times.has(candidate) &&
          !bracketKind(candidate.word) &&
          isMatch(candidate, position),
      );
      if (slot >= 0) target[slot] = copyOf(position);
      return slot < 0;
    });
  }
  const kept = target.filter(
    (candidate) =>
      candidate.isCopy || candidate.fixed || times.has(candidate) || !isInvented(candidate, source),
  );
  if (kept.length === 0) return source.map((_, position) => copyOf(position));
  for (const position of missing) kept.splice(placeFor(position, kept), 0, copyOf(position));

  const mustKeepOrder: ((word: SourceWord) => boolean)[] = [
    ({ protection, text }) =>
      protection === "placeholder" && !numbersArguments && keepsOrder(protection, text),
    ({ protection, text }) => protection === "tag" && keepsOrder(protection, text),
  ];
  for (const isOrdered of mustKeepOrder) {
    const positions = [...source.keys()].filter(
      (position) => isOrdered(source[position]) && needsCopy(position),
    );
    const slots = [...kept.keys()].filter(
      (slot) => kept[slot].isCopy && isOrdered(source[kept[slot].sources[0]]),
    );
    for (const [index, slot] of slots.entries()) kept[slot] = copyOf(positions[index]);
  }
  return kept;
}

/** Whether the source has "4." where the target has "4th". */
function isOrdinalOf(source: readonly SourceWord[], position: number, { word }: TargetWord): boolean {
  const isDotted = source[position + 1]?.word === "." && position + 2 < source.length;
  return isDotted && /^(\d+)-?\p{Ll}{1,4}$/u.exec(word)?.[1] === source[position].text;
}

function isInvented({ word, sources }: TargetWord, source: readonly SourceWord[]): boolean {
  const isInSource = (): boolean => source.some((other) => other.word === word);
  // Beside placeholders, a stray one of these would be read as another.
  if (/^[%{}]$/.test(word))
    return source.some((other) => other.protection === "placeholder") && !isInSource();
  const protection = protectionOf(word);
  if (protection === undefined) return false;
  // "twenty" may well become "20".
  const isNumeric = protection === "number" || /^[A-Z\d][A-Z\d_.-]*$/.test(word);
  const translatesWord = sources.some(
    (position) => source[position].protection === undefined && /[\p{L}\p{N}]/u.test(source[position].word),
  );
  return !isNumeric || !translatesWord || isInSource();
}

/** The slot after the translation of the nearest earlier source word that has one. */
function placeFor(position: number, target: readonly TargetWord[]): number {
  let nearest = -1;
  let slot = 0;
  for (const [index, { sources }] of target.entries()) {
    for (const other of sources) {
      if (other >= position || other < nearest) continue;
      nearest = other;
      slot = index + 1;
    }
  }
  return slot;
}
