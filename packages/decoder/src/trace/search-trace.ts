/** A search as plain data. Positions count from 0, an `end` is one past the last, and scores are weighted. */
export interface SearchTrace {
  /** The sentence as searched: an unknown word may stand split, or as a known form of its stem. */
  words: string[];
  beam: number;
  /** With histogram pruning, at most so many hypotheses are kept in each stack. */
  stackSize?: number;
  distortionLimit: number;
  options: TracedSpan[];
  /** The spans that search looks up: those within the distortion limit, and those up to the sentence's end. */
  futureCosts: { start: number; end: number; cost: number }[];
  /** By the number of source words covered. The first holds the empty hypothesis. */
  stacks: TracedStack[];
  winner: ScoredTranslation;
}

export interface TracedSpan {
  start: number;
  end: number;
  /** Whether it is an unknown word, copied through. */
  isCopy: boolean;
  /** How many options it has. `translations` may be cut. */
  count: number;
  /** Best estimate first. `score` is of the pair alone, and `estimate` adds the n-gram models without context. */
  translations: { target: string; score: number; estimate: number }[];
}

/** A "recombined" hypothesis lost to one with the same future. A "pruned" one ranked too low in its stack. */
export type Fate = "kept" | "recombined" | "pruned";

export interface TracedStack {
  /** Of all the stack's candidates. Cube pruning left the "unscored" ones in its queue. */
  counts: Record<Fate | "unscored", number>;
  /** The lowest total that is kept; null if there is no bound. */
  cutoff: number | null;
  /** Best total first. It may be cut, but has every hypothesis that the trace refers to. */
  hypotheses: TracedHypothesis[];
}

export interface TracedPhrase {
  start: number;
  end: number;
  target: string;
}

/** Its own phrase is the last that it translated. */
export interface TracedHypothesis extends TracedPhrase {
  /** In the order in which they were scored. The empty hypothesis is 0. */
  id: number;
  previous: number | null;
  /** By source position. */
  coverage: boolean[];
  /** All its target words. */
  output: string;
  score: number;
  /** The table's entries for the words left, plus the distortion of going back to the first of them and on again. */
  futureCost: number;
  /** The sum of those two, by which a stack is ranked. */
  total: number;
  fate: Fate;
  recombinedInto: number | null;
  /** Whether the winner was built through it. */
  isOnWinningPath: boolean;
}

export interface FeatureScore {
  name: string;
  value: number;
  weight: number;
  /** Value times weight. */
  score: number;
}

export interface ScoredTranslation {
  output: string;
  /** In target order. */
  phrases: TracedPhrase[];
  score: number;
  /** Those with a weight. */
  features: FeatureScore[];
}

/** A word of the reference that no option can supply at its place. */
export interface MissingWord {
  position: number;
  /**
   * "not-offered": a pair in the table would fit, but the table limit or a constraint kept it from search.
   * "other-context": options have the word, but only beside words that the reference has not there.
   */
  cause: "absent" | "not-offered" | "other-context";
}

/** The first step of the reference's best derivation that search did not go on from. */
export interface Loss {
  stack: number;
  fate: "pruned" | "unscored";
  /** The reference up to that step, its total there, and the stack's best total. */
  output: string;
  total: number;
  bestTotal: number;
  /** Histogram pruning dropped it, as it kept only so many. */
  stackSize?: number;
}

export interface Unreachable {
  verdict: "unreachable";
  missing: MissingWord[];
  /** Source positions whose every option has words that the reference lacks. */
  untranslatable: number[];
  /** The derivation that gets furthest into the reference, unless there were too many to try. */
  furthest?: TracedPhrase[];
}

/** Why the decoder does or does not give a wanted translation. `best` is that translation's best derivation. */
export type ReferenceDiagnosis = {
  sourceWords: string[];
  referenceWords: string[];
  winner: ScoredTranslation;
} & (
  | { verdict: "chosen" }
  | { verdict: "outscored"; best: ScoredTranslation }
  | { verdict: "lost"; best: ScoredTranslation; loss: Loss }
  | Unreachable
  /** It has too many partial derivations to try them all. */
  | { verdict: "undecided" }
);
