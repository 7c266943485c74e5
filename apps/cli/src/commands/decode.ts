import { buffer } from "node:stream/consumers";
import { formatOfFile, readLineBatches } from "@phrasemill/corpus";
import { searchGraphAsDot } from "@phrasemill/decoder";
import { FORMATS } from "@phrasemill/documents/no-parsers";
import { MOST_COMPLETIONS, type Translation } from "@phrasemill/engine";
import { isModelFile } from "@phrasemill/model";
import {
  EnginePool,
  MOST_ALTERNATIVES,
  type TranslatorOptions,
  threadsForText,
  translateFileWith,
  WIDEST_BEAM,
} from "@phrasemill/pipeline";
import { refuseOverwritingInput, UsageError } from "@phrasemill/runtime";
import type { DialectName } from "@phrasemill/text";
import { type Command, Option } from "commander";
import { peekAtLines } from "../input/short-input.js";
import { type TraceFlags, traceRequests } from "../input/trace-input.js";
import { encodingOption } from "../options/corpus-options.js";
import {
  dialectOption,
  examples,
  keepOption,
  protectOption,
  threadsOption,
  wholeNumber,
} from "../options/options.js";
import { parseShard, type Shard, shardRange } from "../options/shard.js";
import { formatFileReport } from "../output/file-report.js";
import { formatLineTrace } from "../output/line-trace.js";
import { OmissionWarnings } from "../output/omission-warnings.js";
import { formatVerdictCounts } from "../output/reference-diagnosis.js";
import { forDisplay } from "../output/trace-format.js";
import { withOutput } from "../output/write.js";
import { runOptions, tell, warn } from "../terminal/run-context.js";

interface Flags extends TranslatorOptions, TraceFlags {
  model: string;
  glossary?: string;
  input?: string;
  output?: string;
  encoding?: string;
  format?: string;
  nbest?: number;
  json?: boolean;
  shard?: Shard;
  minConfidence?: number;
  dialect?: DialectName;
  keep?: string[];
  prefix?: string;
}

const STANDARD_INPUT = 0;
/** With a dialect, plain lines are read as a file of messages. */
const FOR_LINES_ALONE = ["json", "nbest", "shard", "prefix", "trace", "traceLimit", "dot", "reference"];
const NOT_TRACED = ["nbest", "shard", "prefix"];

export function register(program: Command): void {
  program
    .command("decode")
    .alias("translate")
    .description("translate text, a document, a resource file or a catalogue")
    .requiredOption("--model <file>", "a model from train or import")
    .option("--input <file>", "text to translate (default: standard input)")
    .option("--output <file>", "where translations go (default: standard output)")
    .addOption(
      new Option("--format <name>", "what the input is (default: by its name and content)").choices(
        Object.keys(FORMATS),
      ),
    )
    .addOption(encodingOption())
    .option("--json", "give each line's phrases, word links and feature scores as one line of JSON")
    .option(
      "--nbest <n>",
      "add up to n different translations to that JSON; implies --json",
      wholeNumber(1, MOST_ALTERNATIVES),
    )
    .option("--prefix <text>", "start each line's translation with this text, which may end inside a word")
    .option(
      "--beam <n>",
      "hypotheses scored for each source word (default: the model's)",
      wholeNumber(1, WIDEST_BEAM),
    )
    .option(
      "--stack-size <n>",
      "the textbook's histogram pruning: score all hypotheses, and keep the best n of each stack",
      wholeNumber(1, WIDEST_BEAM),
    )
    .option(
      "--distortion-limit <n>",
      "widest jump; 0 keeps the order (default: the model's)",
      wholeNumber(0, 30),
    )
    .option(
      "--min-confidence <n>",
      "leave a file's entries untranslated if their confidence, 0 to 100, is lower",
      wholeNumber(0, 100),
    )
    .option("--glossary <file>", "CSV, TSV or TBX of terms, and the translations that they must get")
    .addOption(protectOption())
    .addOption(keepOption())
    .addOption(dialectOption().conflicts(FOR_LINES_ALONE))
    .option("--no-memory", "use the plain decoder, without looking the text up among the training pairs")
    .option("--copy-unknown", "copy every unknown word, without trying its parts or its stem")
    .option("--noisy-channel", "use P(target) · P(source | target) and distortion alone, untuned")
    .option("--shard <i/n>", "translate only the i-th of n contiguous blocks of --input", parseShard)
    .addOption(
      new Option(
        "--trace",
        "show the search: options, future costs, stacks and the winner's features",
      ).conflicts(NOT_TRACED),
    )
    .addOption(
      new Option(
        "--trace-limit <n>",
        "rows for each span, and for each fate in a stack (default: 10); implies --trace",
      )
        .argParser(wholeNumber(1, 1000))
        .conflicts(NOT_TRACED),
    )
    .addOption(
      new Option("--dot", "give the trace as a search graph for Graphviz").conflicts([
        ...NOT_TRACED,
        "json",
        "reference",
      ]),
    )
    .addOption(
      new Option(
        "--reference <text or file>",
        "say why this translation is not chosen; a file has one for each line",
      ).conflicts(NOT_TRACED),
    )
    .addOption(threadsOption())
    .addHelpText(
      "after",
      examples(
        'echo "Der Hund schläft." | phrasemill decode --model de-en.db',
        "phrasemill decode --model de-en.db --input test.de --nbest 5",
        'echo "Der Hund schläft." | phrasemill decode --model de-en.db --prefix "Our d"',
        "phrasemill decode --model de-en.db --input test.de --glossary terms.csv",
        "phrasemill decode --model en-de.db --input manual.md --output manual.de.md",
        "phrasemill decode --model en-de.db --input messages.pot --output de.po",
        'echo "Der Hund schläft." | phrasemill decode --model de-en.db --trace',
        "phrasemill decode --model de-en.db --input test.de --reference test.en",
      ),
    )
    .action(async (flags: Flags) => {
      await refuseOutput(flags);
      const format =
        flags.format ?? (flags.input === undefined ? "text" : await formatOfFile(flags.input, flags));
      if (format === "text" && flags.minConfidence !== undefined)
        throw new UsageError(
          "--min-confidence takes a catalogue, resource file or document: among plain lines, one that was " +
            "left out could not be told from a translation. --json gives each line's confidence",
        );
      if (format === "text" && flags.keep !== undefined)
        throw new UsageError(
          "--keep takes a file with keys, and plain lines have none; --protect keeps parts of a text",
        );
      const isTraced = [flags.trace, flags.traceLimit, flags.dot, flags.reference].some(
        (flag) => flag !== undefined,
      );
      if (isTraced && format !== "text")
        throw new UsageError(
          `--trace, --dot and --reference take plain text, not ${format}; --format text reads it as lines`,
        );
      checkPrefix(flags, format);
      const range = format === "text" && flags.dialect === undefined ? await lineRange(flags) : undefined;
      const lines = range && !isTraced ? await peekAtLines(inputLines(flags, range)) : undefined;
      const threads =
        flags.threads ??
        (lines?.bytes === undefined ? undefined : threadsForText(flags.model, lines.bytes, flags));
      const engines = await EnginePool.open(flags.model, { ...flags, ...runOptions(flags), threads });
      if (range === undefined) await translateDocument(engines, format, flags);
      else if (lines === undefined) await traceLines(engines, inputLines(flags, range), flags);
      else await translateLines(engines, lines.batches, range[0], flags);
      await engines.close();
    });
}

async function refuseOutput({ output, input, model, glossary, reference }: Flags): Promise<void> {
  if (output === undefined) return;
  await refuseOverwritingInput(output, [input ?? STANDARD_INPUT, model, glossary, reference]);
  if (isModelFile(output)) throw new UsageError(`${output}: is a model; choose another name for the output`);
}

function checkPrefix({ prefix, json, nbest }: Flags, format: string): void {
  if (prefix === undefined) return;
  if (format !== "text")
    throw new UsageError(`--prefix takes plain text, not ${format}; --format text reads it as lines`);
  if (/[\r\n]/.test(prefix) && !json && nbest === undefined)
    throw new UsageError(
      "--prefix has a line break, but each translation must stay one line; --json allows it",
    );
  if (nbest !== undefined && nbest > MOST_COMPLETIONS)
    throw new UsageError(`with --prefix, --nbest is at most ${MOST_COMPLETIONS}`);
}

/** The number of lines before the shard, and before its end. */
function lineRange({ input, encoding, shard }: Flags): Promise<[number, number]> {
  return shardRange(shard, input === undefined ? [] : [input], () =>
    readLineBatches(input as string, { encoding }),
  );
}

async function* inputLines(
  { input, encoding }: Flags,
  [first, end]: [number, number],
): AsyncGenerator<string[]> {
  let read = 0;
  for await (const lines of readLineBatches(input ?? process.stdin, { encoding, onWarning: warn })) {
    yield lines.slice(Math.max(first - read, 0), end - read);
    read += lines.length;
    if (read >= end) return;
  }
}

async function translateLines(
  engines: EnginePool,
  batches: AsyncIterable<string[]>,
  linesBefore: number,
  flags: Flags,
): Promise<void> {
  const { nbest, prefix } = flags;
  const isPlain = !flags.json && nbest === undefined;
  const { onProgress } = runOptions();
  const omissions = new OmissionWarnings(warn);
  const asJson = (translations: Translation[]): string =>
    JSON.stringify({ ...translations[0], nbest: nbest === undefined ? undefined : translations });
  let done = 0;
  async function* outputLines(): AsyncGenerator<string[]> {
    if (prefix !== undefined)
      for await (const batch of engines.stream("complete", batches, { prefix, count: nbest }))
        yield batch.map((completions) => (isPlain ? completions[0] : JSON.stringify({ completions })));
    else if (isPlain)
      for await (const batch of engines.stream("translate", batches)) {
        for (const [index, { omittedWords }] of batch.entries())
          if (omittedWords.length > 0) omissions.add(linesBefore + done + index + 1, omittedWords);
        yield batch.map(({ translation }) => translation);
      }
    else
      for await (const batch of engines.stream("explain", batches, { count: nbest })) yield batch.map(asJson);
  }
  await withOutput(flags.output, async (write) => {
    for await (const lines of outputLines()) {
      await write(`${lines.join("\n")}\n`);
      done += lines.length;
      if (flags.output !== undefined) onProgress?.({ stage: "Translating lines", done });
    }
  });
  omissions.finish();
}

async function traceLines(engines: EnginePool, lines: AsyncGenerator<string[]>, flags: Flags): Promise<void> {
  const requests = await traceRequests(lines, flags);
  const verdicts: string[] = [];
  await withOutput(flags.output, async (write) => {
    let lineNumber = 0;
    for await (const line of engines.trace(requests)) {
      lineNumber++;
      if (line.reference) verdicts.push(line.reference.verdict);
      if (flags.json) await write(`${JSON.stringify(line)}\n`);
      else if (!flags.dot)
        await write((lineNumber > 1 ? "\n" : "") + forDisplay(await formatLineTrace(line, lineNumber)));
      else if (line.searches?.length) await write(line.searches.map(searchGraphAsDot).join(""));
      else warn(`line ${lineNumber} takes no search, so it has no graph; --trace says why`);
    }
  });
  if (verdicts.length > 1) tell(`\n${await formatVerdictCounts(verdicts)}`);
}

async function translateDocument(engines: EnginePool, format: string, flags: Flags): Promise<void> {
  if (flags.json || flags.nbest !== undefined || flags.shard !== undefined)
    throw new UsageError(
      `--json, --nbest and --shard take plain text, not ${format}; --format text reads it as lines`,
    );
  const { output, encoding, minConfidence, dialect, keep } = flags;
  const input = flags.input ?? { name: "standard input", bytes: await buffer(process.stdin) };
  const options = { ...runOptions(), format, output, encoding, minConfidence, dialect, keep };
  const { bytes, report } = await translateFileWith(engines, input, options);
  if (output === undefined) process.stdout.write(bytes);
  tell(await formatFileReport(report, format));
}
