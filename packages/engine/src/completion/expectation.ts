/** Collects what each source of evidence expects after a cursor. */
import { END, STRANGE } from "./candidates.js";
import type { Cursor } from "./cursor.js";
import { type Alignment, isInPhrase, startsAfter } from "./prefix-alignment.js";

/** Each candidate has a row. Its first columns are the word's probability of coming next in each of the piece's graphs. */
export const DRAFT = 0;
export const SEARCH = 1;
export const VIEWS = 2;
export const MEMORY = 3;
/** By the prefix's alignments, it goes on with a phrase or opens one. Or it does so for a term of the glossary. */
export const PHRASE = 4;
export const IMPOSED = 5;
/** It translates a source word that comes about next, or any that is still open. */
export const NEAR = 6;
const OPEN = 7;
/** The source word at this position adds most to NEAR, and so much. */
const BEST_POSITION = 8;
const BEST_SHARE = 9;
const COLUMNS = 10;

/** An alignment or a source position that is less likely is left out. */
const NEGLIGIBLE = 0.002;
/** A phrase may well open with the translation of its second word, above all if the first is a small one. */
const CARRIED_FOCUS = 0.35;

export class Expectation {
  /** Each source position has here the probability that it is still untranslated, and that it comes about next. */
  readonly open: number[];
  readonly focus: number[];
  /** This is the expected sum of the open words' needs. */
  remaining = 0;
  private readonly rows: Float32Array;

  constructor(private readonly cursor: Cursor) {
    const { candidates, graphs, source, prefixedNames } = cursor.evidence;
    this.rows = new Float32Array(COLUMNS * candidates.all.length);
    this.open = source.words.map(() => 0);
    this.focus = source.words.map(() => 0);
    for (const [column, graph] of graphs.entries())
      graph.predict(cursor.matches[column], this.rows, COLUMNS, column);
    const starts = source.words.map(() => 0);
    for (const alignment of cursor.alignments)
      if (alignment.probability >= NEGLIGIBLE) this.addAlignment(alignment, starts);
    let carried = 0;
    for (const [position, start] of starts.entries()) {
      this.focus[position] += start + carried * this.open[position];
      carried = (carried + start) * CARRIED_FOCUS * (1 - 0.7 * source.needs[position]);
      if (start >= NEGLIGIBLE) this.addPhrases(position, start);
      if (this.open[position] > 0) this.addTranslations(position);
    }
    for (const [number, { position, share }] of prefixedNames)
      this.rows[number * COLUMNS + NEAR] += 0.5 * this.focus[position] * share;
  }

  of(number: number, column: number): number {
    return number === STRANGE ? 0 : this.rows[number * COLUMNS + column];
  }

  /** Returns a plain mixture of the evidence, which is good enough to tell which words are worth scoring. */
  supportOf(number: number): number {
    if (number === STRANGE) return 0;
    const { rows } = this;
    const at = number * COLUMNS;
    return (
      0.3 * (rows[at + SEARCH] + rows[at + VIEWS] + rows[at + PHRASE]) +
      0.1 * (rows[at + DRAFT] + rows[at + NEAR]) +
      0.03 * rows[at + MEMORY] +
      0.01 * rows[at + OPEN]
    );
  }

  /** Returns the source position that a candidate would most likely translate, or −1. */
  positionOf(number: number): number {
    return this.of(number, BEST_SHARE) > 0 ? this.of(number, BEST_POSITION) : -1;
  }

  /** An alignment expects the rest of its phrase, or else adds to the `starts` of new ones. */
  private addAlignment(alignment: Alignment, starts: number[]): void {
    const { open, focus } = this;
    const { evidence } = this.cursor;
    const { needs } = evidence.source;
    const { probability, option, done, covered } = alignment;
    let remaining = 0;
    for (let position = 0; position < open.length; position++) {
      if (covered[position]) continue;
      open[position] += probability;
      remaining += needs[position];
    }
    if (option !== undefined && isInPhrase(alignment)) {
      this.addPhraseWord(option.numbers[done], option.start, probability);
      for (const [from, to] of option.links) {
        if (to < done) continue;
        focus[from] += probability / (1 + to - done);
        open[from] = Math.min(1, open[from] + probability);
        remaining += needs[from];
      }
    } else {
      const own = startsAfter(alignment, evidence);
      for (let position = 0; position < own.length; position++)
        starts[position] += probability * own[position];
      if (covered[covered.length - 1])
        this.rows[END * COLUMNS + PHRASE] += probability * Math.exp(-3 * remaining);
    }
    this.remaining += probability * remaining;
  }

  private addPhrases(start: number, share: number): void {
    for (const { end, numbers, probability } of this.cursor.evidence.source.optionsAt[start]) {
      let free = share * probability;
      for (let position = start + 1; position < end; position++) free *= this.open[position];
      this.addPhraseWord(numbers[0], start, free);
    }
  }

  private addPhraseWord(number: number, start: number, probability: number): void {
    this.rows[number * COLUMNS + PHRASE] += probability;
    if (this.cursor.evidence.imposed[start]?.origin === "glossary")
      this.rows[number * COLUMNS + IMPOSED] += probability;
  }

  private addTranslations(position: number): void {
    const { rows } = this;
    const { keys, values } = this.cursor.evidence.source.translations[position];
    for (let index = 0; index < keys.length; index++) {
      const at = keys[index] * COLUMNS;
      const near = this.focus[position] * values[index];
      rows[at + NEAR] += near;
      rows[at + OPEN] += this.open[position] * values[index];
      if (near <= rows[at + BEST_SHARE]) continue;
      rows[at + BEST_SHARE] = near;
      rows[at + BEST_POSITION] = position;
    }
  }
}
