/** A source file beside one language's file, as `sync` needs them: entry by entry, and changed only where asked. */
import type { Message } from "@phrasemill/text";
import type { Assessments } from "./assessment.js";
import type { DocumentOptions, Output } from "./document.js";

/** An entry is approved or a draft as a whole. It is one text, a plural with all its forms, or a list. */
export interface LocalisedEntry {
  /** It is unique in the file, and stays the same when the entry moves or its texts change. */
  key: string;
  sourceLine: number;
  /** The target file has the entry on this line, if it has it at all. */
  line?: number;
  /**
   * These two hold all the entry's texts in one string, so that a change to any of them shows. Quoting, escapes, layout,
   * comments and flags leave them the same. An entry that is absent or empty has no translation.
   */
  source: string;
  translation?: string;
  /** These are the present translation's pairs, just as training reads them from the file once they are approved. */
  pairs: LocalisedPair[];
  /** The target language needs these forms of a plural, and the translation lacks them. */
  missingForms: string[];
  /** A draft is made from one translation for each of these. */
  messages: Message[];
  /** Only a format with flags of its own sets this. It is true if the file says that nobody has approved the entry. */
  isDraft?: boolean;
  /** Only a format that repeats the source beside the translation sets this. It is true if that source is another. */
  isStale?: boolean;
}

export interface LocalisedPair extends Pick<Message, "context" | "count" | "isSingular"> {
  source: string;
  target: string;
}

/** The target file has this entry, and the source file no longer has its key. */
export interface LostEntry {
  key: string;
  line: number;
}

export type EntryChange =
  /** Adds the entry, or replaces it. A format with flags marks it as unreviewed, even if it is an exact match. */
  | { kind: "draft"; translations: readonly string[]; assessments: Assessments }
  /** A format with flags says that a person has accepted the entry for today's source. Any other stays as it is. */
  | { kind: "approve" }
  /** Takes out a lost entry, or the translation of one that the source still has. */
  | { kind: "remove" };

export interface Localisation {
  /** They are in the order of the source, without what is no text or is marked as untranslatable. */
  entries: LocalisedEntry[];
  lost: LostEntry[];
  /**
   * Returns the target file with the changes, which go by key. Every other character stays. A draft that cannot be
   * written validly is left out, and `output` is told with the entry's line in the source.
   */
  write(changes: ReadonlyMap<string, EntryChange>, output?: Output): string;
}

/** `file` names the source in errors, and `targetFile` the target. */
export type LocalisationOptions = DocumentOptions & { targetFile: string; targetLang: string };

/** `target` is undefined where the language has no file yet. Neither text has a byte-order mark. */
export type Localise = (
  source: string,
  target: string | undefined,
  options: LocalisationOptions,
) => Promise<Localisation>;
