import { join } from "node:path";
import { readLines } from "@phrasemill/corpus";
import { REFINEMENTS } from "@phrasemill/pipeline";
import type { Command } from "commander";
import { type Corpus, copySubset, type FilePair, findCorpus, writeLines } from "../corpora.js";
import { type Decoding, decode, type Training, train } from "../phrasemill.js";
import { formatBytes, formatNumber, formatSeconds } from "../report.js";
import {
  listOf,
  oneOf,
  positiveNumber,
  type SuiteFlags,
  startReport,
  suiteCommand,
  workFolder,
} from "../suite.js";

interface Flags extends SuiteFlags {
  corpora: string[];
  refinements: string[];
  heldOut: number;
  first?: number;
}

interface Row {
  corpus: string;
  without: string;
  change: number;
  training: Training;
  decoding: Decoding;
}

export function register(program: Command): void {
  suiteCommand(
    program,
    "ablation",
    "what each refinement adds, measured on pairs held out of the training set",
  )
    .requiredOption("--corpora <names>", "folders of <data>, named like multi30k-de-en", listOf(String))
    .option("--refinements <names>", "those to leave out in turn", listOf(oneOf(REFINEMENTS)), [
      ...REFINEMENTS,
    ])
    .option("--held-out <n>", "how many pairs to hold out", positiveNumber, 2000)
    .option("--first <n>", "use the first n training pairs", positiveNumber)
    .addHelpText(
      "after",
      "\nExample:\n  npm run bench -- ablation --data data --corpora multi30k-de-en,tanaka-ja-en",
    )
    .action(run);
}

/** Replaces the test set, which must not guide such choices, by evenly spread training pairs. */
async function holdOut(corpus: Corpus, count: number): Promise<Corpus> {
  const test: FilePair = { source: `${corpus.train.source}.held`, target: `${corpus.train.target}.held` };
  for (const side of ["source", "target"] as const) {
    const lines = await readLines(corpus.train[side]);
    const step = Math.max(2, Math.floor(lines.length / count));
    const isHeld = (index: number): boolean => index % step === step - 1 && index < step * count;
    await writeLines(
      test[side],
      lines.filter((_, index) => isHeld(index)),
    );
    await writeLines(
      corpus.train[side],
      lines.filter((_, index) => !isHeld(index)),
    );
  }
  return { ...corpus, test };
}

async function run(flags: Flags): Promise<void> {
  const corpora = flags.corpora.map((name) => findCorpus(flags.data, name));
  const report = startReport("ablation", flags);
  const add = report.table<Row>("Leaving out one refinement", {
    Corpus: (row) => row.corpus,
    Without: (row) => row.without,
    "Held-out BLEU": (row) => formatNumber(row.decoding.bleu),
    Change: (row) => formatNumber(row.change),
    "Dev BLEU": (row) => formatNumber(row.training.devBleu),
    Training: (row) => formatSeconds(row.training.seconds),
    Decoding: (row) => formatSeconds(row.decoding.seconds),
    Model: (row) => formatBytes(row.training.modelBytes),
  });
  const threads = ["--threads", `${flags.threads}`];
  for (const whole of corpora) {
    const folder = workFolder(flags, "ablation", whole.name);
    const corpus = await holdOut(await copySubset(whole, { first: flags.first }, folder), flags.heldOut);
    const model = join(folder, "model.db");
    let withAll = Number.NaN;
    for (const without of [undefined, ...flags.refinements]) {
      await report.attempt(`${corpus.name} without ${without ?? "nothing"}`, async () => {
        const training = await train(corpus, model, [...threads, ...(without ? ["--without", without] : [])]);
        const decoding = await decode(corpus, model, join(folder, `${without ?? "default"}.out`), threads);
        if (without === undefined) withAll = decoding.bleu;
        add({
          corpus: corpus.name,
          without: without ?? "–",
          change: decoding.bleu - withAll,
          training,
          decoding,
        });
      });
    }
  }
}
