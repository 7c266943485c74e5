import type { PhraseSearch } from "../../src/api-types.js";
import { OptionList } from "../explanation/option-list.js";
import type { Translator } from "../host.js";
import { recall, remember, scoped } from "../storage.js";
import { markLanguage } from "../ui/direction.js";
import { button, element, onSubmit } from "../ui/dom.js";
import { clearProblem, LatestTask, TYPING_PAUSE, wanted } from "../ui/tasks.js";
import { FIRST_SENTENCES, sentenceList } from "./sentence-list.js";
import type { View } from "./view.js";

const WELCOME = "Search for a word or a phrase, to see its translations and the sentences that hold it.";

export class PhraseTableView implements View {
  readonly root: HTMLElement;
  private readonly input = element("input", {
    id: "search",
    type: "search",
    autocomplete: "off",
    spellcheck: false,
    maxlength: 500,
  });
  private readonly results = element("div", { class: "found" });
  private readonly searching = new LatestTask();
  private translator!: Translator;

  constructor() {
    const form = element(
      "form",
      { class: "search" },
      element("label", { for: "search" }, "Find words"),
      this.input,
    );
    this.root = element("section", { class: "card" }, form, this.results);
    this.input.value = recall("sessionStorage", scoped("search")) ?? "";
    this.input.addEventListener("input", () => this.search(TYPING_PAUSE));
    onSubmit(form, () => this.search());
  }

  show(translator: Translator): void {
    this.translator = translator;
    this.input.placeholder = `In ${translator.model.source.name} or ${translator.model.target.name}`;
    this.search();
  }

  private search(delay = 0): void {
    const { translator, input, results } = this;
    const text = input.value.trim();
    markLanguage(input, text, translator.model.source);
    remember("sessionStorage", scoped("search"), input.value);
    results.ariaBusy = "true";
    this.searching.start(async (signal) => {
      if (text === "") results.replaceChildren(element("p", { class: "empty" }, WELCOME));
      else {
        const [phrases, sentences] = await wanted(
          Promise.all([
            translator.phrases(text, signal),
            translator.sentences(text, 0, FIRST_SENTENCES, signal),
          ]),
          signal,
        );
        results.replaceChildren(
          ...this.phraseList(phrases),
          element("section", {}, ...sentenceList(translator, text, sentences)),
        );
      }
      results.ariaBusy = "false";
      clearProblem();
    }, delay);
  }

  private phraseList({ options, completions }: PhraseSearch): HTMLElement[] {
    const searchFor = (phrase: string): void => {
      this.input.value = phrase;
      this.input.focus();
      this.search();
    };
    const longer = completions.map((phrase) => button({ dir: "auto" }, () => searchFor(phrase), phrase));
    return [
      element("div", { class: "picks", role: "group", "aria-label": "Longer phrases" }, ...longer),
      options.length === 0
        ? element("p", { class: "note" }, "The phrase table has no translation of this as one phrase.")
        : element(
            "div",
            { class: "alternatives" },
            ...new OptionList(this.translator, options[0].source, options).panes,
          ),
    ];
  }
}
