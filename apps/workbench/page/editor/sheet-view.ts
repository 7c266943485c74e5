import { markLanguage } from "../ui/direction.js";
import { button, element, select } from "../ui/dom.js";
import { count, counted } from "../ui/format.js";
import { pageWording } from "../ui/messages.js";
import { TYPING_PAUSE } from "../ui/tasks.js";
import { confirmExactMatches } from "./confirming.js";
import type { EditorRow } from "./editor-row.js";
import { Region } from "./region.js";
import { RowList } from "./row-list.js";
import { FILTERS, type Listing, listRows, ORDERS } from "./row-order.js";
import { SavePanel } from "./save-panel.js";
import { setAsideList } from "./set-aside.js";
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
  private readonly progress = new Region("progress");
  private readonly notices = new Region("notices");
  private readonly empty = element("p", { class: "empty" });
  private readonly setAside = new Region("card set-aside");
  private readonly table: HTMLElement;
  private listedFrom: readonly EditorRow[] | undefined;
  private listedCount = 0;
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
    box.addEventListener("input", () => {
      markLanguage(box, box.value.slice(0, 2000), sheet.translator.model.source);
      sheet.kept.set("text", box.value || undefined);
      sheet.read(box.value, TYPING_PAUSE);
    });
    return box;
  }

  private update(row?: EditorRow): void {
    const { rows } = this.sheet;
    if (rows !== this.listedFrom) {
      const isFirst = !this.listedFrom?.length;
      const current = rows[this.rows.position - 1];
      this.list(current);
      if (isFirst && this.rows.position > 1) requestAnimationFrame(() => this.rows.goTo(current));
    } else this.rows.update(row);
    this.table.classList.toggle("behind", this.sheet.isBehind);
    this.frame ??= requestAnimationFrame(() => this.updateFrame());
  }

  private list(holding?: EditorRow): void {
    const { rows } = this.sheet;
    // The controls are hidden for a single row, and must not hide it.
    const listing: Listing =
      rows.length > 1 ? this.chosenListing() : { filter: "all", order: "document", search: "" };
    const listed = listRows(rows, listing);
    const dependsOnDrafts = listing.filter !== "all" || listing.order !== "document" || listing.search !== "";
    this.isProvisional = dependsOnDrafts && rows.some(({ draft }) => draft === undefined);
    [this.listedFrom, this.listedCount] = [rows, listed.length];
    this.rows.show(listed, holding);
    this.updateFrame();
  }

  /** Draws all that depends on every row. */
  private updateFrame(): void {
    this.frame = undefined;
    const { sheet } = this;
    const { rows } = sheet;
    const waiting = rows.filter(({ draft, draftFailure }) => draft === undefined && !draftFailure).length;
    if (this.isProvisional && waiting === 0 && sheet.drafter.failure === undefined) {
      this.isProvisional = false;
      const isWorking = this.rows.root.contains(document.activeElement);
      if (!isWorking) this.list();
    }
    this.table.hidden = rows.length === 0;
    this.listing.hidden = rows.length < 2;
    this.saving.update();
    this.progress.show(this.progressOf(sheet.drafter.failure === undefined ? waiting : 0));
    this.notices.show(this.noticesOf());
    this.setAside.show(setAsideList(sheet));
    this.empty.textContent = this.absence();
  }

  private progressOf(waiting: number): HTMLElement[] {
    const { rows } = this.sheet;
    const confirmed = rows.filter(({ state }) => state === "confirmed").length;
    const exact = rows.filter(({ isExactMatch }) => isExactMatch).length;
    const parts: HTMLElement[] = [
      element("progress", { max: rows.length || 1, value: confirmed, "aria-hidden": true }),
      element("span", {}, element("b", {}, count(confirmed)), ` of ${count(rows.length)} confirmed`),
    ];
    if (waiting > 0 && rows.length > 1)
      parts.push(element("span", { class: "note" }, `Translating, ${count(waiting)} to go`));
    else if (exact > 0 && rows.length > 1)
      parts.push(
        button(
          { class: "plain link" },
          () => confirmExactMatches(this.sheet),
          `Confirm ${counted(exact, "exact match", "exact matches")}`,
        ),
      );
    return parts;
  }

  private noticesOf(): HTMLElement[] {
    const { sheet } = this;
    const failure = (text: string, retry: () => void): HTMLElement =>
      element(
        "div",
        { class: "banner alarm", role: "alert" },
        element("p", {}, text),
        button({}, retry, "Try again"),
      );
    const warnings = (sheet.opened?.warnings ?? []).map((warning) => element("p", {}, pageWording(warning)));
    const notices: HTMLElement[] =
      warnings.length > 0
        ? [element("div", { class: "banner caution" }, element("div", { class: "scrolls" }, ...warnings))]
        : [];
    if (sheet.failure !== undefined)
      notices.push(
        failure(
          `${sheet.failure}${sheet.rows.length > 0 ? " The rows below are those of the earlier text." : ""}`,
          () => sheet.read(),
        ),
      );
    else if (sheet.drafter.failure !== undefined)
      notices.push(
        failure(`Some drafts are missing or outdated. ${sheet.drafter.failure}`, () => sheet.drafter.retry()),
      );
    return notices;
  }

  private absence(): string {
    const { rows, name, opened, failure, original } = this.sheet;
    if (rows.length > 0) return this.listedCount === 0 ? "No row fits." : "";
    if (failure !== undefined) return "";
    if (original === "")
      return "Each sentence gets a row with a draft. Type over the draft, and the model completes your words. Confirm the row, and the model learns it.";
    if (this.sheet.isBehind || opened === undefined) return `Reading ${name || "the text"}…`;
    return opened.marksDrafts
      ? `Every entry of ${name} is translated and approved.`
      : "There is nothing to translate here.";
  }

  private goTo(row: EditorRow): void {
    if (this.rows.goTo(row)) return;
    [this.filter.value, this.search.value] = ["all", ""];
    this.list();
    this.rows.goTo(row);
  }

  private chosenListing(): Listing {
    return { filter: this.filter.value, order: this.order.value, search: this.search.value } as Listing;
  }

  private keepPlace(): void {
    const { filter, order } = this.chosenListing();
    this.sheet.kept.set("place", [filter, order, this.rows.position].join(" "));
  }

  private restorePlace(): void {
    const [filter, order, position] = this.sheet.kept.get("place")?.split(" ") ?? [];
    if (filter in FILTERS && order in ORDERS) [this.filter.value, this.order.value] = [filter, order];
    this.rows.position = Number(position) || 1;
  }
}
