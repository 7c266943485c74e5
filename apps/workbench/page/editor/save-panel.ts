import { button, type Child, download, element } from "../ui/dom.js";
import { counted } from "../ui/format.js";
import { pageWording } from "../ui/messages.js";
import type { EditorRow } from "./editor-row.js";
import { type Saved, savedName, summaryOf, writeSheet } from "./saving.js";
import type { Worksheet } from "./worksheet.js";

const MOST_LISTED = 8;

/** The buttons that save or copy the translation, and their report. */
export class SavePanel {
  readonly buttons: HTMLButtonElement[];
  readonly report: HTMLElement = element("div", { class: "banner", role: "status" });
  private isBusy = false;

  constructor(
    private readonly sheet: Worksheet,
    private readonly goTo: (row: EditorRow) => void,
  ) {
    const isText = sheet.name === "";
    const save = button({ class: isText ? undefined : "primary" }, () => this.save(false), "Save file");
    this.buttons = isText ? [save, button({ class: "primary" }, () => this.copy(), "Copy")] : [save];
  }

  update(): void {
    for (const control of this.buttons) control.ariaDisabled = String(this.isBusy || this.sheet.isBehind);
  }

  private save(onlyConfirmed: boolean): void {
    const { sheet } = this;
    void this.write("Not saved", onlyConfirmed, async (saving) => {
      const saved = await saving;
      const name = savedName(sheet.name, sheet.translator.model.target.code);
      download(name, saved.content);
      sheet.hasUnsavedWork = onlyConfirmed || saved.leftOut.length > 0;
      const marksDrafts = sheet.opened?.marksDrafts === true;
      const hasChoice = !marksDrafts && saved.confirmed > 0 && saved.unconfirmed > 0;
      const choice = hasChoice
        ? [" ", button({ class: "plain link" }, () => this.save(true), "Save only the confirmed rows")]
        : [];
      return [
        element(
          "p",
          {},
          "Saved as ",
          element("b", {}, name),
          `. ${summaryOf(saved, marksDrafts)}`,
          ...choice,
        ),
      ];
    });
  }

  private copy(): void {
    void this.write("Not copied", false, async (saving) => {
      const content = saving.then(({ content }) => new Blob([content], { type: "text/plain" }));
      try {
        // Safari lets a page write only at once after a click, so the clipboard is given a promise.
        await navigator.clipboard.write([new ClipboardItem({ "text/plain": content })]);
        return [element("p", {}, "The translation is on the clipboard.")];
      } catch {
        const text = element(
          "textarea",
          { readonly: true, dir: "auto", "aria-label": "The translation" },
          await (await content).text(),
        );
        return [
          element("p", {}, "The browser does not let the page copy. Select the translation here:"),
          text,
        ];
      }
    });
  }

  private async write(
    outcome: string,
    onlyConfirmed: boolean,
    deliver: (saving: Promise<Saved>) => Promise<Child[]>,
  ): Promise<void> {
    if (this.isBusy || this.sheet.isBehind) return;
    this.isBusy = true;
    this.update();
    const isDrafting = this.sheet.rows.some(({ state }) => state === "waiting") && !onlyConfirmed;
    this.tell("", [element("p", {}, isDrafting ? "Waiting for the last drafts…" : "Writing…")]);
    try {
      const saving = writeSheet(this.sheet, onlyConfirmed);
      const lines = await deliver(saving);
      const { leftOut, warnings } = await saving;
      this.tell(leftOut.length > 0 ? "caution" : "", [
        ...lines,
        ...this.leftOutLines(leftOut),
        ...warnings.map((warning) => element("p", {}, warning)),
      ]);
    } catch (error) {
      this.tell("alarm", [element("p", {}, `${outcome}. ${pageWording(error)}`)]);
    }
    this.isBusy = false;
    this.update();
  }

  private leftOutLines(leftOut: Saved["leftOut"]): HTMLElement[] {
    const lines = leftOut.slice(0, MOST_LISTED).map(({ row, reason }) =>
      element(
        "p",
        {},
        button({ class: "plain link" }, () => this.goTo(row), `Row ${row.number}`),
        ` is left out: ${reason}.`,
      ),
    );
    const more = leftOut.length - lines.length;
    return more > 0 ? [...lines, element("p", {}, `The same goes for ${counted(more, "more row")}.`)] : lines;
  }

  private tell(kind: string, lines: readonly Child[]): void {
    const { report } = this;
    report.className = `banner ${kind}`;
    report.replaceChildren(
      element("div", {}, ...lines),
      button({ class: "plain close", "aria-label": "Dismiss" }, () => report.replaceChildren(), "×"),
    );
    report.scrollIntoView({ block: "nearest" });
  }
}
