/** The translation memory looks texts up among the training pairs and the corrections. */
import { linkSource, linkTarget, parseLinks } from "@phrasemill/alignment/portable";
import { UNKNOWN_WORD } from "@phrasemill/corpus/portable";
import type { FuzzyMatch } from "@phrasemill/decoder";
import {
  endingOf,
  type Message,
  type PairFault,
  pairFaults,
  skeletonOf,
  type TextCodec,
} from "@phrasemill/text";
import type { CurrentTables } from "../corrections/current-tables.js";
import type { AlignedSentence } from "../model/correction.js";
import type { ApprovedText, MemoryTables } from "../model/memory-tables.js";
import type { MemoryMatch } from "../translation.js";
import { entriesLike } from "./approved-texts.js";
import { commonWords, differences } from "./common-words.js";
import { WordIndex } from "./word-index.js";

/** An approved pair gives a message's translation outright. */
export interface Approved extends Pick<MemoryMatch, "kind" | "source" | "target"> {
  origin: "training" | "correction";
  translation: string;
  /** The pair was approved under this key. */
  context?: string;
}

export interface FoundMatch extends FuzzyMatch {
  source: ArrayLike<number>;
  /** The likeness is what a person is shown. For a background's match, `similarity` is lower. */
  likeness: number;
  /** A match comes from a pair of the stored corpus, given by its number, or from a corrected sentence. */
  from: number | AlignedSentence;
}

const CANDIDATES = 16;
export const MOST_MATCHES = 4;
const LEAST_SIMILARITY = 0.35;
/** A background's match guides the decoder as a less similar one would, so that it yields to the project's terms. */
const BACKGROUND_TRUST = 0.8;
const AVOIDED = Math.log(0.5);
/** A word that differs only in case counts for this much of a match. */
const OTHER_CASE = 0.9;
/** A longer sentence gets no match: no stored pair is as long, and comparing costs the product of the lengths. */
const LONGEST_SENTENCE = 400;

interface Corrections {
  revision: number;
  /** Each list has the latest correction first. */
  bySkeleton: Map<string, AlignedSentence[]>;
  byWord: Map<number, AlignedSentence[]>;
}

export class TranslationMemory {
  private readonly index: WordIndex;
  private indexed: Corrections | undefined;
  private readonly firstBackgroundPair: number;

  constructor(
    private readonly tables: CurrentTables,
    private readonly codec: TextCodec,
    private readonly stored: MemoryTables,
  ) {
    this.index = new WordIndex(stored.index, tables.reader.settings.leastMatchShare);
    this.firstBackgroundPair = stored.entries.firstBackgroundPair ?? Infinity;
  }

  /** An exact match goes before an adapted one; then corrections come first, then context, frequency and recency. */
  approved(message: Message): Approved | undefined {
    const { frequencies, lastSeen, endings } = this.stored.entries;
    const entries = entriesLike(this.stored.entries, message.text, this.codec.tokenized)
      .map((entry) => ({ ...this.stored.textAt(entry), entry }))
      .filter((text) => !this.faultsOf(text, message).some(({ isBreaking }) => isBreaking));
    const totals = new Map<string, number>();
    for (const { target, entry } of entries)
      totals.set(target, (totals.get(target) ?? 0) + frequencies[entry]);
    const isAlike = (one: unknown, other: unknown): number => Number(one === other);
    // A plural form for other numbers is no translation of this one.
    const ranked = entries
      .filter(({ count }) => count === undefined || message.count === undefined || count === message.count)
      .map((text) => ({ ...text, frequency: totals.get(text.target) as number }))
      .sort(
        (one, other) =>
          isAlike(other.count, message.count) - isAlike(one.count, message.count) ||
          isAlike(other.branch, message.branch) - isAlike(one.branch, message.branch) ||
          (message.context === undefined
            ? 0
            : isAlike(other.context, message.context) - isAlike(one.context, message.context)) ||
          other.frequency - one.frequency ||
          lastSeen[other.entry] - lastSeen[one.entry],
      );
    const own = message.text.trim();
    const exact =
      ranked.find(({ source }) => source === message.text) ??
      ranked.find(({ source }) => source.trim() === own);
    if (exact !== undefined) {
      const { source, target } = exact;
      const translation = source === message.text ? target : message.text.replace(own, () => target.trim());
      // What suits one branch of a select, such as a gender, may not suit another.
      const isOtherBranch = Boolean(message.branch && exact.branch) && message.branch !== exact.branch;
      const kind =
        isOtherBranch || this.faultsOf(exact, message).length > 0
          ? "adapted"
          : kindOfSame(message, exact.count);
      return { kind, origin: "training", source, target, translation, context: exact.context };
    }
    const corrected =
      this.tables.corrections.count === 0
        ? []
        : (this.indexedCorrections().bySkeleton.get(skeletonOf(own)) ?? []);
    const isKnown = (word: string): boolean =>
      [word, word.toLowerCase()].some((form) => this.tables.sourceVocabulary.idOf(form) !== UNKNOWN_WORD);
    // The fewer the differences, the likelier it is the same command of the same program.
    const aspects = (text: string): unknown[] => [
      text.replace(/[(（][_&~].[)）]|\P{L}/gu, ""),
      endingOf(text).trim().replace("…", "..."),
      /[_&~](?=\p{L})/u.exec(text)?.[0],
    ];
    const wanted = aspects(own);
    const likeness = ({ source }: ApprovedText): number =>
      aspects(source).filter((aspect, at) => aspect === wanted[at]).length;
    const closest = ranked.sort((one, other) => likeness(other) - likeness(one));
    for (const [rank, { source, target }] of [...corrected, ...closest].entries()) {
      const translation = this.codec.adapt(message, { source, target }, { isKnown, endings });
      if (translation !== undefined)
        return {
          kind: "adapted",
          origin: rank < corrected.length ? "correction" : "training",
          source,
          target,
          translation,
        };
    }
    return undefined;
  }

  /** Returns the best few matches of some words, best first. In tuning, some training pairs are excluded. */
  fuzzyMatches(words: readonly string[], isExcluded?: Uint8Array): FoundMatch[] {
    if (words.length > LONGEST_SENTENCE) return [];
    const { index, tables } = this;
    const ids: number[] = [];
    const folded: number[] = [];
    for (const word of words) {
      const id = tables.sourceVocabulary.idOf(word);
      ids.push(id);
      folded.push(id === UNKNOWN_WORD ? -1 : index.fold(id));
    }
    const pairs = new Set(index.candidates(ids, CANDIDATES, (pair) => isExcluded?.[pair] === 1));
    // A large background would crowd out the project's own pairs.
    if (this.firstBackgroundPair < Infinity)
      for (const pair of index.candidates(
        ids,
        CANDIDATES,
        (pair) => isExcluded?.[pair] === 1 || this.isBackground(pair),
      ))
        pairs.add(pair);
    const compared = [...this.correctionsLike(folded), ...pairs].map((from) => {
      const source =
        typeof from === "number"
          ? this.stored.pairAt(from, "source")
          : from.sourceWords.map((word) => tables.sourceVocabulary.idOf(word));
      const theirs: number[] = [];
      for (let other = 0; other < source.length; other++) theirs.push(index.fold(source[other]));
      const { positions, similarity } = commonWords(folded, theirs, (at, other) =>
        ids[at] === source[other] ? 1 : OTHER_CASE,
      );
      return {
        from,
        source,
        positions,
        likeness: similarity,
        similarity: similarity * (this.isBackground(from) ? BACKGROUND_TRUST : 1),
      };
    });
    return compared
      .filter(({ likeness }) => likeness >= LEAST_SIMILARITY)
      .sort((one, other) => other.similarity - one.similarity)
      .slice(0, MOST_MATCHES)
      .map((match) => {
        const { from } = match;
        return typeof from === "number"
          ? this.inProjectTerms({
              ...match,
              target: this.stored.pairAt(from, "target"),
              links: this.stored.pairAt(from, "links"),
            })
          : {
              ...match,
              target: from.targetWords.map((word) => tables.targetVocabulary.idOf(word)),
              links: parseLinks(from.links),
            };
      });
  }

  textOf({ from }: FoundMatch): Pick<MemoryMatch, "source" | "target" | "origin"> {
    const isTrained = typeof from === "number";
    const { source, target } = isTrained ? this.stored.textAt(this.stored.entries.entryOfPair[from]) : from;
    return {
      source,
      target,
      origin: this.isBackground(from) ? "background" : isTrained ? "training" : "correction",
    };
  }

  /** A background's match has no say on a word that it translates in a way that the project avoids. */
  private inProjectTerms(match: FoundMatch): FoundMatch {
    if (!this.isBackground(match.from)) return match;
    const { model } = this.tables.reader.features().find(({ name }) => name === "avoided-words") ?? {};
    const { logRatios } = model as { logRatios: Float32Array };
    const avoided = Array.from(match.links)
      .filter((link) => logRatios[match.target[linkTarget(link)]] < AVOIDED)
      .map(linkSource);
    return {
      ...match,
      positions: Array.from(match.positions, (position) => (avoided.includes(position) ? -1 : position)),
    };
  }

  private isBackground(from: FoundMatch["from"]): boolean {
    return typeof from === "number" && from >= this.firstBackgroundPair;
  }

  private faultsOf(text: ApprovedText, { isSingular }: Message): PairFault[] {
    return this.codec.tokenized ? [] : pairFaults({ ...text, isSingular });
  }

  /** Finds the latest corrections that hold the sentence's rarest words. */
  private correctionsLike(folded: readonly number[]): AlignedSentence[] {
    if (this.tables.corrections.count === 0) return [];
    const { byWord } = this.indexedCorrections();
    const lists = folded
      .map((word) => byWord.get(word) ?? [])
      .sort((one, other) => one.length - other.length);
    return [...new Set(lists.flatMap((list) => list.slice(0, CANDIDATES)))].slice(0, CANDIDATES);
  }

  private indexedCorrections(): Corrections {
    const { revision, corrections, sourceVocabulary } = this.tables;
    if (this.indexed?.revision === revision) return this.indexed;
    const indexed: Corrections = { revision, bySkeleton: new Map(), byWord: new Map() };
    const add = <Key>(lists: Map<Key, AlignedSentence[]>, key: Key, sentence: AlignedSentence): void => {
      if (lists.get(key)?.push(sentence) === undefined) lists.set(key, [sentence]);
    };
    for (const { sentence } of corrections.inForce().reverse()) {
      add(indexed.bySkeleton, skeletonOf(sentence.source), sentence);
      if (sentence.sourceWords.length > LONGEST_SENTENCE) continue;
      for (const word of new Set(sentence.sourceWords))
        add(indexed.byWord, this.index.fold(sourceVocabulary.idOf(word)), sentence);
    }
    this.indexed = indexed;
    return indexed;
  }
}

/** Where a language has several plurals, a pair that was not approved for this number may be the wrong one. */
export function kindOfSame({ count }: Message, approvedCount = 1): "exact" | "adapted" {
  return count === undefined || count === approvedCount ? "exact" : "adapted";
}

/** A less similar entry is of no use to a translator. */
const LEAST_PERCENT = 50;

/** Describes the approved pair that gave a text's translation, or else the nearest one if it is near enough. */
export function describeMatch(
  text: string,
  { approved, nearest }: { approved?: Approved; nearest?: FoundMatch },
  memory: TranslationMemory | undefined,
): MemoryMatch | undefined {
  const similarity = approved ? 1 : (nearest?.likeness ?? 0);
  const percent = approved?.kind === "exact" ? 100 : Math.min(99, Math.round(100 * similarity));
  const found = approved ?? (nearest && percent >= LEAST_PERCENT ? memory?.textOf(nearest) : undefined);
  if (found === undefined) return undefined;
  const { source, target, origin } = found;
  const kind = approved?.kind ?? "fuzzy";
  return { kind, percent, source, target, origin, differences: differences(source, text) };
}
