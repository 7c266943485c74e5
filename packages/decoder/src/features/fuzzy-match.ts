/**
 * Rewards a translation for keeping what a similar approved one says about the words that their sources share
 * (after Wang, Zong and Su 2013). The rest is left to the other features, which can also overrule it.
 */
import { linkSource, linkTarget } from "@phrasemill/alignment/portable";
import type { PhrasePair } from "@phrasemill/phrase-table/portable";
import type { Expansion, ScoreBreakdown } from "./expansion.js";
import type {
  ContextFeature,
  FeatureLayout,
  FuzzyMatch,
  SentenceContext,
  UnplacedOption,
} from "./feature-function.js";
import type { OptionStore } from "./option-store.js";

const NONE = -1;
const LEAST_TO_FOLLOW = 0.6;
/** A phrase ends some words after the one that the jump is to. */
const JUMP_MARGIN = 2;

/**
 * Words of the best match that are kept, changed and missing; neighbours that stay neighbours, and words that
 * change their order. These count by similarity², and again by similarity⁶, so that tuning can trust a close
 * match far more. The other matches only vote on words.
 */
const INITIAL_WEIGHTS: Readonly<Record<string, number>> = {
  "match-kept": 1,
  "match-changed": -1,
  "match-missing": -1,
  "match-sequence": 1.5,
  "match-reordered": -1,
  "close-match-kept": 2.5,
  "close-match-changed": -3.5,
  "close-match-missing": -3.5,
  "close-match-sequence": 3.5,
  "close-match-reordered": -2.5,
  "other-matches-kept": 1,
  "other-matches-missing": -1,
};
const KEPT = 0;
const CHANGED = 1;
const MISSING = 2;
const SEQUENCE = 3;
const REORDERED = 4;
const BEST_COUNTS = 5;
const OTHERS = 2 * BEST_COUNTS;

/** An option's data: the best match's counts, the two votes, and the match's positions of its first and last kept words. */
const VOTES = BEST_COUNTS;
const FIRST = VOTES + 2;
const LAST = FIRST + 1;
/** Whether its very first and last words are those. */
const EDGES = LAST + 1;
/** The weighted sum of its counts and votes. */
const OWN_SCORE = EDGES + 1;
const DATA_CELLS = OWN_SCORE + 1;
const [OPENS_KEPT, ENDS_KEPT] = [1, 2];

export class FuzzyMatchFeature implements ContextFeature {
  readonly isCheap = false;
  private readonly value: number;
  private readonly data: number;
  /** Twice the position after the last kept word, plus one if the translation so far ends with it. */
  private readonly state: number;
  private matches: AlignedMatch[] = [];
  private scale = 0;
  private closeScale = 0;

  constructor(layout: FeatureLayout) {
    this.value = layout.addValues(
      ...Object.entries(INITIAL_WEIGHTS).map(([name, initialWeight]) => ({
        name,
        initialWeight,
        isRare: true,
      })),
    );
    this.data = layout.addOptionData(DATA_CELLS);
    this.state = layout.addState(1);
  }
  begin({ matches, rescore, allowJump }: SentenceContext): void {
    this.matches = matches.map((match) => new AlignedMatch(match));
    this.scale = (matches[0]?.similarity ?? 0) ** 2;
    this.closeScale = this.scale ** 3;
    if (matches.length > 0) rescore(this.select.bind(this), this.compare.bind(this));
    // Search must be able to follow a close match's order.
    if (this.scale >= LEAST_TO_FOLLOW ** 2) allowJump(this.matches[0].widestJump() + JUMP_MARGIN);
  }

  /** Turns to a span, and says whether any match has one of its words. */
  private select(start: number, end: number): boolean {
    let isShared = false;
    for (const match of this.matches) if (match.select(start, end)) isShared = true;
    return isShared;
  }

  prepare(_: UnplacedOption, store: OptionStore, option: number): void {
    for (let cell = 0; cell < DATA_CELLS; cell++) store.ints[option + this.data + cell] = 0;
    store.ints[option + this.data + FIRST] = NONE;
  }

  /** Compares an option of the selected span with the matches. */
  private compare(
    pair: PhrasePair,
    { ints, floats }: OptionStore,
    option: number,
    estimate: ScoreBreakdown,
  ): void {
    const at = option + this.data;
    const { matches } = this;
    for (let rank = 0; rank < matches.length; rank++) {
      const match = matches[rank];
      if (rank > 0 && !match.sharesWords) continue;
      match.compare(pair);
      if (rank === 0) {
        for (let count = 0; count < VOTES; count++) floats[at + count] = match.counts[count];
        ints[at + FIRST] = match.first;
        ints[at + LAST] = match.last;
        ints[at + EDGES] = match.edges;
      } else {
        floats[at + VOTES] += match.vote * match.counts[KEPT];
        floats[at + VOTES + 1] += match.vote * match.counts[MISSING];
      }
    }
    const before = estimate.score;
    this.addOwn(floats, at, estimate);
    floats[at + OWN_SCORE] = estimate.score - before;
  }

  start(): void {}

  extend(expansion: Expansion): void {
    const at = expansion.option + this.data;
    if (expansion.values === undefined) expansion.score += expansion.store.floats[at + OWN_SCORE];
    else if (this.scale > 0) this.addOwn(expansion.store.floats, at, expansion);
  }

  /** What depends on the phrase before. It is cheap, and in no estimate, so it is a feature function of its own. */
  readonly acrossPhrases: ContextFeature = {
    isCheap: true,
    prepare(): void {},
    start: (states, at) => {
      states[at + this.state] = 1;
    },
    extend: (expansion) => {
      expansion.states[expansion.to + this.state] = this.scale === 0 ? 0 : this.follow(expansion);
    },
  };

  /** Returns the new state. */
  private follow(expansion: Expansion): number {
    const { ints } = expansion.store;
    const match = this.matches[0];
    const at = expansion.option + this.data;
    const before = expansion.states[expansion.from + this.state];
    const first = ints[at + FIRST];
    if (first === NONE) return before & ~1;
    if (before === 2 * first + 1 && ints[at + EDGES] & OPENS_KEPT) this.add(SEQUENCE, 1, expansion);
    else if (first < before >> 1 || first > match.nextLinked[before >> 1]) this.add(REORDERED, 1, expansion);
    const after = 2 * (ints[at + LAST] + 1) + (ints[at + EDGES] & ENDS_KEPT ? 1 : 0);
    if (expansion.isLast && after === 2 * match.length + 1) this.add(SEQUENCE, 1, expansion);
    return after;
  }
  private addOwn(floats: Float32Array, at: number, breakdown: ScoreBreakdown): void {
    for (let count = 0; count < VOTES; count++)
      if (floats[at + count] !== 0) this.add(count, floats[at + count], breakdown);
    breakdown.add(this.value + OTHERS, floats[at + VOTES]);
    breakdown.add(this.value + OTHERS + 1, floats[at + VOTES + 1]);
  }

  private add(count: number, value: number, breakdown: ScoreBreakdown): void {
    breakdown.add(this.value + count, this.scale * value);
    breakdown.add(this.value + VOTES + count, this.closeScale * value);
  }
}

/** Short typed arrays are slow to allocate. */
function filled(length: number, value: number): number[] {
  return new Array<number>(length).fill(value);
}

/** A match's target words, by the words of the sentence that they translate. */
class AlignedMatch {
  readonly length: number;
  readonly vote: number;
  /** By target position: the first from there on that translates a shared word. */
  readonly nextLinked: number[];
  /** The results of `compare`. */
  readonly counts = filled(VOTES, 0);
  first = NONE;
  last = NONE;
  edges = 0;
  /** Its target, and NONE after it. */
  private readonly words: number[];
  /** By target position: the first and last of the sentence's words that it is linked to, or NONE. */
  private readonly lowest: number[];
  private readonly highest: number[];
  /** It is linked to a word that the sentence lacks. */
  private readonly isStale: number[];
  /** For the selected span: its target positions, how many of those only it can give, and its shared words as bits. */
  private readonly own: number[];
  private ownCount = 0;
  private expected = 0;
  private shared = 0;
  private isWhole = false;
  private start = 0;
  private end = 0;
  /** By target position: the number of the comparison that took it last. */
  private readonly taken: number[];
  private comparison = 0;

  constructor(private readonly match: FuzzyMatch) {
    const { positions, target, links } = match;
    this.length = target.length;
    this.vote = match.similarity ** 3;
    this.words = filled(this.length + 1, NONE);
    for (let position = 0; position < this.length; position++) this.words[position] = target[position];
    this.lowest = filled(this.length, NONE);
    this.highest = filled(this.length, NONE);
    this.isStale = filled(this.length, 0);
    this.taken = filled(this.length, 0);
    this.own = filled(this.length, 0);
    const inSentence: number[] = [];
    for (let word = 0; word < positions.length; word++)
      if (positions[word] !== NONE) inSentence[positions[word]] = word;
    for (let index = 0; index < links.length; index++) {
      const word = inSentence[linkSource(links[index])];
      const position = linkTarget(links[index]);
      if (word === undefined) {
        this.isStale[position] = 1;
        continue;
      }
      if (this.lowest[position] === NONE) this.lowest[position] = word;
      this.highest[position] = word;
    }
    this.nextLinked = filled(this.length + 1, this.length);
    for (let position = target.length - 1; position >= 0; position--)
      this.nextLinked[position] = this.lowest[position] === NONE ? this.nextLinked[position + 1] : position;
  }

  /** The farthest that a word lies ahead of one that the match translates later. */
  widestJump(): number {
    let widest = 0;
    let farthest = 0;
    for (const word of this.lowest) {
      if (word === NONE) continue;
      farthest = Math.max(farthest, word);
      widest = Math.max(widest, farthest + 1 - word);
    }
    return widest;
  }

  select(start: number, end: number): boolean {
    this.start = start;
    this.end = end;
    this.shared = this.expected = this.ownCount = 0;
    for (let word = start; word < end; word++)
      if (this.match.positions[word] !== NONE) this.shared |= 1 << (word - start);
    this.isWhole = this.shared === (1 << (end - start)) - 1;
    for (let position = 0; this.shared !== 0 && position < this.length; position++) {
      if (!this.isOwn(position)) continue;
      this.own[this.ownCount++] = position;
      if (this.isExpected(position)) this.expected++;
    }
    return this.sharesWords;
  }

  get sharesWords(): boolean {
    return this.shared !== 0;
  }

  compare({ target, links }: PhrasePair): void {
    const { counts } = this;
    counts[KEPT] = counts[CHANGED] = counts[SEQUENCE] = counts[REORDERED] = this.edges = 0;
    counts[MISSING] = this.expected;
    this.first = this.last = NONE;
    if (this.shared === 0) return;
    this.comparison++;
    let translatesShared = this.isWhole ? -1 : 0;
    for (let index = 0; index < links.length; index++) {
      if ((this.shared >> linkSource(links.items[index])) & 1)
        translatesShared |= 1 << linkTarget(links.items[index]);
    }
    let previous = NONE;
    for (let index = 0; index < target.length; index++) {
      const position = this.place(
        target.items[index],
        previous,
        index + 1 < target.length ? target.items[index + 1] : NONE,
      );
      if (position === NONE) {
        counts[CHANGED] += (translatesShared >> index) & 1;
      } else {
        this.taken[position] = this.comparison;
        if (this.lowest[position] !== NONE) counts[KEPT]++;
        if (this.isExpected(position)) counts[MISSING]--;
        if (previous !== NONE && position === previous + 1) counts[SEQUENCE]++;
        else if (position < this.last) counts[REORDERED]++;
        if (this.first === NONE) this.first = position;
        if (index === 0) this.edges |= OPENS_KEPT;
        if (index === target.length - 1) this.edges |= ENDS_KEPT;
        this.last = position;
      }
      previous = position;
    }
  }

  private isOwn(position: number): boolean {
    return this.highest[position] >= this.start && this.lowest[position] < this.end;
  }

  private isExpected(position: number): boolean {
    return (
      this.lowest[position] >= this.start && this.highest[position] < this.end && this.isStale[position] === 0
    );
  }

  /** Where the match has `word` for this span. An unlinked word counts where it has the same neighbour. */
  private place(word: number, previous: number, next: number): number {
    const { own, ownCount, taken, comparison, words } = this;
    const following = previous + 1;
    if (
      previous !== NONE &&
      words[following] === word &&
      taken[following] !== comparison &&
      (this.isUnlinked(following) || this.isOwn(following))
    )
      return following;
    for (let index = 0; index < ownCount; index++)
      if (words[own[index]] === word && taken[own[index]] !== comparison) return own[index];
    for (let index = 0; index < ownCount; index++) {
      for (let before = own[index] - 1; before >= 0 && this.isUnlinked(before); before--) {
        if (words[before] === word && words[before + 1] === next && taken[before] !== comparison)
          return before;
      }
    }
    return NONE;
  }

  private isUnlinked(position: number): boolean {
    return this.lowest[position] === NONE && this.isStale[position] === 0;
  }
}
