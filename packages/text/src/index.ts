export { type CaseCounts, learnCasing, roleOf, SentenceOpenings, Truecaser } from "./casing/truecaser.js";
export { primaryLanguage, standardCode } from "./language-codes.js";
export type { Message } from "./message.js";
export type { PreparedLine } from "./prepared-line.js";
export { branchPairs } from "./selects/branch-pairs.js";
export { countFor } from "./selects/plural-branches.js";
export {
  CATEGORY_NAMES,
  type PluralCategories,
  pluralCategories,
  SAMPLE_NUMBERS,
} from "./selects/plural-categories.js";
export { type SelectMessage, selectMessage } from "./selects/select-message.js";
export { hasSelect } from "./selects/select-parsers.js";
export { GapCounts } from "./spacing/gap-counts.js";
export { gapBetween, isUnspaced, kindOf, learnGaps } from "./spacing/spacing.js";
export type { FixedText } from "./structure/keep-protected.js";
export { readMarkedLine, spaceBetween } from "./structure/marked-line.js";
export { modelForm, protectionOf } from "./structure/protected-words.js";
export { TextCodec } from "./text-codec.js";
export { type TextSettings, textSettingsSchema, tokenizedText } from "./text-settings.js";
export { splitWords } from "./tokenizing/split-words.js";
export { composed, scanTokens, tokenize } from "./tokenizing/tokenizer.js";
