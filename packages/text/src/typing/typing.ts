/** Reads the beginning of a translation as a person types it, and joins it to the rest of another. */
import type { Message } from "../message.js";
import { type ModelKnowledge, SourceText } from "../source-text.js";
import { isQuote, isUnspaced } from "../spacing/spacing.js";
import { type Accelerator, findAccelerator } from "../structure/accelerators.js";
import type { TextCodec } from "../text-codec.js";
import { INNER_SPACE } from "../tokenizing/token-patterns.js";
import { composed, scanTokens } from "../tokenizing/tokenizer.js";
import { atomsOf, findCut } from "./cut.js";
import { Markup, type Part } from "./markup.js";

export interface TypedWord {
  /** The model knows it as this word. */
  word: string;
  /** It was typed so, but with composed accents. */
  text: string;
  /** White space, a tag or the end of a placeholder shows that the word is finished. */
  isClosed: boolean;
  isSpaceAfter: boolean;
}

export interface Spliced {
  /** It starts with the prefix, and has each placeholder and tag of the source that the prefix lacks. */
  text: string;
  /** The prefix has reached a place in the translation without skipping a part of it, or taking one from its rest. */
  isInStep: boolean;
}

const PLAIN_WORD = /^\p{LC}+$/u;

export class Typing {
  private readonly markup: Markup;
  private readonly marker: string | undefined;

  constructor(
    message: Message,
    private readonly codec: TextCodec,
    knowledge: ModelKnowledge,
  ) {
    const source = codec.tokenized ? undefined : new SourceText(message, codec.source, knowledge);
    this.markup = new Markup(source);
    this.marker = source?.accelerator?.marker;
  }

  /** A prefix that ends inside a placeholder or a tag gets the rest of it. The `draft` settles which one is meant. */
  withWholeMarkup(prefix: string, draft: string): string {
    return prefix + this.markup.restOfMark(prefix, draft);
  }

  wordsOf(prefix: string): TypedWord[] {
    const { tokenized, target } = this.codec;
    const words: TypedWord[] = [];
    const add = (word: string, text: string, isClosed: boolean): void =>
      void words.push({ word, text, isClosed, isSpaceAfter: false });
    for (const part of this.markup.split(this.withoutAccelerator(prefix))) {
      const previous = words.at(-1);
      if (typeof part !== "string") {
        if (previous) previous.isClosed = true;
        if (part.word !== undefined) add(part.word, part.text, true);
        continue;
      }
      if (previous && /^\s/.test(part)) previous.isSpaceAfter = true;
      const line = tokenized ? part : composed(part);
      const emit = (word: string, start: number, end: number): void => {
        const isSpaceAfter = /\s/.test(line[end] ?? "");
        const text = line.slice(start, end).replace(/\s/g, INNER_SPACE);
        words.push({
          word: tokenized ? word : target.modelForm(word),
          text,
          isClosed: isSpaceAfter,
          isSpaceAfter,
        });
      };
      if (tokenized)
        for (const { 0: word, index } of line.matchAll(/[^ \t\r\n]+/g))
          emit(word, index, index + word.length);
      else scanTokens(line, target.rules, emit);
    }
    if (tokenized) return words;
    const cased = target.caser.forLookup(
      words.map(({ word }) => word),
      false,
    );
    return words.map((typed, position) => ({ ...typed, word: cased[position] }));
  }

  /** Whether the target language writes `word` straight after the words `before` it. */
  isJoined(before: readonly string[], word: string): boolean {
    const last = before.at(-1);
    if (this.codec.tokenized || last === undefined || (PLAIN_WORD.test(last) && PLAIN_WORD.test(word)))
      return false;
    // Only a quotation mark's side depends on more than its neighbours.
    const context = isQuote(last) || isQuote(word) ? before : before.slice(-2);
    return this.codec.target.gapsBefore([...context, word]).at(-1) === "";
  }

  /** Continues `prefix` with what `translation` has after the part that is most like it. */
  splice(prefix: string, translation: string): Spliced {
    const isOpened = this.endsWithOpeningMark(prefix);
    if (translation.startsWith(prefix)) {
      const rest = translation.slice(prefix.length);
      return { text: prefix + (isOpened ? rest.replace(/^ /, "") : rest), isInStep: true };
    }
    const { markup } = this;
    const typed = this.withoutAccelerator(prefix);
    const accelerator = this.acceleratorIn(translation);
    const plain = accelerator?.text ?? translation;
    const { offset, endsAlike, isInStep } = findCut(typed, plain, markup);
    const marked = accelerator && typed === prefix ? this.withAccelerator(accelerator, offset) : plain;
    const parts = markup.reconcile(prefix, marked.slice(offset));
    const visible = markup
      .split(typed)
      .map((part) => (typeof part === "string" ? part : part.word ? "}" : ""))
      .join("");
    const whole = joined(parts, isOpened || /(?:^|\s)$/.test(visible));
    const rest = /\s$/.test(translation) ? whole : whole.trimEnd();
    const isApart = endsAlike
      ? /[%$\\]$/.test(prefix)
      : !isUnspaced(visible.slice(-1)) && !/(?:^|[\s\p{Ps}\p{Pi}])$/u.test(visible);
    const needsSpace = isApart && !isOpened && !isUnspaced(rest) && /^[\p{L}\p{N}%{$@#]/u.test(rest);
    return { text: prefix + (needsSpace ? " " : "") + rest, isInStep };
  }

  /** A bracket or a quotation that was just opened clings to the next word, even if the translation never closes it. */
  private endsWithOpeningMark(prefix: string): boolean {
    const mark = prefix.slice(-1);
    const mayOpen = /\p{Ps}/u.test(mark) || (isQuote(mark) && !/\S/.test(prefix.at(-2) ?? ""));
    if (!mayOpen || this.codec.tokenized) return false;
    const words = this.wordsOf(prefix).map(({ word }) => word);
    // The mark is repeated to close the quotation, since only a pair shows which side each is on.
    return this.codec.target.gapsBefore([...words, "a", mark]).at(-2) === "";
  }

  private acceleratorIn(text: string): Accelerator | undefined {
    const found = this.marker === undefined ? undefined : findAccelerator(text);
    return found?.marker === this.marker ? found : undefined;
  }

  /** The marker may be the last thing that was typed. */
  private withoutAccelerator(prefix: string): string {
    const isBegun = this.marker !== undefined && prefix.endsWith(this.marker);
    return this.acceleratorIn(prefix)?.text ?? (isBegun ? prefix.slice(0, -1) : prefix);
  }

  /** Puts the accelerator back, but no earlier than `offset`. */
  private withAccelerator({ text, index, apart, marker }: Accelerator, offset: number): string {
    const words = atomsOf(text, this.markup).filter(({ isWord, end }) => isWord && end > offset);
    const moved = apart
      ? text.length
      : (words.find(({ start }) => start >= offset)?.start ?? (words[0] && offset));
    const place = index >= offset ? index : moved;
    return place === undefined ? text : text.slice(0, place) + (apart ?? marker) + text.slice(place);
  }
}

/** A mark that was taken out must not leave two spaces, and one that was typed is not written again. */
function joined(parts: readonly Part[], followsSpace: boolean): string {
  let text = "";
  let isAfterSpace = followsSpace;
  for (const part of parts) {
    if (typeof part !== "string") {
      text += part.text;
      if (part.word !== undefined) isAfterSpace = false;
      continue;
    }
    const own: string = isAfterSpace && (text === "" || /^ \S|^ $/.test(part)) ? part.trimStart() : part;
    text += own;
    if (own !== "") isAfterSpace = /\s$/.test(own);
  }
  return text;
}
