import { UNKNOWN_WORD } from "@phrasemill/corpus/portable";
import { type Message, Typing } from "@phrasemill/text";
import type { Translating } from "./translating.js";

export const MOST_COMPLETIONS = 100;
const DRAFTS = 20;

/** Completes translations, and keeps the work on the latest message for the next keystroke. */
export class Completer {
  private latest: { key: string; typing: Typing; drafts: string[] } | undefined;

  constructor(private readonly engine: Translating) {}

  complete(message: Message, prefix: string, count: number): string[] {
    const { engine } = this;
    const key = JSON.stringify([engine.tables.revision, message]);
    if (this.latest?.key !== key) {
      const isKnown = (word: string): boolean => engine.tables.sourceVocabulary.idOf(word) !== UNKNOWN_WORD;
      const drafts = engine.explain(message, DRAFTS).map(({ translation }) => translation);
      this.latest = { key, typing: new Typing(message, engine.codec, { isKnown }), drafts };
    }
    const { typing, drafts } = this.latest;
    const whole = typing.withWholeMarkup(prefix, drafts[0]);
    const spliced = drafts.map((draft) => typing.splice(whole, draft));
    const texts = [
      ...drafts.filter((draft) => draft.startsWith(prefix)),
      ...spliced.sort((one, other) => Number(other.isInStep) - Number(one.isInStep)).map(({ text }) => text),
    ];
    return [...new Set(texts)].slice(0, count);
  }
}
