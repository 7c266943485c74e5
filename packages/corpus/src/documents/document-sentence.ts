import type { Segment, SentenceLink } from "@phrasemill/sentence-alignment";

/** A sentence of a document, or a verse. Its `text` has no markup but for things such as code, which stand for words. */
export interface DocumentSentence extends Segment {
  /** With its inline markup as the file spells it, if it has any. */
  marked?: string;
  file: string;
  /** A Word document has no lines. */
  line?: number;
  /** Whether no space parts it from the sentence before it, as in Chinese. */
  isAttached?: boolean;
}

export interface AlignedDocument {
  /** The source's path within its folder, or a book's code. */
  name: string;
  source: DocumentSentence[];
  target: DocumentSentence[];
  links: SentenceLink[];
}
