/**
 * Tells an affix that only inflects a word from one that makes another word of it. The known words that differ by
 * just that affix are the evidence: "files" is translated much as "file" is, and "unlock" unlike "lock".
 */
import { UNKNOWN_WORD } from "@phrasemill/corpus/portable";
import type { WordTranslations } from "./word-translations.js";

export type Edge = "start" | "end";

const SHORTEST_STEM = 3;
const MOST_PAIRS = 24;
const FEWEST_ALIKE = 2;
/** It is this low because the commonest translations of rare words often differ by chance. */
const LEAST_ALIKE_SHARE = 0.25;
/** Two translations are forms of one word if they differ only in so many final letters. */
const LONGEST_ENDING = 3;

export class Affixes {
  private readonly verdicts = new Map<string, boolean>();
  private readonly byLetter: Record<Edge, { size: number; lists: Map<number, string[]> }> = {
    start: { size: 0, lists: new Map() },
    end: { size: 0, lists: new Map() },
  };

  constructor(private readonly words: WordTranslations) {}

  /** Whether a word keeps its meaning when `affix` gives way to `other`, which may be empty. */
  keepsMeaning(edge: Edge, affix: string, other: string): boolean {
    if (affix === other) return true;
    const [longer, shorter] = affix.length >= other.length ? [affix, other] : [other, affix];
    const key = `${edge} ${longer} ${shorter}`;
    const verdict = this.verdicts.get(key) ?? this.judge(edge, longer, shorter);
    this.verdicts.set(key, verdict);
    return verdict;
  }

  /** Whether `translation` renders only a known part of `word`, although the rest may change its meaning. */
  dropsPart(word: string, translation: readonly string[]): boolean {
    const lower = word.toLowerCase();
    const text = translation.join(" ").toLowerCase();
    const isOnlyOf = (part: string): boolean =>
      this.words.translationsOf(part).some((known) => known.toLowerCase() === text);
    for (let length = 1; length <= lower.length - SHORTEST_STEM; length++) {
      if (isOnlyOf(lower.slice(length)) && !this.keepsMeaning("start", lower.slice(0, length), ""))
        return true;
      if (isOnlyOf(lower.slice(0, -length)) && !this.keepsMeaning("end", lower.slice(-length), ""))
        return true;
    }
    return false;
  }

  /** Lists the known words that have the affix's outermost letter at that edge, in the vocabulary's order. */
  private wordsNear(edge: Edge, affix: string): readonly string[] {
    const { words } = this.words.sourceVocabulary;
    const keyOf = (text: string): number => text.charCodeAt(edge === "start" ? 0 : text.length - 1);
    const index = this.byLetter[edge];
    for (; index.size < words.length; index.size++) {
      const word = words[index.size];
      const list = index.lists.get(keyOf(word));
      if (list === undefined) index.lists.set(keyOf(word), [word]);
      else list.push(word);
    }
    return index.lists.get(keyOf(affix)) ?? [];
  }

  private judge(edge: Edge, affix: string, other: string): boolean {
    const { words } = this;
    let pairs = 0;
    let alike = 0;
    for (const word of this.wordsNear(edge, affix)) {
      if (word.length < affix.length + SHORTEST_STEM) continue;
      if (edge === "start" ? !word.startsWith(affix) : !word.endsWith(affix)) continue;
      const partner =
        edge === "start" ? other + word.slice(affix.length) : word.slice(0, -affix.length) + other;
      if (words.sourceVocabulary.idOf(partner) === UNKNOWN_WORD) continue;
      const [[one], [two]] = [words.translationsOf(word), words.translationsOf(partner)];
      if (one === undefined || two === undefined) continue;
      if (areAlike(one, two, affix.length > LONGEST_ENDING ? 0 : LONGEST_ENDING)) alike++;
      if (++pairs === MOST_PAIRS || alike >= LEAST_ALIKE_SHARE * MOST_PAIRS) break;
    }
    return alike >= Math.max(FEWEST_ALIKE, LEAST_ALIKE_SHARE * pairs);
  }
}

export function sharedBeginning(one: string, other: string): number {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return length;
}

function areAlike(one: string, other: string, ending: number): boolean {
  const shared = sharedBeginning(one.toLowerCase(), other.toLowerCase());
  const longest = Math.max(one.length, other.length);
  return shared >= longest - ending && 2 * shared >= longest;
}
