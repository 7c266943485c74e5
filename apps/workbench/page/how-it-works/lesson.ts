import { type TextbookAlignment, traceTextbookAlignment } from "@phrasemill/pipeline/textbook";
import { element } from "../ui/dom.js";
import { PairsPanel } from "./pairs-panel.js";
import type { DirectedText } from "./parts/words.js";
import { BleuStep } from "./steps/bleu-step.js";
import { EmStep } from "./steps/em-step.js";
import { PhraseStep } from "./steps/phrase-step.js";
import { SearchStep } from "./steps/search-step.js";
import { isLessonsFragment } from "./work/address.js";
import { linksSetOn } from "./work/hand-links.js";
import { Notebook } from "./work/notebook.js";
import { checkedPairs } from "./work/typed-text.js";
import type { Change, Work } from "./work/work.js";

const ITERATIONS = 10;
/** Milliseconds: longer than most gaps between keystrokes. */
const TYPING_PAUSE = 200;

/** Fills `root` with the lesson, which needs no model and no server. Call it once, when `root` is first shown. */
export function mountLesson(root: HTMLElement): void {
  const lesson = new Lesson();
  root.replaceChildren(lesson.root);
  void lesson.followUrl();
  window.addEventListener("hashchange", () => {
    if (isLessonsFragment(location.hash)) void lesson.followUrl();
  });
}

/** Four steps on a few typed pairs, each of which feeds the next. */
class Lesson {
  readonly root: HTMLElement;
  private readonly notebook = new Notebook();
  private readonly change: Change = (part) => {
    this.notebook.change(part);
    this.panel.changed();
    this.updateAfter("pairs" in part || "sentence" in part ? TYPING_PAUSE : 0);
  };
  private readonly panel = new PairsPanel(this.notebook, this.change, () => this.load());
  private readonly em = new EmStep(this.change);
  private readonly phrases = new PhraseStep(this.change, () => this.notebook.current.work.handLinks);
  private readonly search = new SearchStep(this.change);
  private readonly bleu = new BleuStep(this.change);
  /** The steps that need the pairs. */
  private readonly trained = element(
    "div",
    { class: "results" },
    this.em.root,
    this.phrases.root,
    this.search.root,
  );
  private learnt?: { input: string; alignment: TextbookAlignment };
  private loaded?: Work;
  private timer: number | undefined;
  private updates = Promise.resolve();

  constructor() {
    this.trained.hidden = true;
    this.root = element(
      "div",
      { class: "lesson" },
      this.panel.root,
      element("div", {}, this.trained, this.bleu.root),
    );
  }

  async followUrl(): Promise<void> {
    this.load(await this.notebook.followUrl());
  }

  private load(refusal?: string): void {
    const { work } = this.notebook.current;
    this.panel.load(work, refusal);
    // Coming back from another view, the student finds each step where it was left.
    if (JSON.stringify(work) === JSON.stringify(this.loaded)) return;
    for (const step of [this.em, this.phrases, this.search, this.bleu]) step.load(work);
    this.learnt = undefined;
    this.updateAfter(0);
  }

  /** Updates run one after another, so that a slow one cannot replace a newer one's results. */
  private updateAfter(delay: number): void {
    const { work } = this.notebook.current;
    this.loaded = work;
    window.clearTimeout(this.timer);
    this.timer = window.setTimeout(() => {
      this.updates = this.updates.then(() => this.update(work));
    }, delay);
  }

  private async update(work: Work): Promise<void> {
    let translation: DirectedText | undefined;
    try {
      const { pairs } = await this.train(work);
      const linked = pairs.map((pair) => ({
        ...pair,
        links: linksSetOn(pair, work.handLinks) ?? pair.links,
      }));
      this.trained.inert = false;
      this.phrases.show(linked);
      translation = await this.search.show(linked, work);
      this.panel.judge();
    } catch (error) {
      this.panel.judge(error);
      this.trained.inert = true;
      // The results of other work are of no use, even dimmed.
      this.trained.hidden = this.learnt === undefined;
    }
    this.bleu.show(translation);
  }

  private async train({ pairs, withNull, hardEm }: Work): Promise<TextbookAlignment> {
    const checked = checkedPairs(pairs);
    const input = JSON.stringify([checked, withNull, hardEm]);
    if (input !== this.learnt?.input) {
      const alignment = await traceTextbookAlignment(checked, {
        schedule: `ibm1:${ITERATIONS}`,
        noNull: !withNull,
        hardEm,
      });
      this.learnt = { input, alignment };
      this.trained.hidden = false;
      this.em.show(alignment.trace);
    }
    return this.learnt.alignment;
  }
}
