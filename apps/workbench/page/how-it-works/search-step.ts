import type { LinkedPair, SearchTrace, TracedHypothesis } from "../../src/api-types.js";
import * as api from "../api.js";
import { byId, classes, element } from "../ui/dom.js";
import { fixed } from "../ui/format.js";
import { TYPING_PAUSE } from "../ui/tasks.js";
import { choice, Stepper, StepRequest, words } from "./controls.js";
import { hypothesisWorking, pathTo, stackStory, winningHypothesis } from "./search-working.js";

const SHOWN_OPTIONS = 3;

/** The decoder's stacks, filled one after another. The last position traces the winner back. */
export class SearchStep {
  private readonly sentence = byId<HTMLInputElement>("sentence");
  private readonly beam = byId<HTMLSelectElement>("beam");
  private readonly request = new StepRequest(byId("stack-search"));
  private readonly stepper = new Stepper("stack-stepper", "Stack", (position) => this.draw(position));
  private pairs: readonly LinkedPair[] = [];
  private trace?: SearchTrace;
  private cards = new Map<TracedHypothesis, HTMLElement>();

  constructor(private readonly onTranslation: (text: string) => void) {
    this.sentence.addEventListener("input", () => this.search(TYPING_PAUSE));
    this.beam.addEventListener("change", () => this.search());
  }

  show(pairs: readonly LinkedPair[]): void {
    this.pairs = pairs;
    this.search();
  }

  private search(delay = 0): void {
    this.request.start(async (signal) => {
      if (this.sentence.value.trim() === "") throw new Error("Type a sentence to translate.");
      const trace = await api.traceSearch(this.pairs, this.sentence.value, Number(this.beam.value), signal);
      const isSameSentence = `${trace.words}` === `${this.trace?.words}`;
      this.trace = trace;
      byId("options").replaceChildren(optionChart(trace));
      this.stepper.reset(trace.stacks.length, isSameSentence ? undefined : 1);
      this.onTranslation(trace.winner.output);
    }, delay);
  }

  private draw(position: number): string {
    const { trace } = this;
    if (trace === undefined) return "";
    const isOver = position === trace.stacks.length;
    const { hypotheses } = trace.stacks[Math.min(position, trace.stacks.length - 1)];
    const first = isOver ? winningHypothesis(trace) : hypotheses.find(({ fate }) => fate === "kept");
    this.cards.clear();
    const columns = trace.stacks.map((stack, covered) =>
      element(
        "div",
        { class: classes("stack", covered > position && "waiting", covered === position && "current") },
        element("h4", {}, `${covered} ${covered === 1 ? "word" : "words"}`),
        ...(covered > position
          ? []
          : stack.hypotheses.map((hypothesis) => this.card(trace, hypothesis, hypothesis === first))),
      ),
    );
    const stacks = byId("stacks");
    stacks.replaceChildren(...columns);
    const newest = columns[position] ?? columns[position - 1];
    stacks.scrollLeft = newest.offsetLeft + newest.offsetWidth - stacks.clientWidth;
    byId("stack-story").replaceChildren(...stackStory(trace, position));
    this.follow(trace, first);
    return isOver ? "The winner" : `Stack ${position} of ${trace.words.length}`;
  }

  private card(trace: SearchTrace, hypothesis: TracedHypothesis, isChosen: boolean): HTMLElement {
    const { coverage, output, target, start, end, total, fate } = hypothesis;
    const squares = coverage.map((isCovered, at) =>
      element("i", { class: classes(isCovered && "covered", at >= start && at < end && "latest") }),
    );
    const text = element(
      "span",
      { class: "output", dir: "auto" },
      output.slice(0, output.length - target.length),
      element("strong", {}, target),
    );
    const card = choice(
      "hypothesis",
      `hypothesis ${fate}`,
      isChosen,
      () => this.follow(trace, hypothesis),
      element("span", { class: "coverage" }, ...squares),
      element("span", { class: "number" }, fixed(total)),
      hypothesis.previous === null ? element("span", { class: "output note" }, "empty") : text,
      fate === "kept" ? "" : element("span", { class: "fate" }, fate),
    );
    this.cards.set(hypothesis, card);
    return card;
  }

  /** Lights up the hypotheses and the options that one was built from. */
  private follow(trace: SearchTrace, chosen: TracedHypothesis | undefined): void {
    const path = chosen === undefined ? [] : pathTo(trace, chosen);
    for (const [hypothesis, card] of this.cards) card.classList.toggle("on-path", path.includes(hypothesis));
    const used = new Set(path.map(({ start, end, target }) => `${start} ${end} ${target}`));
    for (const option of byId("options").querySelectorAll<HTMLElement>("[data-option]"))
      option.classList.toggle("on-path", used.has(option.dataset.option ?? ""));
    byId("stack-working").replaceChildren(...(chosen === undefined ? [] : hypothesisWorking(trace, chosen)));
  }
}

/** The sentence, with each option under the words that it translates. */
function optionChart({ words: sentence, options }: SearchTrace): HTMLElement {
  const bars = options
    .toSorted((one, other) => one.end - one.start - (other.end - other.start))
    .flatMap(({ start, end, isCopy, translations }) =>
      translations.slice(0, SHOWN_OPTIONS).map(({ target, estimate }) => {
        const note = element("small", {}, isCopy ? "unknown, copied" : fixed(estimate));
        const bar = element(
          "div",
          { "data-option": `${start} ${end} ${target}` },
          words(target, "target"),
          note,
        );
        bar.style.gridColumn = `${start + 1} / ${end + 1}`;
        return bar;
      }),
    );
  const chart = element(
    "div",
    { class: "option-chart" },
    ...sentence.map((word) => words(word, "source")),
    ...bars,
  );
  chart.style.setProperty("--columns", `${sentence.length}`);
  return chart;
}
