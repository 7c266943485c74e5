import { type ParallelCorpus, sentenceCount } from "@phrasemill/corpus";
import { FEWEST_PAIRS, type NoiseReason } from "../reasons.js";
import { sampleOf } from "../sample.js";
import { isCopy, KeptWords } from "./copies.js";
import { SideLanguages } from "./languages.js";
import { PlainWords, type Wording } from "./plain-words.js";

/** Names are many and rare, so it takes more pairs to meet them than to know a language. */
const PAIRS_FOR_KEPT_WORDS = 30_000;
const PAIRS_FOR_LANGUAGES = 2000;

/** Finds what the words of a pair show without an alignment: that it is a copy, is swapped, or is in another language. */
export class WordingJudge {
  readonly words: PlainWords;
  private readonly translations: Int32Array;
  private readonly languages: SideLanguages | undefined;
  private keptWords: KeptWords | undefined;

  constructor(corpus: ParallelCorpus) {
    const words = new PlainWords(corpus);
    const all = Int32Array.from({ length: sentenceCount(corpus.source) }, (_, pair) => pair);
    this.words = words;
    this.translations = sampleOf(all, PAIRS_FOR_KEPT_WORDS).filter((pair) => !isCopy(words.ofPair(pair)));
    if (this.translations.length < FEWEST_PAIRS) return;
    const sample = Array.from(sampleOf(this.translations, PAIRS_FOR_LANGUAGES), (pair) => words.ofPair(pair));
    this.languages = new SideLanguages(words.spellings, sample);
  }

  reasonFor(pair: Wording): NoiseReason | undefined {
    if (isCopy(pair)) {
      this.keptWords ??= new KeptWords(this.words, this.translatedWordings());
      return this.keptWords.isUntranslated(pair) ? "untranslated" : undefined;
    }
    const languages = this.languages?.languagesOf(pair) ?? [];
    if (languages.every((language) => language === "own")) return undefined;
    return languages.every((language) => language === "other") ? "swapped" : "in another language";
  }

  private *translatedWordings(): Generator<Wording> {
    for (const pair of this.translations) yield this.words.ofPair(pair);
  }
}
