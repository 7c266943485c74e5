import type { LinkedPair, SpanVerdict } from "../../src/api-types.js";
import * as api from "../api.js";
import { byId, type Child, element } from "../ui/dom.js";
import { choice, joined, StepRequest, words, workingLine } from "./controls.js";
import { WordGrid } from "./word-grid.js";

/** Pixels. Larger boxes are drawn further out, so that nested ones stay apart. */
const BOX_INSETS = [9, 6, 3, 0];

/** One pair's grid, whose links can be edited, with its phrase pairs and the spans that are none. */
export class PhraseStep {
  private readonly request = new StepRequest(byId("extraction"));
  private pairs: LinkedPair[] = [];
  private learnt: readonly LinkedPair[] = [];
  private shown = 0;
  private grid!: WordGrid;
  /** The source span of the box that was last chosen. */
  private chosenSpan = "";

  constructor(private readonly onLinks: (pairs: readonly LinkedPair[]) => void) {
    byId("restore-links").addEventListener("click", () => {
      this.pairs = [...this.learnt];
      this.linksChanged();
    });
  }

  show(pairs: readonly LinkedPair[]): void {
    this.learnt = pairs;
    this.pairs = [...pairs];
    const longest = pairs.reduce(
      (best, { source }, index) => (source.length >= pairs[best].source.length ? index : best),
      0,
    );
    byId("pair-choices").replaceChildren(
      ...pairs.map(({ source }, index) =>
        choice("pair", "", index === longest, () => this.showPair(index), words(source.join(" "), "source")),
      ),
    );
    this.showPair(longest);
    this.onLinks(this.pairs);
  }

  private showPair(index: number): void {
    const { source, target } = this.pairs[index];
    this.shown = index;
    this.chosenSpan = "";
    this.grid = new WordGrid("Word links", source, target, {
      onPress: (row, column) => this.toggle(row, column),
    });
    byId("link-grid").replaceChildren(this.grid.root);
    this.extract();
  }

  private toggle(row: number, column: number): void {
    const pair = this.pairs[this.shown];
    const others = pair.links.filter(([source, target]) => source !== row || target !== column);
    this.pairs[this.shown] = {
      ...pair,
      links: others.length < pair.links.length ? others : [...others, [row, column]],
    };
    this.linksChanged();
  }

  private linksChanged(): void {
    this.extract();
    this.onLinks(this.pairs);
  }

  private extract(): void {
    const pair = this.pairs[this.shown];
    byId("restore-links").ariaDisabled =
      `${this.pairs.every((edited, index) => edited === this.learnt[index])}`;
    this.paintLinks(pair, []);
    this.request.start(async (signal) => this.list(pair, await api.traceExtraction(pair, signal)));
  }

  private list(pair: LinkedPair, verdicts: readonly SpanVerdict[]): void {
    const size = ({ sourceSpan }: SpanVerdict): number => sourceSpan[1] - sourceSpan[0];
    const bySize = verdicts.toSorted((one, other) => size(one) - size(other));
    const taken = bySize.flatMap((verdict) =>
      verdict.pairs.map((phrase) => ({ ...verdict, targetSpan: phrase.targetSpan })),
    );
    const refused = bySize.filter(({ fault }) => fault !== undefined);
    const all = [...taken, ...refused];
    const first =
      all.find(({ sourceSpan }) => `${sourceSpan}` === this.chosenSpan) ??
      taken.find((verdict) => size(verdict) > 1) ??
      all[0];
    const chip = (verdict: SpanVerdict): HTMLElement => {
      const { sourceSpan, targetSpan = [0, 0], fault } = verdict;
      const translation = fault ? [] : [" → ", words(pair.target.slice(...targetSpan).join(" "), "target")];
      const source = words(pair.source.slice(...sourceSpan).join(" "), "source");
      return choice(
        "span",
        fault ? "faulty" : "",
        verdict === first,
        () => this.box(pair, verdict, taken),
        source,
        ...translation,
      );
    };
    byId("phrase-count").textContent = `${taken.length} phrase ${taken.length === 1 ? "pair" : "pairs"}`;
    byId("taken-spans").replaceChildren(...taken.map(chip));
    byId("refused-spans").replaceChildren(
      ...(refused.length > 0
        ? refused.map(chip)
        : [element("p", { class: "note" }, "None: every span has a translation.")]),
    );
    this.box(pair, first, taken);
  }

  private box(pair: LinkedPair, chosen: SpanVerdict, taken: readonly SpanVerdict[]): void {
    this.chosenSpan = `${chosen.sourceSpan}`;
    const boxOf = ({ sourceSpan, targetSpan = [0, pair.target.length] }: SpanVerdict, look: string) => ({
      rows: sourceSpan,
      columns: targetSpan,
      look,
      inset: BOX_INSETS[Math.max(sourceSpan[1] - sourceSpan[0], targetSpan[1] - targetSpan[0]) - 1] ?? -3,
    });
    this.grid.drawBoxes([
      ...taken.map((verdict) => boxOf(verdict, "")),
      boxOf(chosen, chosen.fault ? "chosen faulty" : "chosen"),
    ]);
    this.paintLinks(pair, chosen.leavingLinks);
    byId("extraction-working").replaceChildren(
      ...workingLine(chosen.fault ? "No phrase" : "A phrase", ...reason(pair, chosen)),
    );
  }

  private paintLinks({ links }: LinkedPair, leavingLinks: LinkedPair["links"]): void {
    const [linked, leaving] = [links, leavingLinks].map((list) => new Set(list.map(String)));
    this.grid.paint((cell, ...place) => {
      const isLinked = linked.has(`${place}`);
      cell.className = leaving.has(`${place}`) ? "linked leaving" : isLinked ? "linked" : "";
      cell.ariaLabel = isLinked ? "linked" : "not linked";
    });
  }
}

function reason(
  { source, target }: LinkedPair,
  { sourceSpan, targetSpan = [0, 0], fault, leavingLinks }: SpanVerdict,
): Child[] {
  const subject = words(source.slice(...sourceSpan).join(" "), "source");
  const box = words(target.slice(...targetSpan).join(" "), "target");
  if (fault === undefined) return ["The links of ", subject, " and ", box, " all stay inside the box."];
  if (fault === "no-link") return [subject, " has no link, so nothing says what it translates to."];
  if (fault === "too-long")
    return [subject, " and ", box, " are consistent, but longer than a phrase may be."];
  const strays = leavingLinks.map(([from, to]) => [
    words(target[to], "target"),
    " is linked to ",
    words(source[from], "source"),
  ]);
  return [
    "The links of ",
    subject,
    " span ",
    box,
    ", but ",
    ...joined(strays, " and "),
    ", outside the box.",
  ];
}
