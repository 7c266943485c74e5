/** An editor shows a document as rows: one for each entry's message, or for each sentence of running text. */
import type { Message } from "@phrasemill/text";
import type { Assessment } from "../assessment.js";
import { formatNamed } from "../detect-format.js";
import { type Document, documentOf } from "../document.js";

/** The characters from `start` up to `end` of the document's message number `part`. */
export interface RowPlace {
  part: number;
  start: number;
  end: number;
}

export interface Row extends RowPlace {
  message: Message;
  /** Each placeholder and tag of the message's text has here its first position, and one past its last. */
  codes: [number, number][];
  /** A row of a catalogue or resource file has the number and line of its entry. The forms of a plural share them. */
  entry?: number;
  line?: number;
  /** The file has an unapproved translation already. Its text is absent if the row cannot show its markup. */
  inFile?: { text?: string };
}

/** A row without a translation stays as the file has it. */
export interface FilledRow extends RowPlace {
  source: string;
  translation?: string;
  /** Only the model's own draft has an assessment. */
  assessment?: Assessment;
  isConfirmed?: boolean;
}

/** The document must have been read with `reopensDrafts`. */
export interface RowSource<Content = string> {
  format: string;
  document: Document<Content>;
}

/** Plain text is one message here, since a sentence may run on past a line break. */
export function textSource(text: string): RowSource {
  return { format: "text", document: documentOf([{ message: { text }, write: String }]) };
}

export function editedDocument<Content>({ format, document }: RowSource<Content>): Document<Content> {
  if (format !== "text") return document;
  const text = document.assemble(document.messages.map((message) => message.text));
  return textSource(text as string).document as Document<Content>;
}

/** An entry of a catalogue or resource file is approved and written as a whole. Running text goes by sentences. */
export function hasKeys({ format }: RowSource<unknown>): boolean {
  const definition = formatNamed(format);
  return !definition.isBinary && Boolean(definition.isCatalogue || definition.loadOutline);
}
