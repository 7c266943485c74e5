/** `phrasemill/metrics`. All that is exported here is kept in every later release, and runs in a browser. */

import {
  BOOLEAN,
  checkArgument,
  checkOptions,
  FileError,
  NUMBER,
  OBJECT,
  type OptionsSchema,
  oneOf,
  RUN_OPTIONS,
  TEXT,
  TEXTS,
  UsageError,
  wholeNumber,
} from "@phrasemill/runtime/portable";
import * as v from "valibot";
import { type AlignmentScores, alignmentScores } from "./metrics/alignment-error.js";
import { type BleuDetails, type BleuOptions as BleuSettings, bleu as bleuMetric } from "./metrics/bleu.js";
import { BLEU_SMOOTHING_METHODS } from "./metrics/bleu-statistics.js";
import { type ChrfOptions, chrf as chrfMetric } from "./metrics/chrf.js";
import { CorpusStatistics, type Metric, type Score } from "./metrics/metric.js";
import { type TerDetails, type TerOptions, ter as terMetric } from "./metrics/ter.js";
import { compareStatistics } from "./significance/compare-systems.js";
import type { Interval } from "./significance/resampling.js";
import { BLEU_TOKENIZERS } from "./tokenizers/bleu-tokenizers.js";

export type { AlignmentScores, ChrfOptions, Score, TerOptions };
export type BleuOptions = Omit<BleuSettings, "effectiveOrder">;
export type BleuScore = Score & BleuDetails;
export type TerScore = Score & TerDetails;

export type CompareOptions = {
  /** Defaults to 1,000 resamples for an interval, and 10,000 trials for a test. */
  samples?: number;
  seed?: number;
  signal?: AbortSignal;
} & (
  | ({ metric?: "bleu" } & BleuOptions)
  | ({ metric: "chrf" } & ChrfOptions)
  | ({ metric: "ter" } & TerOptions)
);

export interface SystemScore extends Score {
  /** The 95% confidence interval. */
  interval: Interval;
  /** Of the difference from the first system, which has none. */
  pValue?: number;
}

/** One sentence's reference translation, or several. */
type Reference = string | readonly string[];
/** One sentence pair's links: text such as "0-0 1-2", or source and target positions. */
type Links = string | readonly (readonly [number, number])[];

const REFERENCE = v.message(
  v.union([TEXT, v.pipe(v.array(TEXT), v.nonEmpty())]),
  "a string or a list of one or more strings",
);
const LINKS = v.union(
  [TEXT, v.array(v.strictTuple([wholeNumber(0), wholeNumber(0)], "two positions"))],
  "a string or a list of [source, target] positions",
);

const OPTIONS: {
  bleu: OptionsSchema<BleuOptions>;
  chrf: OptionsSchema<ChrfOptions>;
  ter: OptionsSchema<TerOptions>;
} = {
  bleu: {
    tokenize: oneOf(BLEU_TOKENIZERS),
    lowercase: BOOLEAN,
    smoothing: oneOf(BLEU_SMOOTHING_METHODS),
    smoothingValue: NUMBER,
  },
  chrf: { wordOrder: oneOf([0, 1, 2, 3, 4, 5, 6]), lowercase: BOOLEAN },
  ter: { caseSensitive: BOOLEAN },
};

/** BLEU of one sentence, or of a text with an entry of `references` for each sentence. */
export function bleu(hypothesis: string, reference: Reference, options?: BleuOptions): BleuScore;
export function bleu(
  hypotheses: readonly string[],
  references: readonly Reference[],
  options?: BleuOptions,
): BleuScore;
export function bleu(
  text: Reference,
  references: string | readonly Reference[],
  options: BleuOptions = {},
): BleuScore {
  const settings = checkOptions("bleu", OPTIONS.bleu, options);
  return scoreOf(bleuMetric({ ...settings, effectiveOrder: typeof text === "string" }), text, references);
}

/** chrF of one sentence, or of a text with an entry of `references` for each sentence. */
export function chrf(hypothesis: string, reference: Reference, options?: ChrfOptions): Score;
export function chrf(
  hypotheses: readonly string[],
  references: readonly Reference[],
  options?: ChrfOptions,
): Score;
export function chrf(
  text: Reference,
  references: string | readonly Reference[],
  options: ChrfOptions = {},
): Score {
  return scoreOf(chrfMetric(checkOptions("chrf", OPTIONS.chrf, options)), text, references);
}

/** TER of one sentence, or of a text with an entry of `references` for each sentence. Lower is better. */
export function ter(hypothesis: string, reference: Reference, options?: TerOptions): TerScore;
export function ter(
  hypotheses: readonly string[],
  references: readonly Reference[],
  options?: TerOptions,
): TerScore;
export function ter(
  text: Reference,
  references: string | readonly Reference[],
  options: TerOptions = {},
): TerScore {
  return scoreOf(terMetric(checkOptions("ter", OPTIONS.ter, options)), text, references);
}

/** Each system's score with its confidence interval. Every system but the first is tested against the first. */
export async function compareSystems(
  systems: readonly (readonly string[])[],
  references: readonly Reference[],
  options: CompareOptions = {},
): Promise<SystemScore[]> {
  checkArgument("systems", v.array(TEXTS, "a list"), systems);
  if (systems.length === 0) throw new UsageError("systems is empty");
  checkArgument("the options of compareSystems", OBJECT, options);
  const name = options.metric ?? "bleu";
  checkArgument("metric", oneOf(Object.keys(OPTIONS)), name);
  const schema = {
    metric: TEXT,
    ...OPTIONS[name],
    samples: NUMBER,
    seed: wholeNumber(0),
    signal: RUN_OPTIONS.signal,
  };
  const settings: BleuOptions & ChrfOptions & TerOptions & CompareOptions = checkOptions<CompareOptions>(
    `compareSystems by ${name}`,
    schema,
    options,
  );
  const metric: Metric = { bleu: bleuMetric, chrf: chrfMetric, ter: terMetric }[name](settings);
  const statistics = systems.map((system, index) =>
    statisticsOf(metric, `systems[${index}]`, system, references),
  );
  return (await compareStatistics(statistics, { ...settings, confidence: true })) as SystemScore[];
}

/** Scores word links against gold links, with an entry of each for every sentence pair. Positions count from 0. */
export function alignmentError(predicted: readonly Links[], gold: readonly Links[]): AlignmentScores {
  checkArgument("predicted", v.array(LINKS, "a list"), predicted);
  checkArgument("gold", v.array(LINKS, "a list"), gold);
  if (predicted.length !== gold.length)
    throw new UsageError(`predicted has length ${predicted.length}, but gold has length ${gold.length}`);
  const asText = (links: Links): string =>
    typeof links === "string" ? links : links.map((link) => link.join("-")).join(" ");
  try {
    const names = { gold: "gold", hypothesis: "predicted" };
    return alignmentScores(gold.map(asText), predicted.map(asText), names, { goldBase: 0 });
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw new UsageError(
      `${error.file}${error.line === undefined ? "" : `[${error.line - 1}]:`} ${error.reason}`,
    );
  }
}

function scoreOf<Details extends object>(
  metric: Metric<Details>,
  text: string | readonly string[],
  references: string | readonly Reference[],
): Score & Details {
  if (typeof text !== "string")
    return statisticsOf(metric, "hypotheses", text, references as readonly Reference[]).corpusScore();
  checkArgument("the reference", REFERENCE, references);
  return scoreOf(metric, [text], [references as Reference]);
}

function statisticsOf<Details extends object>(
  metric: Metric<Details>,
  name: string,
  hypotheses: readonly string[],
  references: readonly Reference[],
): CorpusStatistics<Details> {
  checkArgument(name, v.array(TEXT, "a list"), hypotheses);
  checkArgument("references", v.array(REFERENCE, "a list"), references);
  if (hypotheses.length !== references.length) {
    const lengths = `${name} has length ${hypotheses.length}, but references has length ${references.length}`;
    throw new UsageError(`${lengths}; give each sentence one entry, with its reference or a list of them`);
  }
  if (hypotheses.length === 0) throw new UsageError(`${name} is empty`);
  const lists = references.map((reference) => [reference].flat());
  const isEven = lists.every(({ length }) => length === lists[0].length);
  const statistics = new CorpusStatistics(metric, lists.length, isEven ? lists[0].length : "var");
  for (const [sentence, list] of lists.entries())
    statistics.set(sentence, metric.withReferences(list)(hypotheses[sentence]));
  return statistics;
}
