/** This build against an earlier one and Moses2, timed by turns so that a change in the machine's pace hits all alike. */
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { readLines } from "@phrasemill/corpus";
import type { Command } from "commander";
import { type Corpus, copySubset, findCorpus, writeLines } from "../corpora.js";
import { median } from "../median.js";
import { MosesModel } from "../peers/moses.js";
import { convertForMoses2 } from "../peers/moses2.js";
import { peerFile } from "../peers/peer-file.js";
import { type Decoding, decode, type Training, train } from "../phrasemill.js";
import { type Columns, formatBytes, formatNumber, formatSeconds } from "../report.js";
import type { Cost } from "../run-command.js";
import {
  existingPath,
  listOf,
  positiveNumber,
  type SuiteFlags,
  startReport,
  suiteCommand,
  workFolder,
} from "../suite.js";

interface Flags extends SuiteFlags {
  corpora: string[];
  baseline: string;
  moses?: string;
  seeds: number[];
  runs: number;
}

/** What was measured of one system. Moses2 is not trained. */
interface Row {
  corpus: string;
  system: string;
  trainings: Training[];
  bleuBySeed: number[];
  modelBytes?: number;
  decodings: Decoding[];
  repeated: Cost[];
  coldStarts: Cost[];
}

interface System {
  row: Row;
  /** Takes one turn at the timed runs. */
  time(): Promise<void>;
}

const POP_LIMIT = 200;
/** A cold start is short, so it varies most. */
const COLD_STARTS_PER_RUN = 3;
/** The test set is repeated up to about so many words, so that starting no longer counts. */
const REPEATED_WORDS = 120_000;

const seconds = (costs: readonly Cost[]): number => median(costs.map((cost) => cost.seconds));
const peak = (costs: readonly Cost[]): string =>
  formatBytes(median(costs.map((cost) => cost.peakMemoryBytes)));

const COLUMNS: Columns<Row> = {
  Corpus: (row) => row.corpus,
  System: (row) => row.system,
  "BLEU by seed": (row) => row.bleuBySeed.map((bleu) => formatNumber(bleu)).join(", "),
  Training: (row) => formatSeconds(seconds(row.trainings)),
  "Training memory": (row) => peak(row.trainings),
  Model: (row) => formatBytes(row.modelBytes),
  Decoding: (row) => formatSeconds(seconds(row.decodings)),
  "Decoding memory": (row) => peak(row.decodings),
  "Test set repeated": (row) => formatSeconds(seconds(row.repeated)),
  "One sentence": (row) => formatSeconds(seconds(row.coldStarts)),
};

export function register(program: Command): void {
  suiteCommand(program, "speed", "time, memory and size beside an earlier build and Moses2")
    .requiredOption("--corpora <names>", "folders of <data>, named like multi30k-de-en", listOf(String))
    .requiredOption("--baseline <file>", "dist/cli.js of the earlier build", existingPath)
    .option("--moses <dir>", "have Moses2 decode the export of the baseline's fast model", existingPath)
    .option(
      "--seeds <numbers>",
      "this build trains with each, the baseline with the first",
      listOf(positiveNumber),
      [1],
    )
    .option("--runs <n>", "how often each system decodes", positiveNumber, 5)
    .addHelpText(
      "after",
      "\nExample:\n  npm run bench -- speed --data data --corpora multi30k-de-en --baseline ../old/dist/cli.js",
    )
    .action(run);
}

async function run(flags: Flags): Promise<void> {
  const corpora = flags.corpora.map((name) => findCorpus(flags.data, name));
  const { moses } = flags;
  if (moses) for (const name of ["moses2", "CreateProbingPT2", "build_binary"]) peerFile(moses, name, "bin");
  const report = startReport("speed", flags);
  const add = report.table(`Medians of ${flags.runs} runs by turns, loading included`, COLUMNS);
  for (const whole of corpora) {
    await report.attempt(whole.name, async () => {
      const corpus = await copySubset(whole, {}, workFolder(flags, "speed", whole.name));
      const systems = [
        await build(corpus, flags, "Baseline", flags.seeds.slice(0, 1), flags.baseline),
        await build(corpus, flags, "Phrasemill", flags.seeds),
        ...(moses && !corpus.isRaw ? [await moses2(corpus, flags, moses)] : []),
      ];
      for (let turn = 0; turn < flags.runs; turn++) for (const system of systems) await system.time();
      for (const { row } of systems) add(row);
    });
  }
}

function emptyRow({ name }: Corpus, system: string): Row {
  return {
    corpus: name,
    system,
    trainings: [],
    bleuBySeed: [],
    decodings: [],
    repeated: [],
    coldStarts: [],
  };
}

/** Returns the corpus with only its first test sentence, and with its test set repeated. */
async function otherTests(corpus: Corpus, prefix: string): Promise<Corpus[]> {
  const [source, target] = [await readLines(corpus.test.source), await readLines(corpus.test.target)];
  const times = Math.max(1, Math.round(REPEATED_WORDS / source.join(" ").split(" ").length));
  return Promise.all(
    [1, times * source.length].map(async (length) => {
      const write = (side: string, lines: string[]): Promise<string> =>
        writeLines(
          `${prefix}.${length}.${side}`,
          Array.from({ length }, (_, at) => lines[at % lines.length]),
        );
      return {
        ...corpus,
        test: { source: await write("source", source), target: await write("target", target) },
      };
    }),
  );
}

/** Trains with each seed. The model of the first is timed. */
async function build(
  corpus: Corpus,
  flags: Flags,
  name: string,
  seeds: number[],
  cli?: string,
): Promise<System> {
  const file = (suffix: string): string => join(workFolder(flags, "speed", corpus.name), `${name}.${suffix}`);
  const threads = ["--threads", `${flags.threads}`];
  // Unless the threads are limited, `decode` chooses how many to use, as it does for a user.
  const limit = flags.threads === availableParallelism() ? [] : threads;
  const row = emptyRow(corpus, name);
  for (const seed of seeds) {
    row.trainings.push(await train(corpus, file(`${seed}.db`), [...threads, "--seed", `${seed}`], cli));
    row.bleuBySeed.push((await decode(corpus, file(`${seed}.db`), file(`${seed}.out`), threads, cli)).bleu);
  }
  row.modelBytes = row.trainings[0].modelBytes;
  const model = file(`${seeds[0]}.db`);
  const [oneSentence, repeated] = await otherTests(corpus, file("test"));
  return {
    row,
    async time(): Promise<void> {
      row.decodings.push(await decode(corpus, model, file("out"), limit, cli));
      row.repeated.push(await decode(repeated, model, file("out"), limit, cli));
      for (let start = 0; start < COLD_STARTS_PER_RUN; start++)
        row.coldStarts.push(await decode(oneSentence, model, file("out"), [], cli));
    },
  };
}

/** On the baseline's fast model it is quicker and better than on a model of Moses' own. */
async function moses2(corpus: Corpus, flags: Flags, moses: string): Promise<System> {
  const model = new MosesModel(moses, workFolder(flags, "speed", corpus.name, "moses2"), flags.threads);
  const fast = model.file("fast.db");
  await train(corpus, fast, ["--preset", "fast", "--threads", `${flags.threads}`], flags.baseline);
  const { ini, modelBytes } = await convertForMoses2(model, await model.export(fast, flags.baseline));
  const escaped = await model.escaped(corpus);
  const [oneSentence, repeated] = await otherTests(escaped, model.file("test"));
  const row: Row = { ...emptyRow(corpus, `Moses2, pop limit ${POP_LIMIT}`), modelBytes };
  return {
    row,
    async time(): Promise<void> {
      row.decodings.push(await model.decode(escaped, "moses2", ini, POP_LIMIT));
      row.repeated.push(await model.decode(repeated, "moses2", ini, POP_LIMIT));
      row.coldStarts.push(await model.decode(oneSentence, "moses2", ini, POP_LIMIT));
      row.bleuBySeed = [row.decodings[0].bleu];
    },
  };
}
