import * as v from "valibot";

/**
 * - `named-counts`: a placeholder such as `{count}` is a number, and a plural form is read with its number in that place.
 * - `invisible-marks`: direction marks and the like are no part of the word that they stand in.
 * - `converted-times`: a time that the translation gives by another clock stands for the source's.
 * - `leftovers`: what phrases leave over where they meet, such as a second period, is removed.
 * - `unchanged-text`: what comes through untranslated keeps its spelling and spacing.
 */
export const TEXT_RULES = [
  "named-counts",
  "invisible-marks",
  "converted-times",
  "leftovers",
  "unchanged-text",
] as const;
export type TextRule = (typeof TEXT_RULES)[number];

/** How one language of a corpus is written. Plain JSON, which a model stores. */
export interface TextSettings {
  /** The text is split by spaces already, and nothing is changed on the way in or out. */
  tokenized: boolean;
  language?: string;
  casing?: CasingSettings;
  spacing?: SpacingSettings;
  /** What was learnt of its letters, capitals, quotation marks and accelerators. Without it, plain defaults apply. */
  orthography?: Orthography;
  /** The rules that are switched off, because the model was trained without them. */
  without?: readonly TextRule[];
  /** The user's own placeholders, as regular expressions. */
  protect?: readonly string[];
  /** What the translators of a source always left as it was. */
  untranslated?: Untranslated;
}

export interface Untranslated {
  /** The texts under keys that have one of these parts. */
  keyParts: string[];
  /** Runs of several words, as they are written. */
  spans: string[];
}

/** The symbols that count as letters: between two letters, before a word's first, and after its last. */
export interface Letters {
  inner: string;
  initial: string;
  final: string;
  /** Whether runs of letters and signs with these shapes are code, where the corpus goes against their look. */
  codeShapes?: Record<string, boolean>;
}

export interface Orthography {
  letters: Letters;
  /** The language, if the user or the files named it. It is the prior for casing. */
  locale?: string;
  /** Whether most of the text is in a script that tells capitals from small letters. */
  hasCase: boolean;
  /** The capital of i is İ. */
  isTurkic: boolean;
  /** The capital of ij is IJ. */
  isDutch: boolean;
  /** A word with a capital inside takes another to open a sentence, as the Zulu "uMnu" does and "iPhone" does not. */
  capitalizesPrefixes: boolean;
  /** Each word of a text in Title Case is read like one that opens a sentence. Only a source is read so. */
  foldsTitles?: boolean;
  /** The closing quotation mark for each opening one. */
  quotes: Record<string, string>;
  accelerators: AcceleratorSettings;
}

export interface AcceleratorSettings {
  /** The characters that the corpus marks accelerators with. */
  markers: string;
  /** Where they are written apart: by `styleKey`, the text around the marker and key, as in " (&K)". */
  apart: Record<string, string>;
}

export interface CasingSettings {
  /**
   * Every known spelling, parted by spaces, in the order of their lower-case forms and then the most usual
   * first. It is searched as it is, so that loading builds no table.
   */
  spellings: string;
  /** The share of sentences that open with a capital, among those that open with a cased letter. */
  capitalizedShare: number;
}

export interface SpacingSettings {
  /** What stands between two kinds of token, keyed by "left right"; either may be `any`, or `=word`. */
  gaps: Record<string, string>;
  /** The apostrophe that the corpus prefers within words. */
  apostrophe: string;
  /** The marks of direction beside a kind of token, keyed by "side kind": the side is start, before, after or end. */
  marks?: Record<string, string>;
}

export const tokenizedText: TextSettings = Object.freeze({ tokenized: true });

const texts = v.record(v.string(), v.string());

export const textSettingsSchema: v.GenericSchema<unknown, TextSettings> = v.object({
  tokenized: v.boolean(),
  language: v.optional(v.string()),
  casing: v.optional(v.object({ spellings: v.string(), capitalizedShare: v.number() })),
  spacing: v.optional(v.object({ gaps: texts, apostrophe: v.string(), marks: v.optional(texts) })),
  orthography: v.optional(
    v.object({
      letters: v.object({
        inner: v.string(),
        initial: v.string(),
        final: v.string(),
        codeShapes: v.optional(v.record(v.string(), v.boolean())),
      }),
      locale: v.optional(v.string()),
      hasCase: v.boolean(),
      isTurkic: v.boolean(),
      isDutch: v.boolean(),
      capitalizesPrefixes: v.boolean(),
      foldsTitles: v.optional(v.boolean()),
      quotes: texts,
      accelerators: v.object({ markers: v.string(), apart: texts }),
    }),
  ),
  without: v.optional(v.array(v.picklist(TEXT_RULES))),
  protect: v.optional(v.array(v.string())),
  untranslated: v.optional(v.object({ keyParts: v.array(v.string()), spans: v.array(v.string()) })),
});
