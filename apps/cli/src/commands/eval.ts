import { inputName, readLines } from "@phrasemill/corpus";
import {
  alignmentScores,
  BLEU_TOKENIZERS,
  type BleuTokenizer,
  bleu,
  chrf,
  corpusScore,
  type Metric,
  type Score,
} from "@phrasemill/evaluation";
import { FileError, UsageError } from "@phrasemill/runtime";
import { type Command, Option } from "commander";
import { collect, examples } from "../options.js";
import { formatTable, print } from "../output.js";
import { runOptions } from "../run-context.js";

interface Flags {
  reference?: string[];
  hypothesis?: string;
  gold?: string;
  metric: string;
  tokenize: BleuTokenizer;
  lowercase?: boolean;
  json?: boolean;
}

export function register(program: Command): void {
  program
    .command("eval")
    .description("score translations against references, or word links against gold links")
    .option("--reference <file>", "a reference translation; repeat for several", collect)
    .option("--hypothesis <file>", "what to score (default: standard input)")
    .option("--metric <names>", "any of bleu, chrf, chrf++, with commas between", "bleu,chrf")
    .addOption(new Option("--tokenize <name>", "BLEU's tokeniser").choices(BLEU_TOKENIZERS).default("13a"))
    .option("--lowercase", "ignore case")
    .addOption(new Option("--gold <file>", "score word links against these").conflicts("reference"))
    .option("--json", "print JSON at full precision")
    .addHelpText("after", examples("phrasemill eval --reference test.en --hypothesis test.out"))
    .action(run);
}

async function run(flags: Flags): Promise<void> {
  const input = flags.hypothesis ?? process.stdin;
  if (flags.gold !== undefined) {
    const names = { gold: flags.gold, hypothesis: inputName(input) };
    const scores = alignmentScores(await readLines(flags.gold), await readLines(input), names);
    const figures = [scores.precision, scores.recall, scores.f1, scores.aer].map((value) => value.toFixed(2));
    return print(
      flags.json
        ? `${JSON.stringify(scores)}\n`
        : formatTable([["Precision", "Recall", "F1", "AER"], figures]),
    );
  }
  if (!flags.reference) throw new UsageError("give --reference for translations, or --gold for word links");
  const metrics = new Map<string, Metric>([
    ["bleu", bleu(flags)],
    ["chrf", chrf(flags)],
    ["chrf++", chrf({ ...flags, wordOrder: 2 })],
  ]);
  const references = await Promise.all(flags.reference.map((path) => readLines(path)));
  const hypotheses = await readLines(input);
  for (const [index, { length }] of references.entries()) {
    if (length === hypotheses.length) continue;
    const reason = `has ${hypotheses.length} lines, but ${flags.reference[index]} has ${length}`;
    throw new FileError(inputName(input), reason);
  }
  const scores: Record<string, Score> = {};
  for (const name of flags.metric.split(",")) {
    const metric = metrics.get(name);
    if (!metric) throw new UsageError(`unknown metric "${name}"`);
    scores[name] = await corpusScore(metric, hypotheses, references, runOptions());
  }
  const rows = Object.values(scores).map(({ name, score, signature }) => [name, score.toFixed(2), signature]);
  await print(flags.json ? `${JSON.stringify(scores)}\n` : formatTable(rows));
}
