import { explainSpan, type LinkedPair, type SpanVerdict } from "@phrasemill/phrase-table/portable";
import { TEXTBOOK_LIMITS } from "@phrasemill/pipeline/textbook";
import { button, element } from "../../ui/dom.js";
import { choice, field, heading, pairOption, stepCard } from "../parts/controls.js";
import { WordGrid } from "../parts/word-grid.js";
import { counted, words, workingBox, workingLine } from "../parts/words.js";
import { linksSetOn, withLinks } from "../work/hand-links.js";
import { pairText } from "../work/typed-text.js";
import type { Change, HandLinks, Link } from "../work/work.js";
import { reason } from "./phrase-working.js";

/** Pixels. Larger boxes are drawn further out, so that nested ones stay apart. */
const BOX_INSETS = [9, 6, 3, 0];
/** More boxes than this would hide the links, so then only the chosen one is drawn. */
const MOST_BOXES = 24;
/** A pair of more words gets smaller cells. */
const SHORT_PAIR = 6;
const { longestPhrase } = TEXTBOOK_LIMITS;

const size = ({ sourceSpan }: SpanVerdict): number => sourceSpan[1] - sourceSpan[0];

/** One pair's grid, whose links can be edited, with its phrase pairs and the spans that are none. */
export class PhraseStep {
  readonly root: HTMLElement;
  private readonly choices = element("select", { name: "linked-pair" });
  private readonly frame = element("div", { class: "link-grid" });
  private readonly restore = button(
    { class: "restore" },
    () => this.setLinks(undefined),
    "Restore the learnt links",
  );
  private readonly count = element("span");
  private readonly taken = element("div", { class: "chips taken" });
  private readonly refused = element("div", { class: "chips refused" });
  private readonly working = workingBox();
  private pairs: readonly LinkedPair[] = [];
  private shown?: number;
  private grid!: WordGrid;
  /** The pair that the grid and the lists were drawn for, without and with its links. */
  private drawn = { words: "", links: "" };
  /** The source span of the box that was last chosen. */
  private chosenSpan = "";

  constructor(
    private readonly change: Change,
    private readonly handLinks: () => readonly HandLinks[],
  ) {
    this.choices.addEventListener("change", () => {
      this.shown = Number(this.choices.value);
      this.show(this.pairs);
    });
    this.root = stepCard(
      2,
      "extraction",
      "Extract phrases",
      "From the final links of both directions, merged",
      element(
        "p",
        { class: "story" },
        "A box is a phrase pair if it holds a link, and no link in its rows or columns lies outside it.",
      ),
      element("div", { class: "fields" }, field("Show", this.choices, "wide"), this.restore),
      element(
        "div",
        { class: "panels" },
        element(
          "div",
          {},
          this.frame,
          element("p", { class: "note" }, "Choose a cell to link or unlink it."),
        ),
        element(
          "div",
          { class: "spans", role: "radiogroup", "aria-label": "Span" },
          heading("h3", this.count, `Of up to ${longestPhrase} words a side`),
          this.taken,
          element("h3", {}, "Spans that are no phrase"),
          this.refused,
        ),
      ),
      this.working,
    );
  }

  load(): void {
    this.shown = undefined;
  }

  show(pairs: readonly LinkedPair[]): void {
    const isByHand = pairs.map((pair) => linksSetOn(pair, this.handLinks()) !== undefined);
    // A line that is added above the pair must not put another one in its place.
    const stillThere = pairs.findIndex((pair) => pairText(pair) === this.drawn.words);
    if (this.shown === undefined)
      this.shown = isByHand.includes(true) ? isByHand.indexOf(true) : mostTelling(pairs);
    else if (pairs !== this.pairs && stillThere >= 0 && pairs.length !== this.pairs.length)
      this.shown = stillThere;
    this.shown = Math.min(this.shown, pairs.length - 1);
    this.pairs = pairs;
    this.choices.replaceChildren(
      ...pairs.map(({ source }, index) =>
        pairOption(source, index, isByHand[index] ? ", with your links" : ""),
      ),
    );
    this.choices.value = `${this.shown}`;
    this.restore.ariaDisabled = `${!isByHand[this.shown]}`;

    const pair = pairs[this.shown];
    const drawn = { words: pairText(pair), links: pair.links.join(" ") };
    if (drawn.words !== this.drawn.words) this.drawGrid(pair);
    if (drawn.words !== this.drawn.words || drawn.links !== this.drawn.links) this.list(pair);
    this.drawn = drawn;
  }

  private drawGrid({ source, target }: LinkedPair): void {
    this.chosenSpan = "";
    this.grid = new WordGrid("Word links", source, target, {
      onPress: (row, column) => this.toggle(row, column),
    });
    this.frame.classList.toggle("compact", Math.max(source.length, target.length) > SHORT_PAIR);
    this.frame.replaceChildren(this.grid.root);
  }

  private toggle(row: number, column: number): void {
    const pair = this.pairs[this.shown ?? 0];
    // The last click may not have come back through `show` yet.
    const links = linksSetOn(pair, this.handLinks()) ?? pair.links;
    const others = links.filter(([source, target]) => source !== row || target !== column);
    this.setLinks(others.length < links.length ? others : [...others, [row, column]]);
  }

  private setLinks(links: Link[] | undefined): void {
    if (links === undefined && this.restore.ariaDisabled === "true") return;
    this.change({ handLinks: withLinks(this.handLinks(), this.pairs[this.shown ?? 0], links) });
  }

  private list(pair: LinkedPair): void {
    const verdicts = pair.source
      .flatMap((_, start) =>
        pair.source
          .slice(start, start + longestPhrase)
          .map((_, offset) => explainSpan(pair, longestPhrase, [start, start + offset + 1])),
      )
      .sort((one, other) => size(one) - size(other));
    const taken = verdicts.flatMap((verdict) =>
      verdict.pairs.map(({ targetSpan }) => ({ ...verdict, targetSpan })),
    );
    const refused = verdicts.filter(({ fault }) => fault !== undefined);
    const all = [...taken, ...refused];
    const first =
      all.find(({ sourceSpan }) => `${sourceSpan}` === this.chosenSpan) ??
      taken.find((verdict) => size(verdict) > 1) ??
      all[0];
    const chip = (verdict: SpanVerdict): HTMLElement => {
      const { sourceSpan, targetSpan = [0, 0], fault } = verdict;
      const translation = fault ? [] : [" → ", words(pair.target.slice(...targetSpan).join(" "), "target")];
      const source = words(pair.source.slice(...sourceSpan).join(" "), "source");
      const choose = (): void => {
        this.box(pair, verdict, taken);
        this.grid.reveal(sourceSpan[0], targetSpan[0]);
      };
      return choice("span", fault ? "faulty" : "", verdict === first, choose, source, ...translation);
    };
    this.count.textContent = counted(taken.length, "phrase pair");
    this.taken.replaceChildren(...taken.map(chip));
    this.refused.replaceChildren(
      ...(refused.length > 0
        ? refused.map(chip)
        : [element("p", { class: "note" }, "None: every span has a translation.")]),
    );
    this.box(pair, first, taken);
  }

  private box(pair: LinkedPair, chosen: SpanVerdict, taken: readonly SpanVerdict[]): void {
    this.chosenSpan = `${chosen.sourceSpan}`;
    const scale = this.frame.classList.contains("compact") ? 1 / 2 : 1;
    const boxOf = ({ sourceSpan, targetSpan = [0, pair.target.length] }: SpanVerdict, look: string) => ({
      rows: sourceSpan,
      columns: targetSpan,
      look,
      inset:
        scale *
        (BOX_INSETS[Math.max(sourceSpan[1] - sourceSpan[0], targetSpan[1] - targetSpan[0]) - 1] ?? -2),
    });
    this.grid.drawBoxes([
      ...(taken.length > MOST_BOXES ? [] : taken.map((verdict) => boxOf(verdict, ""))),
      boxOf(chosen, chosen.fault ? "chosen faulty" : "chosen"),
    ]);
    const [linked, leaving] = [pair.links, chosen.leavingLinks].map((list) => new Set(list.map(String)));
    this.grid.paint((cell, ...place) => {
      const isLinked = linked.has(`${place}`);
      cell.className = leaving.has(`${place}`) ? "linked leaving" : isLinked ? "linked" : "";
      cell.ariaLabel = isLinked ? "linked" : "not linked";
    });
    this.working.replaceChildren(
      ...workingLine(chosen.fault ? "No phrase" : "A phrase", ...reason(pair, chosen)),
    );
  }
}

/** The longest of the short pairs shows the most, and still fits a phone. */
function mostTelling(pairs: readonly LinkedPair[]): number {
  const lengths = pairs.map(({ source }) => (source.length > SHORT_PAIR ? 0 : source.length));
  return Math.max(...lengths) === 0 ? 0 : lengths.lastIndexOf(Math.max(...lengths));
}
