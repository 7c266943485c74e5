import { Explanation } from "../explanation/explanation.js";
import { button, element } from "../ui/dom.js";
import { count } from "../ui/format.js";
import type { EditorRow } from "./editor-row.js";
import { RowView } from "./row-view.js";
import type { Worksheet } from "./worksheet.js";

/** Only one page of rows is drawn, so that a file of any length is as quick as a short one. */
const PAGE = 50;

/** The listed rows, a page at a time. The list changes only when it is asked to, so that no row jumps while one works. */
export class RowList {
  readonly root: HTMLElement;
  /** It is the number of the row that the person is at. */
  position = 1;
  listed: readonly EditorRow[] = [];
  private readonly list = element("ol", { class: "row-list" });
  private readonly noRows = element("p", { class: "empty" }, "No row fits.");
  private readonly pager = element("div", { class: "pager" });
  private readonly explanation: Explanation;
  private first = 0;
  private views = new Map<EditorRow, RowView>();
  private active: RowView | undefined;
  private explained: RowView | undefined;
  /** A lone sentence is explained unasked, until the person has closed an explanation. */
  private explains: "lone row" | "on request" = "lone row";
  private isPointerDown = false;

  constructor(
    private readonly sheet: Worksheet,
    private readonly onMove: () => void,
  ) {
    this.root = element("div", {}, this.list, this.noRows, this.pager);
    this.explanation = new Explanation({
      onChoose: (translation) => {
        const { row } = this.explained as RowView;
        const text = row.shown(translation);
        sheet.replace(row, text === row.untouchedText ? undefined : text);
      },
      onClose: () => this.explained && this.toggleExplanation(this.explained),
    });
    // The active row is taller, so changing it between the two halves of a click would move the click's target.
    this.list.addEventListener("mousedown", () => {
      this.isPointerDown = true;
      window.addEventListener(
        "mouseup",
        () =>
          setTimeout(() => {
            this.isPointerDown = false;
            this.followFocus();
          }),
        { once: true },
      );
    });
    this.list.addEventListener("focusin", () => this.isPointerDown || this.followFocus());
    this.list.addEventListener("keydown", (event) => {
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (step === undefined || !event.altKey || this.active === undefined) return;
      event.preventDefault();
      this.goTo(this.listed[this.listed.indexOf(this.active.row) + step]);
    });
  }

  /** The page is the one that holds `row`, or else the first. */
  show(listed: readonly EditorRow[], row?: EditorRow): void {
    this.listed = listed;
    this.noRows.hidden = listed.length > 0;
    this.showPage(Math.max(0, row ? listed.indexOf(row) : 0));
  }

  update(row?: EditorRow): void {
    for (const view of row ? [this.views.get(row)] : this.views.values()) view?.update();
    const explained = this.explained?.row;
    if (explained !== undefined) this.explanation.follow(this.sheet.translator, explained);
  }

  /** Says whether the row is listed. */
  goTo(row: EditorRow | undefined): boolean {
    if (row === undefined || !this.listed.includes(row)) return false;
    if (!this.views.has(row)) this.showPage(this.listed.indexOf(row));
    this.views.get(row)?.focus();
    return true;
  }

  /** Asks for the drafts on show, from the active row on. */
  requestDrafts(): void {
    const rows = [...this.views.keys()];
    const at = Math.max(0, this.active ? rows.indexOf(this.active.row) : 0);
    this.sheet.drafter.show([...rows.slice(at), ...rows.slice(0, at)]);
  }

  private showPage(holding: number): void {
    this.first = holding - (holding % PAGE);
    const events = {
      onConfirmed: (view: RowView) => this.moveOn(view),
      onExplain: (view: RowView) => this.toggleExplanation(view),
    };
    const before = this.views;
    const rows = this.listed.slice(this.first, this.first + PAGE);
    this.views = new Map(rows.map((row) => [row, before.get(row) ?? new RowView(this.sheet, row, events)]));
    // A row that stays is not moved, since it would lose the focus.
    for (const [row, view] of before) if (!this.views.has(row)) view.root.remove();
    for (const [at, { root }] of [...this.views.values()].entries())
      if (this.list.children[at] !== root) this.list.insertBefore(root, this.list.children[at] ?? null);
    if (this.active && !this.views.has(this.active.row)) this.active = undefined;
    this.placeExplanation(before);
    this.drawPager();
    this.update();
    this.requestDrafts();
  }

  /** While a source is being edited, its row is a new one after each key. The explanation stays in its place. */
  private placeExplanation(before: ReadonlyMap<EditorRow, RowView>): void {
    const views = [...this.views.values()];
    const { explained } = this;
    if (this.explains === "lone row") this.explain(this.sheet.rows.length === 1 ? views[0] : undefined);
    else if (explained !== undefined && !this.views.has(explained.row))
      this.explain(views.find(({ row }) => row.number === explained.row.number && !before.has(row)));
  }

  private toggleExplanation(view: RowView): void {
    this.explains = "on request";
    const opens = view !== this.explained;
    keepInPlace(view.root, () => {
      this.explain(undefined);
      if (opens) this.explain(view);
    });
    if (opens) this.explanation.reveal();
    else view.explain.focus();
  }

  private explain(view: RowView | undefined): void {
    if (view === this.explained) return;
    for (const other of [this.explained, view]) {
      other?.explain.setAttribute("aria-expanded", String(other === view));
      other?.update();
    }
    this.explained = view;
    if (view === undefined) this.explanation.close();
    else {
      view.root.append(this.explanation.root);
      this.explanation.follow(this.sheet.translator, view.row);
    }
  }

  private followFocus(): void {
    const view = [...this.views.values()].find(({ root }) => root.contains(document.activeElement));
    if (view === undefined || view === this.active) return;
    keepInPlace(view.root, () => {
      for (const other of [this.active, view]) {
        if (other === undefined) continue;
        other.isActive = other === view;
        other.update();
      }
    });
    [this.active, this.position] = [view, view.row.number];
    this.requestDrafts();
    this.onMove();
  }

  private moveOn({ row }: RowView): void {
    const later = this.listed.slice(this.listed.indexOf(row) + 1);
    this.goTo(later.find(({ state }) => state !== "confirmed"));
  }

  private drawPager(): void {
    const { first, listed, pager } = this;
    pager.hidden = listed.length <= PAGE;
    if (pager.hidden) return;
    const turn = (start: number): void => {
      this.showPage(start);
      this.position = listed[start].number;
      this.onMove();
      this.list.scrollIntoView();
      if (matchMedia("(pointer: fine)").matches) this.goTo(listed[start]);
    };
    const step = (label: string, start: number): HTMLElement =>
      button({ disabled: start < 0 || start >= listed.length || undefined }, () => turn(start), label);
    const pages = Array.from({ length: Math.ceil(listed.length / PAGE) }, (_, page) => {
      const range = `${count(page * PAGE + 1)}–${count(Math.min(listed.length, (page + 1) * PAGE))}`;
      return element("option", { selected: page * PAGE === first || undefined }, range);
    });
    const choice = element("select", { "aria-label": "Page" }, ...pages);
    choice.addEventListener("change", () => turn(choice.selectedIndex * PAGE));
    pager.replaceChildren(
      step("Previous", first - PAGE),
      element("span", {}, choice, ` of ${count(listed.length)}`),
      step("Next", first + PAGE),
    );
  }
}

function keepInPlace(anchor: HTMLElement, change: () => void): void {
  const { top } = anchor.getBoundingClientRect();
  change();
  window.scrollBy(0, anchor.getBoundingClientRect().top - top);
}
