import type { Language, PhraseEntry, PhraseExample } from "../../src/api-types.js";
import { MOST_EXAMPLES } from "../../src/http/limits.js";
import type { Translator } from "../host.js";
import { markLanguage } from "../ui/direction.js";
import { button, type Column, element, table } from "../ui/dom.js";
import { count, probability } from "../ui/format.js";
import { LatestTask, wanted } from "../ui/tasks.js";

export interface Picking {
  /** The translation in use. */
  current: string;
  onPick(target: string): void;
}

const FIRST_EXAMPLES = 5;

const SCORE_COLUMNS: readonly [name: string, heading: string, title: string, classes: string][] = [
  ["target-given-source", "p(t|s)", "How likely this translation is, given the phrase", "number"],
  ["source-given-target", "p(s|t)", "How likely the phrase is, given this translation", "number optional"],
  ["lexical-target-given-source", "lex(t|s)", "The same as p(t|s), judged word by word", "number optional"],
  ["lexical-source-given-target", "lex(s|t)", "The same as p(s|t), judged word by word", "number optional"],
];

/** A phrase's translations with their scores, and beside them the sentences that one of them came from. */
export class OptionList {
  readonly panes: readonly [HTMLElement, HTMLElement];
  private readonly table: HTMLTableElement;
  private readonly loading = new LatestTask();

  constructor(
    private readonly translator: Translator,
    private readonly source: string,
    private readonly options: readonly PhraseEntry[],
    picking?: Picking,
  ) {
    this.table = table(this.columns(picking), options);
    const list =
      options.length > 0
        ? element("div", { class: "scrolls" }, this.table)
        : element("p", { class: "note" }, "The phrase table has none.");
    this.panes = [
      element("div", {}, element("h3", {}, "Translations of ", quoted(source)), list),
      element("div"),
    ];
    const first = options.find(({ target }) => target === picking?.current) ?? options[0];
    if (first !== undefined) this.showExamples(first);
  }

  private columns(picking: Picking | undefined): Column<PhraseEntry>[] {
    const wording = (option: PhraseEntry): HTMLElement => {
      const text = element("bdi", {}, option.target);
      const tag = option.origin === "correction" ? [element("small", {}, "learnt")] : [];
      if (picking === undefined) return element("span", {}, text, ...tag);
      const attributes = {
        class: "pick",
        title: "Translate again with this",
        "aria-current": option.target === picking.current,
      };
      return element(
        "span",
        {},
        button(attributes, () => picking.onPick(option.target), text),
        ...tag,
      );
    };
    const sources = (option: PhraseEntry): HTMLElement =>
      button(
        { class: "plain link", "aria-label": `Sentences with ${option.target}` },
        () => this.showExamples(option),
        option.count > 0 ? `${count(option.count)}×` : "show",
      );
    return [
      { heading: "Translation", cell: wording },
      ...SCORE_COLUMNS.map(([name, heading, title, classes]) => ({
        heading,
        title,
        class: classes,
        cell: ({ scores }: PhraseEntry) => probability(scores[name]),
      })),
      { heading: "Seen", title: "Click for the sentences", class: "number", cell: sources },
    ];
  }

  private showExamples(option: PhraseEntry, limit = FIRST_EXAMPLES): void {
    for (const [index, row] of [...this.table.tBodies[0].rows].entries())
      row.classList.toggle("shown", this.options[index] === option);
    this.loading.start(async (signal) => {
      const examples = await wanted(
        this.translator.examples({ source: this.source, target: option.target }, limit, signal),
        signal,
      );
      const list = examples.map((example) => this.example(example));
      const next = Math.min(MOST_EXAMPLES, 5 * limit);
      if (examples.length === limit && next > limit)
        list.push(button({}, () => this.showExamples(option, next), "Show more"));
      const scrolled = limit > FIRST_EXAMPLES ? this.panes[1].querySelector(".scrolls")?.scrollTop : 0;
      this.panes[1].replaceChildren(
        element("h3", {}, "Where ", quoted(option.target), " came from"),
        list.length > 0
          ? element("div", { class: "scrolls", tabindex: 0 }, ...list)
          : element("p", { class: "note" }, "The model keeps no sentence with this pair."),
      );
      this.panes[1].querySelector(".scrolls")?.scrollTo(0, scrolled ?? 0);
    });
  }

  private example(example: PhraseExample): HTMLElement {
    const { model } = this.translator;
    const target = sentence(example.targetWords, example.targetSpan, model.target);
    if (example.origin === "correction") target.append(element("small", {}, "correction"));
    return element(
      "div",
      { class: "example" },
      sentence(example.sourceWords, example.sourceSpan, model.source),
      target,
    );
  }
}

function quoted(text: string): HTMLElement {
  return element("q", {}, element("bdi", {}, text));
}

function sentence(
  words: readonly string[],
  [start, end]: readonly number[],
  language: Language,
): HTMLElement {
  const [before, phrase, after] = [words.slice(0, start), words.slice(start, end), words.slice(end)].map(
    (part) => part.join(" "),
  );
  const node = element("p", {}, `${before} `, element("mark", {}, phrase), ` ${after}`);
  markLanguage(node, words.join(" "), language);
  return node;
}
