import { element } from "../ui/dom.js";
import { words } from "./controls.js";

type Cell = [row: number, column: number];
type Span = readonly [start: number, end: number];

const MOVES: Record<string, Cell> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

interface Actions {
  /** An arrow key has moved the focus here. */
  onMove?(...cell: Cell): void;
  /** A click, Enter or the space bar. */
  onPress(...cell: Cell): void;
}

/** Source words down and target words across. It is one stop for Tab, and the arrow keys move within it. */
export class WordGrid {
  readonly root: HTMLElement;
  private readonly cells: HTMLElement[][];

  constructor(
    label: string,
    rows: readonly (string | null)[],
    columns: readonly string[],
    private readonly actions: Actions,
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
    const headings = columns.map((word) => element("div", { role: "columnheader" }, words(word, "target")));
    const body = rows.map((word, row) =>
      element(
        "div",
        { role: "row" },
        element(
          "div",
          { role: "rowheader" },
          word === null ? element("i", {}, "NULL") : words(word, "source"),
        ),
        ...this.cells[row],
      ),
    );
    const head = element("div", { role: "row" }, element("div", { role: "columnheader" }), ...headings);
    this.root = element("div", { role: "grid", class: "word-grid", "aria-label": label }, head, ...body);
    this.root.style.setProperty("--columns", `${columns.length}`);
  }

  paint(paintCell: (cell: HTMLElement, ...place: Cell) => void): void {
    for (const [row, cells] of this.cells.entries())
      for (const [column, cell] of cells.entries()) paintCell(cell, row, column);
  }

  /** Makes this the cell that Tab comes to. */
  enterAt(row: number, column: number): void {
    this.paint((cell) => {
      cell.tabIndex = cell === this.cells[row][column] ? 0 : -1;
    });
  }

  /** Replaces the boxes that are drawn around cells. */
  drawBoxes(boxes: readonly { rows: Span; columns: Span; look: string; inset: number }[]): void {
    for (const box of this.root.querySelectorAll(".box")) box.remove();
    for (const { rows, columns, look, inset } of boxes) {
      const box = element("div", { class: `box ${look}`, "aria-hidden": true });
      // Grid lines count from 1, and the headings come first.
      box.style.gridArea = [rows[0], columns[0], rows[1], columns[1]].map((edge) => edge + 2).join(" / ");
      box.style.inset = `${inset}px`;
      this.root.append(box);
    }
  }

  private handleKey(event: KeyboardEvent, row: number, column: number): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const within = (position: number, { length }: unknown[]): number =>
      Math.max(0, Math.min(length - 1, position));
    const move = MOVES[event.key];
    if (move !== undefined) {
      const to: Cell = [within(row + move[0], this.cells), within(column + move[1], this.cells[0])];
      this.cells[to[0]][to[1]].focus();
      this.actions.onMove?.(...to);
    } else if (event.key === "Enter" || event.key === " ") this.actions.onPress(row, column);
    else return;
    event.preventDefault();
  }
}
