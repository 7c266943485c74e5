/**
 * Translations imposed on spans of a sentence, as by Moses' XML markup. Search is unchanged: it is only offered
 * fewer options.
 */

import { packLink } from "@phrasemill/alignment/portable";
import { UNKNOWN_WORD, type Vocabulary } from "@phrasemill/corpus/portable";
import { PhrasePair, type PhraseSource, RowReader, RowWriter } from "@phrasemill/phrase-table/portable";
import type { Structure, Zone } from "@phrasemill/text";
import type { OptionFilter } from "./option-filter.js";
import { NO_LIST, type TranslationOptions } from "./translation-options.js";

/** The source words from `start` up to `end` must become `words`. */
export interface Constraint {
  start: number;
  end: number;
  words: readonly string[];
  /** Whether a longer phrase of the table may serve instead, if its translation contains `words`. */
  allowsLonger: boolean;
  /** The words are those of the source, left untranslated as a name is. */
  isCopy?: boolean;
}

/** A sentence as search sees it, with each word's position in the sentence given. */
export interface SearchInput {
  words: string[];
  origins: number[];
  /** One past the last word given that each stands for. */
  ends: number[];
}

/**
 * Repairs the words outside the constraints. A constraint longer than any phrase loses its last words, so that it fits in
 * one step of the search.
 */
export function searchInput(
  sentence: readonly string[],
  constraints: readonly Constraint[],
  longest: number,
  repair: (position: number) => readonly string[],
): SearchInput {
  const input: SearchInput = { words: [], origins: [], ends: [] };
  for (const [position, word] of sentence.entries()) {
    const constraint = constraints.find(({ start, end }) => start <= position && position < end);
    if (constraint !== undefined && position >= constraint.start + longest) {
      input.ends[input.ends.length - 1]++;
      continue;
    }
    for (const part of constraint === undefined ? repair(position) : [word]) {
      input.words.push(part);
      input.origins.push(position);
      input.ends.push(position + 1);
    }
  }
  return input;
}

/**
 * The structure in the positions of the search. A tag takes in a constraint that it cuts. A constraint writes its own
 * marks, so walls keep those in place whose order matters.
 */
export function searchStructure(
  { zones, walls, marks }: Structure,
  constraints: readonly Constraint[],
  { origins }: SearchInput,
): Structure {
  const isFree = (position: number): boolean =>
    constraints.every(({ start, end }) => position < start || position >= end);
  const moved = (position: number): number => origins.findLastIndex((origin) => origin < position) + 1;
  const cutAt = (position: number): Constraint | undefined =>
    constraints.find(({ start, end }) => start < position && position < end);
  const widen = ({ start, end }: { start: number; end: number }): [number, number] => [
    cutAt(start)?.start ?? start,
    cutAt(end)?.end ?? end,
  ];
  const isHeld = ({ start, end, isBracketed }: Zone): boolean =>
    isBracketed && !(isFree(start) && isFree(end - 1));
  const pinned = [
    ...zones.filter(isHeld).flatMap(({ start, end }) => [start, end - 1]),
    ...marks.flatMap(({ position, isOrdered }) => (isOrdered && !isFree(position) ? position : [])),
  ].flatMap((start) => widen({ start, end: start + 1 }));
  const widened = zones
    .filter((zone) => !isHeld(zone))
    .map((zone) => {
      const [start, end] = widen(zone);
      return { ...zone, start, end };
    })
    .sort((one, other) => one.start - other.start || other.end - one.end);
  return {
    zones: widened
      // Of two tags that share a constraint, the first has it.
      .filter(
        (zone) => !widened.some(({ start, end }) => start < zone.start && zone.start < end && end < zone.end),
      )
      .map((zone) => ({ ...zone, start: moved(zone.start), end: moved(zone.end) })),
    walls: [...walls, ...pinned].filter((wall) => cutAt(wall) === undefined).map(moved),
    marks: marks
      .filter(({ position }) => isFree(position))
      .map((mark) => ({ ...mark, position: moved(mark.position) })),
  };
}

/** A constraint in the positions and ids of the search. */
interface PlacedConstraint {
  start: number;
  end: number;
  target: number[];
  /** False where the span lost words, so that the table's phrases do not describe it. */
  isWhole: boolean;
  allowsLonger: boolean;
}

/** Replaces the options of the spans that touch a constraint. */
export class ConstrainedOptions {
  /** The constraints' words that the model lacks. For one sentence, their ids follow the vocabulary's. */
  private readonly newWords: string[] = [];
  /** By slot of the lists: the last word of a constraint that the models know by a stand-in. */
  private readonly lastWords = new Map<number, number>();
  private readonly reader: RowReader;
  private readonly writer: RowWriter;
  private readonly pair: PhrasePair;

  constructor(
    private readonly model: { table: PhraseSource; targetVocabulary: Vocabulary },
    private readonly options: TranslationOptions,
  ) {
    this.reader = new RowReader(model.table.layout);
    this.writer = new RowWriter(model.table.layout);
    this.pair = new PhrasePair(model.table.layout);
  }

  /** The words of a translation of the span at `slot`. */
  spell(slot: number, ids: readonly number[]): string[] {
    const { words } = this.model.targetVocabulary;
    const last = this.lastWords.get(slot);
    return (last === undefined ? ids : ids.with(-1, last)).map(
      (id) => words[id] ?? this.newWords[id - words.length],
    );
  }

  /** Forgets the last sentence's constraints. */
  clear(): void {
    this.newWords.length = 0;
    this.lastWords.clear();
  }

  /** `constraints` must not overlap. `lists` is laid out as `TranslationOptions.listsFor` gives it. */
  impose(
    constraints: readonly Constraint[],
    { words, origins, ends }: SearchInput,
    ids: Int32Array,
    lists: Int32Array,
    filter: OptionFilter | undefined,
  ): void {
    const { table } = this.model;
    const longest = table.layout.longestSource;
    const placed = constraints.map((constraint) => this.place(constraint, origins, ends));
    for (const constraint of placed) {
      for (let start = Math.max(0, constraint.start - longest + 1); start < constraint.end; start++) {
        for (
          let end = Math.max(start, constraint.start) + 1;
          end <= Math.min(words.length, start + longest);
          end++
        ) {
          const slot = start * longest + end - start - 1;
          const isOwn = start === constraint.start && end === constraint.end;
          if (!isOwn && lists[slot] === NO_LIST) continue;
          const phrase = words.slice(start, end).join(" ");
          let row: Uint8Array | undefined;
          if (isOwn) {
            const isSame = (target: Int32Array): boolean =>
              target.length === constraint.target.length && contains(target, constraint.target);
            row =
              (constraint.isWhole ? this.keep(phrase, isSame) : undefined) ??
              this.certainRow(constraint, phrase);
          } else if (mayStandFor(constraint, start, end, placed)) {
            row = this.keep(phrase, (target) => contains(target, constraint.target));
          }
          lists[slot] =
            row === undefined
              ? NO_LIST
              : this.options.load(phrase, row, ids, start, end, isOwn ? undefined : filter);
          if (isOwn && constraint.target.length > 0)
            this.lastWords.set(slot, constraint.target[constraint.target.length - 1]);
        }
      }
    }
  }

  private place(
    { start, end, words, allowsLonger }: Constraint,
    origins: readonly number[],
    ends: readonly number[],
  ): PlacedConstraint {
    const first = origins.indexOf(start);
    const last = ends.indexOf(end) + 1;
    const target = words.map((word) => this.idOf(word));
    return { start: first, end: last, target, isWhole: last - first === end - start, allowsLonger };
  }

  private idOf(word: string): number {
    const { targetVocabulary } = this.model;
    const id = targetVocabulary.idOf(word);
    return id === UNKNOWN_WORD ? targetVocabulary.size + this.newWords.push(word) - 1 : id;
  }

  /** The phrase's row with only the wanted translations, if it has any. */
  private keep(phrase: string, isWanted: (target: Int32Array) => boolean): Uint8Array | undefined {
    const { reader, writer, pair } = this;
    const row = this.model.table.row(phrase);
    if (!row) return undefined;
    reader.open(row);
    writer.length = 0;
    writer.startRow(reader.sourceCount);
    const emptyLength = writer.length;
    for (let from = reader.position; reader.next(pair); from = reader.position) {
      if (isWanted(pair.target.view())) writer.writeBytes(row, from, reader.position);
    }
    return writer.length > emptyLength ? writer.bytes.subarray(0, writer.length) : undefined;
  }

  /**
   * The language models know nothing of a new word, and would drop the article before it. So a new last word
   * is scored as the last word of the phrase's commonest translation.
   */
  private withStandIn(target: readonly number[], phrase: string): readonly number[] {
    const { reader, pair, model } = this;
    const row = (target.at(-1) ?? 0) >= model.targetVocabulary.size ? model.table.row(phrase) : undefined;
    if (!row) return target;
    let standIn = UNKNOWN_WORD;
    let mostCount = -1;
    for (reader.open(row); reader.next(pair); ) {
      if (pair.count <= mostCount) continue;
      mostCount = pair.count;
      standIn = pair.target.view().at(-1) ?? UNKNOWN_WORD;
    }
    return target.with(-1, standIn);
  }

  /** A pair that the table lacks: every score is 1, no orientation is preferred, and all its words are linked. */
  private certainRow({ start, end, target: wanted }: PlacedConstraint, phrase: string): Uint8Array {
    const target = this.withStandIn(wanted, phrase);
    const { writer, pair } = this;
    const { reordering } = this.model.table.layout;
    pair.count = pair.targetCount = 1;
    pair.scores.fill(0);
    pair.reordering.fill(reordering?.storedAs === "probabilities" ? -Math.log(reordering.orientations) : 0);
    pair.target.length = pair.links.length = 0;
    for (const word of target) pair.target.push(word);
    for (let from = 0; from < end - start; from++) {
      for (let to = 0; to < target.length; to++) pair.links.push(packLink(from, to));
    }
    writer.length = 0;
    writer.startRow(1);
    writer.writePair(pair);
    return writer.bytes.subarray(0, writer.length);
  }
}

/** Whether the span holds all of the constraint, and nothing of another. */
function mayStandFor(
  constraint: PlacedConstraint,
  start: number,
  end: number,
  constraints: readonly PlacedConstraint[],
): boolean {
  if (!constraint.allowsLonger || start > constraint.start || end < constraint.end) return false;
  return constraints.every((other) => other === constraint || other.end <= start || other.start >= end);
}

function contains(words: Int32Array, part: readonly number[]): boolean {
  return words.some((_, start) => part.every((word, offset) => words[start + offset] === word));
}
