import type { EmTrace } from "@phrasemill/alignment/portable";
import { element } from "../../ui/dom.js";
import { pairOption } from "../parts/controls.js";

/** Past these sizes, one pair is shown at first. */
const FEW = { pairs: 8, words: 12 };
/** Whole tables with more words on a side are too large to read, and slow to draw. */
const LARGEST_TABLE = 60;
const ALL = -1;

/** Chooses whether EM's tables have all words, or those of one pair. */
export class ShownPairs {
  readonly root: HTMLSelectElement = element("select", { name: "shown-pairs" });
  /** The index of the pair that the student has asked to see, or ALL. */
  private asked?: number;

  constructor(onChange: () => void) {
    this.root.addEventListener("change", () => {
      this.asked = Number(this.root.value);
      onChange();
    });
  }

  forget(): void {
    this.asked = undefined;
  }

  /** Offers the trace's pairs, and gives those to show, each with its index. */
  among({ pairs, sourceWords, targetWords }: EmTrace): [number, EmTrace["pairs"][number]][] {
    const words = Math.max(sourceWords.filter((word) => word !== null).length, targetWords.length);
    const cells = pairs.reduce((sum, { source, target }) => sum + source.length * target.length, 0);
    const allFit = words <= LARGEST_TABLE && cells <= LARGEST_TABLE ** 2;
    const wanted = this.asked ?? (pairs.length <= FEW.pairs && words <= FEW.words ? ALL : 0);
    const part = Math.min(pairs.length - 1, Math.max(allFit ? ALL : 0, wanted));
    this.root.replaceChildren(
      element(
        "option",
        { value: ALL, disabled: allFit ? undefined : "" },
        allFit ? "All pairs" : "All pairs: too many words",
      ),
      ...pairs.map(({ source }, index) =>
        pairOption(
          source.filter((word) => word !== null),
          index,
        ),
      ),
    );
    this.root.value = `${part}`;
    return [...pairs.entries()].filter(([index]) => part === ALL || index === part);
  }
}
