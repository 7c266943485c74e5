/** Gives each translation option of a piece its probability, from the decoder's scores and from the other translations. */
import type { DerivationPhrase, SearchSpace, SpanOption } from "@phrasemill/decoder";
import { posteriorsOf, type WeightedArc } from "./word-graph.js";

export interface Option extends Omit<SpanOption, "estimate"> {
  /** These are the words' numbers among the candidates. */
  numbers: readonly number[];
  /** The option has this probability among those that start where it does. */
  probability: number;
  /** The whole translation has it with this probability. */
  posterior: number;
}

export interface WeighedSearch {
  options: Option[];
  arcs: WeightedArc[];
  /** Each arc has its posterior here. */
  posteriors: Float64Array;
  /** The word at `start` is translated right after that before `end` with the probability at end × length + start. */
  follows: Float32Array;
}

/** Turns scores into log-probabilities, for weights whose sizes add up to 1. */
const SCORE_SCALE = 5.5;
/** An option's weight without context is at most 1, and its posterior adds up to this much. */
const POSTERIOR_WEIGHT = 3;
const LEAST_WEIGHT = 1e-6;
/** Inside a phrase the order is not known, so the next source word counts for less there. */
const INNER_ORDER = 0.3;

/** The phrases of `others` become options too, since other views and respelling give words that the table lacks. */
export function weighSearch(
  space: SearchSpace,
  weightSize: number,
  others: readonly (readonly DerivationPhrase[])[],
  numbersOf: (words: readonly string[], isSearched: boolean) => number[],
): WeighedSearch {
  const scale = SCORE_SCALE / (weightSize || 1);
  const arcScores = space.arcs.map(({ from, to, score }) => ({
    from,
    to,
    words: [] as readonly number[],
    score: scale * score,
  }));
  const posteriors = posteriorsOf(arcScores);
  const leads = leadsOf(space);
  const searched = new Map<SpanOption, Option>();
  for (const [at, option] of space.options.entries()) {
    const { start, end, words, links } = option;
    const probability = Math.exp(scale * leads[at]) + LEAST_WEIGHT;
    searched.set(option, {
      start,
      end,
      words,
      links,
      numbers: numbersOf(words, true),
      probability,
      posterior: 0,
    });
  }
  for (const [at, arc] of space.arcs.entries()) {
    const option = searched.get(arc.option) as Option;
    option.posterior += posteriors[at];
    option.probability += POSTERIOR_WEIGHT * posteriors[at];
    arcScores[at].words = option.numbers;
  }
  const options = [...searched.values(), ...optionsOf(others, space, (words) => numbersOf(words, false))];
  const totals = new Float64Array(space.words.length);
  for (const { start, probability } of options) totals[start] += probability;
  for (const option of options) option.probability /= totals[option.start];
  return { options, arcs: arcScores, posteriors, follows: transitions(space, posteriors) };
}

/** Returns how far each option's estimate lies below the best way to translate its span, whole or in parts. */
function leadsOf({ words, options }: SearchSpace): number[] {
  const longest = options.reduce((most, { start, end }) => Math.max(most, end - start), 0);
  const cell = (start: number, end: number): number => start * longest + end - start - 1;
  const best = new Float64Array(words.length * longest).fill(-Infinity);
  for (const { start, end, estimate } of options)
    best[cell(start, end)] = Math.max(best[cell(start, end)], estimate);
  for (let length = 2; length <= longest; length++)
    for (let start = 0, end = length; end <= words.length; start++, end++)
      for (let cut = start + 1; cut < end; cut++)
        best[cell(start, end)] = Math.max(
          best[cell(start, end)],
          best[cell(start, cut)] + best[cell(cut, end)],
        );
  return options.map(({ start, end, estimate }) => estimate - best[cell(start, end)]);
}

function optionsOf(
  translations: readonly (readonly DerivationPhrase[])[],
  { origins, ends }: SearchSpace,
  numbersOf: (words: readonly string[]) => number[],
): Option[] {
  const options = new Map<string, Option>();
  for (const { start, end, words, links } of translations.flat()) {
    const key = `${start} ${end} ${words.join(" ")}`;
    const option = options.get(key) ?? {
      start: origins.indexOf(start),
      end: ends.lastIndexOf(end) + 1,
      words,
      links: links.map(([from, to]) => [origins.indexOf(from), to] as const).filter(([from]) => from >= 0),
      numbers: numbersOf(words),
      probability: 0,
      posterior: 0,
    };
    option.probability += 1 / translations.length;
    options.set(key, option);
  }
  return [...options.values()].filter(({ start, end }) => start >= 0 && start < end);
}

function transitions({ words: { length }, arcs }: SearchSpace, posteriors: Float64Array): Float32Array {
  const follows = new Float32Array((length + 1) * length);
  const lastEnds = [0];
  for (const [at, { from, to, option }] of arcs.entries()) {
    lastEnds[to] = option.end;
    follows[lastEnds[from] * length + option.start] += posteriors[at];
    for (let position = option.start + 1; position < option.end; position++)
      follows[position * length + position] += INNER_ORDER * posteriors[at];
  }
  return follows;
}
