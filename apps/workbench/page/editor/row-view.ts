import { markLanguage } from "../ui/direction.js";
import { button, element, keepingFocus, singleButton, svg } from "../ui/dom.js";
import { CompletingBox } from "./completing-box.js";
import { canConfirm, confirmRow, undoConfirmation } from "./confirming.js";
import type { EditorRow } from "./editor-row.js";
import { Region } from "./region.js";
import { aidsOf, entryFacts, sourceText, statusOf, warningsOf } from "./row-notes.js";
import type { Worksheet } from "./worksheet.js";

export interface RowEvents {
  onConfirmed(view: RowView): void;
  onExplain(view: RowView): void;
}

const COMPLETIONS = 6;
const GREY_IS_NOT_TAKEN =
  "The grey text is not part of your translation. Take it, or confirm again to leave it out.";

/** One row: its source, its box, and what can be said of it and done to it. */
export class RowView {
  readonly root: HTMLElement;
  readonly box: CompletingBox;
  readonly explain: HTMLButtonElement;
  isActive = false;
  private readonly number = element("div", { class: "row-number" });
  private readonly facts = element("p", { class: "note facts-of-entry", dir: "ltr" });
  private readonly status = new Region("status");
  private readonly warnings = new Region("warnings");
  private readonly aids = new Region("aids");
  private readonly hint = element("p", { class: "note hint", role: "status" });
  private readonly retype: HTMLButtonElement;
  private readonly undo: HTMLButtonElement;
  private readonly confirm: HTMLButtonElement;
  /** The person has been told that the grey text after this one is not theirs. */
  private warnedAt: string | undefined;

  constructor(
    private readonly sheet: Worksheet,
    readonly row: EditorRow,
    private readonly events: RowEvents,
  ) {
    const { model } = sheet.translator;
    this.box = new CompletingBox(model.target, row.shown(row.source).includes("\n"), {
      complete: async (prefix, signal) => {
        const wholes = await sheet.translator.complete(
          row.place.message,
          row.margins[0] + prefix,
          COMPLETIONS,
          signal,
        );
        return wholes.map((whole) => row.shown(whole));
      },
      onInput: (text) => sheet.type(row, text),
      onConfirm: () => void this.confirmText(),
      onChange: () => this.updateTools(),
    });
    this.box.input.addEventListener("focus", () =>
      row.state === "edited" ? this.box.startCompleting() : row.state === "draft" && this.box.warmUp(),
    );
    const source = element("p", { class: "text" }, ...sourceText(row, (code) => this.insertCode(code)));
    markLanguage(source, row.source, model.source);
    this.retype = keepingFocus(singleButton({ class: "plain link retype" }, () => this.cutRest()));
    this.undo = singleButton({ class: "plain link" }, () => void this.undoText(), "Undo");
    this.explain = button(
      { class: "plain link", "aria-expanded": false },
      () => events.onExplain(this),
      "Explain",
    );
    const tick = svg(
      "svg",
      { viewBox: "0 0 16 16", "aria-hidden": true },
      svg("path", { d: "M3 8.5l3.2 3.2L13 4.8" }),
    );
    this.confirm = keepingFocus(
      singleButton({ class: "confirm" }, () => void this.confirmText(), tick, element("span", {}, "Confirm")),
    );
    const tools = element("div", { class: "tools" }, this.status.root, this.undo, this.explain, this.confirm);
    this.root = element(
      "li",
      { class: "row" },
      this.number,
      element("div", { class: "source" }, source, this.facts),
      element(
        "div",
        { class: "target" },
        this.box.root,
        element("div", { class: "typing" }, this.box.choices, this.retype),
        this.hint,
        tools,
        this.warnings.root,
      ),
      this.aids.root,
    );
    this.update();
  }

  update(): void {
    const { row, sheet, box } = this;
    this.root.dataset.state = row.state;
    this.root.classList.toggle("active", this.isActive);
    this.number.textContent = String(row.number);
    this.facts.textContent = entryFacts(row);
    box.input.ariaLabel = `Translation ${row.number}`;
    box.input.setAttribute("aria-description", row.source);
    box.input.ariaInvalid = String(row.refusal !== undefined);
    this.confirm.ariaLabel = `Confirm row ${row.number}`;
    this.confirm.ariaDisabled = String(!canConfirm(sheet, row));
    this.confirm.hidden = row.state === "confirmed";
    this.undo.hidden = row.state !== "confirmed";
    this.status.show(statusOf(row));
    this.warnings.show(warningsOf(sheet, row, () => this.focus()));
    this.aids.show(
      this.isActive || this.explain.ariaExpanded === "true"
        ? aidsOf(sheet, row, (text) => this.use(text))
        : [],
    );
    box.setText(row.text);
  }

  /** A draft is selected, so that the first key begins a translation of one's own. */
  focus(): void {
    const { input } = this.box;
    input.focus({ preventScroll: true });
    input.setSelectionRange(this.row.work?.text === undefined ? 0 : input.value.length, input.value.length);
    this.box.root.scrollIntoView({ block: "nearest" });
  }

  private use(text: string | undefined): void {
    this.sheet.replace(this.row, text);
    this.focus();
  }

  /** A code is added to a selected draft, and does not replace it. */
  private insertCode(code: string): void {
    const { input } = this.box;
    input.selectionStart = input.selectionEnd;
    this.box.insert(code);
  }

  private get cutPosition(): number {
    const { selectionStart, value } = this.box.input;
    return selectionStart < value.length ? selectionStart : 0;
  }

  /** The completion follows the end of the text, so the text is cut at the caret. */
  private cutRest(): void {
    this.use(this.box.input.value.slice(0, this.cutPosition));
    this.box.startCompleting();
  }

  private updateTools(): void {
    const { box, hint, retype } = this;
    const text = box.input.value;
    retype.textContent = this.cutPosition > 0 ? "Retype from here" : "Retype";
    retype.hidden = !this.isActive || text === "" || box.rest !== "";
    const message =
      text === this.warnedAt ? GREY_IS_NOT_TAKEN : box.failure ? `No completion. ${box.failure}` : "";
    if (hint.textContent !== message) hint.textContent = message;
  }

  private async confirmText(): Promise<void> {
    const { box, root } = this;
    const text = box.input.value;
    // On the screen the grey text looks like the end of the sentence, and half a sentence must not be learnt unawares.
    if (
      /[\p{L}\p{N}]/u.test(box.rest) &&
      !/\p{Sentence_Terminal}\P{L}*$/u.test(text) &&
      this.warnedAt !== text
    ) {
      this.warnedAt = text;
      this.updateTools();
      return;
    }
    this.warnedAt = undefined;
    box.stopCompleting();
    const focused = document.activeElement;
    const isConfirmed = await confirmRow(this.sheet, this.row);
    const hasStayed = document.activeElement === focused || document.activeElement === document.body;
    if (isConfirmed && root.contains(focused) && hasStayed) this.events.onConfirmed(this);
  }

  private async undoText(): Promise<void> {
    await undoConfirmation(this.sheet, this.row);
    if (this.row.state !== "confirmed") this.focus();
  }
}
