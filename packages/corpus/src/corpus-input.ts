import type { DialectName } from "@phrasemill/text";

/** Where a corpus is, and how to read it: `corpus`, or `source` and `target`, or `pairs`. */
export interface CorpusInput {
  /** Files or folders that hold both languages. */
  corpus?: string | string[];
  source?: string;
  target?: string;
  /** The pairs themselves, in place of files. They are read once. */
  pairs?: Iterable<GivenPair> | AsyncIterable<GivenPair>;
  /** Says that the plain files `source` and `target` are running text, whose sentences must be aligned. */
  unaligned?: boolean;
  /** The syntax inside the messages of resource files. By default the source file shows it. */
  dialect?: DialectName;
  sourceLang?: string;
  targetLang?: string;
  /** Overrules the detected encoding. */
  encoding?: string;
  /** A table's column, by its heading, its language or its number from 1. */
  sourceColumn?: string;
  targetColumn?: string;
  /** Whether a table's first row names its columns. Detected if absent. */
  header?: boolean;
}

interface GivenPair {
  source: string;
  target: string;
  /** A key or `msgctxt` tells it from other pairs with the same source. */
  context?: string;
  /** A plural form has a number that it is for. */
  count?: number;
  /** @internal As in `Message`. */
  isSingular?: boolean;
}

/** A file that was read. */
export interface CorpusFile {
  file: string;
  format: string;
  /** Absent for binary formats. */
  encoding?: string;
}

/** One line or entry of a corpus, as it was written. */
export interface RawPair {
  source: string;
  target: string;
  file: string;
  /** The line or row, where the format has them. */
  line?: number;
  /** For a plural form: as in `Message`, a number that it is for. */
  count?: number;
  /** Its key or `msgctxt`. */
  context?: string;
  /** @internal As in `Message`. */
  branch?: string;
  /** @internal As in `Message`. */
  isSingular?: boolean;
  /** Why the entry is no translation, such as "malformed" or "fuzzy". Both sides are then empty. */
  skipped?: string;
}
