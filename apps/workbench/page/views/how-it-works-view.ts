import type { TextPair } from "../../src/api-types.js";
import * as api from "../api.js";
import { BleuStep } from "../how-it-works/bleu-step.js";
import { StepRequest } from "../how-it-works/controls.js";
import { EmStep } from "../how-it-works/em-step.js";
import { EXAMPLES, type Example } from "../how-it-works/examples.js";
import { PhraseStep } from "../how-it-works/phrase-step.js";
import { SearchStep } from "../how-it-works/search-step.js";
import { button, byId } from "../ui/dom.js";
import { TYPING_PAUSE } from "../ui/tasks.js";
import type { View } from "./view.js";

/** Four steps on a few typed pairs, each of which feeds the next. It uses no model. */
export class HowItWorksView implements View {
  private readonly pairs = byId<HTMLTextAreaElement>("pairs");
  private readonly withNull = byId<HTMLInputElement>("with-null");
  private readonly hardEm = byId<HTMLInputElement>("hard-em");
  private readonly request = new StepRequest(byId("how-it-works"));
  private readonly em = new EmStep();
  private readonly bleu = new BleuStep();
  private readonly search = new SearchStep((translation) => this.bleu.show(translation));
  private readonly phrases = new PhraseStep((pairs) => this.search.show(pairs));
  private hasStarted = false;

  constructor() {
    this.pairs.addEventListener("input", () => this.train(TYPING_PAUSE));
    for (const option of [this.withNull, this.hardEm]) option.addEventListener("change", () => this.train());
    byId("examples").append(...EXAMPLES.map((example) => button({}, () => this.load(example), example.name)));
  }

  show(): void {
    if (!this.hasStarted) this.load(EXAMPLES[0]);
    this.hasStarted = true;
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
