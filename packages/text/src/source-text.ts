/** A message taken apart: the sentences of plain words that a decoder sees, and all that is put back around its output. */
import { CAPITAL } from "./casing/letter-case.js";
import type { Message } from "./message.js";
import { findWraps } from "./spacing/wrapping.js";
import { type Accelerator, acceleratorOf } from "./structure/accelerators.js";
import { canBeNumbered, isUsualCount } from "./structure/arguments.js";
import { type BracketPair, isApostrophe, pairBrackets } from "./structure/brackets.js";
import type { Token } from "./structure/inline-markdown.js";
import type { SourceWord } from "./structure/keep-protected.js";
import { readMarkedLine, type TagPair } from "./structure/marked-line.js";
import { withoutOrnaments } from "./structure/ornaments.js";
import { NUMBER_MASK, protectionOf } from "./structure/protected-words.js";
import { type Span, splitSentences } from "./tokenizing/sentence-splitter.js";
import { INVISIBLE, JOINERS } from "./tokenizing/token-patterns.js";
import { composed } from "./tokenizing/tokenizer.js";
import type { WrittenLanguage } from "./written-language.js";

/** What the model knows beyond how its languages are written. */
export interface ModelKnowledge {
  isKnown?(word: string): boolean;
  /** Finds the runs of written words in which no sentence ends, whatever their punctuation. */
  findUnbroken?(words: readonly string[]): readonly { start: number; end: number }[];
}

interface SentencePairs {
  tags: TagPair[];
  brackets: BracketPair[];
}

const UNSEEN = new RegExp(`[${INVISIBLE}${JOINERS}]`, "g");

export class SourceText {
  /** The message's text, composed and without its accelerator. */
  readonly line: string;
  readonly accelerator: Accelerator | undefined;
  readonly tokens: readonly Token[];
  readonly words: readonly SourceWord[];
  /** The white space before each word, with a space for a line break that only wraps. */
  readonly spaces: string[];
  /** Those line breaks, by position. */
  readonly wraps: Map<number, string> = new Map();
  readonly sentences: Span[];
  readonly tags: readonly TagPair[];
  readonly brackets: readonly BracketPair[];
  readonly numbersArguments: boolean;
  private floating: Set<TagPair> | undefined;
  private pairs: SentencePairs[] | undefined;

  constructor(
    message: Message,
    readonly language: WrittenLanguage,
    { isKnown = (): boolean => false, findUnbroken }: ModelKnowledge,
  ) {
    const { orthography, caser } = language;
    const rules = { ...language.rules, isProse: message.isProse };
    const whole = composed(message.text);
    const isWord = (word: string): boolean => isKnown(word) || isKnown(caser.forLookup([word], false)[0]);
    this.accelerator =
      orthography && !message.isProse
        ? acceleratorOf(whole, orthography.accelerators, isWord, rules.patterns)
        : undefined;
    this.line = this.accelerator?.text ?? whole;
    const { tokens, spaces, pairs } = readMarkedLine(this.line, rules);
    this.tokens = tokens;
    this.tags = pairs;
    this.spaces = spaces.map((space) =>
      space.length === 0 || space === " " ? space : space.replace(UNSEEN, ""),
    );
    for (const position of message.isWrapped ? findWraps(this.line, tokens, spaces) : []) {
      this.wraps.set(position, spaces[position]);
      this.spaces[position] = " ";
    }
    const written = tokens.map(({ word }) => word);
    this.sentences = splitSentences(written, this.spaces, rules);
    if (findUnbroken && this.sentences.length > 1)
      this.sentences = this.joinedSentences(findUnbroken(written));
    const locale = rules.language ?? orthography?.locale;
    this.sentences = withoutOrnaments(this.sentences, {
      words: written,
      spaces: this.spaces,
      language: locale,
      isKnown,
    });
    this.brackets = pairBrackets(written, (position) => position === 0 || this.spaces[position] !== "");

    // Composing the accents of an address or a name would make it another one.
    const decomposed =
      whole === message.text
        ? []
        : readMarkedLine(message.text, rules).tokens.map(({ start, end }) => message.text.slice(start, end));
    const asWritten = new Map(decomposed.map((text) => [composed(text), text]));
    const paired = new Set(this.brackets.flatMap(({ open, close }) => [open, close]));
    this.words = tokens.map(({ word, start, end, isCode }, position) => {
      const text = this.line.slice(start, end);
      if (isApostrophe(word) && !paired.has(position)) {
        // The model has learnt a lone apostrophe as a quotation mark, but "users'" is the same genitive as "user's".
        const isGenitive = /\p{Ll}s$/u.test(this.line.slice(Math.max(0, start - 2), start)) && isKnown("'s");
        return { text, word: isGenitive ? "'s" : word, protection: undefined, isApostrophe: true };
      }
      const form = language.modelForm(word);
      const visible = form.replace(UNSEEN, "");
      return {
        text: asWritten.get(text) ?? text,
        word: visible !== form && !isWord(form) && isWord(visible) ? visible : form,
        protection: protectionOf(word) ?? (form === word ? undefined : protectionOf(form)),
        isCode,
      };
    });
    for (const sentence of this.sentences) this.truecase(sentence);
    const placeholders = this.words.filter(({ protection }) => protection === "placeholder");
    this.numbersArguments =
      message.numbersArguments === true && canBeNumbered(placeholders.map(({ text }) => text));
    const counted =
      placeholders.find(({ word }) => word === NUMBER_MASK) ??
      placeholders.find(({ text }) => isUsualCount(text));
    if (counted && language.follows("named-counts") && message.count !== undefined)
      counted.word = String(Math.ceil(message.count));
  }

  /** A heading in capitals is translated as ordinary text, and put in capitals again. */
  isShouted({ first, last }: Span): boolean {
    const texts = this.words
      .slice(first, last)
      .filter(({ text, protection }) => protection === undefined && !keepsItsCase(text))
      .map(({ text }) => text);
    // Many keep ß among capitals, and clicks have none.
    const notCapital = this.language.orthography ? /(?![ßǀǁǂǃ])[\p{Ll}\p{Lo}]/u : /[\p{Ll}\p{Lo}]/u;
    if (texts.some((text) => notCapital.test(text)) || !this.language.hasCase) return false;
    const capitals = texts.filter((text) => CAPITAL.test(text));
    return (
      capitals.filter((text) => /\p{Lu}{2}/u.test(text)).length > 1 &&
      capitals.some((text) => /\p{Lu}{4}/u.test(text))
    );
  }

  /** A sentence as it was written, with the tags inside it; nothing if one's partner lies outside. */
  textOf(sentence: number): string | undefined {
    const span = this.sentences[sentence];
    let start = this.tokens[span.first].start;
    let end = this.tokens[span.last - 1].end;
    for (const pair of this.pairsAt(sentence).tags) {
      if (!this.floatingPairs().has(pair)) continue;
      if (liesWithin(pair, span)) {
        start = Math.min(start, pair.open.start);
        end = Math.max(end, pair.close.end);
      } else if ([pair.first, pair.last].some((edge) => edge > span.first && edge < span.last)) {
        return undefined;
      }
    }
    return this.line.slice(start, end);
  }

  /** The words from `first` up to `last` as they were written, unless more than a plain space parts any two. */
  runOf(first: number, last: number): string | undefined {
    const tokens = this.tokens.slice(first, last);
    const gaps = tokens.slice(1).map(({ start }, at) => this.line.slice(tokens[at].end, start));
    if (gaps.some((gap) => !/^\p{Zs}?$/u.test(gap))) return undefined;
    return this.line.slice(tokens[0].start, tokens[tokens.length - 1].end);
  }

  /** The pairs that move with words. The others lie around whole sentences, and stay where they are. */
  floatingPairs(): ReadonlySet<TagPair> {
    if (this.floating !== undefined) return this.floating;
    const isInside = new Uint8Array(this.words.length + 1);
    for (const { first, last } of this.sentences) isInside.fill(1, first + 1, last);
    const floating = new Set<TagPair>();
    for (const pair of this.tags) {
      if (isInside[pair.first] || isInside[pair.last] || (pair.parent && floating.has(pair.parent)))
        floating.add(pair);
    }
    this.floating = floating;
    return floating;
  }

  /** The pairs that begin or end in a sentence, or beside it. */
  pairsAt(sentence: number): SentencePairs {
    if (this.pairs === undefined) {
      const owners = new Array<SentencePairs | undefined>(this.words.length);
      this.pairs = this.sentences.map(({ first, last }) => {
        const own = { tags: [], brackets: [] };
        owners.fill(own, first, last);
        return own;
      });
      const ownersOf = (...positions: number[]): Set<SentencePairs | undefined> =>
        new Set(positions.map((position) => owners[position]));
      for (const tag of this.tags)
        for (const own of ownersOf(tag.first - 1, tag.first, tag.last - 1, tag.last)) own?.tags.push(tag);
      for (const pair of this.brackets)
        for (const own of ownersOf(pair.open, pair.close)) own?.brackets.push(pair);
    }
    return this.pairs[sentence];
  }

  private truecase(sentence: Span): void {
    const words = this.words.slice(sentence.first, sentence.last);
    const cased = this.language.caser.forLookup(
      words.map(({ word }) => word),
      this.isShouted(sentence),
    );
    for (const [index, word] of words.entries()) if (word.protection === undefined) word.word = cased[index];
  }

  private joinedSentences(unbroken: readonly { start: number; end: number }[]): Span[] {
    const isJoint = new Uint8Array(this.tokens.length);
    for (const { start, end } of unbroken) isJoint.fill(1, start + 1, end);
    const joined: Span[] = [];
    for (const { first, last } of this.sentences) {
      const previous = joined.at(-1);
      if (isJoint[first] && previous?.last === first && /^ ?$/.test(this.spaces[first])) previous.last = last;
      else joined.push({ first, last });
    }
    return joined;
  }
}

/** A name such as "iPhone" or "macOS" is written the same among capitals. */
export function keepsItsCase(word: string): boolean {
  return /^\p{Ll}{1,3}\p{Lu}/u.test(word);
}

export function liesWithin(pair: TagPair, { first, last }: Span): boolean {
  return pair.first >= first && pair.last <= last;
}
