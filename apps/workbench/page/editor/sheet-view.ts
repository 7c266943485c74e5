import { markLanguage } from "../ui/direction.js";
import { button, element, select } from "../ui/dom.js";
import { TYPING_PAUSE } from "../ui/tasks.js";
import type { EditorRow } from "./editor-row.js";
import { Region } from "./region.js";
import { RowList } from "./row-list.js";
import { FILTERS, type Listing, listRows, ORDERS } from "./row-order.js";
import { SavePanel } from "./save-panel.js";
import { setAsideList } from "./set-aside.js";
import { absenceOf, noticesOf, progressOf } from "./sheet-status.js";
import type { Worksheet } from "./worksheet.js";

const KEYS = [
  ["Tab", "takes a word"],
  ["Enter", "takes the rest"],
  ["Esc", "hides the grey text"],
  [/Mac|iP/.test(navigator.platform) ? "⌘ Enter" : "Ctrl Enter", "confirms"],
  ["Alt ↑↓", "moves between rows"],
];

/** One document on the screen: its text, its toolbar and its rows. */
export class SheetView {
  readonly root: HTMLElement;
  /** Only pasted text can be edited. */
  readonly source: HTMLTextAreaElement | undefined;
  private readonly rows: RowList;
  private readonly saving: SavePanel;
  private readonly filter = select("Show", FILTERS);
  private readonly order = select("Sort", ORDERS);
  private readonly search = element("input", {
    type: "search",
    placeholder: "Find",
    "aria-label": "Find rows",
    dir: "auto",
  });
  private readonly listing = element("div", { class: "listing" }, this.filter, this.order, this.search);
  private readonly relist = button({ class: "plain link" }, () => this.list(), "Update the list");
  private readonly progress = new Region("progress");
  private readonly notices = new Region("notices");
  private readonly empty = element("p", { class: "empty" });
  private readonly setAside = new Region("card set-aside");
  private readonly table: HTMLElement;
  private listedFrom: readonly EditorRow[] | undefined;
  private hasResumed = false;
  /** The list was made while drafts were missing, and is made once more when they are all there. */
  private isProvisional = false;
  private frame: number | undefined;

  constructor(readonly sheet: Worksheet) {
    const { source, target } = sheet.translator.model;
    this.rows = new RowList(sheet, () => this.keepPlace());
    this.saving = new SavePanel(sheet, (row) => this.goTo(row));
    const heading = element(
      "div",
      { class: "row-heading", "aria-hidden": true },
      element("span", {}, source.name),
      element("span", {}, target.name),
    );
    const keys = element(
      "p",
      { class: "keys note" },
      ...KEYS.map(([key, effect]) => element("span", {}, element("kbd", {}, key), ` ${effect}`)),
    );
    const toolbar = element(
      "div",
      { class: "toolbar" },
      this.progress.root,
      this.relist,
      this.listing,
      element("div", { class: "saving" }, ...this.saving.buttons),
    );
    this.table = element(
      "section",
      { class: "card sheet", "aria-label": "Rows" },
      toolbar,
      this.saving.report,
      heading,
      this.rows.root,
      keys,
    );
    this.source = typeof sheet.original === "string" ? this.sourceBox(sheet.original) : undefined;
    const text = this.source
      ? [element("label", { class: "card pasted" }, `Text in ${source.name}`, this.source)]
      : [];
    this.root = element("div", {}, ...text, this.notices.root, this.table, this.empty, this.setAside.root);
    this.listing.addEventListener("input", () => {
      this.list();
      this.keepPlace();
    });
    this.restorePlace();
    sheet.listener = (row) => this.update(row);
    this.update();
  }

  show(): void {
    // Corrections may have been removed, or made elsewhere, while the rows were out of sight.
    this.sheet.drafter.outdate();
    this.rows.requestDrafts();
  }

  /** Takes up what another tab has changed. */
  reload(): void {
    const { sheet, source } = this;
    const text = sheet.kept.get("text") ?? "";
    sheet.reloadWork();
    if (source === undefined || source.value === text || !sheet.kept.isWhole) return;
    source.value = text;
    sheet.read(text, TYPING_PAUSE);
  }

  private sourceBox(text: string): HTMLTextAreaElement {
    const { sheet } = this;
    const box = element("textarea", {
      id: "source",
      rows: 2,
      spellcheck: false,
      placeholder: "Type or paste text",
    });
    box.value = text;
    markLanguage(box, text, sheet.translator.model.source);
    box.addEventListener("input", (event) => {
      markLanguage(box, box.value.slice(0, 2000), sheet.translator.model.source);
      sheet.kept.set("text", box.value || undefined);
      // A pasted text is complete, so no further key is waited for.
      sheet.read(box.value, (event as InputEvent).inputType === "insertFromPaste" ? 0 : TYPING_PAUSE);
    });
    return box;
  }

  private update(row?: EditorRow): void {
    const { rows } = this.sheet;
    if (rows !== this.listedFrom) {
      const current = rows[this.rows.position - 1];
      this.list(current);
      if (!this.hasResumed && this.rows.position > 1) requestAnimationFrame(() => this.rows.goTo(current));
      this.hasResumed = this.sheet.opened !== undefined;
    } else this.rows.update(row);
    this.table.classList.toggle("behind", this.sheet.isBehind);
    this.frame ??= requestAnimationFrame(() => this.updateFrame());
  }

  private list(holding?: EditorRow): void {
    const { rows, drafter } = this.sheet;
    this.isProvisional = drafter.missing > 0;
    this.listedFrom = rows;
    this.rows.show(listRows(rows, this.chosenListing()), holding);
    this.updateFrame();
  }

  /** Draws all that depends on every row. */
  private updateFrame(): void {
    this.frame = undefined;
    const { sheet } = this;
    const { listed } = this.rows;
    const fitting = listRows(sheet.rows, this.chosenListing());
    const isOutdated = fitting.length !== listed.length || fitting.some((row, at) => row !== listed[at]);
    if (this.isProvisional && sheet.drafter.missing === 0) {
      this.isProvisional = false;
      if (isOutdated && !this.rows.root.contains(document.activeElement)) {
        this.list();
        return;
      }
    }
    this.table.hidden = sheet.rows.length === 0;
    this.listing.hidden = sheet.rows.length < 2;
    this.relist.hidden = !isOutdated || this.isProvisional;
    this.saving.update();
    this.progress.show(progressOf(sheet));
    this.notices.show(noticesOf(sheet));
    this.setAside.show(setAsideList(sheet));
    this.empty.textContent = absenceOf(sheet);
  }

  private goTo(row: EditorRow): void {
    if (this.rows.goTo(row)) return;
    [this.filter.value, this.search.value] = ["all", ""];
    this.list();
    this.rows.goTo(row);
  }

  /** The controls are hidden for a single row, and must not hide it. */
  private chosenListing(): Listing {
    if (this.sheet.rows.length === 1) return { filter: "all", order: "document", search: "" };
    return { filter: this.filter.value, order: this.order.value, search: this.search.value } as Listing;
  }

  private keepPlace(): void {
    this.sheet.kept.set("place", [this.filter.value, this.order.value, this.rows.position].join(" "));
  }

  private restorePlace(): void {
    const [filter, order, position] = this.sheet.kept.get("place")?.split(" ") ?? [];
    if (filter in FILTERS && order in ORDERS) [this.filter.value, this.order.value] = [filter, order];
    this.rows.position = Number(position) || 1;
  }
}
