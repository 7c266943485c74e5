/**
 * Model 4 (Brown et al. 1993). A cept's head, its first word, jumps from the centre of the cept before it, with
 * d₁(jump | class of that cept's source word, class of the word); each later word jumps from the one before
 * it, with d₂(jump | class of the word).
 */

import type { ModelContext } from "../../../em/alignment-model.js";
import type { ParameterTable, ShownPart } from "../../../em/parameter-tables.js";
import { END_OF_CEPT } from "./cepts.js";
import { DistortionTable } from "./distortion-table.js";
import { FertilityModel } from "./fertility-model.js";
import { CLASS_COUNT, shownClasses, wordClasses } from "./word-classes.js";

export class Ibm4 extends FertilityModel {
  /** The start of the sentence is one more source class. */
  private readonly headDistortions = new DistortionTable((CLASS_COUNT + 1) * CLASS_COUNT);
  private readonly nonHeadDistortions = new DistortionTable(CLASS_COUNT);
  private readonly sourceClasses: Int32Array;
  private readonly targetClasses: Int32Array;

  constructor(context: ModelContext) {
    super(context, "next");
    this.sourceClasses = wordClasses(context.direction, "source");
    this.targetClasses = wordClasses(context.direction, "target");
  }

  scoreDistortion(slot: number, weight: number): number {
    const { cepts, headDistortions, nonHeadDistortions, targetClasses } = this;
    const { target } = this.pair;
    const head = cepts.heads[slot];
    const previous = cepts.previous(slot);
    const classes = this.headContext(previous, head);
    const jump = head - cepts.centre(previous);
    let score = headDistortions.logWeight(classes, jump);
    if (weight > 0) headDistortions.count(classes, jump, weight);
    for (
      let last = head, position = cepts.next[head];
      position !== END_OF_CEPT;
      position = cepts.next[position]
    ) {
      score += nonHeadDistortions.logWeight(targetClasses[target[position]], position - last);
      if (weight > 0) nonHeadDistortions.count(targetClasses[target[position]], position - last, weight);
      last = position;
    }
    return score;
  }

  protected normalizeDistortions(): void {
    this.headDistortions.normalize();
    this.nonHeadDistortions.normalize();
  }

  /** Of d₁, the contexts that the pairs' best alignments use. */
  protected distortionTables(shown: ShownPart): ParameterTable[] {
    const { cepts } = this;
    const heads = new Map<string, number>();
    for (const pair of shown.pairs) {
      this.load(pair, this.viterbiAlignmentOf(pair));
      for (let slot = 1; slot <= pair.source.length; slot++) {
        if (cepts.fertilities[slot] === 0) continue;
        const [previous, head] = [cepts.previous(slot), cepts.heads[slot]];
        const before = previous === 0 ? "(start)" : shown.sourceSpellings[pair.source[previous - 1]];
        heads.set(`${before}, ${shown.targetSpellings[pair.target[head]]}`, this.headContext(previous, head));
      }
    }
    return [
      {
        name: "d₁(jump | source before, target)",
        description: "a cept's first word jumps from the centre of the cept before, by word classes",
        ...this.headDistortions.shownWeights(shown, heads, "head"),
      },
      {
        name: "d₂(jump | target)",
        description: "a later word jumps from the one before it, by word class",
        ...this.nonHeadDistortions.shownWeights(shown, shownClasses(shown, this.targetClasses), "non-head"),
      },
    ];
  }

  private headContext(previousSlot: number, head: number): number {
    const { source, target } = this.pair;
    const sourceClass = previousSlot === 0 ? CLASS_COUNT : this.sourceClasses[source[previousSlot - 1]];
    return sourceClass * CLASS_COUNT + this.targetClasses[target[head]];
  }
}
