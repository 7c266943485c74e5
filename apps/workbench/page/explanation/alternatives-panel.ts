import type { TranslatedPhrase } from "../../src/api-types.js";
import type { Translator } from "../host.js";
import { element, onSubmit } from "../ui/dom.js";
import { LatestTask, wanted } from "../ui/tasks.js";
import { OptionList } from "./option-list.js";

/** What else a phrase of the translation could have been. */
export class AlternativesPanel {
  readonly root: HTMLElement = element("section", {
    class: "alternatives",
    "aria-label": "Alternatives",
    hidden: true,
  });
  private readonly loading = new LatestTask();

  open(translator: Translator, phrase: TranslatedPhrase, onPick: (target: string) => void): void {
    this.loading.start(async (signal) => {
      const { options } = await wanted(translator.phrases(phrase.source, signal), signal);
      const list = new OptionList(translator, phrase.source, options, { current: phrase.target, onPick });
      list.panes[0].append(ownWording(onPick));
      this.root.replaceChildren(...list.panes);
      this.root.hidden = false;
      list.panes[0].scrollIntoView({ block: "nearest" });
    });
  }

  close(): void {
    this.loading.cancel();
    this.root.hidden = true;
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
