/**
 * Model 5 (Brown et al. 1993): Model 4 with jumps counted in vacant positions, and normalised over those that
 * leave room for the rest of the cept, so that no probability goes to impossible sentences. With v(j) the
 * vacancies up to j, a cept's first word has d₁(v(j) − v(centre of the cept before) | class of the word), and
 * each later one d₂(v(j) − v(the word before) | class of the word).
 */

import type { ModelContext } from "../../../em/alignment-model.js";
import { END } from "./cepts.js";
import { JumpTable } from "./distortion-table.js";
import { FertilityModel } from "./fertility-model.js";
import { CLASS_COUNT, wordClasses } from "./word-classes.js";

export class Ibm5 extends FertilityModel {
  /** Here climbing costs the fourth power of the length. */
  protected override readonly longestClimb: number = 128;
  private readonly firstJumps = new JumpTable(CLASS_COUNT);
  private readonly laterJumps = new JumpTable(CLASS_COUNT);
  private readonly targetClasses: Int32Array;
  /** v(j − 1) at j, as the cept in hand finds the sentence. */
  private readonly vacancies = new Int32Array(END + 1);

  constructor(context: ModelContext) {
    super(context, "between");
    this.targetClasses = wordClasses(context.direction, "target");
  }

  place(slot: number, weight: number): number {
    const { cepts, vacancies } = this;
    const { slots } = cepts;
    let vacant = 0;
    for (let position = 0; position < slots.length; position++) {
      // Without a sign, NULL's −1 compares as the last slot of all.
      vacant += +((slots[position] - 1) >>> 0 >= slot - 1);
      vacancies[position + 1] = vacant;
    }
    let jumps = this.firstJumps;
    let origin = vacancies[cepts.centre(cepts.previous(slot)) + 1];
    let first = 1;
    let last = vacant - cepts.fertilities[slot] + 1;
    let score = 0;
    for (let position = cepts.heads[slot]; position !== END; position = cepts.next[position]) {
      const wordClass = this.targetClasses[this.pair.target[position]];
      const vacancy = vacancies[position + 1];
      score += jumps.logShare(wordClass, vacancy - origin, first - origin, last - origin);
      if (weight > 0 && first < last) jumps.count(wordClass, vacancy - origin, weight);
      jumps = this.laterJumps;
      origin = vacancy;
      first = vacancy + 1;
      last++;
    }
    return score;
  }

  /** NULL's words fill the places that are left. */
  protected override placeNull(): number {
    return 0;
  }

  protected normalizePlacements(): void {
    this.firstJumps.normalize();
    this.laterJumps.normalize();
  }
}
