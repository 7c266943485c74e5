export { CAPITAL, type CaseCounts, learnCaseRules, SMALL_LETTER } from "./casing/letter-case.js";
export { endsTitleCase, roleOf, SentenceOpenings } from "./casing/sentence-openings.js";
export { joinedCasing, learnCasing, Truecaser, withSpellings } from "./casing/truecaser.js";
export { describeFaults, misleadsPhrases, type PairFault } from "./checks/fault.js";
export { faultWarning, messageFaults, pluralFaults } from "./checks/message-faults.js";
export { mayHaveFaults, pairFaults, westernDigit } from "./checks/pair-faults.js";
export { DIALECT, DIALECT_NAMES, type DialectName } from "./dialects/names.js";
export { languageTag, primaryLanguage, SCRIPT_MODIFIERS, standardCode } from "./language-codes.js";
export { endingOf, skeletonOf } from "./memory/adapt.js";
export { withMarkupSpelt, withStandIns } from "./memory/spelt-markup.js";
export { keyParts, learnUntranslated } from "./memory/untranslated.js";
export type { Message } from "./message.js";
export type { PreparedLine } from "./prepared-line.js";
export { splitSentences } from "./public.js";
export { branchPairs } from "./selects/branch-pairs.js";
export { lackingForms, missingBranches } from "./selects/missing-branches.js";
export { countFor } from "./selects/plural-branches.js";
export {
  CATEGORY_NAMES,
  categoryOf,
  type PluralCategories,
  pluralCategories,
  SAMPLE_NUMBERS,
} from "./selects/plural-categories.js";
export { type SelectMessage, selectMessage } from "./selects/select-message.js";
export { hasSelect, loadParsersFor } from "./selects/select-parsers.js";
export { GapCounts } from "./spacing/gap-counts.js";
export { gapBetween, isUnspaced, kindOf } from "./spacing/spacing.js";
export { argumentNames, withCount } from "./structure/arguments.js";
export { bracketKind, closes, isApostrophe, QUOTE, QuoteCounts } from "./structure/brackets.js";
export { isConvertedTime } from "./structure/clock-times.js";
export { isDatePattern } from "./structure/code/date-patterns.js";
export { learnCodeShapes } from "./structure/code/learn-shapes.js";
export type { FixedText } from "./structure/keep-protected.js";
export { AcceleratorCounts } from "./structure/learn-accelerators.js";
export { isUnmarked, readMarkedLine } from "./structure/marked-line.js";
export { modelForm, NUMBER_MASK, protectionOf, TEXT_MASK } from "./structure/protected-words.js";
export { compilePatterns } from "./structure/user-patterns.js";
export { markKind, type Structure, type Zone } from "./structure/zones.js";
export { TextCodec } from "./text-codec.js";
export {
  type AcceleratorSettings,
  type Letters,
  TEXT_RULES,
  type TextSettings,
  textSettingsSchema,
  tokenizedText,
  type Untranslated,
} from "./text-settings.js";
export { SENTENCE, type Sentence, wordsOfSentence } from "./tokenizing/given-sentence.js";
export { learnLetters } from "./tokenizing/learn-letters.js";
export { bySound } from "./tokenizing/sounds.js";
export { splitWords } from "./tokenizing/split-words.js";
export { INNER_SPACE } from "./tokenizing/token-patterns.js";
export { composed, scanTokens, type TokenRules, tokenize } from "./tokenizing/tokenizer.js";
export { spellingKey } from "./typing/cut.js";
export { type TypedWord, Typing } from "./typing/typing.js";
export { learnDirectionMarks } from "./writing/direction-marks.js";
