import type { SearchTrace, TracedPhrase } from "@phrasemill/decoder";
import type { LinkedPair } from "@phrasemill/phrase-table/portable";
import { directionOf } from "../../ui/direction.js";
import { type Child, classes, element } from "../../ui/dom.js";
import { fixed } from "../../ui/format.js";
import { checkbox, heading } from "../parts/controls.js";
import { joined, words } from "../parts/words.js";

const BEST_OPTIONS = 3;

const keyOf = ({ start, end, target }: TracedPhrase): string => `${start} ${end} ${target}`;

/** The sentence, with each option under the words that it translates. */
export class OptionChart {
  readonly root: HTMLElement;
  private readonly frame = element("div", {
    class: "chart-frame",
    tabindex: 0,
    role: "group",
    "aria-label": "Options",
  });
  private readonly showsAll = checkbox((isChecked) => this.frame.classList.toggle("whole", isChecked));
  private readonly allLabel = element("span");
  private readonly more = element("label", {}, this.showsAll, this.allLabel);
  private readonly copies = element("div", { class: "copies note" });
  private bars = new Map<string, HTMLElement>();

  constructor() {
    const title = heading(
      "h3",
      "Options",
      "The top row will win. Scores are natural logarithms of probabilities: nearer to 0 is better",
    );
    this.root = element("div", { class: "options" }, title, this.frame, this.more, this.copies);
  }

  /** At first it shows each span's best options, and all that a kept hypothesis uses. The winner's make the top row. */
  show(trace: SearchTrace, pairs: readonly LinkedPair[]): void {
    const { words: sentence, options, stacks, winner } = trace;
    const kept = stacks.flatMap(({ hypotheses }) => hypotheses.filter(({ fate }) => fate === "kept"));
    const [winning, used] = [winner.phrases, kept].map((phrases) => new Set(phrases.map(keyOf)));
    const known = new Set(pairs.flatMap(({ source }) => source));
    const shortestFirst = options.toSorted((one, other) => one.end - one.start - (other.end - other.start));
    this.bars = new Map();
    for (const { start, end, isCopy, translations } of shortestFirst) {
      for (const [rank, { target, estimate }] of translations.entries()) {
        const key = keyOf({ start, end, target });
        const remark = isCopy ? (known.has(sentence[start]) ? "no phrase" : "unknown") : fixed(estimate);
        const isSpare = rank >= BEST_OPTIONS && !winning.has(key) && !used.has(key);
        const look = classes("option", isCopy && "copy", isSpare && "spare");
        const bar = element(
          "div",
          { class: look },
          words(target, "target"),
          " ",
          element("small", { dir: "ltr" }, remark),
        );
        bar.style.gridArea = `${winning.has(key) ? 2 : "auto"} / ${start + 1} / auto / ${end + 1}`;
        this.bars.set(key, bar);
      }
    }
    const chart = element(
      "div",
      { class: "option-chart" },
      ...sentence.map((word) => words(word, "source")),
      ...this.bars.values(),
    );
    chart.style.setProperty("--columns", `${sentence.length}`);
    this.frame.dir = directionOf(sentence.join(" "));
    this.frame.replaceChildren(chart);
    this.allLabel.textContent = ` Show all ${this.bars.size} options`;
    this.more.hidden = chart.querySelector(".spare") === null;
    const copied = new Set(options.filter(({ isCopy }) => isCopy).map(({ start }) => sentence[start]));
    this.copies.replaceChildren(...whyCopied([...copied], known).map((line) => element("p", {}, ...line)));
  }

  light(path: readonly TracedPhrase[]): void {
    const used = new Set(path.map(keyOf));
    for (const [key, bar] of this.bars) bar.classList.toggle("on-path", used.has(key));
  }
}

function whyCopied(copied: readonly string[], known: ReadonlySet<string>): Child[][] {
  const list = (some: readonly string[]): Child[] =>
    joined(
      some.map((word) => [words(word, "source")]),
      ", ",
    );
  const bare = (word: string): string => word.toLowerCase().replace(/\p{P}/gu, "");
  const [unphrased, unknown] = [
    copied.filter((word) => known.has(word)),
    copied.filter((word) => !known.has(word)),
  ];
  const alike = [...known].filter(
    (word) => bare(word) !== "" && unknown.some((other) => bare(other) === bare(word)),
  );
  const lines: Child[][] = [];
  if (unphrased.length > 0)
    lines.push([
      "In the pairs, but no phrase on its own: ",
      ...list(unphrased),
      ". The links in step 2 decide that.",
    ]);
  if (unknown.length > 0)
    lines.push([
      "In none of the pairs: ",
      ...list(unknown),
      ...(alike.length > 0 ? [" (they have ", ...list(alike), ")"] : []),
      ".",
    ]);
  if (lines.length > 0) lines.push(["Search can copy such a word, which costs 100."]);
  return lines;
}
