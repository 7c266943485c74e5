import { type BleuExplanation, explainBleu } from "@phrasemill/evaluation";
import { type Direction, directionOf } from "../../ui/direction.js";
import { button, type Child, element } from "../../ui/dom.js";
import { fixed } from "../../ui/format.js";
import { AS_TYPED, field, refusalLine, refuse, sentenceBox, stepCard } from "../parts/controls.js";
import type { DirectedText } from "../parts/words.js";
import { checkLength, wordsOf } from "../work/typed-text.js";
import type { Change, Work } from "../work/work.js";

type Order = BleuExplanation["orders"][number];

/** The decoder can make seven words of each of the sentence's. */
const MOST_WORDS = 250;
const MOST_REFERENCES = 10;

/** A translation's n-grams against its references, and the product that BLEU makes of them. */
export class BleuStep {
  readonly root: HTMLElement;
  private readonly translation: HTMLTextAreaElement;
  private readonly references = element("textarea", { name: "references", rows: 1, ...AS_TYPED });
  private readonly origin: HTMLElement;
  private readonly refusal = refusalLine();
  private readonly ngrams = element("div", { class: "ngrams" });
  private readonly sum = element("div", { class: "bleu-sum", role: "status" });
  /** Whether the student has typed a translation in place of the decoder's. */
  private isOwn = false;

  constructor(change: Change) {
    this.translation = sentenceBox("translation", (ownTranslation) => {
      this.isOwn = true;
      change({ ownTranslation });
    });
    this.references.addEventListener("input", () => change({ references: this.references.value }));
    const useDecoders = (): void => {
      this.isOwn = false;
      this.translation.focus();
      change({ ownTranslation: undefined });
    };
    this.origin = element(
      "p",
      { class: "note origin", hidden: "" },
      "You typed this translation. ",
      button({}, useDecoders, "Use the search’s instead"),
    );
    this.root = stepCard(
      4,
      "bleu",
      "Score",
      "BLEU counts the n-grams that a reference also has",
      field("Translation", this.translation, "stacked"),
      this.origin,
      field(`References, one a line, up to ${MOST_REFERENCES}`, this.references, "stacked"),
      this.refusal,
      this.ngrams,
      this.sum,
    );
  }

  load({ ownTranslation, references }: Work): void {
    this.isOwn = ownTranslation !== undefined;
    this.translation.value = ownTranslation ?? "";
    this.references.value = references;
  }

  /** `decoded` is absent where an earlier step has refused its input. */
  show(decoded: DirectedText | undefined): void {
    if (!this.isOwn) this.translation.value = decoded?.text ?? "";
    this.origin.hidden = !this.isOwn;
    const direction =
      this.isOwn || decoded === undefined ? directionOf(this.translation.value) : decoded.direction;
    this.translation.dir = direction;
    this.references.dir = directionOf(this.references.value);
    this.ngrams.replaceChildren();
    this.sum.replaceChildren();
    try {
      const explanation = this.explain();
      if (explanation === undefined) {
        this.sum.append(
          element(
            "p",
            { class: "note" },
            "There is no translation to score. Mend the steps above, or type one.",
          ),
        );
      } else {
        this.ngrams.append(...explanation.orders.map((order) => orderRow(order, direction)));
        this.sum.append(...product(explanation));
      }
      refuse(this.refusal);
    } catch (error) {
      refuse(this.refusal, error);
    }
  }

  private explain(): BleuExplanation | undefined {
    const translation = wordsOf(this.translation.value);
    if (translation.length === 0) return undefined;
    checkLength("The translation", translation, MOST_WORDS);
    const references = this.references.value
      .split("\n")
      .map(wordsOf)
      .filter(({ length }) => length > 0);
    if (references.length === 0) throw new Error("Type a reference translation to compare with.");
    if (references.length > MOST_REFERENCES)
      throw new Error(`There are ${references.length} references, and the limit is ${MOST_REFERENCES}.`);
    for (const [index, words] of references.entries())
      checkLength(`Reference ${index + 1}`, words, MOST_WORDS);
    return explainBleu(
      translation.join(" "),
      references.map((words) => words.join(" ")),
      { tokenize: "none" },
    );
  }
}

function orderRow({ order, ngrams, matches, total }: Order, dir: Direction): HTMLElement {
  const chips: HTMLElement[] = [];
  for (const { words, positions, matches } of ngrams) {
    for (const [occurrence, position] of positions.entries()) {
      const verdict = occurrence < matches ? "match" : matches > 0 ? "clipped" : "miss";
      const note = element("span", { class: verdict === "clipped" ? "fate" : "unseen" }, ` ${verdict}`);
      chips[position] = element("li", { class: verdict }, element("bdi", { dir }, words.join(" ")), note);
    }
  }
  const meter = element("meter", { value: matches, max: total, "aria-hidden": true });
  return element(
    "div",
    { class: "order" },
    element("h4", {}, `${order}-grams`),
    element("ul", { dir }, ...chips),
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
