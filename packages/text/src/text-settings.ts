import * as v from "valibot";

/** How one language of a corpus is written. Plain JSON, which a model stores. */
export interface TextSettings {
  /** The text is split by spaces already, and nothing is changed on the way in or out. */
  tokenized: boolean;
  language?: string;
  casing?: CasingSettings;
  spacing?: SpacingSettings;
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
  /** What stands between two kinds of token, keyed by "left right"; either may be `any`. */
  gaps: Record<string, string>;
  /** The apostrophe that the corpus prefers within words. */
  apostrophe: string;
}

export const tokenizedText: TextSettings = Object.freeze({ tokenized: true });

export const textSettingsSchema: v.GenericSchema<unknown, TextSettings> = v.object({
  tokenized: v.boolean(),
  language: v.optional(v.string()),
  casing: v.optional(v.object({ spellings: v.string(), capitalizedShare: v.number() })),
  spacing: v.optional(v.object({ gaps: v.record(v.string(), v.string()), apostrophe: v.string() })),
});
