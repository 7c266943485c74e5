/** What the routes answer, as the server and the page both see it. */
import type { UnwrittenRow } from "@phrasemill/documents";
import type { PhraseEntry } from "@phrasemill/engine";
import type { FileReport, ModelInfo } from "@phrasemill/pipeline";

export type { FilledRow, Row, RowFault, UnwrittenRow } from "@phrasemill/documents";
export type {
  Correction,
  Draft,
  EntryPair,
  ForcedPhrase,
  FoundSentence,
  ListedCorrection,
  MemoryMatch,
  PhraseEntry,
  PhraseExample,
  SentenceSearch,
  TextPair,
  TranslatedPhrase,
  Translation,
} from "@phrasemill/engine";
export type { FileReport, OpenedDocument } from "@phrasemill/pipeline";
export type { Message } from "@phrasemill/text";

export interface Language {
  code: string;
  name: string;
  /** Never sent. A guessed code also serves any other, but this one: that of the model's other side. */
  servesAllBut?: string;
}

export interface Detection {
  language: string;
  /** From 0 to 100. */
  confidence: number;
}

export interface ModelSummary
  extends Pick<
    ModelInfo,
    "bytes" | "tokenized" | "sourceWords" | "targetWords" | "sourcePhrases" | "weights" | "report"
  > {
  id: string;
  /** Without its folder. */
  file: string;
  source: Language;
  target: Language;
}

export interface PhraseSearch {
  options: PhraseEntry[];
  /** Other phrases of the table that begin with the text. */
  completions: string[];
}

export interface TranslatedFile {
  translatedFileUrl: string;
  /** A name to save it under. */
  fileName: string;
  /** Such as the lines that were left untranslated. */
  warnings: string[];
  /** Absent if the file was in the target language already. */
  report?: FileReport;
}

export interface SavedFile {
  /** The bytes are in Base64. */
  content: string;
  unwritten: UnwrittenRow[];
  warnings: string[];
}
