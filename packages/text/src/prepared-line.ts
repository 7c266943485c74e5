import { roleOf, SHORT_NUMBER, WORD } from "./casing/truecaser.js";
import { kindOf } from "./spacing/spacing.js";
import {
  keepProtected,
  type SentenceTranslation,
  type SourceWord,
  type TargetWord,
} from "./structure/keep-protected.js";
import {
  type MarkedLine,
  readMarkedLine,
  spaceBetween,
  type TagPair,
  type Token,
} from "./structure/marked-line.js";
import { type AlignedSentence, placeTags } from "./structure/place-tags.js";
import { modelForm, protectionOf } from "./structure/protected-words.js";
import { type Span, splitSentences } from "./tokenizing/sentence-splitter.js";
import { ADDRESS } from "./tokenizing/token-patterns.js";
import { composed } from "./tokenizing/tokenizer.js";
import type { WrittenLanguage } from "./written-language.js";

/** A line on its way through a decoder. */
export interface PreparedLine {
  /** The words to translate, a sentence at a time. An empty line has none. */
  sentences: string[][];
  /** A sentence's words before any change of case or masking. */
  writtenWords(sentence: number): string[];
  /** A sentence as it was written, with the tags inside it; nothing if one's partner lies outside. */
  textOf(sentence: number): string | undefined;
  /** Builds the translated line from one translation for each sentence. */
  restore(translations: readonly SentenceTranslation[]): string;
}

/** Finds the runs of written words in which no sentence ends, whatever their punctuation. */
export type FindUnbroken = (words: readonly string[]) => readonly { start: number; end: number }[];

/** Raw text: the decoder sees sentences of plain words, and all else is put back around its output. */
export class PreparedText implements PreparedLine {
  readonly sentences: string[][];
  private readonly line: string;
  private readonly marked: MarkedLine;
  /** The white space before each word. */
  private readonly spaces: string[];
  private readonly spans: Span[];
  private readonly words: SourceWord[];
  private floating: TagPair[] | undefined;

  constructor(
    original: string,
    private readonly source: WrittenLanguage,
    private readonly target: WrittenLanguage,
    findUnbroken?: FindUnbroken,
  ) {
    this.line = composed(original);
    this.marked = readMarkedLine(this.line, source.language);
    const { tokens } = this.marked;
    this.spaces = tokens.map(({ start }, position) =>
      spaceBetween(this.line, tokens[position - 1]?.end ?? 0, start),
    );
    const written = tokens.map(({ word }) => word);
    this.spans = splitSentences(written, this.spaces, source.language);
    if (findUnbroken && this.spans.length > 1) this.joinSentences(findUnbroken(written));
    // Composing the accents of an address would make it another address.
    const addresses = this.line === original ? [] : (original.match(new RegExp(ADDRESS, "gu")) ?? []);
    const asWritten = new Map(addresses.map((address) => [composed(address), address]));
    this.words = tokens.map(({ word, start, end }) => ({
      text: asWritten.get(word) ?? this.line.slice(start, end),
      word: modelForm(word),
      protection: protectionOf(word),
    }));
    this.sentences = this.spans.map(({ first, last }) => {
      const words = this.words.slice(first, last);
      const forms = words.map(({ word }) => word);
      const cased = source.caser.forLookup(forms, isShouted(words));
      for (const [index, word] of words.entries())
        if (word.protection === undefined) word.word = cased[index];
      return words.map(({ word }) => word);
    });
  }

  writtenWords(sentence: number): string[] {
    const { first, last } = this.spans[sentence];
    return this.marked.tokens.slice(first, last).map(({ word }) => word);
  }

  textOf(sentence: number): string | undefined {
    const span = this.spans[sentence];
    let start = this.marked.tokens[span.first].start;
    let end = this.marked.tokens[span.last - 1].end;
    for (const pair of this.floatingPairs()) {
      if (liesWithin(pair, span)) {
        start = Math.min(start, pair.open.start);
        end = Math.max(end, pair.close.end);
      } else if ([pair.first, pair.last].some((edge) => edge > span.first && edge < span.last)) {
        return undefined;
      }
    }
    return this.line.slice(start, end);
  }

  restore(translations: readonly SentenceTranslation[]): string {
    if (translations.length !== this.spans.length) {
      throw new RangeError(`expected ${this.spans.length} translations, not ${translations.length}`);
    }
    const words: TargetWord[] = [];
    const texts: string[] = [];
    const sentences = this.spans.map((span, index): AlignedSentence => {
      const source = this.words.slice(span.first, span.last);
      const target = keepProtected(source, translations[index]);
      const first = words.length;
      for (const [position, text] of this.spell(source, target).entries()) {
        words.push({
          ...target[position],
          sources: target[position].sources.map((from) => from + span.first),
        });
        texts.push(text);
      }
      return { source: span, target: { first, last: words.length } };
    });
    const floating = this.floatingPairs();
    const finished = this.spans.filter((_, index) => translations[index].fixed?.[0]?.isFinished);
    const unplaced = floating.filter((pair) => !finished.some((span) => liesWithin(pair, span)));
    const { before, after } = placeTags(this.line, unplaced, words, sentences);
    const gaps = this.gapsBefore(words);
    const separators = this.separators(floating);
    for (const [index, { target }] of sentences.entries()) {
      // An ordinary gap between sentences follows the target's habit, which may be to have none.
      if (index === 0 || !/^ ?$/.test(separators[index])) gaps[target.first] = separators[index];
      else if (!/[。！？]$/.test(texts[target.first - 1])) gaps[target.first] = " ";
    }
    const pieces = texts.map((text, position) => gaps[position] + before[position] + text + after[position]);
    return pieces.join("") + separators[sentences.length];
  }

  private joinSentences(unbroken: ReturnType<FindUnbroken>): void {
    for (let index = this.spans.length - 1; index > 0; index--) {
      const { first, last } = this.spans[index];
      const isPlainGap = this.spans[index - 1].last === first && /^ ?$/.test(this.spaces[first]);
      if (!isPlainGap || !unbroken.some(({ start, end }) => start < first && first < end)) continue;
      this.spans[index - 1].last = last;
      this.spans.splice(index, 1);
    }
  }

  private spell(source: readonly SourceWord[], target: readonly TargetWord[]): string[] {
    const opening = source.find(({ word }) => roleOf(word) === WORD || roleOf(word) === SHORT_NUMBER);
    const words = target.map(({ word }) => word);
    // A period inside the source sentence ended none, and so will not in its translation.
    const openings = source.slice(0, -1).some(({ word }) => /^[.?!]$/.test(word)) ? 1 : words.length;
    const spelt = this.target.spell(
      words,
      this.target.opensWithCapital(opening?.text ?? "", this.source) ? openings : 0,
    );
    const shouts = isShouted(source);
    return target.map(({ word, isCopy, sources, fixed }, position) => {
      if (fixed !== undefined) {
        const { text, isFinished } = fixed;
        return isFinished || !text.startsWith(word) ? text : spelt[position] + text.slice(word.length);
      }
      if (isCopy) return source[sources[0]].text;
      return shouts ? spelt[position].toUpperCase() : spelt[position];
    });
  }

  /** The target's usual gaps, except where the source departs from its own, as "%dx%d" and "f(x)" do. */
  private gapsBefore(target: readonly TargetWord[]): string[] {
    const usual = this.source.gapsBefore(this.words.map(({ word }) => word));
    const gaps = this.target.gapsBefore(target.map(({ word }) => word));
    const isAlike = (from: number, to: number): boolean =>
      target[to].sources.includes(from) && kindOf(this.words[from].word) === kindOf(target[to].word);
    return gaps.map((gap, position) => {
      if (position === 0) return gap;
      const from = target[position].sources.find(
        (other) =>
          (this.spaces[other] === "") !== (usual[other] === "") &&
          isAlike(other, position) &&
          isAlike(other - 1, position - 1),
      );
      const [left, right] = [target[position - 1], target[position]];
      if (from !== undefined && keepsOddGap(left, right, this.spaces[from])) return this.spaces[from] && " ";
      return gap === "" && wouldFuse(left, right) ? " " : gap;
    });
  }

  /** The pairs that move with words. The others lie around whole sentences, and stay where they are. */
  private floatingPairs(): TagPair[] {
    if (this.floating !== undefined) return this.floating;
    const isInside = new Uint8Array(this.words.length + 1);
    for (const { first, last } of this.spans) isInside.fill(1, first + 1, last);
    const floating = new Set<TagPair>();
    for (const pair of this.marked.pairs) {
      if (isInside[pair.first] || isInside[pair.last] || (pair.parent && floating.has(pair.parent)))
        floating.add(pair);
    }
    this.floating = [...floating];
    return this.floating;
  }

  /** The text before each sentence and after the last, without the floating tags. */
  private separators(floating: readonly TagPair[]): string[] {
    const { tokens } = this.marked;
    const tags: Token[] = floating
      .flatMap(({ open, close }) => [open, close])
      .sort((a, b) => a.start - b.start);
    let next = 0;
    return [...this.spans, undefined].map((span, index) => {
      let start = index === 0 ? 0 : tokens[this.spans[index - 1].last - 1].end;
      const end = span === undefined ? this.line.length : tokens[span.first].start;
      let text = "";
      for (; next < tags.length && tags[next].start < end; next++) {
        if (tags[next].start < start) continue;
        text += this.line.slice(start, tags[next].start);
        start = tags[next].end;
      }
      return text + this.line.slice(start, end);
    });
  }
}

function liesWithin(pair: TagPair, { first, last }: Span): boolean {
  return pair.first >= first && pair.last <= last;
}

/** A heading in capitals is translated as ordinary text, and put in capitals again. */
function isShouted(words: readonly SourceWord[]): boolean {
  const texts = words.filter(({ protection }) => protection === undefined).map(({ text }) => text);
  if (texts.some((text) => /[\p{Ll}\p{Lo}]/u.test(text))) return false;
  return (
    texts.filter((text) => /\p{Lu}{2}/u.test(text)).length > 1 &&
    texts.some((text) => /\p{Lu}{4}/u.test(text))
  );
}

/** A gap that is only a slip of the source, or a habit of its language, is not carried over. */
function keepsOddGap(left: TargetWord, right: TargetWord, space: string): boolean {
  const hasCopy = left.isCopy || right.isCopy;
  if (space !== "")
    return !/^[.,;:!?%)]$/.test(right.word) && !/['’"«»]/.test(left.word + right.word) && left.word !== "(";
  if (/^[;:!?%»]$/.test(right.word) || left.word === "«") return false;
  return hasCopy || !/^[.,;!?]$|^\p{L}+\.?$/u.test(left.word) || /^[([=*]/.test(right.word);
}

/** Whether writing two words together would change a protected one, as text after an address does. */
function wouldFuse(left: TargetWord, right: TargetWord): boolean {
  const isAddress = (word: TargetWord): boolean => word.isCopy && /:\/\/|^www\.|^mailto:|.@/.test(word.word);
  if (isAddress(left)) return !/^[.,;:!?)\]"'»”’。、，）]$/.test(right.word);
  if (isAddress(right)) return !/^[<(["'«“„‘：（]$/.test(left.word);
  return /^[%$]$/.test(left.word) && /^[%{A-Za-z]/.test(right.word);
}
