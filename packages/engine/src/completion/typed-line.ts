/** Follows typed words through the pieces of a line, and keeps the cursors that later keystrokes will pass again. */
import { Cursor } from "./cursor.js";
import { NextWord } from "./next-word.js";
import type { PieceEvidence } from "./piece-evidence.js";
import { SENTENCE_MARK } from "./target-words.js";

/** A place is a cursor in one of a line's pieces. */
export interface Place {
  piece: number;
  cursor: Cursor;
  /** The translator has left each earlier piece at this cursor. */
  finished: readonly Cursor[];
  next: Map<string, Place>;
}

/** Beyond those of the prefix itself, so many places are kept. */
const SPARE_PLACES = 300;
const KEPT_PREDICTIONS = 8;
/** A full stop ends a piece once this much of it is translated. Before that, the translator has split the sentence. */
export const LEAST_PROGRESS = 0.55;
/** After this much, any sign of the next piece counts: the translator may have joined two sentences. */
const FULL_PROGRESS = 0.8;
const ALL_BUT_THE_MARK = 0.95;
const OPENING_WORDS = 3;

export class TypedLine {
  private start: Place | undefined;
  private places = 0;
  private readonly predictions: NextWord[] = [];

  constructor(
    /** Each piece has its draft's words here. */
    private readonly drafts: readonly (readonly string[])[],
    private readonly evidenceOf: (piece: number) => PieceEvidence,
  ) {}

  placeAfter(words: readonly string[]): Place {
    if (this.start === undefined || this.places > SPARE_PLACES + 2 * words.length) {
      this.start = this.startOf(0, []);
      this.places = 0;
    }
    return words.reduce((place, word) => this.after(place, word), this.start);
  }

  after(place: Place, word: string): Place {
    let next = place.next.get(word);
    if (next === undefined) {
      const from = this.opensNext(place, word) ? this.nextPiece(place) : place;
      next = { ...from, cursor: from.cursor.after(word), next: new Map() };
      if (this.endsPiece(next, word)) next = this.nextPiece(next);
      place.next.set(word, next);
      this.places++;
    }
    return next;
  }

  predictionAt({ cursor }: Place): NextWord {
    const { predictions } = this;
    const known = predictions.findIndex((prediction) => prediction.cursor === cursor);
    predictions.unshift(known < 0 ? new NextWord(cursor) : predictions.splice(known, 1)[0]);
    predictions.length = Math.min(predictions.length, KEPT_PREDICTIONS);
    return predictions[0];
  }

  private startOf(piece: number, finished: readonly Cursor[]): Place {
    return { piece, cursor: Cursor.atStartOf(this.evidenceOf(piece)), finished, next: new Map() };
  }

  private nextPiece({ piece, cursor, finished }: Place): Place {
    return this.startOf(piece + 1, [...finished, cursor]);
  }

  private endsPiece({ piece, cursor }: Place, word: string): boolean {
    if (piece === this.drafts.length - 1) return false;
    const draft = this.drafts[piece];
    if (cursor.isOnDraft && draft.length === cursor.words.length) return true;
    // A closing quotation mark may yet follow a full stop.
    if (SENTENCE_MARK.test(draft.at(-1) ?? ""))
      return SENTENCE_MARK.test(word)
        ? cursor.progress >= LEAST_PROGRESS
        : /^[,;:]$/.test(word) && cursor.progress > ALL_BUT_THE_MARK;
    return word === draft.at(-1) && cursor.progress >= FULL_PROGRESS;
  }

  private opensNext({ piece, cursor }: Place, word: string): boolean {
    if (piece === this.drafts.length - 1 || !/[\p{L}\p{N}]/u.test(word)) return false;
    if (cursor.words.slice(-2).some(({ endsSentence }) => endsSentence))
      return cursor.progress >= LEAST_PROGRESS;
    const isOwn = this.drafts[piece].includes(word) && cursor.words.every((typed) => typed.word !== word);
    return (
      !isOwn &&
      cursor.progress >= FULL_PROGRESS &&
      this.drafts[piece + 1].slice(0, OPENING_WORDS).includes(word)
    );
  }
}
