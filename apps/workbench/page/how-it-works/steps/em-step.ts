import type { EmTrace } from "@phrasemill/alignment/portable";
import { element } from "../../ui/dom.js";
import { checkbox, field, heading, Stepper, stepCard } from "../parts/controls.js";
import { WordGrid } from "../parts/word-grid.js";
import { workingBox } from "../parts/words.js";
import type { Change, Work } from "../work/work.js";
import {
  expectationWorking,
  likelihoodWorking,
  maximizationWorking,
  startWorking,
  tableBefore,
  type WordPair,
} from "./em-working.js";
import { ShownPairs } from "./shown-pairs.js";

/** Up to this many columns have room for the textbook's four decimals. */
const NARROW_TABLE = 5;
/** With more target words, the first t needs a third decimal. */
const COARSE_TABLE = 12;
/** Counts and probabilities of up to this many words fit on a wide screen together. */
const SIDE_BY_SIDE = 8;

type Phase = "start" | "expectation" | "maximization";

const STORIES: Record<Phase, string> = {
  start: "Nothing is known yet, so every word is as likely a translation as any other. Press Next.",
  expectation: "Each target word shares one link among the source words of its pair, in proportion to t.",
  maximization: "Each row of counts is divided by its total. That is the new t, which the next E-step uses.",
};
const HARD_STORY =
  "Each target word gives its whole link to the source word with the highest t, or the first of equals.";

/** EM half an iteration at a time: position 0 is the start, odd ones are E-steps and even ones M-steps. */
export class EmStep {
  readonly root: HTMLElement;
  private readonly withNull: HTMLInputElement;
  private readonly hardEm: HTMLInputElement;
  private readonly shownPairs = new ShownPairs(() => this.show(this.trace));
  private readonly stepper = new Stepper("Step of EM", (position) => this.draw(position));
  private readonly story = element("p", { class: "story" });
  private readonly figures = element("div", { class: "figures" });
  private readonly countsPanel = element("div", { class: "panel counts" });
  private readonly tablePanel = element("div", { class: "panel table" });
  private readonly working = workingBox();
  private trace!: EmTrace;
  private chosen?: WordPair;
  /** By the pair's index. */
  private links = new Map<number, WordGrid>();
  private counts!: WordGrid;
  private table!: WordGrid;
  private isFresh = true;

  constructor(change: Change) {
    this.withNull = checkbox((withNull) => change({ withNull }));
    this.hardEm = checkbox((hardEm) => change({ hardEm }));
    this.root = stepCard(
      1,
      "em",
      "Align words",
      "IBM Model 1, trained by EM",
      element(
        "div",
        { class: "fields" },
        field("Show", this.shownPairs.root, "wide"),
        element(
          "label",
          { title: "Adds an empty source word, for target words that translate nothing" },
          this.withNull,
          " NULL word",
        ),
        element(
          "label",
          { title: "From the second iteration on, counts only the best link of each word" },
          this.hardEm,
          " Hard EM",
        ),
      ),
      element(
        "div",
        { class: "stepped" },
        this.stepper.root,
        this.story,
        element(
          "div",
          { class: "panels" },
          element(
            "div",
            { class: "panel links" },
            heading("h3", "Links", "Each column sums to 1"),
            this.figures,
          ),
          this.countsPanel,
          this.tablePanel,
        ),
        element(
          "p",
          { class: "note" },
          "Choose a cell to see how it is worked out. The arrow keys move among them.",
        ),
        this.working,
      ),
    );
  }

  load({ withNull, hardEm }: Work): void {
    this.withNull.checked = withNull;
    this.hardEm.checked = hardEm;
    this.chosen = undefined;
    this.shownPairs.forget();
    this.isFresh = true;
  }

  show(trace: EmTrace): void {
    this.trace = trace;
    const shown = this.shownPairs.among(trace);
    const rows = [...new Set(shown.flatMap(([, { source }]) => source))];
    const columns = [...new Set(shown.flatMap(([, { target }]) => target))];
    if (
      this.chosen === undefined ||
      !rows.includes(this.chosen.source) ||
      !columns.includes(this.chosen.target)
    )
      this.chosen = { source: rows.find((word) => word !== null) ?? null, target: columns[0] };
    this.links = new Map(
      shown.map(([index, { number, source, target }]) => [
        index,
        this.heatMap(`Links in pair ${number}`, source, target, `Pair ${number}`),
      ]),
    );
    this.root.classList.toggle("large", Math.max(rows.length, columns.length) > SIDE_BY_SIDE);
    this.counts = this.heatMap("Counts", rows, columns);
    this.table = this.heatMap("Translation table", rows, columns);
    const rowSum =
      columns.length < trace.targetWords.length
        ? "With the other pairs’ words, each row sums to 1"
        : "Each row sums to 1";
    this.figures.replaceChildren(...Array.from(this.links.values(), ({ root }) => root));
    this.countsPanel.replaceChildren(
      heading("h3", "Counts", "The links, summed over all pairs"),
      this.counts.root,
    );
    this.tablePanel.replaceChildren(heading("h3", "t(target | source)", rowSum), this.table.root);
    this.stepper.reset(2 * trace.iterations.length, this.isFresh ? 0 : undefined);
    this.isFresh = false;
  }

  private heatMap(
    label: string,
    rows: readonly (string | null)[],
    columns: readonly string[],
    corner?: string,
  ): WordGrid {
    const choose = (row: number, column: number): void => {
      this.chosen = { source: rows[row], target: columns[column] };
      this.draw(this.stepper.position);
      for (const grid of [this.counts, this.table])
        grid.reveal(grid.rows.indexOf(rows[row]), grid.columns.indexOf(columns[column]));
    };
    return new WordGrid(label, rows, columns, { onMove: choose, onPress: choose }, corner);
  }

  private draw(position: number): string {
    const { trace, counts, table } = this;
    const chosen = this.chosen as WordPair;
    const phase: Phase = position === 0 ? "start" : position % 2 === 1 ? "expectation" : "maximization";
    const index = Math.ceil(position / 2) - 1;
    const iteration = trace.iterations[index] as EmTrace["iterations"][number] | undefined;
    const [rows, columns] = [
      table.rows.map((word) => trace.sourceWords.indexOf(word)),
      table.columns.map((word) => trace.targetWords.indexOf(word)),
    ];
    const shownPart = (values: number[][]): number[][] =>
      rows.map((row) => columns.map((column) => values[row][column]));
    for (const [pair, grid] of this.links) this.paint(grid, iteration?.pairs[pair].posteriors);
    const shownCounts = iteration && shownPart(iteration.counts);
    this.paint(counts, shownCounts, Math.max(1, ...(shownCounts?.flat() ?? [])));
    this.paint(table, shownPart(tableBefore(trace, Math.floor(position / 2))));

    this.root.dataset.phase = phase;
    this.story.textContent = phase === "expectation" && iteration?.isHard ? HARD_STORY : STORIES[phase];
    this.working.replaceChildren(
      ...(phase === "start"
        ? startWorking(trace, chosen)
        : phase === "maximization"
          ? maximizationWorking(trace, index, chosen)
          : [
              ...expectationWorking(trace, index, chosen, [...this.links.keys()]),
              ...likelihoodWorking(trace, index),
            ]),
    );
    return phase === "start"
      ? "Start"
      : `Iteration ${index + 1}, ${phase === "expectation" ? "E" : "M"}-step`;
  }

  private paint(grid: WordGrid, values: number[][] | undefined, hottest = 1): void {
    const hasFocus = grid.root.contains(document.activeElement);
    const digits =
      this.table.columns.length <= NARROW_TABLE ? 4 : this.trace.targetWords.length > COARSE_TABLE ? 3 : 2;
    grid.paint((cell, row, column) => {
      const value = values?.[row][column] ?? 0;
      const isChosen = grid.rows[row] === this.chosen?.source && grid.columns[column] === this.chosen.target;
      cell.textContent = value === 0 ? "" : value.toFixed(digits);
      cell.classList.toggle("negligible", Number(cell.textContent) === 0);
      cell.style.setProperty("--heat", `${value / hottest}`);
      cell.ariaSelected = `${isChosen}`;
      if (isChosen && !hasFocus) grid.enterAt(row, column);
    });
    grid.root.style.setProperty("--digits", `${digits}`);
  }
}
