export const NOISE_REASONS = [
  "misaligned",
  "untranslated",
  "in another language",
  "swapped",
  "cut short",
] as const;

export type NoiseReason = (typeof NOISE_REASONS)[number];

export const SIDES = ["source", "target"] as const;

/** Fewer pairs say too little about their languages, lengths and words to judge one of them. */
export const FEWEST_PAIRS = 50;
