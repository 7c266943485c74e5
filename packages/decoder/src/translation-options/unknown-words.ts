/**
 * Before an unknown word is copied, it is looked for in another case, as a known form of the same stem, and
 * as a compound of known words (Koehn and Knight 2003), unless it looks like a name. Letters are ignored only where
 * the corpus shows that they leave the meaning alone. Nothing here knows a language.
 */
import { UNKNOWN_WORD, type Vocabulary } from "@phrasemill/corpus/portable";
import { type NameModel, nameProbability } from "@phrasemill/feature-models";
import { Affixes, sharedBeginning } from "./affixes.js";
import type { WordTranslations } from "./word-translations.js";

/** Which unknown words may be repaired. Capitalised ones are left out where they are mostly names. */
export type RepairScope = "none" | "lower-case" | "all";

const SHORTEST_STEM = 4;
const LONGEST_ENDING = 3;
const SHORTEST_PART = 3;
const SHORT_WORD = 3;
const LONGEST_FILLER = 2;
const MOST_PARTS = 3;
const LONGEST_WORD = 40;
/** An analysis costs this much for each part and each letter that it ignores, less the parts' mean log count. */
const PART_COST = 3;
const LETTER_COST = 1.5;
const COUNT_WEIGHT = 0.5;
/** Enough to be copied. It is low, since a name that is split is lost, while a copied compound only stays foreign. */
const NAME_PROBABILITY = 0.12;
const USUAL_PART_LENGTH = 5;
const MOST_CACHED_WORDS = 1 << 16;

interface Analysis {
  parts: string[];
  logCounts: number;
  ignoredLetters: number;
}

function cost({ parts, logCounts, ignoredLetters }: Analysis): number {
  return PART_COST * parts.length + LETTER_COST * ignoredLetters - (COUNT_WEIGHT * logCounts) / parts.length;
}

/** Outlives a decoder, since each correction brings a new one and only a few new words. */
const sortedByVocabulary = new WeakMap<Vocabulary, string[]>();

function sortedWords(vocabulary: Vocabulary): string[] {
  let sorted = sortedByVocabulary.get(vocabulary) ?? [];
  if (sorted.length < vocabulary.size) {
    sorted = sorted.concat(vocabulary.words.slice(sorted.length)).sort();
    sortedByVocabulary.set(vocabulary, sorted);
  }
  return sorted;
}

export class UnknownWords {
  private readonly affixes: Affixes;
  private readonly analyses = new Map<string, Analysis | undefined>();

  constructor(
    private readonly words: WordTranslations,
    private readonly scope: RepairScope,
    private readonly names?: NameModel,
  ) {
    this.affixes = new Affixes(words);
  }

  /** The words to translate in place of the one at `position`. */
  repair(sentence: readonly string[], position: number): string[] {
    const word = sentence[position];
    if (this.scope === "none" || word.length > LONGEST_WORD || this.words.countOf(word) > 0) return [word];
    if (!this.analyses.has(word)) {
      if (this.analyses.size > MOST_CACHED_WORDS) this.analyses.clear();
      this.analyses.set(word, this.isRepairable(word) ? this.bestAnalysis(word, MOST_PARTS) : undefined);
    }
    const analysis = this.analyses.get(word);
    return analysis === undefined || this.isName(sentence, position, analysis) ? [word] : analysis.parts;
  }

  /** Short parts match by chance, so it takes less to doubt them. A known word in another case is not doubted. */
  private isName(
    sentence: readonly string[],
    position: number,
    { parts, ignoredLetters }: Analysis,
  ): boolean {
    const word = sentence[position];
    if (this.names === undefined || parts[0].toLowerCase() === word.toLowerCase()) return false;
    const isKnown = (other: string): boolean => this.words.sourceVocabulary.idOf(other) !== UNKNOWN_WORD;
    const partLength = (word.length - ignoredLetters) / parts.length;
    const least = Math.min(0.5, NAME_PROBABILITY * (partLength / USUAL_PART_LENGTH) ** 2);
    return nameProbability(this.names, sentence, position, isKnown) > least;
  }

  /** A word that the target language has too is most likely right as it stands. */
  private isRepairable(word: string): boolean {
    if (this.scope === "lower-case" && word !== word.toLowerCase()) return false;
    return /^[\p{L}\p{M}-]+$/u.test(word) && this.words.targetVocabulary.idOf(word) === UNKNOWN_WORD;
  }

  private bestAnalysis(text: string, mostParts: number): Analysis | undefined {
    let best = this.asOneWord(text, true);
    for (let end = SHORTEST_PART; mostParts > 1 && end <= text.length - SHORTEST_PART; end++) {
      const first = this.asOneWord(text.slice(0, end), false);
      // A filler is a linking letter, such as the German s, or a hyphen. Very short parts match by chance.
      for (
        let filler = 0;
        first !== undefined && filler <= (end > SHORTEST_PART ? LONGEST_FILLER : 0);
        filler++
      ) {
        const start = end + filler;
        const rest =
          start + SHORTEST_PART <= text.length
            ? this.bestAnalysis(text.slice(start), mostParts - 1)
            : undefined;
        const letters = text.slice(end, start).replace("-", "");
        if (rest === undefined || !this.affixes.keepsMeaning("end", letters, "")) continue;
        const analysis: Analysis = {
          parts: [...first.parts, ...rest.parts],
          logCounts: first.logCounts + rest.logCounts,
          ignoredLetters: letters.length + rest.ignoredLetters,
        };
        // "without" is not "with" and "out".
        if (analysis.parts.some((part) => part.length <= SHORT_WORD && !this.words.hasUsualTranslation(part)))
          continue;
        const lengths = analysis.parts.map((part) => part.length);
        if (Math.max(...lengths) > SHORTEST_PART && (best === undefined || cost(analysis) < cost(best)))
          best = analysis;
      }
    }
    return best;
  }

  private asOneWord(text: string, mayChangeEnding: boolean): Analysis | undefined {
    const lower = text.toLowerCase();
    let best: Analysis | undefined;
    const consider = (word: string, ignoredLetters: number): void => {
      const count = this.words.countOf(word);
      const analysis = { parts: [word], logCounts: Math.log(count), ignoredLetters };
      if (count === 0 || (best !== undefined && cost(analysis) >= cost(best))) return;
      const form = word.toLowerCase();
      const stem = sharedBeginning(lower, form);
      if (this.affixes.keepsMeaning("end", lower.slice(stem), form.slice(stem))) best = analysis;
    };
    for (const spelling of new Set([text, lower, lower[0].toUpperCase() + lower.slice(1)])) {
      consider(spelling, 0);
      for (let cut = 0; mayChangeEnding && cut <= LONGEST_ENDING; cut++) {
        const stem = spelling.slice(0, spelling.length - cut);
        if (stem.length < SHORTEST_STEM + cut / 2) break;
        for (const form of this.formsOf(stem)) consider(form, Math.max(cut, form.length - stem.length));
      }
    }
    return best;
  }

  /** The known words that are `stem` and an ending. */
  private *formsOf(stem: string): Generator<string> {
    const words = sortedWords(this.words.sourceVocabulary);
    let first = 0;
    for (let end = words.length; first < end; ) {
      const middle = (first + end) >> 1;
      if (words[middle] < stem) first = middle + 1;
      else end = middle;
    }
    for (let at = first; words[at]?.startsWith(stem); at++) {
      if (words[at].length <= stem.length + LONGEST_ENDING) yield words[at];
    }
  }
}
