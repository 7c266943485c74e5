import { resolve } from "node:path";
import {
  type CorpusInput,
  type CorpusSummary,
  corpusFiles,
  inspectCorpus,
  onOneLine,
  type PairFormat,
  type RawPair,
} from "@phrasemill/corpus";
import { refuseOverwritingInput, UsageError } from "@phrasemill/runtime";
import { type CorpusReview, reviewCorpus } from "@phrasemill/training";
import { type Command, Option } from "commander";
import { addCorpusOptions } from "../options/corpus-options.js";
import { examples, protectOption, threadsOption, tokenizedOption, wholeNumber } from "../options/options.js";
import { pairFormatFor } from "../options/pair-format.js";
import { formatReview } from "../output/findings.js";
import { rejectedTable } from "../output/rejected-pairs.js";
import { print, type Write, withOutput } from "../output/write.js";
import { clearProgress, runOptions, tell, warn } from "../terminal/run-context.js";

interface CorpusFlags extends CorpusInput {
  output?: string;
  to?: "text" | "tmx";
  outputSource?: string;
  outputTarget?: string;
  rejected?: string;
  keepAll?: boolean;
  protect?: string[];
  tokenized?: boolean;
  maxLength?: number;
  threads?: number;
  json?: boolean;
}

const BATCH_SIZE = 1000;

export function register(program: Command): void {
  const command = program
    .command("corpus")
    .description("show what a corpus holds and what training would skip, or convert it")
    .argument("[paths...]", "files or folders, as for --corpus");
  addCorpusOptions(command)
    .option(
      "--output <file>",
      "write the pairs to one file: TMX if it ends in .tmx, else `source ||| target` lines",
    )
    .addOption(
      new Option("--to <format>", "format of --output, or write to standard output").choices(["text", "tmx"]),
    )
    .addOption(
      new Option("--output-source <file>", "write the source sentences, one a line").conflicts([
        "output",
        "to",
      ]),
    )
    .addOption(new Option("--output-target <file>", "write their translations").conflicts(["output", "to"]))
    .addOption(
      new Option(
        "--rejected <file>",
        "list the pairs that training leaves out, as a table; a conversion then has the others",
      ),
    )
    .option("--keep-all", "do not look for noise")
    .addOption(tokenizedOption())
    .addOption(protectOption())
    .option(
      "--max-length <n>",
      "count pairs with more words on a side as too long (default: 100)",
      wholeNumber(1),
    )
    .addOption(threadsOption())
    .option("--json", "print the report as JSON")
    .addHelpText(
      "after",
      examples(
        "phrasemill corpus memory.tmx",
        "phrasemill corpus --source mined.de --target mined.en --rejected noise.tsv",
        "phrasemill corpus locale/ --source-lang en --target-lang de --output all.tmx",
        "phrasemill corpus terms.xlsx --source-column German --target-column 4 --to text",
        "phrasemill corpus memory.tmx --output-source train.de --output-target train.en",
      ),
    )
    .action((paths: string[], flags: CorpusFlags) =>
      run({ ...flags, corpus: [...paths, ...(flags.corpus ?? [])] }),
    );
}

async function run(flags: CorpusFlags): Promise<void> {
  const { output, to, outputSource, outputTarget, rejected, tokenized, maxLength, protect, keepAll } = flags;
  const files = await corpusFiles(flags);
  const outputs = [output, outputSource, outputTarget].filter((path) => path !== undefined);
  for (const path of [...outputs, rejected])
    if (path !== undefined) await refuseOverwritingInput(path, files);
  if (rejected !== undefined && outputs.some((path) => resolve(path) === resolve(rejected)))
    throw new UsageError("give --rejected a file of its own");
  let summary: CorpusSummary | undefined;
  const read = async (onPairs?: (pairs: RawPair[], soFar: CorpusSummary) => Promise<void>): Promise<void> => {
    const options = { ...runOptions(flags), tokenized, maxLength, protect, keepAll };
    // Without the search for noise, a corpus of any size streams through.
    if (rejected === undefined && (onPairs !== undefined || keepAll)) {
      summary = await inspectCorpus(flags, options, onPairs);
      return;
    }
    const review = await reviewCorpus(flags, options);
    summary = review.summary;
    if (rejected !== undefined) await writeRejected(rejected, review);
    if (onPairs !== undefined) for (const pairs of inBatches(review.kept())) await onPairs(pairs, summary);
  };
  const compose = (text: string): string => (flags.tokenized ? text : text.normalize("NFC"));

  if (outputSource !== undefined || outputTarget !== undefined) {
    if (
      outputSource === undefined ||
      outputTarget === undefined ||
      resolve(outputSource) === resolve(outputTarget)
    ) {
      throw new UsageError("give both --output-source and --output-target, with different names");
    }
    const lines = (pairs: RawPair[], side: "source" | "target"): string =>
      compose(pairs.map((pair) => `${onOneLine(pair[side])}\n`).join(""));
    await withOutput(outputSource, (writeSource) =>
      withOutput(outputTarget, (writeTarget) =>
        read(async (pairs) => {
          await writeSource(lines(pairs, "source"));
          await writeTarget(lines(pairs, "target"));
        }),
      ),
    );
  } else if (output !== undefined || to !== undefined) {
    await withOutput(output, async (write: Write) => {
      let format: PairFormat | undefined;
      let unwritten = 0;
      await read(async (pairs, soFar) => {
        if (pairs.length === 0) return;
        const start = format === undefined;
        format ??= pairFormatFor(output ?? "", soFar, to);
        const texts = pairs.map(format.pair);
        unwritten += texts.filter((text) => text === undefined).length;
        await write((start ? format.start : "") + compose(texts.join("")));
      });
      await write(format?.end ?? "");
      if (unwritten > 0)
        warn(`left out ${unwritten} pairs with ||| in their text; TMX or --output-source can hold them`);
    });
  } else {
    await read();
  }
  if (summary === undefined) return;
  clearProgress();
  const report = flags.json ? JSON.stringify(summary, undefined, 2) : describe(summary);
  if (to !== undefined && output === undefined) tell(report);
  else await print(`${report}\n`);
}

function writeRejected(path: string, review: CorpusReview): Promise<void> {
  const table = rejectedTable(path);
  return withOutput(path, async (write) => {
    await write(table.start);
    for (const pairs of inBatches(review.rejected())) await write(pairs.map(table.row).join(""));
  });
}

function* inBatches(pairs: Iterable<RawPair>): Generator<RawPair[]> {
  const batch: RawPair[] = [];
  for (const pair of pairs) if (batch.push(pair) === BATCH_SIZE) yield batch.splice(0);
  yield batch;
}

function describe(summary: CorpusSummary): string {
  const number = (value: number): string => value.toLocaleString("en");
  const rows = summary.files.map(({ file, format, encoding }) => [
    "File",
    `${file} (${[format, encoding].filter(Boolean).join(", ")})`,
  ]);
  rows.push(
    ["Languages", `${summary.sourceLang ?? "not named"} → ${summary.targetLang ?? "not named"}`],
    ["Read", `${number(summary.read)} pairs`],
    [
      "Kept",
      `${number(summary.kept)} pairs, with ${number(summary.sourceWords)} and ${number(summary.targetWords)} words`,
    ],
  );
  for (const [reason, count] of Object.entries(summary.skipped)) {
    const { file, line } = summary.firstSkipped[reason];
    rows.push([
      "Skipped",
      `${number(count)} ${reason}, first in ${file}${line === undefined ? "" : `, line ${line}`}`,
    ]);
  }
  const { source = "", target = "" } = summary.firstPair ?? {};
  rows.push(["First pair", onOneLine(source).slice(0, 100)], ["", onOneLine(target).slice(0, 100)]);
  return [...rows.map(([label, text]) => label.padEnd(12) + text), ...formatReview(summary)].join("\n");
}
