import { type DialectName, type Message, withStandIns } from "@phrasemill/text";
import type { Assessments } from "./assessment.js";

/** A file taken apart into the messages that a model translates, and all that lies around them. */
export interface Document<Content = string> {
  messages: Message[];
  /** For a resource file: the line of each message. */
  lines?: number[];
  /** For a catalogue or resource file: how its messages, in order, make up its entries. */
  entries?: Entry[];
  /** For a catalogue: the language that it says its translations are in. */
  language?: string;
  /** Puts the file together again, from one translation for each message. Only catalogues show assessments. */
  assemble(translations: readonly string[], output?: Output, assessments?: Assessments): Content;
}

/** What a translator would count as one text, and accept or reject as a whole. */
export interface Entry {
  /** The one that `leftUntranslated` names. */
  line: number;
  messageCount: number;
  /** A reopened entry has here the file's text for each message, where it can stand as that message's translation. */
  drafts?: (string | undefined)[];
}

/** Where an assembled document goes. Without one, any character can be written. */
export interface Output {
  canEncode(text: string): boolean;
  /** Says that the text now declares UTF-8, since its own encoding could not hold the translations. */
  switchToUtf8(): void;
  /** Says that an entry was left as it was, since no valid translation of it was found. */
  leftUntranslated(line: number, reason: string, messageCount?: number): void;
}

export interface DocumentOptions {
  /** The name to give in errors. */
  file: string;
  sourceLang?: string;
  targetLang?: string;
  /** A model of tokenised text cannot carry tags: for it this is false, and each of them ends a message. */
  movesTags: boolean;
  /** The syntax inside its messages, whatever the file shows. */
  dialect?: DialectName;
  /** A catalogue then gives its unapproved entries too, and not only its empty ones. A withheld one stays as it is. */
  reopensDrafts?: boolean;
  onWarning?: (message: string) => void;
}

/** Text that stays as it is, or a message with the way to write its translation. */
export type Part = string | { message: Message; write(translation: string, output?: Output): string };

export function documentOf(parts: readonly Part[]): Document {
  return {
    messages: parts.flatMap((part) => (typeof part === "string" ? [] : [part.message])),
    assemble(translations: readonly string[], output?: Output): string {
      let next = 0;
      return parts
        .map((part) => (typeof part === "string" ? part : part.write(translations[next++], output)))
        .join("");
    },
  };
}

/** Gives a file's text as the draft of a form's message, unless the form has several, or markup that the text lacks. */
export function asDraft(messages: readonly Message[], text: string | undefined): (string | undefined)[] {
  if (messages.length !== 1 || !text) return messages.map(() => undefined);
  const [{ markup }] = messages;
  return [markup === undefined ? text : withStandIns(text, markup)];
}

/** The white space before a text, the text, and the white space after it. */
export function splitMargins(text: string): [string, string, string] {
  const inner = text.trim();
  const start = text.length - text.trimStart().length;
  return [text.slice(0, start), inner, text.slice(start + inner.length)];
}
