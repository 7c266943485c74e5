import { END, STRANGE } from "./candidates.js";
import type { PieceEvidence } from "./piece-evidence.js";
import { type Alignment, alignWord, emptyAlignment } from "./prefix-alignment.js";
import type { History, TargetWord } from "./target-words.js";
import type { GraphMatch } from "./word-graph.js";

/** The latest word has this share in a cursor's fit. */
const LATEST_FIT = 0.6;
/** Even a word that needs no translation counts for this much of a piece. */
const LEAST_NEED = 0.1;

/** A cursor stands after some words of one piece's translation, and has all that they show. It never changes. */
export class Cursor {
  private constructor(
    readonly evidence: PieceEvidence,
    readonly words: readonly TargetWord[],
    readonly alignments: readonly Alignment[],
    /** There is one match for each of the evidence's graphs. */
    readonly matches: readonly GraphMatch[],
    readonly history: History,
    /** The search graph has foreseen the last few words this well, from 0 to 1. */
    readonly fit: number,
    /** The words are the draft's first ones. */
    readonly isOnDraft: boolean,
  ) {}

  static atStartOf(evidence: PieceEvidence): Cursor {
    const matches = evidence.graphs.map((graph) => graph.start());
    return new Cursor(evidence, [], [emptyAlignment(evidence)], matches, evidence.target.start, 1, true);
  }

  after(word: string): Cursor {
    const { evidence, matches } = this;
    const { candidates, target, graphs, piece } = evidence;
    const number = candidates.numberOf(word);
    const typed = number === STRANGE ? target.describe(word) : candidates.all[number];
    const likeness = new Float32Array(candidates.all.length);
    for (let other = END + 1; other < likeness.length; other++)
      likeness[other] = likenessOf(typed, candidates.all[other]);
    const [, search] = graphs;
    const foreseen = Math.sqrt(Math.min(1, search.probabilityOf(matches[1], number)));
    return new Cursor(
      evidence,
      [...this.words, typed],
      alignWord(this.alignments, typed, number, evidence),
      graphs.map((graph, at) => graph.advance(matches[at], likeness)),
      target.after(this.history, typed.id),
      (1 - LATEST_FIT) * this.fit + LATEST_FIT * foreseen,
      this.isOnDraft && word === piece.draft[this.words.length],
    );
  }

  /** The best alignment has translated this share of what the source says before its final mark. */
  get progress(): number {
    const { covered } = this.alignments[0];
    let [done, total] = [0, 0];
    const { needs, hasFinalMark } = this.evidence.source;
    for (const [position, need] of needs
      .slice(0, hasFinalMark && needs.length > 1 ? -1 : undefined)
      .entries()) {
      total += need + LEAST_NEED;
      if (covered[position]) done += need + LEAST_NEED;
    }
    return done / total;
  }
}

/** Another form of a word is nearly as good a match as the word. */
function likenessOf(one: TargetWord, other: TargetWord): number {
  if (one.key === other.key) return 1;
  let shared = 0;
  for (const gram of one.grams) if (other.grams.includes(gram)) shared++;
  return shared === 0 ? 0 : ((2 * shared) / (one.grams.length + other.grams.length)) ** 2;
}
