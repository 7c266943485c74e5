import type { Correction, Language, ModelSummary } from "../../src/api-types.js";
import * as api from "../api.js";
import { markLanguage } from "../ui/direction.js";
import { button, byId, element, table } from "../ui/dom.js";
import { attempt, LatestTask } from "../ui/tasks.js";
import type { View } from "./view.js";

export class CorrectionsView implements View {
  private readonly loading = new LatestTask();
  private readonly exports = [...byId("exports").querySelectorAll("button")];

  show(model: ModelSummary): void {
    for (const control of this.exports)
      control.onclick = (): Promise<void> => attempt(() => download(model, control.value));
    this.loading.start(async (signal) => this.list(model, await api.corrections(model.id, signal)));
  }

  private list(model: ModelSummary, corrections: readonly Correction[]): void {
    byId("exports").hidden = corrections.length === 0;
    const remove = async ({ id }: Correction): Promise<void> => {
      await api.forget(model.id, id);
      // The button that had the focus is about to go.
      byId("corrections-heading").focus();
      this.show(model);
    };
    const removeButton = (correction: Correction): HTMLElement =>
      button(
        { "aria-label": `Remove ${correction.target}` },
        () => attempt(() => remove(correction)),
        "Remove",
      );
    byId("correction-list").replaceChildren(
      corrections.length === 0
        ? element(
            "p",
            { class: "empty" },
            "None yet. Edit a translation and save it, and the model learns it at once.",
          )
        : table<Correction>(
            [
              { heading: model.source.name, cell: ({ source }) => paragraph(source, model.source) },
              { heading: model.target.name, cell: ({ target }) => paragraph(target, model.target) },
              { heading: "", class: "number", cell: removeButton },
            ],
            corrections.toReversed(),
          ),
    );
  }
}

function paragraph(text: string, language: Language): HTMLElement {
  const node = element("p", {}, text);
  markLanguage(node, text, language);
  return node;
}

/** A plain link could not carry the key. */
async function download(model: ModelSummary, format: string): Promise<void> {
  const href = URL.createObjectURL(await api.exportCorrections(model.id, format));
  element("a", { href, download: `corrections.${model.id}.${format}` }).click();
  URL.revokeObjectURL(href);
}
