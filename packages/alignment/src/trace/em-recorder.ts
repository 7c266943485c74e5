import { FIRST_WORD } from "@phrasemill/corpus/portable";
import { UsageError } from "@phrasemill/runtime/portable";
import type { AlignmentModel } from "../em/alignment-model.js";
import type { Direction, PairView } from "../em/direction.js";
import { range, type ShownPart } from "../em/parameter-tables.js";
import type { EmSteps } from "../em/run-em.js";
import { type TranslationTable, uniformProbability } from "../em/translation-table.js";
import type { ScheduleObserver } from "../models/schedule.js";
import type { EmTrace, TracedIteration, TracedPair } from "./em-trace.js";
import type { StartProbability } from "./start-table.js";

/** The columns of a trace of chosen words are each word's likeliest translations in the end. */
const TRANSLATIONS_OF_CHOSEN_WORD = 4;
const MOST_RECORDED_NUMBERS = 20_000_000;

export interface RecorderSettings {
  hardEm: boolean;
  noNull: boolean;
  /** Whether the shown words are only some of the corpus's. */
  isCut: boolean;
  start?: readonly StartProbability[];
}

/** A shown source word's cells, by target word. */
interface Row {
  word: number;
  spelling: string | null;
  cells: Map<number, number>;
}

/** By row, in the order of its cells. The columns are chosen only once training is over. */
type RowValues = Float64Array[];

type RecordedIteration = Omit<TracedIteration, "counts" | "translations"> & {
  counts: RowValues;
  translations: RowValues;
};

/** Stands between EM and the real models, and copies down what they compute. */
export class EmRecorder implements ScheduleObserver {
  private table!: TranslationTable;
  private readonly rows: Row[];
  private readonly iterations: RecordedIteration[] = [];
  private recordedNumbers = 0;

  constructor(
    private readonly direction: Direction,
    private readonly shown: ShownPart,
    private readonly settings: RecorderSettings,
  ) {
    const { cellSources, cellTargets, firstNullCell, sourceVocabularySize, targetVocabularySize } = direction;
    this.rows = shown.sourceWords.map((word) => ({
      word,
      spelling: shown.sourceSpellings[word],
      cells: new Map(),
    }));
    const rowOf = new Map(this.rows.map((row) => [row.word, row]));
    for (let cell = 0; cell < firstNullCell; cell++)
      rowOf.get(cellSources[cell])?.cells.set(cellTargets[cell], cell);
    if (settings.noNull || settings.isCut) return;
    const cells = new Map(
      range(FIRST_WORD, targetVocabularySize - 1).map((word) => [word, firstNullCell + word]),
    );
    this.rows.unshift({ word: sourceVocabularySize, spelling: null, cells });
  }

  start(table: TranslationTable): void {
    this.table = table;
    if (this.settings.start === undefined) return;
    const given = new Map<number, number>();
    for (const { source, target, probability } of this.settings.start) {
      const row = this.rows.find(({ spelling }) => spelling === source);
      const cell = row?.cells.get(this.shown.targetSpellings.lastIndexOf(target));
      if (cell !== undefined) given.set(cell, probability);
    }
    if (given.size === 0)
      throw new UsageError(
        "no two words of the start table occur in the same sentence pair; a line has the source word first",
      );
    table.startFrom(given);
  }

  watch(model: AlignmentModel, name: string): EmSteps {
    const numbers = new Set(this.shown.pairs.map(({ number }) => number));
    const isHard = (): boolean => this.settings.hardEm && !model.postponesHardEm;
    let iteration = 0;
    let pairs: TracedPair[] = [];
    let logLikelihood = 0;
    return {
      start: async (sweep) => model.start?.(sweep),
      finish: () => model.finish?.(),
      expect: (pair) => {
        const ofPair = model.expect(pair);
        logLikelihood += ofPair;
        if (numbers.has(pair.number))
          pairs.push({ ...this.linksOf(model, pair, isHard()), logLikelihood: ofPair });
        return ofPair;
      },
      maximize: () => {
        const counts = this.copyRows(this.table.counts);
        const totals = counts.map((row) => row.reduce((sum, count) => sum + count, 0));
        const expectation = { model: name, iteration: ++iteration, isHard: isHard(), pairs, logLikelihood };
        model.maximize();
        const translations = this.copyRows(this.table.probabilities);
        const tables = model.parameterTables?.(this.shown) ?? [];
        this.iterations.push({ ...expectation, counts, totals, translations, tables });
        this.charge([
          ...pairs.flatMap(({ posteriors }) => posteriors),
          ...tables.flatMap(({ values }) => values),
        ]);
        pairs = [];
        logLikelihood = 0;
      },
    };
  }

  /** `model` is the schedule's last. */
  trace(model: AlignmentModel): EmTrace {
    const { direction, shown, rows, settings } = this;
    const columns = this.columns();
    const columnOf = new Map(columns.map((word, column) => [word, column]));
    const places = rows.map(({ cells }) => Array.from(cells.keys(), (word) => columnOf.get(word)));
    const matrix = (values: RowValues): number[][] =>
      values.map((row, index) => {
        const spread = new Array<number>(columns.length).fill(0);
        places[index].forEach((column, place) => {
          if (column !== undefined) spread[column] = row[place];
        });
        return spread;
      });
    const startOf = ({ spelling }: Row, word: number): number =>
      settings.start === undefined
        ? uniformProbability(direction)
        : (settings.start.findLast(
            ({ source, target }) => source === spelling && target === shown.targetSpellings[word],
          )?.probability ?? 0);
    return {
      direction: direction.isReverse ? "reverse" : "forward",
      sourceWords: rows.map(({ spelling }) => spelling),
      targetWords: columns.map((word) => shown.targetSpellings[word]),
      pairs: shown.pairs.map((pair) => ({
        number: pair.number + 1,
        source: [
          ...(settings.noNull ? [] : [null]),
          ...Array.from(pair.source, (word) => shown.sourceSpellings[word]),
        ],
        target: Array.from(pair.target, (word) => shown.targetSpellings[word]),
        links: linksOfSlots(bestSlots(model, pair)),
      })),
      start: rows.map((row) => columns.map((word) => startOf(row, word))),
      iterations: this.iterations.map((recorded) => ({
        ...recorded,
        counts: matrix(recorded.counts),
        translations: matrix(recorded.translations),
      })),
    };
  }

  /** Follows the pair's E-step, whose parameters are still in place. */
  private linksOf(model: AlignmentModel, pair: PairView, isHard: boolean): Omit<TracedPair, "logLikelihood"> {
    const width = pair.source.length + 1;
    const soft = new Float64Array(width * pair.target.length);
    model.posteriors(pair, soft);
    const slots = bestSlots(model, pair);
    const productOf = (factor: (link: number) => number): number =>
      slots.reduce((product, slot, position) => product * factor(position * width + slot), 1);
    return {
      posteriors: range(this.settings.noNull ? 1 : 0, width - 1).map((slot) =>
        slots.map((best, position) => (isHard ? Number(slot === best) : soft[position * width + slot])),
      ),
      best: {
        links: linksOfSlots(slots),
        translationProduct: productOf((link) => this.table.probabilities[pair.cells[link]]),
        ...(model.linksAreIndependent && { posterior: productOf((link) => soft[link]) }),
      },
    };
  }

  private copyRows(byCell: ArrayLike<number>): RowValues {
    const copy = this.rows.map(({ cells }) => Float64Array.from(cells.values(), (cell) => byCell[cell]));
    this.charge(copy);
    return copy;
  }

  private charge(rows: readonly ArrayLike<number>[]): void {
    for (const row of rows) this.recordedNumbers += row.length;
    if (this.recordedNumbers > MOST_RECORDED_NUMBERS)
      throw new UsageError("the trace is too long; ask for fewer iterations or fewer words");
  }

  private columns(): number[] {
    if (!this.settings.isCut) return range(FIRST_WORD, this.direction.targetVocabularySize - 1);
    const { probabilities } = this.table;
    const likeliest = this.rows.flatMap(({ cells }) =>
      [...cells]
        .sort(([, one], [, other]) => probabilities[other] - probabilities[one])
        .slice(0, TRANSLATIONS_OF_CHOSEN_WORD),
    );
    return [...new Set(likeliest.map(([word]) => word))];
  }
}

function bestSlots(model: AlignmentModel, pair: PairView): number[] {
  const positions = new Int32Array(pair.target.length);
  model.align(pair, positions);
  return Array.from(positions, (position) => position + 1);
}

function linksOfSlots(slots: readonly number[]): [number, number][] {
  return slots.flatMap((slot, position): [number, number][] => (slot === 0 ? [] : [[slot - 1, position]]));
}
