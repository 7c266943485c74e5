import {
  FEATURE_SETS,
  type FeatureSet,
  LEXICON_DEFAULTS,
  type LexiconReport,
  type Perplexity,
  putLexicon,
  readHeldOut,
  readLexicon,
  scoreLexicon,
  trainLexicon,
} from "@phrasemill/alignment";
import { type CorpusInput, corpusFiles, loadCorpus } from "@phrasemill/corpus";
import { ModelFile } from "@phrasemill/model";
import { refuseOverwritingInput, UsageError } from "@phrasemill/runtime";
import { type Command, InvalidArgumentError, Option } from "commander";
import { addCorpusOptions } from "../options/corpus-options.js";
import { examples, seedOption, threadsOption, tokenizedOption, wholeNumber } from "../options/options.js";
import { formatTable } from "../output/table.js";
import { print } from "../output/write.js";
import { clearProgress, runOptions, tell, warn } from "../terminal/run-context.js";

type BySet = Partial<Record<FeatureSet, number>>;

interface ScoreFlags extends CorpusInput {
  model: string;
  json?: boolean;
}

interface TrainFlags extends ScoreFlags {
  devSource?: string;
  devTarget?: string;
  features?: FeatureSet[];
  threshold?: BySet;
  variance?: BySet;
  prior: boolean;
  iterations: number;
  restarts: number;
  seed: number;
  threads?: number;
  tokenized?: boolean;
  force?: boolean;
}

const TRAIN_EXAMPLES = [
  "phrasemill lexicon train --source train.en --target train.ja --dev-source dev.en --dev-target dev.ja --model lexicon.db",
  "phrasemill lexicon train --corpus memory.tmx --features trans,targets --threshold trans=2 --restarts 4 --model lexicon.db",
];
const SCORE_EXAMPLE = "phrasemill lexicon score --model lexicon.db --source test.en --target test.ja";

export function register(program: Command): void {
  const lexicon = program
    .command("lexicon")
    .description("train and score a maximum-entropy lexicon")
    .addHelpText("after", examples(TRAIN_EXAMPLES[0], SCORE_EXAMPLE));
  const { thresholds, variances, iterations } = LEXICON_DEFAULTS;
  addCorpusOptions(
    lexicon.command("train").description("train a lexicon, and report its perplexity by iteration"),
  )
    .requiredOption("--model <file>", "where to save the lexicon")
    .option("--dev-source <file>", "held-out source text, scored after each iteration")
    .option("--dev-target <file>", "its translation")
    .option("--features <sets>", `any of ${FEATURE_SETS.join(",")} (default: all)`, (text) =>
      text.split(",").map(featureSet),
    )
    .option(
      "--threshold <counts>",
      `least count of a feature, for all sets or by set (default: ${spell(thresholds)})`,
      bySet(wholeNumber(1)),
    )
    .option(
      "--variance <values>",
      `of the Gaussian prior, for all sets or by set (default: ${spell(variances)})`,
      bySet(positiveNumber),
    )
    .addOption(new Option("--no-prior", "train without the prior").conflicts("variance"))
    .option("--iterations <n>", "rounds of EM", wholeNumber(1, 10_000), iterations)
    .option("--restarts <n>", "train from this many seeds and keep the best", wholeNumber(1, 1000), 1)
    .addOption(seedOption())
    .addOption(threadsOption())
    .addOption(tokenizedOption())
    .option("--force", "replace the file if it exists")
    .option("--json", "print every restart's figures as JSON")
    .addHelpText("after", examples(...TRAIN_EXAMPLES))
    .action(train);
  addCorpusOptions(lexicon.command("score").description("give a lexicon's perplexity on sentence pairs"))
    .requiredOption("--model <file>", "a file from `lexicon train`")
    .option("--json", "print JSON at full precision")
    .addHelpText("after", examples(SCORE_EXAMPLE))
    .action(score);
}

async function train(flags: TrainFlags): Promise<void> {
  const { devSource, devTarget, features, iterations, restarts, seed } = flags;
  if ((devSource === undefined) !== (devTarget === undefined)) {
    throw new UsageError("give both --dev-source and --dev-target, or neither");
  }
  await refuseOverwritingInput(flags.model, [...(await corpusFiles(flags)), devSource, devTarget]);
  const run = runOptions(flags);
  const report = await ModelFile.create(flags.model, flags.force ?? false, async (file) => {
    const corpus = await loadCorpus(flags, { ...run, tokenized: flags.tokenized });
    const skipped = Object.entries(corpus.report.skipped).map(([reason, count]) => `${count} ${reason}`);
    if (skipped.length > 0) warn(`pairs skipped: ${skipped.join(", ")}`);
    const dev = { source: devSource, target: devTarget, encoding: flags.encoding };
    const { lexicon, report } = await trainLexicon(corpus, {
      ...run,
      features,
      iterations,
      restarts,
      seed,
      thresholds: flags.threshold,
      variances: flags.prior ? flags.variance : forAllSets(Number.POSITIVE_INFINITY),
      heldOut: devSource === undefined ? undefined : await readHeldOut(dev, corpus, run),
    });
    putLexicon(file, lexicon, corpus, report);
    return report;
  });
  clearProgress();
  if (flags.json) return print(`${JSON.stringify(report)}\n`);
  tell(`Features: ${spell(report.featureCounts)}`);
  if (restarts > 1) tell(`Kept seed ${report.keptSeed}, the best of ${restarts} restarts`);
  await print(await iterationTable(report));
}

async function score(flags: ScoreFlags): Promise<void> {
  const { lexicon, words } = ModelFile.read(flags.model, readLexicon);
  const run = runOptions();
  const result = await scoreLexicon(lexicon, await readHeldOut(flags, words, run), run);
  const row = [`${result.words}`, `${result.unknownWords}`, ...figures(result)];
  await print(
    flags.json
      ? `${JSON.stringify(result)}\n`
      : await formatTable([["Words", "Unknown", "Perplexity", "Viterbi"], row]),
  );
}

function iterationTable({ restarts, keptSeed }: LexiconReport): Promise<string> {
  const { iterations } = restarts.filter(({ seed }) => seed === keptSeed)[0];
  return formatTable([
    [
      "Iteration",
      "Objective",
      "Training",
      "Viterbi",
      ...(iterations[0].heldOut ? ["Held-out", "Viterbi"] : []),
    ],
    ...iterations.map(({ iteration, objective, training, heldOut }) => [
      `${iteration}`,
      objective.toFixed(1),
      ...figures(training),
      ...(heldOut ? figures(heldOut) : []),
    ]),
  ]);
}

function figures({ summed, viterbi }: Perplexity): string[] {
  return [summed.toFixed(2), viterbi.toFixed(2)];
}

function featureSet(name: string): FeatureSet {
  const set = FEATURE_SETS.find((candidate) => candidate === name.trim());
  if (set === undefined) throw new InvalidArgumentError(`"${name}" is none of ${FEATURE_SETS.join(", ")}.`);
  return set;
}

function positiveNumber(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError("Expected a number above 0.");
  return Number(text);
}

function forAllSets(value: number): BySet {
  return Object.fromEntries(FEATURE_SETS.map((set) => [set, value]));
}

/** An option parser for `3`, or `targets=2,zen=5`. Repeats add up. */
function bySet(parse: (text: string) => number): (text: string, earlier?: BySet) => BySet {
  return (text: string, earlier: BySet = {}): BySet => {
    if (!text.includes("=")) return forAllSets(parse(text));
    const entries = text.split(",").map((part) => {
      const [name, ...value] = part.split("=");
      return [featureSet(name), parse(value.join("=").trim())];
    });
    return { ...earlier, ...Object.fromEntries(entries) };
  };
}

function spell(values: BySet): string {
  return FEATURE_SETS.map((set) => `${set}=${values[set]}`).join(",");
}
