import { directionOf } from "../../ui/direction.js";
import { element } from "../../ui/dom.js";
import { words } from "./words.js";

type Cell = [row: number, column: number];
type Span = readonly [start: number, end: number];

const MOVES: ReadonlyMap<string, Cell> = new Map([
  ["ArrowUp", [-1, 0]],
  ["ArrowDown", [1, 0]],
  ["ArrowLeft", [0, -1]],
  ["ArrowRight", [0, 1]],
  ["Home", [0, -Infinity]],
  ["End", [0, Infinity]],
]);

interface Actions {
  /** An arrow key has moved the focus here. */
  onMove?(...cell: Cell): void;
  /** A click, Enter or the space bar. */
  onPress(...cell: Cell): void;
}

/**
 * Source words down and target words across, in the direction of their script. Both stay in view when it scrolls.
 * It is one stop for Tab, and the arrow keys move within it.
 */
export class WordGrid {
  readonly root: HTMLElement;
  private readonly grid: HTMLElement;
  private readonly cells: HTMLElement[][];
  private entry: HTMLElement;

  constructor(
    label: string,
    readonly rows: readonly (string | null)[],
    readonly columns: readonly string[],
    private readonly actions: Actions,
    corner = "",
  ) {
    this.cells = rows.map((_, row) =>
      columns.map((_, column) => {
        const cell = element("div", { role: "gridcell", tabindex: row + column === 0 ? 0 : -1 });
        cell.addEventListener("focus", () => this.enterAt(row, column));
        cell.addEventListener("click", () => actions.onPress(row, column));
        cell.addEventListener("keydown", (event) => this.handleKey(event, row, column));
        return cell;
      }),
    );
    this.entry = this.cells[0][0];
    const headings = columns.map((word) =>
      element("div", { role: "columnheader", title: word }, words(word, "target")),
    );
    const body = rows.map((word, row) =>
      element(
        "div",
        { role: "row" },
        element(
          "div",
          { role: "rowheader", title: word ?? undefined },
          word === null ? element("i", {}, "NULL") : words(word, "source"),
        ),
        ...this.cells[row],
      ),
    );
    const head = element(
      "div",
      { role: "row" },
      element("div", { role: "columnheader", class: "corner" }, corner),
      ...headings,
    );
    this.grid = element("div", { role: "grid", class: "word-grid", "aria-label": label }, head, ...body);
    this.grid.style.setProperty("--columns", `${columns.length}`);
    this.root = element("div", { class: "grid-frame", dir: directionOf(columns.join(" ")) }, this.grid);
  }

  paint(paintCell: (cell: HTMLElement, ...place: Cell) => void): void {
    for (const [row, cells] of this.cells.entries())
      for (const [column, cell] of cells.entries()) paintCell(cell, row, column);
  }

  /** Makes this the cell that Tab comes to. */
  enterAt(row: number, column: number): void {
    this.entry.tabIndex = -1;
    this.entry = this.cells[row][column];
    this.entry.tabIndex = 0;
  }

  /** Scrolls the grid, but not the page, until this cell is clear of the labels. */
  reveal(row: number, column: number): void {
    const [frame, labels, cell] = [
      this.root,
      this.grid.querySelector(".corner") as Element,
      this.cells[row][column],
    ].map((part) => part.getBoundingClientRect());
    const [left, right] = this.root.dir === "rtl" ? [frame.left, labels.left] : [labels.right, frame.right];
    const beyond = (start: number, end: number, least: number, most: number): number =>
      start < least - 1 || end > most + 1 ? start - least : 0;
    this.root.scrollBy(
      beyond(cell.left, cell.right, left, right),
      beyond(cell.top, cell.bottom, labels.bottom, frame.bottom),
    );
  }

  /** Replaces the boxes that are drawn around cells. */
  drawBoxes(boxes: readonly { rows: Span; columns: Span; look: string; inset: number }[]): void {
    for (const box of this.grid.querySelectorAll(".box")) box.remove();
    for (const { rows, columns, look, inset } of boxes) {
      const box = element("div", { class: `box ${look}`, "aria-hidden": true });
      // Grid lines count from 1, and the headings come first.
      box.style.gridArea = [rows[0], columns[0], rows[1], columns[1]].map((edge) => edge + 2).join(" / ");
      box.style.inset = `${inset}px`;
      this.grid.append(box);
    }
  }

  private handleKey(event: KeyboardEvent, row: number, column: number): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const within = (position: number, { length }: unknown[]): number =>
      Math.max(0, Math.min(length - 1, position));
    const move = MOVES.get(event.key);
    if (move !== undefined) {
      const across = this.root.dir === "rtl" && Number.isFinite(move[1]) ? -move[1] : move[1];
      const to: Cell = [within(row + move[0], this.cells), within(column + across, this.cells[0])];
      this.reveal(...to);
      this.cells[to[0]][to[1]].focus();
      this.actions.onMove?.(...to);
    } else if (event.key === "Enter" || event.key === " ") this.actions.onPress(row, column);
    else return;
    event.preventDefault();
  }
}
