import { MAX_SENTENCE_LENGTH } from "../../links/limits.js";
import type { SideModel } from "./joint-model.js";
import { BACK_OFF_LEVELS, type WordForms } from "./word-forms.js";

/** α by level (see emissions.ts): the pseudo-counts given to the level that it backs off to. */
const CONCENTRATIONS = [15, 10, 3];
/** A word whose stems would get less weight than this goes by its own counts alone, which saves look-ups. */
const MIN_BACK_OFF = 0.04;
/** Without this floor a common word could never learn a translation that the first sample lacked. */
const MIN_RATIO = 0.04;
/** Pseudo-counts that smooth each word's link rate towards the average. */
const PRIOR_OCCURRENCES = 2;

const integers = (): Int32Array => new Int32Array(MAX_SENTENCE_LENGTH);
const floats = (): Float32Array => new Float32Array(MAX_SENTENCE_LENGTH);

/** All that the emissions need to know about one sentence's words, by position. */
export class SentenceStatistics {
  length = 0;
  readonly words: Int32Array = integers();
  readonly contexts: Int32Array = integers();
  readonly attachments: Int32Array = integers();
  /** The links that this very word contributed to the model; the caller fills it before `load`. */
  readonly ownLinks: Float32Array = floats();
  /** By level: the word's key, the weight of one link count when it generates, and 1 / p(key). */
  readonly keys: Int32Array[] = Array.from({ length: BACK_OFF_LEVELS }, integers);
  readonly countWeights: Float32Array[] = Array.from({ length: BACK_OFF_LEVELS }, floats);
  readonly inverseUnigrams: Float32Array[] = Array.from({ length: BACK_OFF_LEVELS }, floats);
  /** The weight left for words that it was never linked to, and that of a word spelt like it. */
  readonly backOffWeights: Float32Array = floats();
  readonly spellingWeights: Float32Array = floats();
  /** The odds of staying unlinked, relative to the average word's. */
  readonly nullWeights: Float32Array = floats();
  /** The positions whose words are rare enough to back off. */
  readonly rare: Int32Array = integers();
  rareCount = 0;

  /** `wasCounted` says whether the model's counts include this sentence. */
  load(model: SideModel, forms: WordForms, words: Int32Array, wasCounted: boolean): void {
    const { ownLinks } = this;
    this.length = words.length;
    this.rareCount = 0;
    for (let position = 0; position < words.length; position++) {
      const word = words[position];
      const wholeKey = forms.keys[0][word];
      const linked = Math.max(0, model.linked[wholeKey] - Math.min(1, ownLinks[position]));
      const linkRate =
        (linked + PRIOR_OCCURRENCES * model.linkRate) /
        (model.occurrences[wholeKey] - Number(wasCounted) + PRIOR_OCCURRENCES);
      const fertility = linkRate / model.linkRate;
      let backOffMass = 1;
      let isRare = true;
      for (let level = 0; level < BACK_OFF_LEVELS; level++) {
        const key = forms.keys[level][word];
        this.keys[level][position] = key;
        this.inverseUnigrams[level][position] = model.tokenCount / Math.max(1, model.frequencies[level][key]);
        const total = Math.max(0, model.totals[level][key] - ownLinks[position]) + CONCENTRATIONS[level];
        this.countWeights[level][position] = isRare ? (fertility * backOffMass) / total : 0;
        backOffMass *= CONCENTRATIONS[level] / total;
        if (level === 0) isRare = backOffMass > MIN_BACK_OFF;
      }
      if (isRare) this.rare[this.rareCount++] = position;
      this.words[position] = word;
      this.attachments[position] = model.attachments[wholeKey];
      this.contexts[position] = model.contexts[wholeKey];
      this.backOffWeights[position] = fertility * backOffMass + MIN_RATIO;
      this.spellingWeights[position] = fertility / (model.frequencies[0][wholeKey] + 1);
      this.nullWeights[position] = (1.001 - Math.min(1, linkRate)) / (1.001 - model.linkRate);
    }
  }
}
