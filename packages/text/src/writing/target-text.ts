/** Writes a message's translation: the decoder's words, cased and spaced, with the source's structure around them. */
import { SHORT_NUMBER, WORD } from "../casing/sentence-openings.js";
import { keepsItsCase, liesWithin, type SourceText } from "../source-text.js";
import { wrapAgain } from "../spacing/wrapping.js";
import { withAccelerator } from "../structure/accelerators.js";
import { numbered } from "../structure/arguments.js";
import type { Token } from "../structure/inline-markdown.js";
import { matchBrackets, withEndingsAttached, withoutStrayBrackets } from "../structure/keep-brackets.js";
import { keepProtected, type SentenceTranslation, type TargetWord } from "../structure/keep-protected.js";
import { withoutLeftovers } from "../structure/leftovers.js";
import { type AlignedSentence, placeTags } from "../structure/place-tags.js";
import { isUnnumbered } from "../structure/protected-words.js";
import type { WrittenLanguage } from "../written-language.js";
import { chooseGaps, unchangedFrom, unchangedNeighbours } from "./choose-gaps.js";
import { withDirectionMarks } from "./direction-marks.js";

export class TargetText {
  /** Of all sentences. Their source positions count from the start of the message. */
  private readonly words: TargetWord[] = [];
  private readonly sentences: AlignedSentence[];
  /** Each word as it is written. */
  private readonly texts: string[];

  constructor(
    private readonly source: SourceText,
    private readonly language: WrittenLanguage,
    private readonly translations: readonly SentenceTranslation[],
    private readonly examples: () => readonly string[],
  ) {
    const { words } = this;
    const convertsTimes = language.follows("converted-times");
    this.sentences = source.sentences.map((span, index) => {
      const own = source.words.slice(span.first, span.last);
      const first = words.length;
      const kept = keepProtected(own, translations[index], source.numbersArguments, convertsTimes);
      const clean = language.follows("leftovers") ? withoutLeftovers(own, kept) : kept;
      const spaces = source.spaces.slice(span.first, span.last);
      for (const word of withEndingsAttached(own, spaces, withoutStrayBrackets(own, clean))) {
        const { sources, phrase } = word;
        words.push({
          ...word,
          sources: sources.map((from) => from + span.first),
          phrase: phrase && { first: phrase.first + span.first, last: phrase.last + span.first },
        });
      }
      return { source: span, target: { first, last: words.length } };
    });
    matchBrackets(source.words, source.brackets, words, language.orthography?.quotes ?? {});
    this.dropMarkers();
    this.texts = this.sentences.flatMap((sentence) => this.spell(sentence));
    if (source.numbersArguments) this.numberArguments();
  }

  toString(): string {
    const { source, texts } = this;
    const { marks, orthography } = this.language;
    const words = this.words.map(({ word, fixed }) => (fixed?.isFinished ? undefined : word));
    const joints = marks
      ? withDirectionMarks(this.joints(), words, marks, orthography?.letters)
      : this.joints();
    const line = texts.map((text, position) => joints[position] + text).join("") + joints[texts.length];
    const settings = orthography?.accelerators;
    if (source.accelerator === undefined || settings === undefined) return line;
    const [position, letter] = this.keyPlace(source.accelerator.key) ?? [];
    const before =
      position === undefined
        ? undefined
        : joints.slice(0, position + 1).join("") + texts.slice(0, position).join("");
    return withAccelerator(
      line,
      source.accelerator,
      settings,
      before === undefined ? undefined : before.length + (letter ?? 0),
    );
  }

  private spell({ source: span, target: range }: AlignedSentence): string[] {
    const { source, language } = this;
    const own = source.words.slice(span.first, span.last);
    const target = this.words.slice(range.first, range.last);
    const ownWords = own.map(({ word }) => word);
    const opening = own.find(
      ({ word }, position) =>
        [WORD, SHORT_NUMBER].includes(source.language.roleOf(word)) &&
        !source.language.isClipped(ownWords, position),
    );
    // A period inside the source sentence ended none, and so will not in its translation.
    const openings = own.slice(0, -1).some(({ word }) => /^[.?!]$/.test(word)) ? 1 : target.length;
    const spelt = language.spell(
      target.map(({ word }) => word),
      language.opensWithCapital(opening?.text ?? "", source.language) ? openings : 0,
    );
    const shouts = source.isShouted(span);
    const isKept = (word: string): boolean => keepsItsCase(word) && own.some(({ text }) => text === word);
    // Such a name may be part of a compound, as in "iPhone-Ordner".
    const shouted = (word: string): string =>
      word.replace(/[^-]+/g, (part) => (isKept(part) ? part : language.inCapitals(part)));
    return target.map((targetWord, position) => {
      const { word, isCopy, sources, fixed } = targetWord;
      if (fixed !== undefined) {
        const { text, isFinished } = fixed;
        return isFinished || !text.startsWith(word) ? text : spelt[position] + text.slice(word.length);
      }
      if (isCopy) return source.words[sources[0]].text;
      const text = shouts && !isKept(word) ? shouted(spelt[position]) : spelt[position];
      const from = language.follows("unchanged-text") ? unchangedFrom(source, targetWord) : undefined;
      return from === undefined
        ? text
        : this.unchangedSpelling(text, from, target[position - 1], target[position + 1]);
    });
  }

  /** A word that came through unchanged is written as it was, unless its place or the language gives it another case. */
  private unchangedSpelling(
    text: string,
    from: number,
    previous: TargetWord | undefined,
    next: TargetWord | undefined,
  ): string {
    const { source, language } = this;
    const written = source.words[from].text;
    if (written === text || !language.hasCase || !source.language.hasCase)
      return language.hasCase ? text : written;
    // After the same punctuation it opens what it opened, and beside the same word it is part of a name.
    const isInPlace =
      previous !== undefined &&
      (unchangedFrom(source, previous) === from - 1 ||
        (next !== undefined && /\p{L}/u.test(next.word) && unchangedFrom(source, next) === from + 1));
    const isSameCase = /^\p{Lu}/u.test(written) === /^\p{Lu}/u.test(text);
    return isInPlace || isSameCase || /\p{Lu}{2}/u.test(written) ? written : text;
  }

  /** Numbers all the unnumbered placeholders if any two have changed places. */
  private numberArguments(): void {
    const isArgument = (from: number): boolean =>
      this.source.words[from].protection === "placeholder" && isUnnumbered(this.source.words[from].text);
    const inSource = [...this.source.words.keys()].filter(isArgument);
    const inTarget = [...this.words.keys()].filter(
      (position) => this.words[position].isCopy && isArgument(this.words[position].sources[0]),
    );
    const origins = inTarget.map((position) => this.words[position].sources[0]);
    if (origins.every((from, index) => index === 0 || from > origins[index - 1])) return;
    const numbers = new Map(inSource.map((from, index) => [from, index + 1]));
    const inOrder = origins.toSorted((one, other) => one - other);
    for (const [index, position] of inTarget.entries()) {
      // A correction may hold some of them, and those cannot be numbered.
      this.texts[position] =
        inTarget.length === inSource.length
          ? numbered(this.texts[position], numbers.get(origins[index]) as number)
          : this.source.words[inOrder[index]].text;
    }
  }

  /** An accelerator that training did not recognise must not come out as one. */
  private dropMarkers(): void {
    const { source } = this;
    const own = source.accelerator?.marker;
    for (const marker of new Set((this.language.orthography?.accelerators.markers ?? "") + (own ?? ""))) {
      const hasNames =
        own === undefined && source.words.some(({ text }) => text.length > 1 && text.includes(marker));
      for (const target of this.words) {
        if (
          !target.word.includes(marker) ||
          target.isCopy ||
          target.fixed ||
          unchangedFrom(source, target) !== undefined
        )
          continue;
        // Beside an accelerator, an ampersand is written twice.
        if (target.word === "&" && own === "&") target.word = "&&";
        else if (!hasNames && /\p{L}/u.test(target.word)) target.word = target.word.replaceAll(marker, "");
      }
    }
  }

  /** All that stands before each word, and after the last. */
  private joints(): string[] {
    const { source, words, texts, sentences } = this;
    const unplaced = new Set(source.floatingPairs());
    for (const [index, span] of source.sentences.entries()) {
      if (!this.translations[index].fixed?.[0]?.isFinished) continue;
      for (const pair of source.pairsAt(index).tags) if (liesWithin(pair, span)) unplaced.delete(pair);
    }
    const { before, after } = placeTags(source.line, [...unplaced], words, sentences);
    const gaps = chooseGaps(source, words, this.language, this.examples);
    const separators = this.separators();
    const hasInvisible = /\p{Cf}/u.test(source.line);
    const keepsUnchanged = this.language.follows("unchanged-text");
    for (const [index, sentence] of sentences.entries()) {
      const { first } = sentence.target;
      // An ordinary gap between sentences follows the target's habit, which may be to have none.
      if (index === 0 || !/^ ?$/.test(separators[index])) gaps[first] = separators[index];
      else if (!/[。！？]$/.test(texts[first - 1])) gaps[first] = " ";
      this.wrap(sentence, gaps);
    }
    gaps.push(separators[sentences.length]);
    return gaps.map((gap, position) => {
      const joint = (after[position - 1] ?? "") + gap + (before[position] ?? "");
      if (!keepsUnchanged || (joint === gap && !hasInvisible)) return joint;
      // Between unchanged words, tags keep their side of a space, and invisible marks their place.
      const from =
        position > 0 && position < words.length
          ? unchangedNeighbours(source, words[position - 1], words[position])
          : undefined;
      if (from === undefined) return joint;
      const written = source.line.slice(source.tokens[from - 1].end, source.tokens[from].start);
      const bare = (text: string): string => text.replace(/[\s\p{Cf}]/gu, "");
      return bare(written) === bare(joint) && source.spaces[from] === gap ? written : joint;
    });
  }

  private wrap({ source: span, target }: AlignedSentence, gaps: string[]): void {
    const { words, wraps } = this.source;
    if (wraps.size === 0) return;
    const own: { space: string; length: number }[] = [];
    let length = 0;
    for (let position = span.first; position < span.last; length += words[position++].text.length) {
      const space = wraps.get(position);
      if (space !== undefined && position > span.first) own.push({ space, length });
    }
    const shares = own.map((wrap) => ({ space: wrap.space, share: wrap.length / length }));
    wrapAgain(shares, this.texts, gaps, target.first, target.last);
  }

  /** The text before each sentence and after the last, without the floating tags. */
  private separators(): string[] {
    const { tokens, line, sentences } = this.source;
    const tags: Token[] = [...this.source.floatingPairs()]
      .flatMap(({ open, close }) => [open, close])
      .sort((a, b) => a.start - b.start);
    let next = 0;
    return [...sentences, undefined].map((span, index) => {
      let start = index === 0 ? 0 : tokens[sentences[index - 1].last - 1].end;
      const end = span === undefined ? line.length : tokens[span.first].start;
      let text = "";
      for (; next < tags.length && tags[next].start < end; next++) {
        if (tags[next].start < start) continue;
        text += line.slice(start, tags[next].start);
        start = tags[next].end;
      }
      return text + line.slice(start, end);
    });
  }

  /** The word and the offset in it for an accelerator: the same key if a word starts with it, and inside a word only if it was so. */
  private keyPlace(key: string): [number, number] | undefined {
    const { source, words, texts } = this;
    const { index = 0, apart } = source.accelerator ?? {};
    const marked = apart ? -1 : source.tokens.findIndex(({ start, end }) => start <= index && index < end);
    const same = words.findIndex(
      (word, position) => word.sources.includes(marked) && texts[position] === source.words[marked].text,
    );
    if (same >= 0) return [same, index - source.tokens[marked].start];
    const isPlain = (position: number): boolean =>
      /^[\p{L}\p{N}][^_&~%{}<>$]*$/u.test(texts[position]) &&
      !(words[position].isCopy && /\p{L}/u.test(texts[position]));
    const translatesMarked = (position: number): number => Number(words[position].sources.includes(marked));
    const candidates = [...words.keys()]
      .filter(isPlain)
      .sort((one, other) => translatesMarked(other) - translatesMarked(one));
    const offsetOf = (position: number): number =>
      texts[position].split("").findIndex((letter) => letter.toLowerCase() === key.toLowerCase());
    const wasInside = marked >= 0 && index > source.tokens[marked].start;
    const withKey =
      candidates.find((position) => offsetOf(position) === 0) ??
      candidates.find((position) => wasInside && offsetOf(position) > 0);
    if (withKey !== undefined) return [withKey, offsetOf(withKey)];
    // A script without an alphabet has no key for its signs.
    const other = candidates.find(
      (position) => !/^[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}]/u.test(texts[position]),
    );
    return other === undefined ? undefined : [other, 0];
  }
}
