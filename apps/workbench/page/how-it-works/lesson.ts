import type { TextPair } from "../../src/api-types.js";
import * as api from "../api.js";
import { button, byId } from "../ui/dom.js";
import { TYPING_PAUSE } from "../ui/tasks.js";
import { BleuStep } from "./bleu-step.js";
import { StepRequest } from "./controls.js";
import { EmStep } from "./em-step.js";
import { EXAMPLES, type Example } from "./examples.js";
import { markup } from "./markup.js";
import { PhraseStep } from "./phrase-step.js";
import { SearchStep } from "./search-step.js";

/** Four steps on a few typed pairs, each of which feeds the next. It uses no model. */
class Lesson {
  private readonly pairs = byId<HTMLTextAreaElement>("pairs");
  private readonly withNull = byId<HTMLInputElement>("with-null");
  private readonly hardEm = byId<HTMLInputElement>("hard-em");
  private readonly request = new StepRequest(document.querySelector(".lesson") as HTMLElement);
  private readonly em = new EmStep();
  private readonly bleu = new BleuStep();
  private readonly search = new SearchStep((translation) => this.bleu.show(translation));
  private readonly phrases = new PhraseStep((pairs) => this.search.show(pairs));

  constructor() {
    this.pairs.addEventListener("input", () => this.train(TYPING_PAUSE));
    for (const option of [this.withNull, this.hardEm]) option.addEventListener("change", () => this.train());
    byId("examples").append(...EXAMPLES.map((example) => button({}, () => this.load(example), example.name)));
    this.load(EXAMPLES[0]);
  }

  private load({ pairs, sentence, reference }: Example): void {
    this.pairs.value = pairs.join("\n");
    byId<HTMLInputElement>("sentence").value = sentence;
    byId<HTMLTextAreaElement>("references").value = reference;
    this.train(0, 0);
  }

  private train(delay = 0, emPosition?: number): void {
    this.request.start(async (signal) => {
      const options = { noNull: !this.withNull.checked, hardEm: this.hardEm.checked };
      const { trace, pairs } = await api.traceAlignment(parsePairs(this.pairs.value), options, signal);
      this.em.show(trace, emPosition);
      this.phrases.show(pairs);
    }, delay);
  }
}

function parsePairs(text: string): TextPair[] {
  const pairs = text.split("\n").flatMap((line, index) => {
    if (line.trim() === "") return [];
    const sides = line.split("|||").map((side) => side.trim());
    if (sides.length !== 2 || sides.includes(""))
      throw new Error(`Line ${index + 1} needs a sentence, then |||, then its translation.`);
    return [{ source: sides[0], target: sides[1] }];
  });
  if (pairs.length === 0) throw new Error("Type a sentence pair, or choose an example.");
  return pairs;
}

/** Fills `root` with the lesson. Call it once, when `root` is first shown. */
export function mountLesson(root: HTMLElement): void {
  root.replaceChildren(markup());
  new Lesson();
}
