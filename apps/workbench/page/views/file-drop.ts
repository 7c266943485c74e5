import type { FileReport, ModelSummary } from "../../src/api-types.js";
import * as api from "../api.js";
import { byId, element } from "../ui/dom.js";
import { count } from "../ui/format.js";
import { LatestTask } from "../ui/tasks.js";

const OMISSIONS_SHOWN = 5;

/** Translates a file that is dropped on the view or chosen in its input, and offers the result. */
export class FileDrop {
  private readonly area = byId("file-drop");
  private readonly status = byId("file-status");
  private readonly translating = new LatestTask();
  private address = "";

  constructor(private readonly model: () => ModelSummary) {
    const input = byId<HTMLInputElement>("file");
    input.addEventListener("change", () => {
      this.translate([...(input.files ?? [])]);
      // So that the same file can be chosen again.
      input.value = "";
    });
    // A file that missed the area would otherwise replace the page.
    const view = this.area.parentElement as HTMLElement;
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      view.addEventListener(type, (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        this.area.classList.toggle("ready", type === "dragover");
        if (type === "drop") this.translate([...event.dataTransfer.files]);
      });
    }
  }

  private translate([file, ...others]: readonly File[]): void {
    if (file === undefined) return;
    this.translating.start(async (signal) => {
      if (others.length > 0) throw new Error("Drop one file at a time.");
      URL.revokeObjectURL(this.address);
      this.status.replaceChildren(`Translating ${file.name}…`);
      const { fileName, warnings, report, content } = await api
        .translateFile(this.model(), file, signal)
        .catch((error) => {
          if (!signal.aborted) this.status.replaceChildren();
          throw error;
        });
      this.address = URL.createObjectURL(content);
      this.status.replaceChildren(
        element("a", { class: "link", href: this.address, download: fileName }, `Download ${fileName}`),
        ...[...(report ? summaryOf(report) : []), ...warnings].map((warning) =>
          element("p", { class: "note" }, warning),
        ),
      );
    });
  }
}

function summaryOf({ bands, needsReview, leftOut, omissions }: FileReport): string[] {
  const figures = {
    Entries: bands.reduce((sum, { entries }) => sum + entries, 0),
    "exact matches": bands[0].entries,
    "to review": needsReview.entries,
    "with an omitted word": omissions.length,
    "left untranslated": leftOut.entries,
  };
  const places = omissions
    .slice(0, OMISSIONS_SHOWN)
    .map(
      ({ line, text, words }) =>
        `${line ? `Line ${line}` : `“${text}”`}: not translated: ${words.join(", ")}`,
    );
  return [
    Object.entries(figures)
      .map(([name, figure]) => `${name}: ${count(figure)}`)
      .join(", "),
    ...places,
  ];
}
