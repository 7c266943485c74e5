import type { ModelSummary, PhraseSearch } from "../../src/api-types.js";
import * as api from "../api.js";
import { OptionList } from "../explanation/option-list.js";
import { markLanguage } from "../ui/direction.js";
import { button, byId, element, onSubmit } from "../ui/dom.js";
import { LatestTask, TYPING_PAUSE } from "../ui/tasks.js";
import type { View } from "./view.js";

export class PhraseTableView implements View {
  private readonly input = byId<HTMLInputElement>("search");
  private readonly searching = new LatestTask();
  private model!: ModelSummary;

  constructor() {
    this.input.addEventListener("input", () => this.search(TYPING_PAUSE));
    onSubmit(byId("search-form"), () => this.search());
  }

  show(model: ModelSummary): void {
    this.model = model;
    this.input.placeholder = `A word or phrase (${model.source.name})`;
    this.search();
  }

  private search(delay = 0): void {
    const text = this.input.value.trim();
    markLanguage(this.input, text, this.model.source);
    this.searching.start(async (signal) => {
      this.list(
        text,
        text === "" ? { options: [], completions: [] } : await api.phrases(this.model.id, text, signal),
      );
    }, delay);
  }

  private list(text: string, { options, completions }: PhraseSearch): void {
    const searchFor = (phrase: string): void => {
      this.input.value = phrase;
      this.input.focus();
      this.search();
    };
    byId("completions").replaceChildren(
      ...completions.map((phrase) => button({ dir: "auto" }, () => searchFor(phrase), phrase)),
    );
    const absence =
      text === ""
        ? "Search for a phrase to see its translations, and the training sentences that they came from."
        : "The table has no translation of this as one phrase.";
    byId("search-results").replaceChildren(
      ...(options.length === 0
        ? [element("p", { class: "empty" }, absence)]
        : new OptionList(this.model, options[0].source, options).panes),
    );
  }
}
