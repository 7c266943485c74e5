import { Vocabulary } from "@phrasemill/corpus";
import {
  explainBackoff,
  explainSmoothing,
  fitMixtureWeights,
  LanguageModel,
  type LanguageModelTables,
  mixLanguageModels,
  mixtureWeights,
  readArpa,
  readText,
  type SentenceScore,
  SMOOTHING_NAMES,
  type SmoothingName,
  scoreText,
  trainArpa,
  writeArpa,
} from "@phrasemill/language-model";
import { refuseOverwritingInput, UsageError } from "@phrasemill/runtime";
import { type Command, InvalidArgumentError, Option } from "commander";
import { encodingOption } from "../options/corpus-options.js";
import { collect, examples, seedOption, tokenizedOption, wholeNumber } from "../options/options.js";
import { backoffText, smoothingText } from "../output/lm-explanation-output.js";
import { formatTable } from "../output/table.js";
import { forDisplay } from "../output/trace-format.js";
import { print } from "../output/write.js";
import { clearProgress, runOptions, tell } from "../terminal/run-context.js";

interface TextFlags {
  text?: string;
  tokenized?: boolean;
  language?: string;
  encoding?: string;
}

interface TrainFlags extends TextFlags {
  output: string;
  order: number;
  smoothing: SmoothingName;
  discount?: number;
  prune?: number[];
  seed: number;
}

interface ScoreFlags extends TextFlags {
  lm?: string;
  json?: boolean;
  explain?: boolean;
  train?: string;
  order: number;
  smoothing: SmoothingName;
  discount?: number;
  seed: number;
}

interface MixFlags extends TextFlags {
  lm: string[];
  output: string;
  weights?: number[];
}

const DECIMAL = /^(\d+\.?\d*|\.\d+)$/;
const OUTPUT_HELP = "the ARPA file to write, gzipped if its name ends in .gz";
const TRAIN_EXAMPLE = "phrasemill lm train --text train.en --output en.arpa";
const SCORE_EXAMPLE = "phrasemill lm score --lm en.arpa --text test.en";
const MIX_EXAMPLE = "phrasemill lm mix --lm news.arpa --lm manuals.arpa --text dev.en --output mixed.arpa";

export function register(program: Command): void {
  const lm = program
    .command("lm")
    .description("train, score and mix n-gram language models in ARPA files")
    .addHelpText("after", examples(TRAIN_EXAMPLE, SCORE_EXAMPLE, MIX_EXAMPLE));
  const subcommand = (name: string, description: string, textHelp: string): Command =>
    lm
      .command(name)
      .description(description)
      .option("--text <file>", textHelp)
      .addOption(tokenizedOption())
      .addOption(encodingOption())
      .addOption(
        new Option("--language <code>", "the text's language, for the tokeniser").conflicts("tokenized"),
      );

  subcommand("train", "estimate a model from text", "one sentence a line (default: standard input)")
    .requiredOption("--output <file>", OUTPUT_HELP)
    .addOption(orderOption())
    .addOption(smoothingOption())
    .addOption(discountOption())
    .option("--prune <counts>", "by order, drop n-grams seen this often or less, such as 0,0,1", numberList)
    .addOption(seedOption())
    .addHelpText("after", examples(TRAIN_EXAMPLE, `${TRAIN_EXAMPLE}.gz --smoothing pitman-yor --prune 0,0,1`))
    .action(train);

  subcommand("score", "give a text's perplexity", "one sentence a line (default: standard input)")
    .option("--lm <file>", "an ARPA file, plain or gzipped")
    .option("--explain", "show how each word gets its probability")
    .addOption(
      new Option(
        "--train <file>",
        "with --explain, in place of --lm: estimate from this text, and show the counts",
      ).conflicts("lm"),
    )
    .addOption(orderOption().conflicts("lm"))
    .addOption(smoothingOption().conflicts("lm"))
    .addOption(discountOption().conflicts("lm"))
    .addOption(seedOption().conflicts("lm"))
    .option("--json", "print JSON, with each sentence's and each word's score")
    .addHelpText(
      "after",
      examples(
        SCORE_EXAMPLE,
        'echo "A dog runs." | phrasemill lm score --lm en.arpa --json',
        'echo "A dog runs." | phrasemill lm score --explain --train train.en --order 3',
      ),
    )
    .action(score);

  subcommand("mix", "interpolate several models into one", "held-out text, on which the weights are fitted")
    .requiredOption("--lm <file>", "an ARPA file; repeat for each model", collect)
    .requiredOption("--output <file>", OUTPUT_HELP)
    .addOption(
      new Option("--weights <numbers>", "fixed weights, such as 0.7,0.3")
        .argParser(numberList)
        .conflicts("text"),
    )
    .addHelpText("after", examples(MIX_EXAMPLE))
    .action(mix);
}

function orderOption(): Option {
  return new Option("--order <n>", "the longest n-grams, from 1 to 6")
    .argParser(wholeNumber(1, 6))
    .default(5);
}

function smoothingOption(): Option {
  return new Option("--smoothing <name>", "the method")
    .choices(SMOOTHING_NAMES)
    .default("modified-kneser-ney");
}

function discountOption(): Option {
  return new Option(
    "--discount <d>",
    "Kneser-Ney's or absolute discounting's D, from 0 to 1, for every count and order (default: estimated)",
  ).argParser((text) => {
    if (DECIMAL.test(text) && Number(text) <= 1) return Number(text);
    throw new InvalidArgumentError("Expected a number from 0 to 1, such as 0.75.");
  });
}

function numberList(text: string): number[] {
  const items = text.trim().split(/\s*,\s*|\s+/);
  if (items.every((item) => DECIMAL.test(item))) return items.map(Number);
  throw new InvalidArgumentError("Expected numbers of at least 0, with commas between.");
}

async function train(flags: TrainFlags): Promise<void> {
  await refuseOverwritingInput(flags.output, [flags.text]);
  const report = await trainArpa(flags.text ?? process.stdin, flags.output, { ...flags, ...runOptions() });
  tell(`Read ${report.words} words in ${report.sentences} lines.`);
  tellWritten(flags.output, report.ngramCounts);
}

async function printExplained<Lines>(
  lines: Lines,
  asText: (lines: Lines) => Promise<string>,
  { json }: ScoreFlags,
): Promise<void> {
  clearProgress();
  await print(json ? `${JSON.stringify({ lines })}\n` : forDisplay(await asText(lines)));
}

async function score(flags: ScoreFlags): Promise<void> {
  const text = flags.text ?? process.stdin;
  const options = { ...flags, ...runOptions() };
  if (flags.explain && flags.train !== undefined)
    return printExplained(await explainSmoothing(flags.train, text, options), smoothingText, flags);
  if (flags.lm === undefined) throw new UsageError("give --lm, or --train with --explain");
  const vocabulary = new Vocabulary();
  const model = new LanguageModel(await readArpa(flags.lm, vocabulary, runOptions()));
  if (flags.explain)
    return printExplained(await explainBackoff(model, vocabulary, text, options), backoffText, flags);
  clearProgress();
  // The details go out as they come, so that no text is too long for them.
  let before = '{"lines":[\n';
  const printLines = async (lines: SentenceScore[]): Promise<void> => {
    if (lines.length === 0) return;
    await print(before + lines.map((line) => JSON.stringify(line)).join(",\n"));
    before = ",\n";
  };
  const details = flags.json ? { onSentences: printLines, onProgress: undefined } : {};
  const started = performance.now();
  const total = await scoreText(model, vocabulary, text, { ...options, ...details });
  const seconds = (performance.now() - started) / 1000;
  if (flags.json) return print(`\n],${JSON.stringify(total).slice(1)}\n`);
  tell(`Scored ${total.tokens} tokens in ${seconds.toFixed(3)} s.`);
  const figure = (value: number): string => (value < 1e9 ? value.toFixed(4) : value.toExponential(4));
  await print(
    await formatTable([
      ["Perplexity", figure(total.perplexity)],
      ["Perplexity without unknown words", figure(total.perplexityWithoutUnknown)],
      ["Unknown words", `${total.unknownWords}`],
      ["Tokens", `${total.tokens}`],
      ["Sentences", `${total.sentences}`],
    ]),
  );
}

async function mix(flags: MixFlags): Promise<void> {
  if (flags.lm.length < 2) throw new UsageError("give --lm for each of at least two models");
  if (flags.text === undefined && !flags.weights)
    throw new UsageError("give --text to fit the weights on, or --weights");
  await refuseOverwritingInput(flags.output, [...flags.lm, flags.text]);
  const options = { ...flags, ...runOptions() };
  const vocabulary = new Vocabulary();
  const heldOut = flags.text === undefined ? undefined : await readText(flags.text, vocabulary, options);
  const given = flags.weights ? mixtureWeights(flags.weights, flags.lm.length) : [];
  const models: LanguageModelTables[] = [];
  for (const path of flags.lm) models.push(await readArpa(path, vocabulary, options));
  const weights = heldOut ? await fitMixtureWeights(models, heldOut, options) : given;
  const mixed = await mixLanguageModels(models, weights, options);
  await writeArpa(mixed, vocabulary, flags.output, options);
  tellWritten(flags.output, mixed.ngramCounts);
  await print(
    await formatTable([
      ["Model", "Weight"],
      ...flags.lm.map((path, index) => [path, weights[index].toFixed(4)]),
    ]),
  );
}

function tellWritten(path: string, ngramCounts: readonly number[]): void {
  tell(`Wrote ${path}: ${ngramCounts.map((count, depth) => `${count} ${depth + 1}-grams`).join(", ")}.`);
}
