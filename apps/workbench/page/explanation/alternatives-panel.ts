import type { ModelSummary, TranslatedPhrase } from "../../src/api-types.js";
import * as api from "../api.js";
import { byId, element, onSubmit } from "../ui/dom.js";
import { LatestTask } from "../ui/tasks.js";
import { OptionList } from "./option-list.js";

/** What else a phrase of the translation could have been. */
export class AlternativesPanel {
  private readonly panel = byId("alternatives");
  private readonly loading = new LatestTask();

  open(model: ModelSummary, phrase: TranslatedPhrase, onPick: (target: string) => void): void {
    this.loading.start(async (signal) => {
      const { options } = await api.phrases(model.id, phrase.source, signal);
      const list = new OptionList(model, phrase.source, options, { current: phrase.target, onPick });
      list.panes[0].append(ownWording(onPick));
      this.panel.replaceChildren(...list.panes);
      this.panel.hidden = false;
    });
  }

  close(): void {
    this.loading.cancel();
    this.panel.hidden = true;
  }
}

function ownWording(onPick: (target: string) => void): HTMLElement {
  const label = "Your own wording";
  const input = element("input", {
    dir: "auto",
    placeholder: label,
    "aria-label": label,
    required: true,
    pattern: ".*\\S.*",
  });
  const form = element("form", { class: "search" }, input, element("button", {}, "Use"));
  onSubmit(form, () => onPick(input.value.trim()));
  return form;
}
