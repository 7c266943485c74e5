import type { BleuExplanation } from "../../src/api-types.js";
import * as api from "../api.js";
import { directionOf } from "../ui/direction.js";
import { byId, type Child, element } from "../ui/dom.js";
import { fixed } from "../ui/format.js";
import { TYPING_PAUSE } from "../ui/tasks.js";
import { StepRequest } from "./controls.js";

type Order = BleuExplanation["orders"][number];

/** A translation's n-grams against its references, and the product that BLEU makes of them. */
export class BleuStep {
  private readonly hypothesis = byId<HTMLInputElement>("hypothesis");
  private readonly references = byId<HTMLTextAreaElement>("references");
  private readonly request = new StepRequest(byId("bleu"));
  private decoded?: string;

  constructor() {
    for (const input of [this.hypothesis, this.references])
      input.addEventListener("input", () => this.score(TYPING_PAUSE));
  }

  /** What was typed in its place stays until the decoder says something else. */
  show(translation: string): void {
    if (translation !== this.decoded) this.hypothesis.value = translation;
    this.decoded = translation;
    this.score();
  }

  private score(delay = 0): void {
    this.request.start(async (signal) => {
      const references = this.references.value.split("\n").filter((line) => line.trim() !== "");
      if (references.length === 0) throw new Error("Type a reference translation to compare with.");
      const explanation = await api.traceBleu(this.hypothesis.value, references, signal);
      byId("ngrams").replaceChildren(...explanation.orders.map(orderRow));
      byId("bleu-sum").replaceChildren(...product(explanation));
    }, delay);
  }
}

function orderRow({ order, ngrams, matches, total }: Order): HTMLElement {
  const chips: HTMLElement[] = [];
  for (const { words, positions, matches } of ngrams) {
    for (const [occurrence, position] of positions.entries()) {
      const verdict = occurrence < matches ? "match" : matches > 0 ? "clipped" : "miss";
      const note = element("span", { class: verdict === "clipped" ? "fate" : "unseen" }, ` ${verdict}`);
      chips[position] = element("li", { class: verdict }, element("bdi", {}, words.join(" ")), note);
    }
  }
  const meter = element("meter", { value: matches, max: total, "aria-hidden": true });
  return element(
    "div",
    { class: "order" },
    element("h4", {}, `${order}-grams`),
    element("ul", { dir: directionOf(ngrams.flatMap(({ words }) => words).join(" ")) }, ...chips),
    meter,
    element("span", { class: "number" }, `${matches} of ${total}`),
  );
}

function product({ hypothesis, orders, referenceLength, brevityPenalty, score }: BleuExplanation): Child[] {
  const factor = (value: string, name: string, ...working: Child[]): HTMLElement =>
    element(
      "div",
      { class: "factor" },
      element("span", {}, name),
      element("strong", {}, value),
      element("span", {}, ...working),
    );
  const sign = (text: string): HTMLElement => element("span", { class: "sign" }, text);
  const result = factor(fixed(score), "BLEU", "out of 100");
  if (score === 0) return [element("p", { class: "note" }, "Not one word matches."), result];
  const fractions = orders.map(
    ({ matches, total, precision }) =>
      `${matches > 0 ? matches : Number(((precision * total) / 100).toFixed(4))}/${total}`,
  );
  const isSmoothed = orders.some(({ matches }) => matches === 0);
  const penalty =
    hypothesis.length < referenceLength
      ? `exp(1 − ${referenceLength}/${hypothesis.length}): ${hypothesis.length} words against ${referenceLength}`
      : "not shorter than the reference";
  return [
    factor(
      fixed(score / brevityPenalty),
      "Mean precision, in percent",
      `(${fractions.join(" × ")})`,
      element("sup", {}, `1/${orders.length}`),
      isSmoothed ? element("span", {}, "No match counts as half a match, then a quarter.") : "",
    ),
    sign("×"),
    factor(fixed(brevityPenalty, 4), "Brevity penalty", penalty),
    sign("="),
    result,
  ];
}
