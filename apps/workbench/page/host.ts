/** All that the page asks of a translator. A host answers from a server, or from a model inside the browser. */
import type {
  Correction,
  Draft,
  EntryPair,
  FilledRow,
  ForcedPhrase,
  ListedCorrection,
  Message,
  ModelSummary,
  OpenedDocument,
  PhraseExample,
  PhraseSearch,
  RowFault,
  SentenceSearch,
  TextPair,
  Translation,
  UnwrittenRow,
} from "../src/api-types.js";

export interface Host {
  /** The page tells the user whether corrections go into the model, or stay in this browser. */
  keepsCorrectionsIn: "model" | "browser";
  exportFormats: readonly ExportFormat[];
  /** Gives one translator for each model. With none, the page shows only "How it works". It is called again on failure. */
  open(opening: Opening): Promise<Translator[]>;
  /** The host calls `listener` when a model or its corrections have changed. The page then calls `open` again. */
  onChange?(listener: () => void): void;
}

/** What the page does for a host that is opening. */
export interface Opening {
  /** Asks the user for an API key. `refusal` says what was wrong with the last one. */
  askForKey(refusal?: string): Promise<string>;
  /** Shows what the user is waiting for. `share` is from 0 to 1. */
  showProgress(activity: string, share?: number): void;
}

export type ExportFormat = "tmx" | "jsonl";

/** An original is pasted text or a file. */
export type Original = string | File;

export interface SavedDocument {
  content: Blob;
  unwritten: UnwrittenRow[];
  warnings: string[];
}

/**
 * A failure is an `Error` whose message the page shows. The page ignores whatever comes after it has aborted a signal,
 * so a host need only honour one to save work.
 */
export interface Translator {
  model: ModelSummary;

  /** As `openRows`, with the engine's `sentenceSpans`. */
  rows(original: Original, signal: AbortSignal): Promise<OpenedDocument>;
  /** As `saveRows`. */
  save(original: Original, rows: readonly FilledRow[], signal: AbortSignal): Promise<SavedDocument>;

  /** As `draftOf`, for a few messages at a time. */
  drafts(messages: readonly Message[], signal: AbortSignal): Promise<Draft[]>;
  /** Gives up to `count` whole translations that begin with `prefix`, best first. */
  complete(message: Message, prefix: string, count: number, signal: AbortSignal): Promise<string[]>;
  explain(
    message: Message,
    count: number,
    forced: readonly ForcedPhrase[],
    signal: AbortSignal,
  ): Promise<Translation[]>;

  /** As `rowFault`. The page learns no row whose fault is breaking. */
  check(message: Message, translation: string): Promise<RowFault | undefined>;
  /** Stores the pairs as they are, in order, and answers once they are safe. It gives one correction for each. */
  learn(pairs: readonly EntryPair[]): Promise<Correction[]>;
  /** Does nothing if the correction is gone already. */
  forget(id: number): Promise<void>;
  /** As `listedCorrections`. */
  corrections(signal?: AbortSignal): Promise<ListedCorrection[]>;
  exportCorrections(format: ExportFormat): Promise<Blob>;

  /** As `phraseEntries`, with longer phrases that begin alike. */
  phrases(text: string, signal: AbortSignal): Promise<PhraseSearch>;
  /** As `findExamples`. */
  examples(pair: TextPair, limit: number, signal: AbortSignal): Promise<PhraseExample[]>;
  /** As `findSentences`. */
  sentences(query: string, offset: number, limit: number, signal: AbortSignal): Promise<SentenceSearch>;
}
