import { linkTarget } from "@phrasemill/alignment/portable";
import type { Expansion } from "./expansion.js";
import type { ContextFeature, FeatureLayout, SentenceContext, UnplacedOption } from "./feature-function.js";
import type { OptionStore } from "./option-store.js";

const [LENGTH, LEADING, TRAILING] = [0, 1, 2];

/**
 * The reward for length suits long sentences, and pads a label: "Menu" becomes "メニューの". These values let tuning
 * treat short texts apart, and doubt an unlinked word at either end of any text.
 */
export class TextEdges implements ContextFeature {
  readonly isCheap = true;
  private readonly value: number;
  /** Where an option's number of words lies, followed by those of its unlinked first and last words. */
  private readonly data: number;
  private sourceLength = 1;

  constructor(layout: FeatureLayout) {
    this.value = layout.addValues(
      { name: "words-per-source-word", initialWeight: -2 },
      { name: "unlinked-first-words", initialWeight: -0.5 },
      { name: "unlinked-last-words", initialWeight: -1 },
    );
    this.data = layout.addOptionData(3);
  }

  prepare({ pair: { target, links } }: UnplacedOption, { ints }: OptionStore, option: number): void {
    let [first, last] = [target.length, -1];
    for (let index = 0; index < links.length; index++) {
      first = Math.min(first, linkTarget(links.items[index]));
      last = Math.max(last, linkTarget(links.items[index]));
    }
    ints[option + this.data + LENGTH] = target.length;
    ints[option + this.data + LEADING] = first;
    ints[option + this.data + TRAILING] = target.length - 1 - last;
  }

  begin({ ids: source }: SentenceContext): void {
    this.sourceLength = source.length;
  }

  start(): void {}

  extend(expansion: Expansion): void {
    const { ints } = expansion.store;
    const at = expansion.option + this.data;
    expansion.add(
      this.value + LENGTH,
      (ints[at + LENGTH] - expansion.end + expansion.start) / this.sourceLength,
    );
    if (expansion.previousEnd === 0) expansion.add(this.value + LEADING, ints[at + LEADING]);
    if (expansion.isLast) expansion.add(this.value + TRAILING, ints[at + TRAILING]);
  }
}
