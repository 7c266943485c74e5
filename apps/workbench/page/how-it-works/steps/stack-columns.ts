import type { SearchTrace, TracedHypothesis, TracedStack } from "@phrasemill/decoder";
import { type Direction, directionOf } from "../../ui/direction.js";
import { button, classes, element } from "../../ui/dom.js";
import { fixed } from "../../ui/format.js";
import { choice } from "../parts/controls.js";
import { counted } from "../parts/words.js";

/** Of the recombined hypotheses, and of the pruned ones, so many show before the student asks for more. */
const FIRST_LOSERS = 2;
/** A card shows the end of a long output, and the working all of it. */
const EARLIER_WORDS = 4;

/** Of two that tie, the one that was kept comes first. */
function bestFirst(one: TracedHypothesis, other: TracedHypothesis): number {
  return other.total - one.total || Number(other.fate === "kept") - Number(one.fate === "kept");
}

/** The stacks side by side, each with a card for a hypothesis and a line at its cut-off. */
export class StackColumns {
  readonly root: HTMLElement = element("div", {
    class: "stacks",
    role: "radiogroup",
    "aria-label": "Hypothesis",
  });
  private trace!: SearchTrace;
  private direction: Direction = "ltr";
  private cards = new Map<TracedHypothesis, HTMLElement>();

  constructor(private readonly onChoose: (hypothesis: TracedHypothesis) => void) {}

  /** `direction` is the target language's, which copied words must not turn round. */
  show(trace: SearchTrace, direction: Direction): void {
    this.direction = direction;
    this.trace = trace;
    this.cards = new Map();
    this.root.replaceChildren(
      ...trace.stacks.map((_, covered) =>
        element("div", { class: "stack waiting" }, element("h4", {}, counted(covered, "word"))),
      ),
    );
  }

  /** Later stacks stay empty. A stack's cards are made when it is first reached. */
  fillUpTo(position: number, chosen: TracedHypothesis | undefined): void {
    const columns = [...this.root.children] as HTMLElement[];
    for (const [covered, column] of columns.entries()) {
      if (covered <= position && column.children.length === 1) this.fill(column, this.trace.stacks[covered]);
      column.className = classes("stack", covered > position && "waiting", covered === position && "current");
    }
    const input = chosen && this.cards.get(chosen)?.querySelector("input");
    if (input) input.checked = true;
    const newest = columns[position] ?? columns[position - 1];
    this.root.scrollTo(newest.offsetLeft + newest.offsetWidth - this.root.clientWidth, 0);
  }

  light(path: readonly TracedHypothesis[]): void {
    for (const [hypothesis, card] of this.cards) card.classList.toggle("on-path", path.includes(hypothesis));
  }

  private fill(column: HTMLElement, { hypotheses, cutoff, counts }: TracedStack): void {
    const ranks = { kept: 0, recombined: 0, pruned: 0 };
    const [above, below]: Node[][] = [[], []];
    /** A comment holds the place of each card that is not shown yet. */
    const spare = new Map<TracedHypothesis, Comment>();
    for (const hypothesis of hypotheses.toSorted(bestFirst)) {
      const { fate, total, isOnWinningPath } = hypothesis;
      if (fate !== "kept" && !isOnWinningPath && ++ranks[fate] > FIRST_LOSERS)
        spare.set(hypothesis, new Comment());
      const isBelow =
        fate === "pruned" || (fate === "recombined" && (below.length > 0 || total < (cutoff ?? -Infinity)));
      (isBelow ? below : above).push(spare.get(hypothesis) ?? this.card(hypothesis));
    }
    const line = cutoff === null ? [] : [element("p", { class: "cutoff" }, `cut-off ${fixed(cutoff)}`)];
    column.append(...above, ...line, ...below);
    if (spare.size === 0) return;
    const unlisted = counts.kept + counts.recombined + counts.pruned - hypotheses.length;
    const showSpare = (): void => {
      for (const [hypothesis, place] of spare) place.replaceWith(this.card(hypothesis));
      more.replaceWith(
        element("p", { class: "note" }, unlisted > 0 ? `and ${counted(unlisted, "worse one")}` : ""),
      );
      const [first] = spare.keys();
      this.cards.get(first)?.querySelector("input")?.focus();
    };
    const more = button({ class: "more" }, showSpare, `Show ${spare.size} more`);
    column.append(more);
  }

  private card(hypothesis: TracedHypothesis): HTMLElement {
    const { coverage, output, target, start, end, total, fate, previous } = hypothesis;
    const squares = coverage.map((isCovered, at) =>
      element("i", { class: classes(isCovered && "covered", at >= start && at < end && "latest") }),
    );
    const earlier = output.slice(0, output.length - target.length).split(" ");
    // The last item is empty, for the space before the newest phrase.
    const lead = `${earlier.length > EARLIER_WORDS + 1 ? "… " : ""}${earlier.slice(-EARLIER_WORDS - 1).join(" ")}`;
    const card = choice(
      "hypothesis",
      `hypothesis ${fate}`,
      false,
      () => this.onChoose(hypothesis),
      element("span", { class: "coverage", dir: directionOf(this.trace.words.join(" ")) }, ...squares),
      previous === null
        ? element("span", { class: "output note" }, "empty")
        : element("span", { class: "output", dir: this.direction }, lead, element("strong", {}, target)),
      element("span", { class: "fate" }, fate === "kept" ? "" : fate),
      element("span", { class: "number" }, fixed(total)),
    );
    this.cards.set(hypothesis, card);
    return card;
  }
}
