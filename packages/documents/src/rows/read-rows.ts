import { hasSelect, type Message, protectionOf, scanTokens } from "@phrasemill/text";
import type { Document } from "../document.js";
import { editedDocument, hasKeys, type Row, type RowSource } from "./row.js";

type Sentences = readonly { start: number; end: number; text: string }[];

/** Finds the sentences of each message, as the engine's `sentenceSpans` does. */
export type SentenceCutter = (
  messages: Message[],
  isPlainText: boolean,
) => Sentences[] | Promise<Sentences[]>;

export async function readRows(source: RowSource<unknown>, cut: SentenceCutter): Promise<Row[]> {
  const document = editedDocument(source);
  const { messages, entries } = document;
  if (entries !== undefined && hasKeys(source)) return entryRows(messages, entries);
  const sentences = await cut(messages, source.format === "text");
  return messages.flatMap((whole, part) =>
    sentences[part].map(({ start, end, text }) => {
      const message = text === whole.text ? whole : sentenceOf(whole, text);
      return { part, start, end, message, codes: codesOf(message) };
    }),
  );
}

function entryRows(messages: readonly Message[], entries: NonNullable<Document["entries"]>): Row[] {
  let next = 0;
  return entries.flatMap(({ line, messageCount, drafts }, entry) =>
    Array.from({ length: messageCount }, (_, form): Row => {
      const part = next++;
      const message = messages[part];
      const row = { part, start: 0, end: message.text.length, message, codes: codesOf(message), entry, line };
      return drafts === undefined ? row : { ...row, inFile: { text: drafts[form] } };
    }),
  );
}

function sentenceOf(whole: Message, text: string): Message {
  if (whole.markup === undefined) return { ...whole, text };
  const own = Object.entries(whole.markup).filter(([tag]) => text.includes(tag));
  return { ...whole, text, markup: own.length > 0 ? Object.fromEntries(own) : undefined };
}

/** The branches of a select would pass for placeholders. */
function codesOf({ text }: Message): Row["codes"] {
  const codes: Row["codes"] = [];
  if (hasSelect(text)) return codes;
  scanTokens(text, {}, (word, start, end) => {
    if (/placeholder|tag/.test(protectionOf(word) ?? "")) codes.push([start, end]);
  });
  return codes;
}
