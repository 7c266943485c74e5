/**
 * A small phrase model of one piece, read off its search: which source word is likely to come after which, and what each
 * becomes. It is light enough to align a prefix at every keystroke, and unlike the search graph it allows any order.
 */
import type { Candidates } from "./candidates.js";
import { SENTENCE_MARK, type TargetWord, type TargetWords } from "./target-words.js";
import type { Option } from "./weighed-search.js";

/** A sparse list of probabilities. */
export interface Shares {
  keys: number[];
  values: number[];
}

const EMPTY_UNIGRAM = -4.7;
const TELLING_UNIGRAM = -6.7;
const USUAL_SHARE = 0.6;
const LEAST_SHARE = 1e-3;
const COGNATE_SHARE = 0.3;
/** Beside the search's own orders, which weigh up to 1, these let a translator go on in the draft's, the source's or any. */
const IN_DRAFT_ORDER = 0.1;
const IN_SOURCE_ORDER = 0.04;
const ANYWHERE = 0.004;
/** Each word that is jumped makes a start so many times as likely. */
const FORWARD_JUMP = 0.6;
const BACKWARD_JUMP = 0.7;

/** Returns 0 for a word as common as an article, and 1 for one that is rare enough to carry a meaning. */
function tellingOf({ unigram, key }: TargetWord): number {
  return /[\p{L}\p{N}]/u.test(key)
    ? Math.max(0, Math.min(1, (EMPTY_UNIGRAM - unigram) / (EMPTY_UNIGRAM - TELLING_UNIGRAM)))
    : 0;
}

export class SourceModel {
  /** The last word is a full stop or the like. */
  readonly hasFinalMark: boolean;
  readonly optionsAt: Option[][];
  readonly startingWith: Map<number, Option[]> = new Map();
  /** Each position has the probability of each candidate that it is linked to. */
  readonly translations: Shares[];
  /** Each position has, from 0 to 1, how much would be lost if it were left untranslated. */
  readonly needs: number[];
  /** Each run of letters has the positions whose translations have it. */
  readonly stems: Map<number, Shares> = new Map();

  /** `order` lists the positions as the draft takes them. `follows` has p(start | end) at end × length + start. */
  constructor(
    readonly words: readonly string[],
    options: readonly Option[],
    readonly order: readonly number[],
    private readonly follows: Float32Array,
    candidates: Candidates,
    private readonly target: TargetWords,
  ) {
    this.hasFinalMark = SENTENCE_MARK.test(words.at(-1) ?? "");
    this.optionsAt = words.map(() => []);
    this.needs = words.map(() => 0);
    const linked = words.map(() => new Map<number, number>());
    const totals = words.map(() => 0);
    for (const option of options) {
      const { start, end, numbers, links, probability, posterior } = option;
      if (numbers.length === 0) continue;
      this.optionsAt[start].push(option);
      if (this.startingWith.get(numbers[0])?.push(option) === undefined)
        this.startingWith.set(numbers[0], [option]);
      for (let position = start; position < end; position++) totals[position] += probability;
      for (const [from, to] of links) {
        linked[from].set(numbers[to], (linked[from].get(numbers[to]) ?? 0) + probability);
        // Of several source words that share a translation, the longest carries the meaning.
        if (
          posterior > LEAST_SHARE &&
          !links.some(([other, same]) => same === to && words[other].length > words[from].length)
        )
          this.needs[from] += posterior * tellingOf(candidates.all[numbers[to]]);
      }
    }
    this.translations = linked.map((own, position) => ({
      keys: [...own.keys()],
      values: Array.from(own.values(), (value) => Math.min(1, value / totals[position])),
    }));
    for (const [position, { keys, values }] of this.translations.entries()) {
      // The search may have given a verb's translation to its auxiliary, but a word with a usual translation needs it.
      const usual = keys.map(
        (key, at) => Math.min(1, values[at] / USUAL_SHARE) * tellingOf(candidates.all[key]),
      );
      this.needs[position] = Math.min(1, Math.max(this.needs[position], ...usual));
      // A name or a loan word is much like its source.
      this.addStems(position, target.describe(words[position]), COGNATE_SHARE);
      for (let at = 0; at < keys.length; at++)
        if (values[at] > LEAST_SHARE) this.addStems(position, candidates.all[keys[at]], values[at]);
    }
  }

  get length(): number {
    return this.words.length;
  }

  /** Returns for each position the probability that the next phrase starts there. */
  starts(covered: readonly boolean[], lastEnd: number): number[] {
    const { length, order, needs, follows } = this;
    const weights = new Array<number>(length).fill(0);
    const spread = (positions: readonly number[] | undefined, from: number, share: number): void => {
      for (let at = from, weight = share; at < length; at++) {
        const position = positions?.[at] ?? at;
        if (covered[position]) continue;
        weights[position] += weight;
        weight *= FORWARD_JUMP * (1 - FORWARD_JUMP * needs[position]);
      }
      // A small word that was passed has most likely been left out for good.
      for (let at = from - 1, weight = share * BACKWARD_JUMP; at >= 0; at--) {
        const position = positions?.[at] ?? at;
        if (!covered[position]) weights[position] += weight * (0.1 + needs[position]);
        weight *= covered[position] ? Math.sqrt(BACKWARD_JUMP) : BACKWARD_JUMP;
      }
    };
    spread(undefined, lastEnd, IN_SOURCE_ORDER);
    spread(order, order.indexOf(lastEnd - 1) + 1, IN_DRAFT_ORDER);
    let total = ANYWHERE;
    for (let position = 0; position < length; position++) {
      if (covered[position]) continue;
      weights[position] += follows[lastEnd * length + position] + ANYWHERE;
      total += weights[position];
    }
    for (let position = 0; position < length; position++) weights[position] /= total;
    return weights;
  }

  /** Returns for each position, from 0 to 1, how much `word` looks like a form of its translations. */
  likenessOf({ grams }: TargetWord): number[] {
    const sums = new Array<number>(this.length).fill(0);
    for (const gram of grams) {
      const shares = this.stems.get(gram);
      for (let at = 0; shares !== undefined && at < shares.keys.length; at++)
        sums[shares.keys[at]] += Math.sqrt(shares.values[at]) / grams.length;
    }
    return sums;
  }

  private addStems(position: number, { grams }: TargetWord, share: number): void {
    for (const gram of grams) {
      if (!this.stems.has(gram)) this.stems.set(gram, { keys: [], values: [] });
      const { keys, values } = this.stems.get(gram) as Shares;
      if (keys.at(-1) !== position) {
        keys.push(position);
        values.push(0);
      }
      values[values.length - 1] = Math.min(
        1,
        values[values.length - 1] + share * this.target.rarityOf(gram) ** 2,
      );
    }
  }
}
