import type { EmTrace } from "../../src/api-types.js";
import { byId, element } from "../ui/dom.js";
import { Stepper } from "./controls.js";
import {
  expectationWorking,
  likelihoodWorking,
  maximizationWorking,
  startWorking,
  tableBefore,
  type WordPair,
} from "./em-working.js";
import { WordGrid } from "./word-grid.js";

/** Up to this many columns have room for the textbook's four decimals. */
const NARROW_TABLE = 5;

type Phase = "start" | "expectation" | "maximization";

const STORIES: Record<Phase, string> = {
  start: "Nothing is known yet, so every word is as likely a translation as any other. Press Next.",
  expectation: "Each target word shares one link among the source words of its pair, in proportion to t.",
  maximization: "Each row of counts is divided by its total. That is the new t, which the next E-step uses.",
};
const HARD_STORY =
  "Each target word gives its whole link to the source word with the highest t, or the first of equals.";

interface HeatMap {
  grid: WordGrid;
  rows: readonly (string | null)[];
  columns: readonly string[];
}

/** EM half an iteration at a time: position 0 is the start, odd ones are E-steps and even ones M-steps. */
export class EmStep {
  private readonly stepper = new Stepper("em-stepper", "Step of EM", (position) => this.draw(position));
  private trace!: EmTrace;
  private chosen!: WordPair;
  private links: HeatMap[] = [];
  private counts!: HeatMap;
  private table!: HeatMap;

  show(trace: EmTrace, position?: number): void {
    const { sourceWords, targetWords, pairs } = trace;
    this.trace = trace;
    if (!sourceWords.includes(this.chosen?.source) || !targetWords.includes(this.chosen.target))
      this.chosen = { source: sourceWords.find((word) => word !== null) ?? null, target: targetWords[0] };
    this.links = pairs.map(({ number, source, target }) =>
      this.heatMap(`Links in pair ${number}`, source, target),
    );
    this.counts = this.heatMap("Counts", sourceWords, targetWords);
    this.table = this.heatMap("Translation table", sourceWords, targetWords);
    byId("em-links").replaceChildren(
      ...this.links.map(({ grid }, index) =>
        element(
          "figure",
          { class: "scrolls" },
          element("figcaption", {}, `Pair ${pairs[index].number}`),
          grid.root,
        ),
      ),
    );
    byId("em-counts").replaceChildren(this.counts.grid.root);
    byId("em-table").replaceChildren(this.table.grid.root);
    this.stepper.reset(2 * trace.iterations.length, position);
  }

  private heatMap(label: string, rows: readonly (string | null)[], columns: readonly string[]): HeatMap {
    const choose = (row: number, column: number): void => {
      this.chosen = { source: rows[row], target: columns[column] };
      this.draw(this.stepper.position);
    };
    return { grid: new WordGrid(label, rows, columns, { onMove: choose, onPress: choose }), rows, columns };
  }

  private draw(position: number): string {
    const { trace, chosen } = this;
    const phase: Phase = position === 0 ? "start" : position % 2 === 1 ? "expectation" : "maximization";
    const index = Math.ceil(position / 2) - 1;
    const iteration = trace.iterations[index] as EmTrace["iterations"][number] | undefined;
    const digits = trace.targetWords.length <= NARROW_TABLE ? 4 : 2;
    for (const [pair, map] of this.links.entries())
      this.paint(map, iteration?.pairs[pair].posteriors, digits);
    this.paint(this.counts, iteration?.counts, digits, Math.max(1, ...(iteration?.counts.flat() ?? [])));
    this.paint(this.table, tableBefore(trace, Math.floor(position / 2)), digits);

    byId("em").dataset.phase = phase;
    byId("em-story").textContent = phase === "expectation" && iteration?.isHard ? HARD_STORY : STORIES[phase];
    byId("em-working").replaceChildren(
      ...(phase === "start"
        ? startWorking(trace, chosen)
        : phase === "maximization"
          ? maximizationWorking(trace, index, chosen)
          : [...expectationWorking(trace, index, chosen), ...likelihoodWorking(trace, index)]),
    );
    return phase === "start"
      ? "Start"
      : `Iteration ${index + 1}, ${phase === "expectation" ? "E" : "M"}-step`;
  }

  private paint(
    { grid, rows, columns }: HeatMap,
    values: number[][] | undefined,
    digits: number,
    hottest = 1,
  ): void {
    const hasFocus = grid.root.contains(document.activeElement);
    grid.paint((cell, row, column) => {
      const value = values?.[row][column] ?? 0;
      const isChosen = rows[row] === this.chosen.source && columns[column] === this.chosen.target;
      cell.textContent = value === 0 ? "" : value.toFixed(digits);
      cell.classList.toggle("negligible", Number(cell.textContent) === 0);
      cell.style.setProperty("--heat", `${value / hottest}`);
      cell.ariaSelected = `${isChosen}`;
      if (isChosen && !hasFocus) grid.enterAt(row, column);
    });
    grid.root.classList.toggle("precise", digits > 2);
  }
}
