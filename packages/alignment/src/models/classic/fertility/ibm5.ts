/**
 * Model 5 (Brown et al. 1993): Model 4 with jumps counted in vacant positions, and normalised over those that
 * leave room for the rest of the cept, so that no probability goes to impossible sentences. With v(j) the
 * vacancies up to j, a cept's first word has d₁(v(j) − v(centre of the cept before) | class of the word), and
 * each later one d₂(v(j) − v(the word before) | class of the word).
 */

import type { ModelContext } from "../../../em/alignment-model.js";
import type { ParameterTable, ShownPart } from "../../../em/parameter-tables.js";
import { MAX_SENTENCE_LENGTH } from "../../../links/limits.js";
import { END_OF_CEPT } from "./cepts.js";
import { DistortionTable } from "./distortion-table.js";
import { FertilityModel } from "./fertility-model.js";
import { CLASS_COUNT, shownClasses, wordClasses } from "./word-classes.js";

export class Ibm5 extends FertilityModel {
  /** Here hill-climbing costs the fourth power of the length. */
  protected override readonly maxHillClimbLength: number = 128;
  private readonly headDistortions = new DistortionTable(CLASS_COUNT);
  private readonly nonHeadDistortions = new DistortionTable(CLASS_COUNT);
  private readonly targetClasses: Int32Array;
  /** v(j − 1) at j, before the present cept is placed. */
  private readonly vacancies = new Int32Array(MAX_SENTENCE_LENGTH + 1);

  constructor(context: ModelContext) {
    super(context, "between");
    this.targetClasses = wordClasses(context.direction, "target");
  }

  scoreDistortion(slot: number, weight: number): number {
    const { cepts, vacancies } = this;
    const { alignment } = cepts;
    let vacant = 0;
    for (let position = 0; position < alignment.length; position++) {
      // Vacant if this cept, a later one or NULL fills it. Unsigned, NULL's −1 compares as the largest.
      vacant += +((alignment[position] - 1) >>> 0 >= slot - 1);
      vacancies[position + 1] = vacant;
    }
    let distortions = this.headDistortions;
    let origin = vacancies[cepts.centre(cepts.previous(slot)) + 1];
    let first = 1;
    let last = vacant - cepts.fertilities[slot] + 1;
    let score = 0;
    for (let position = cepts.heads[slot]; position !== END_OF_CEPT; position = cepts.next[position]) {
      const wordClass = this.targetClasses[this.pair.target[position]];
      const vacancy = vacancies[position + 1];
      score += distortions.logProbabilityWithin(wordClass, vacancy - origin, first - origin, last - origin);
      if (weight > 0 && first < last) distortions.count(wordClass, vacancy - origin, weight);
      distortions = this.nonHeadDistortions;
      origin = vacancy;
      first = vacancy + 1;
      last++;
    }
    return score;
  }

  /** NULL's words fill the positions that are still vacant. */
  protected override scoreNullDistortion(): number {
    return 0;
  }

  protected normalizeDistortions(): void {
    this.headDistortions.normalize();
    this.nonHeadDistortions.normalize();
  }

  protected distortionTables(shown: ShownPart): ParameterTable[] {
    const classes = shownClasses(shown, this.targetClasses);
    return [
      {
        name: "d₁(vacancies | target)",
        description: "the weight of a cept's first word's jump in vacant positions, by word class",
        ...this.headDistortions.shownWeights(shown, classes, "head"),
      },
      {
        name: "d₂(vacancies | target)",
        description: "the same for a later word",
        ...this.nonHeadDistortions.shownWeights(shown, classes, "non-head"),
      },
    ];
  }
}
