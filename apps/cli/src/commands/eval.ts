import { inputName, type TextInput } from "@phrasemill/corpus";
import {
  alignmentScores,
  BLEU_SMOOTHING_METHODS,
  BLEU_TOKENIZERS,
  type BleuOptions,
  bleu,
  chrf,
  compareSystems,
  corpusScore,
  explainBleu,
  extractStatistics,
  htmlReport,
  type Metric,
  type NamedText,
  ter,
} from "@phrasemill/evaluation";
import { refuseOverwritingInput, UsageError } from "@phrasemill/runtime";
import { type Command, InvalidArgumentError, Option } from "commander";
import { type EvalTexts, readEvalTexts, readText, warnIfUnspaced } from "../input/eval-input.js";
import { encodingOption } from "../options/corpus-options.js";
import { collect, examples, seedOption, wholeNumber } from "../options/options.js";
import { corpusBleuText, sentenceBleuText } from "../output/bleu-explanation-output.js";
import { formatAlignmentScores, formatScores, formatScoresAsJson } from "../output/eval-output.js";
import { forDisplay } from "../output/trace-format.js";
import { print, withOutput } from "../output/write.js";
import { clearProgress, runOptions, warn } from "../terminal/run-context.js";

interface Flags extends BleuOptions {
  reference?: string[];
  hypothesis?: string[];
  metric?: MetricName[];
  terCaseSensitive?: boolean;
  sentenceLevel?: boolean;
  /** A line's number, or true for all. */
  explain?: number | true;
  confidence?: boolean;
  samples?: number;
  seed: number;
  report?: string;
  source?: string;
  gold?: string;
  goldBase?: "0" | "1";
  encoding?: string;
  json?: boolean;
}

const METRICS = {
  bleu: (flags: Flags): Metric => bleu({ ...flags, effectiveOrder: flags.sentenceLevel }),
  chrf: ({ lowercase }: Flags): Metric => chrf({ lowercase }),
  "chrf++": ({ lowercase }: Flags): Metric => chrf({ lowercase, wordOrder: 2 }),
  ter: (flags: Flags): Metric => ter({ caseSensitive: flags.terCaseSensitive }),
};
type MetricName = keyof typeof METRICS;

const TRANSLATION_ONLY = [
  "reference",
  "metric",
  "sentenceLevel",
  "explain",
  "confidence",
  "report",
  "source",
];
const MOST_EXPLAINED_LINES = 20;

export function register(program: Command): void {
  program
    .command("eval")
    .description("score translations against references, or word links against gold links")
    .option("--reference <file>", "a reference translation; repeat for several", collect)
    .option("--hypothesis <file>", "what to score; repeat to compare (default: standard input)", collect)
    .option("--metric <names>", "any of bleu, chrf, chrf++, ter (default: bleu,chrf)", metricNames)
    .addOption(new Option("--tokenize <name>", "BLEU's tokeniser").choices(BLEU_TOKENIZERS).default("13a"))
    .addOption(
      new Option("--smoothing <name>", "BLEU's smoothing").choices(BLEU_SMOOTHING_METHODS).default("exp"),
    )
    .option("--smoothing-value <x>", "the count of floor (default: 0.1) or add-k (1)", parseCount)
    .option("--lowercase", "make BLEU and chrF ignore case")
    .option("--ter-case-sensitive", "make TER heed case")
    .addOption(
      new Option("--sentence-level", "one line of scores a sentence").conflicts(["confidence", "report"]),
    )
    .addOption(
      new Option(
        "--explain [line]",
        "show BLEU's clipped matches and brevity penalty, for one line or for all",
      )
        .argParser(wholeNumber(1))
        .conflicts(["sentenceLevel", "confidence", "report"]),
    )
    .option("--confidence", "add 95% confidence intervals")
    .option(
      "--samples <n>",
      "resamples (default: 1000) and trials of a test (10000)",
      wholeNumber(1, 10 ** 7),
    )
    .addOption(seedOption())
    .option("--report <file>", "also write a web page with the sentences that differ most")
    .option("--source <file>", "the source text, to show in the report")
    .addOption(new Option("--gold <file>", "score word links against these").conflicts(TRANSLATION_ONLY))
    .addOption(
      new Option("--gold-base <n>", "what the gold links count from (default: detected)")
        .choices(["0", "1"])
        .conflicts(TRANSLATION_ONLY),
    )
    .addOption(encodingOption())
    .option("--json", "print JSON at full precision")
    .addHelpText(
      "after",
      examples(
        "phrasemill eval --reference test.en --hypothesis test.out",
        "phrasemill decode --model de-en.db < test.de | phrasemill eval --reference test.en --metric bleu,ter",
        "phrasemill eval --reference test.en --hypothesis old.out --hypothesis new.out --report compare.html",
        "phrasemill eval --reference test.en --hypothesis test.out --explain 12",
        "phrasemill eval --gold gold.links --hypothesis corpus.links",
      ),
    )
    .action(run);
}

function metricNames(text: string, earlier: MetricName[] = []): MetricName[] {
  const names = text.split(",").map((name) => name.trim().toLowerCase());
  if (!names.every((name): name is MetricName => Object.hasOwn(METRICS, name))) {
    throw new InvalidArgumentError(
      `Expected any of ${Object.keys(METRICS).join(", ")}, with commas between.`,
    );
  }
  return [...new Set([...earlier, ...names])];
}

function parseCount(text: string): number {
  if (!/^\d*\.?\d+$/.test(text)) throw new InvalidArgumentError("Expected a number such as 0.1.");
  return Number(text);
}

async function run(flags: Flags): Promise<void> {
  const hypotheses: TextInput[] = flags.hypothesis ?? [process.stdin];
  if (flags.gold !== undefined) return scoreLinks(flags.gold, hypotheses, flags);
  if (!flags.reference) throw new UsageError("give --reference for translations, or --gold for word links");
  if (flags.source !== undefined && flags.report === undefined)
    throw new UsageError("--source needs --report");
  if (flags.report !== undefined) {
    await refuseOverwritingInput(flags.report, [
      ...flags.reference,
      ...(flags.hypothesis ?? []),
      flags.source,
    ]);
  }
  if (flags.explain !== undefined && flags.metric?.some((name) => name !== "bleu"))
    throw new UsageError("--explain is for BLEU alone");
  const names = flags.metric ?? ["bleu", "chrf"];
  const metrics = names.map((name) => METRICS[name](flags));
  const texts = await readEvalTexts(flags.reference, hypotheses, flags);
  if (flags.sentenceLevel && texts.systems.length > 1)
    throw new UsageError("--sentence-level takes one --hypothesis");
  if (names.includes("bleu")) warnIfUnspaced(texts.references[0], flags.tokenize);
  if (flags.explain !== undefined) return explain(flags.explain, texts, flags);
  if (flags.sentenceLevel) return scoreSentences(names, metrics, texts, flags);

  const { samples, seed, report } = flags;
  const options = { ...runOptions(), samples, seed, confidence: flags.confidence || report !== undefined };
  const scores = await compareSystems(metrics, linesOf(texts.systems), linesOf(texts.references), options);
  if (report !== undefined) {
    const content = { ...texts, metrics, scores, bleuOptions: flags };
    await withOutput(report, async (write) => write(await htmlReport(content, options)));
  }
  clearProgress();
  const systems = texts.systems.map(({ name }) => name);
  await print(flags.json ? formatScoresAsJson(systems, names, scores) : await formatScores(systems, scores));
}

function linesOf(texts: readonly NamedText[]): (readonly string[])[] {
  return texts.map(({ lines }) => lines);
}

async function explain(
  wanted: number | true,
  { systems, references }: EvalTexts,
  flags: Flags,
): Promise<void> {
  if (systems.length > 1) throw new UsageError("--explain takes one --hypothesis");
  const [{ name, lines }] = systems;
  if (wanted === true && lines.length > MOST_EXPLAINED_LINES)
    throw new UsageError(
      `${name} has more than ${MOST_EXPLAINED_LINES} lines; choose one, as in --explain 12`,
    );
  if (wanted !== true && wanted > lines.length) throw new UsageError(`${name} ends at line ${lines.length}`);
  const sentences = (wanted === true ? lines.map((_, index) => index + 1) : [wanted]).map((line) => ({
    line,
    ...explainBleu(
      lines[line - 1],
      references.map((text) => text.lines[line - 1]),
      flags,
    ),
  }));
  const corpus =
    sentences.length > 1 ? await corpusScore(bleu(flags), lines, linesOf(references)) : undefined;
  if (flags.json) return print(`${JSON.stringify({ sentences, corpus })}\n`);
  const parts = await Promise.all(sentences.map((sentence) => sentenceBleuText(sentence.line, sentence)));
  await print(forDisplay([...parts, ...(corpus ? [corpusBleuText(lines.length, corpus)] : [])].join("\n")));
}

async function scoreSentences(
  names: string[],
  metrics: Metric[],
  texts: EvalTexts,
  flags: Flags,
): Promise<void> {
  const systemStatistics = [];
  for (const metric of metrics) {
    systemStatistics.push(
      ...(await extractStatistics(metric, linesOf(texts.systems), linesOf(texts.references), runOptions())),
    );
  }
  clearProgress();
  for (const line of texts.references[0].lines.keys()) {
    const scores = systemStatistics.map((ofSystem) => ofSystem.sentenceScore(line));
    const text = flags.json
      ? JSON.stringify(Object.fromEntries(names.map((name, index) => [name, scores[index]])))
      : scores.map(({ score }) => score.toFixed(2)).join("\t");
    await print(`${text}\n`);
  }
}

async function scoreLinks(goldPath: string, hypotheses: TextInput[], flags: Flags): Promise<void> {
  const gold = await readText(goldPath, flags);
  const results = [];
  for (const input of hypotheses) {
    const names = { gold: goldPath, hypothesis: inputName(input) };
    const { lines } = await readText(input, flags);
    const options = { goldBase: flags.goldBase && Number(flags.goldBase), onWarning: warn };
    results.push({
      hypothesis: names.hypothesis,
      scores: alignmentScores(gold.lines, lines, names, options),
    });
  }
  await print(await formatAlignmentScores(results, flags.json === true));
}
