import type { SearchTrace, TracedHypothesis } from "@phrasemill/decoder";
import type { LinkedPair } from "@phrasemill/phrase-table/portable";
import { TEXTBOOK_LIMITS, traceTextbookSearch } from "@phrasemill/pipeline/textbook";
import { type Direction, directionOf } from "../../ui/direction.js";
import { element } from "../../ui/dom.js";
import { field, heading, refusalLine, refuse, Stepper, sentenceBox, stepCard } from "../parts/controls.js";
import { type DirectedText, workingBox } from "../parts/words.js";
import { checkLength, wordsOf } from "../work/typed-text.js";
import { type Change, PRUNING_SIZES, type Pruning, type Work } from "../work/work.js";
import { OptionChart } from "./option-chart.js";
import { hypothesisWorking, pathTo, stackStory, winnerStory, winningHypothesis } from "./search-working.js";
import { StackColumns } from "./stack-columns.js";

const METHODS: readonly { method: Pruning["method"]; group: string; name: string }[] = [
  { method: "histogram", group: "Histogram pruning: score all, keep the best", name: "Stack size" },
  { method: "cube", group: "Cube pruning: score only the most promising", name: "Beam" },
];
const PRUNINGS = METHODS.flatMap(({ method }) => PRUNING_SIZES.map((size): Pruning => ({ method, size })));
const { words: MOST_WORDS, distortion, translationsOfPhrase } = TEXTBOOK_LIMITS;
const LIMITS = `Up to ${MOST_WORDS} words. Search tries ${translationsOfPhrase} translations of a phrase, and jumps over ${distortion} words at most.`;

interface Searched {
  /** The pairs, the sentence and the pruning, as JSON. */
  input: string;
  trace: SearchTrace;
  /** The target language's. */
  direction: Direction;
}

/** The decoder's stacks, filled one after another. The last position traces the winner back. */
export class SearchStep {
  readonly root: HTMLElement;
  private readonly sentence: HTMLTextAreaElement;
  private readonly pruning = element("select", { name: "pruning", "aria-label": "Pruning" });
  private readonly refusal = refusalLine();
  private readonly results = element("div", { class: "results", hidden: "" });
  private readonly options = new OptionChart();
  private readonly stepper = new Stepper("Stack", (position) => this.draw(position));
  private readonly story = element("p", { class: "story" });
  private readonly stacks = new StackColumns((hypothesis) => this.follow(hypothesis));
  private readonly working = workingBox();
  private searched?: Searched;

  constructor(change: Change) {
    this.sentence = sentenceBox("sentence", (sentence) => change({ sentence }));
    this.pruning.append(
      ...METHODS.map(({ group, name }) =>
        element(
          "optgroup",
          { label: group },
          ...PRUNING_SIZES.map((size) => element("option", {}, `${name} ${size}`)),
        ),
      ),
    );
    this.pruning.addEventListener("change", () => change({ pruning: PRUNINGS[this.pruning.selectedIndex] }));
    this.results.append(
      this.options.root,
      heading("h3", "Stacks", "One for each number of source words covered, which the squares show"),
      element("div", { class: "stepped" }, this.stepper.root, this.story, this.stacks.root, this.working),
    );
    this.root = stepCard(
      3,
      "stack-search",
      "Search",
      "With those phrases and a bigram model of the target sentences",
      element("div", { class: "fields" }, field("Translate", this.sentence, "wide"), this.pruning),
      this.refusal,
      element("p", { class: "note" }, LIMITS),
      this.results,
    );
  }

  load({ sentence, pruning }: Work): void {
    this.sentence.value = sentence;
    this.sentence.dir = directionOf(sentence);
    this.pruning.selectedIndex = PRUNINGS.findIndex(
      ({ method, size }) => method === pruning.method && size === pruning.size,
    );
    this.searched = undefined;
  }

  /** Returns the translation, unless the sentence is refused. */
  async show(pairs: readonly LinkedPair[], { sentence, pruning }: Work): Promise<DirectedText | undefined> {
    try {
      const { trace, direction } = await this.search(pairs, wordsOf(sentence), pruning);
      refuse(this.refusal);
      this.results.inert = false;
      return { text: trace.winner.output, direction };
    } catch (error) {
      refuse(this.refusal, error);
      this.results.inert = true;
      this.results.hidden = this.searched === undefined;
      return undefined;
    }
  }

  private async search(
    pairs: readonly LinkedPair[],
    sentence: string[],
    pruning: Pruning,
  ): Promise<Searched> {
    if (sentence.length === 0) throw new Error("Type a sentence to translate.");
    checkLength("The sentence", sentence);
    const input = JSON.stringify([pairs, sentence, pruning]);
    if (input === this.searched?.input) return this.searched;
    const trace = await traceTextbookSearch(
      pairs,
      sentence,
      pruning.method === "histogram" ? { stackSize: pruning.size } : { beam: pruning.size },
    );
    const isSameSentence = trace.words.join(" ") === this.searched?.trace.words.join(" ");
    const direction = directionOf(pairs.flatMap(({ target }) => target).join(" "));
    this.searched = { input, trace, direction };
    this.results.hidden = false;
    this.options.show(trace, pairs);
    this.stacks.show(trace, direction);
    this.stepper.reset(trace.stacks.length, isSameSentence ? undefined : 1);
    return this.searched;
  }

  private draw(position: number): string {
    if (this.searched === undefined) return "";
    const { trace, direction } = this.searched;
    const isOver = position === trace.stacks.length;
    const first = isOver
      ? winningHypothesis(trace)
      : trace.stacks[position].hypotheses.find(({ fate }) => fate === "kept");
    this.story.replaceChildren(...(isOver ? winnerStory(trace, direction) : [stackStory(trace, position)]));
    this.stacks.fillUpTo(position, first);
    if (first !== undefined) this.follow(first);
    return isOver ? "The winner" : `Stack ${position} of ${trace.words.length}`;
  }

  /** Lights up the hypotheses and the options that one was built from. */
  private follow(chosen: TracedHypothesis): void {
    if (this.searched === undefined) return;
    const { trace } = this.searched;
    const path = pathTo(trace, chosen);
    this.stacks.light(path);
    this.options.light(path);
    this.working.replaceChildren(...hypothesisWorking(trace, chosen));
  }
}
