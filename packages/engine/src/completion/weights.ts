/**
 * Each input of the next word's distribution has two weights: for a model in words alone, and for one with views in
 * units. `npm run bench -- completion --fit` fits them, and inputs.ts says what they are.
 */
const WEIGHTS: Record<string, [number, number]> = {
  other: [4.52, 1.99],
  otherUnknown: [0.13, -0.28],
  search: [0.42, 0.28],
  views: [0, 0.43],
  // Small languages' dev sets have too few close matches, so the second weight is taken from the first.
  closeMemory: [0.71, 0.71],
  phrase: [0.08, -0.01],
  phraseShare: [-0.27, 0.1],
  near: [-0.02, 0.26],
  support: [0, 0.13],
  linked: [0.38, 0.18],
  context: [0.85, 0.86],
  unigram: [0.27, 0.28],
  languageModel: [-0.73, 1.72],
  wordClass: [-0.02, 0.17],
  wordChoice: [0.24, 0.16],
  ahead: [0.21, 0.35],
  nearStem: [0.27, 0.35],
  openStem: [-0.09, 1.48],
  short: [0.35, 0.34],
  unknown: [-1.15, -0.27],
  strange: [-1.69, -1.12],
  name: [0, -0.67],
  nearName: [0, 0.36],
  repeated: [-0.43, 0.29],
  doubled: [-1.88, -1.79],
  ending: [1.75, 2.74],
  earlyEnding: [-0.98, -0.79],
  lateWord: [0.48, 0.57],
  fitSearch: [-0.03, 0.25],
  fitSearchShare: [0.61, 0.39],
  fitPhrase: [0.15, -0.17],
  fitContext: [-0.45, -0.27],
  sureContext: [0.21, -0.04],
  rareContext: [-0.52, -0.43],
  rareSupport: [0.57, 0.11],
  rareSearch: [-0.51, -0.5],
  rareClass: [0.34, -0.13],
  imposed: [4, 4],
  approved: [12, 12],
};

export const INPUT_NAMES: readonly string[] = Object.keys(WEIGHTS);
/** Dev sets have no glossary and no corrections, so the last weights are set and not fitted. */
export const FIXED_INPUTS: readonly string[] = ["imposed", "approved"];

export function weightsFor(hasViews: boolean): Float64Array {
  return Float64Array.from(INPUT_NAMES, (name) => WEIGHTS[name][Number(hasViews)]);
}
