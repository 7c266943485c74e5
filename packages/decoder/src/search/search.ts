/**
 * Beam search over stacks by number of covered words (Koehn 2004), filled by cube pruning (Huang and Chiang
 * 2007). A cube is a group of hypotheses against the options of one span. Its cells wait in the queue with
 * an estimated score, and only a cell that is taken out pays for the language models.
 */

import { IntList } from "@phrasemill/runtime/portable";
import type { Structure } from "@phrasemill/text";
import { maskFrom, trailingZeros } from "../coverage.js";
import { Expansion, NO_OPTION } from "../features/expansion.js";
import { FeatureChain } from "../features/feature-chain.js";
import type { FeatureSet } from "../features/feature-function.js";
import type { OptionStore } from "../features/option-store.js";
import { NO_LIST, OPTION_ESTIMATE, OPTION_SCORE } from "../translation-options/translation-options.js";
import { CELL_END, CELL_HYPOTHESIS, CELL_LIST, CELL_RANK, CELL_START, CubeQueue } from "./cube-queue.js";
import { FutureCosts } from "./future-costs.js";
import {
  END,
  GAP,
  Hypotheses,
  MASK,
  NEXT_ARC,
  NEXT_IN_GROUP,
  NO_HYPOTHESIS,
  OPTION,
  PREVIOUS,
  START,
  STATE,
} from "./hypotheses.js";
import { Stack } from "./stack.js";
import { ZoneRules } from "./zones.js";

export interface SearchLimits {
  /** The most hypotheses scored for one stack. */
  beam: number;
  /** How far below a stack's best a hypothesis may be and still be extended. */
  beamThreshold: number;
  /** At most so many hypotheses survive in a stack, the last one included. */
  stackSize?: number;
}

/** Is told of each stack once, so that the loops over hypotheses know nothing of it. */
export interface StackObserver {
  /**
   * `members` are left after recombination, and the groups from `heads` after pruning too. `end` is the place after
   * the stack's last hypothesis. The arrays last only for the call.
   */
  stackClosed(end: number, members: Int32Array, heads: Int32Array, threshold: number): void;
}

/** Source words that a hypothesis may translate next, and their options. */
export interface OpenSpan {
  start: number;
  end: number;
  list: number;
}

/** How much of the error in a cell's estimate is expected again in its row, and in its column. */
const SHARED_ERROR = 0.5;
/** The share of the way from a stack's best down to its best waiting cell within which hypotheses are kept. */
const KEPT_DEPTH = 0.85;

export class Search {
  readonly hypotheses: Hypotheses;
  private readonly expansion: Expansion;
  private readonly features: FeatureChain;
  private readonly cheapFeatures: FeatureChain;
  readonly future: FutureCosts = new FutureCosts();
  private readonly queue = new CubeQueue();
  private readonly stack: Stack;
  /** The group heads of all finished stacks, and where each stack's begin. */
  private readonly groups = new IntList();
  private readonly groupStarts = new IntList();
  private length = 0;
  private distortionLimit = 0;
  private rules: ZoneRules | undefined = undefined;

  constructor(
    features: FeatureSet,
    weights: Float64Array,
    private readonly store: OptionStore,
    private readonly longest: number,
    private readonly limits: SearchLimits,
  ) {
    this.features = new FeatureChain(features.context);
    this.cheapFeatures = new FeatureChain(features.context.filter((feature) => feature.isCheap));
    this.hypotheses = new Hypotheses(features.layout.stateSize);
    this.stack = new Stack(this.hypotheses);
    this.expansion = new Expansion(weights, store);
  }

  /** Returns the complete hypotheses. */
  run(
    length: number,
    lists: Int32Array,
    structure: Structure | undefined,
    distortionLimit: number,
    observer?: StackObserver,
    narrowBeam: number = Infinity,
  ): Int32Array {
    const { groups, groupStarts, limits } = this;
    const beam = Math.min(limits.beam, narrowBeam);
    this.length = length;
    this.distortionLimit = distortionLimit;
    this.rules = structure && new ZoneRules(structure, length, distortionLimit);
    this.future.compute(length, lists, this.longest, distortionLimit, this.store);
    groups.length = groupStarts.length = 0;
    groupStarts.push(0);
    groups.push(this.emptyHypothesis());
    for (let covered = 1; covered <= length; covered++) {
      groupStarts.push(groups.length);
      this.hypotheses.reserve(beam + 1);
      this.expansion.states = this.hypotheses.cells;
      this.queue.clear();
      for (let words = 1; words <= Math.min(covered, this.longest); words++) {
        const from = covered - words;
        for (let group = groupStarts.items[from]; group < groupStarts.items[from + 1]; group++) {
          this.queueCubes(groups.items[group], words, lists);
        }
      }
      this.fillStack(beam);
      // A hypothesis below the cells that were left waiting would hardly get its turn in later stacks.
      const waiting = this.queue.size > 0 ? this.queue.topPriority : -Infinity;
      const depth = limits.stackSize ? Infinity : KEPT_DEPTH * Math.max(0, this.stack.best - waiting);
      const threshold = this.stack.close(
        Math.min(limits.beamThreshold, depth),
        limits.stackSize ?? beam,
        groups,
      );
      observer?.stackClosed(
        this.hypotheses.top,
        this.stack.members.view(),
        groups.view().subarray(groupStarts.items[covered]),
        threshold,
      );
    }
    if (length === 0) return groups.view();
    return limits.stackSize ? this.stack.survivors() : this.stack.members.view();
  }

  /** Adds to `values` the context features of the expansion that made `hypothesis`. */
  replay(hypothesis: number, values: Float64Array): void {
    const { expansion } = this;
    const { cells } = this.hypotheses;
    this.setUpExpansion(
      cells[hypothesis + PREVIOUS],
      cells[hypothesis + START],
      cells[hypothesis + END],
      cells[hypothesis + OPTION],
    );
    expansion.values = values;
    this.features.extend(expansion);
    expansion.values = undefined;
  }

  /** After `run`: every span that search would queue for `hypothesis`. */
  openSpans(hypothesis: number, lists: Int32Array): OpenSpan[] {
    const { queue } = this;
    queue.clear();
    for (let words = 1; words <= this.longest; words++) this.queueCubes(hypothesis, words, lists);
    const spans: OpenSpan[] = [];
    for (const { cells } = queue; queue.size > 0; queue.dropTop()) {
      const cell = queue.top;
      spans.push({
        start: cells[cell + CELL_START],
        end: cells[cell + CELL_END],
        list: cells[cell + CELL_LIST],
      });
    }
    return spans;
  }

  /** After `run`: scores one more hypothesis, which joins no stack. */
  extendAside(previous: number, { start, end }: OpenSpan, option: number): number {
    this.hypotheses.reserve(2);
    this.expansion.states = this.hypotheses.cells;
    return this.extend(previous, start, end, option);
  }

  private emptyHypothesis(): number {
    const { hypotheses } = this;
    hypotheses.top = 0;
    hypotheses.reserve(1);
    const { cells } = hypotheses;
    cells[PREVIOUS] = cells[NEXT_ARC] = cells[NEXT_IN_GROUP] = NO_HYPOTHESIS;
    cells[OPTION] = NO_OPTION;
    cells[START] = cells[END] = cells[GAP] = cells[MASK] = 0;
    for (const feature of this.features.features) feature.start(cells, STATE);
    hypotheses.setScores(0, 0, 0);
    hypotheses.top = hypotheses.stride;
    return 0;
  }

  /**
   * Queues a cube for each open span of `words` words. As in Moses, a phrase starts within the distortion
   * limit of the last one's end, and ends within it of the first gap, so that the gap stays in reach.
   */
  private queueCubes(head: number, words: number, lists: Int32Array): void {
    const { expansion, hypotheses, cheapFeatures, longest, rules } = this;
    const { cells } = hypotheses;
    const { ints, floats } = this.store;
    const limit = this.distortionLimit;
    const gap = cells[head + GAP];
    const mask = cells[head + MASK];
    const openZone = rules === undefined ? 0 : rules.openZone(gap, mask, cells[head + END]);
    const lastStart = Math.min(
      this.length - words,
      cells[head + END] + limit,
      gap + Math.max(0, limit - words),
    );
    for (let start = gap; start <= lastStart; start++) {
      const list = lists[start * longest + words - 1];
      if (list === NO_LIST) continue;
      const ahead = mask >> (start - gap);
      if (ahead !== 0 && trailingZeros(ahead) < words) continue;
      if (rules !== undefined && !rules.allows(gap, mask, openZone, start, start + words)) continue;
      const option = ints[list + 1];
      this.setUpExpansion(head, start, start + words, option);
      cheapFeatures.extend(expansion);
      const score = hypotheses.score(head) + floats[option + OPTION_ESTIMATE] + expansion.score;
      this.queue.push(
        score + expansion.futureCost + this.future.of(expansion.newGap, expansion.newMask),
        head,
        start,
        start + words,
        list,
      );
    }
  }

  private fillStack(beam: number): void {
    const { queue, stack, hypotheses } = this;
    const { ints, floats } = this.store;
    const { beamThreshold } = this.limits;
    stack.open(beam);
    for (
      let taken = 0;
      taken < beam && queue.size > 0 && queue.topPriority >= stack.best - beamThreshold;
      taken++
    ) {
      const estimate = queue.topPriority;
      const cell = queue.top;
      const { cells } = queue;
      const previous = cells[cell + CELL_HYPOTHESIS];
      const start = cells[cell + CELL_START];
      const end = cells[cell + CELL_END];
      const list = cells[cell + CELL_LIST];
      const rank = cells[cell + CELL_RANK]++;
      const option = ints[list + 1 + rank];
      const hypothesis = this.extend(previous, start, end, option);
      const estimateError = hypotheses.totalScore(hypothesis) - estimate;
      stack.add(hypothesis);

      if (rank + 1 < ints[list]) {
        const drop = floats[option + OPTION_ESTIMATE] - floats[ints[list + 2 + rank] + OPTION_ESTIMATE];
        queue.requeueTop(estimate - drop + SHARED_ERROR * estimateError);
      } else {
        queue.dropTop();
      }
      const next = hypotheses.cells[previous + NEXT_IN_GROUP];
      if (rank === 0 && next !== NO_HYPOTHESIS) {
        const drop = hypotheses.totalScore(previous) - hypotheses.totalScore(next);
        queue.push(estimate - drop + SHARED_ERROR * estimateError, next, start, end, list);
      }
    }
  }

  private extend(previous: number, start: number, end: number, option: number): number {
    const { expansion, hypotheses, features } = this;
    const { cells, top: hypothesis } = hypotheses;
    this.setUpExpansion(previous, start, end, option);
    features.extend(expansion);
    cells[hypothesis + PREVIOUS] = previous;
    cells[hypothesis + OPTION] = option;
    cells[hypothesis + START] = start;
    cells[hypothesis + END] = end;
    cells[hypothesis + GAP] = expansion.newGap;
    cells[hypothesis + MASK] = expansion.newMask;
    const score = hypotheses.score(previous) + this.store.floats[option + OPTION_SCORE] + expansion.score;
    hypotheses.setScores(
      hypothesis,
      score,
      expansion.futureCost + this.future.of(expansion.newGap, expansion.newMask),
    );
    hypotheses.top += hypotheses.stride;
    return hypothesis;
  }

  /** Sets up `expansion`, with the next free record to take the new state. */
  private setUpExpansion(previous: number, start: number, end: number, option: number): void {
    const { expansion } = this;
    const { cells, top } = this.hypotheses;
    const gap = cells[previous + GAP];
    const mask = cells[previous + MASK];
    if (start === gap) {
      const rest = maskFrom(mask, end - start);
      const alsoCovered = trailingZeros(~rest);
      expansion.newGap = end + alsoCovered;
      expansion.newMask = rest >> alsoCovered;
    } else {
      expansion.newGap = gap;
      expansion.newMask = mask | (((1 << (end - start)) - 1) << (start - gap));
    }
    expansion.score = expansion.futureCost = 0;
    expansion.option = option;
    expansion.previousOption = cells[previous + OPTION];
    expansion.start = start;
    expansion.end = end;
    expansion.previousEnd = cells[previous + END];
    expansion.oldGap = gap;
    expansion.oldMask = mask;
    expansion.isLast = expansion.newGap === this.length;
    expansion.from = previous + STATE;
    expansion.to = top + STATE;
  }
}
