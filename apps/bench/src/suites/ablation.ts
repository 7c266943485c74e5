import { copyFile } from "node:fs/promises";
import { join } from "node:path";
import { bleu, chrf, corpusScore } from "@phrasemill/evaluation";
import { Translator } from "@phrasemill/pipeline";
import { isRemovable, REFINEMENTS, type Refinement, retune, train } from "@phrasemill/training";
import type { Command } from "commander";
import { formatNumber, formatSeconds } from "../report.js";
import {
  listOf,
  oneOf,
  positiveNumber,
  type SuiteFlags,
  startReport,
  suiteCommand,
  workFolder,
} from "../suite.js";
import { type AblationCorpus, readAblationCorpus } from "./ablation-corpus.js";

interface Flags extends SuiteFlags {
  corpora: string[];
  refinements: Refinement[][];
  seeds: number[];
}

interface Scores {
  bleu: number;
  chrf: number;
  /** Of CPU time. */
  decodingSeconds: number;
}

interface Row extends Scores {
  corpus: string;
  without: string;
  bySeed: Scores[];
  withAll: Scores;
}

export function register(program: Command): void {
  suiteCommand(
    program,
    "ablation",
    "what each refinement adds, measured on pairs held out of the training set",
  )
    .requiredOption("--corpora <names>", "folders of <data>: parallel text or catalogues", listOf(String))
    .option(
      "--refinements <names>",
      "those to leave out in turn; a+b leaves out both",
      listOf((text) => text.split("+").map(oneOf(REFINEMENTS))),
      REFINEMENTS.map((name) => [name]),
    )
    .option("--seeds <numbers>", "each is one tuning", listOf(positiveNumber), [1, 2, 3])
    .addHelpText(
      "after",
      "\nExample:\n  npm run bench -- ablation --data data --corpora multi30k-de-en,catalogues/en-de",
    )
    .action(run);
}

async function score(corpus: AblationCorpus, model: string, threads: number): Promise<Scores> {
  const translator = await Translator.open(model, { threads });
  const before = process.cpuUsage();
  const output = await translator
    .translate(corpus.heldOut.map(({ source }) => source))
    .finally(() => translator.close());
  const { user, system } = process.cpuUsage(before);
  const references = [corpus.heldOut.map(({ target }) => target)];
  return {
    bleu: (await corpusScore(bleu({ tokenize: corpus.isRaw ? "13a" : "none" }), output, references)).score,
    chrf: (await corpusScore(chrf(), output, references)).score,
    decodingSeconds: (user + system) / 1e6,
  };
}

function mean(runs: readonly Scores[]): Scores {
  const of = (key: keyof Scores): number => runs.reduce((sum, run) => sum + run[key], 0) / runs.length;
  return { bleu: of("bleu"), chrf: of("chrf"), decodingSeconds: of("decodingSeconds") };
}

async function run(flags: Flags): Promise<void> {
  const { threads } = flags;
  const report = startReport("ablation", flags);
  const add = report.table<Row>("Leaving out refinements: means of the seeds", {
    Corpus: (row) => row.corpus,
    Without: (row) => row.without,
    BLEU: (row) => formatNumber(row.bleu),
    "By seed": (row) => row.bySeed.map((seed) => formatNumber(seed.bleu)).join(", "),
    "BLEU change": (row) => formatNumber(row.bleu - row.withAll.bleu),
    chrF: (row) => formatNumber(row.chrf),
    "chrF change": (row) => formatNumber(row.chrf - row.withAll.chrf),
    "Decoding CPU": (row) => formatSeconds(row.decodingSeconds),
  });
  for (const name of flags.corpora) {
    const corpus = await readAblationCorpus(flags.data, name);
    const folder = workFolder(flags, "ablation", name);
    const trained = new Set<string>();
    const untuned = async (without: readonly Refinement[]): Promise<string> => {
      const model = join(folder, `${["untuned", ...without].join("-")}.db`);
      const options = { model, without, threads, force: true, tuningRounds: 0, tokenized: !corpus.isRaw };
      if (!trained.has(model)) await train({ ...options, pairs: corpus.train });
      trained.add(model);
      return model;
    };
    let withAll: Scores | undefined;
    for (const without of [[], ...flags.refinements]) {
      const label = without.join(" and ") || "nothing";
      await report.attempt(`${name} without ${label}`, async () => {
        const model = join(folder, "tuned.db");
        const bySeed: Scores[] = [];
        for (const seed of flags.seeds) {
          await copyFile(await untuned(without.filter((name) => !isRemovable(name))), model);
          await retune({ model, dev: corpus.dev, without, seed, threads });
          bySeed.push(await score(corpus, model, threads));
        }
        if (without.length === 0) withAll = mean(bySeed);
        if (withAll !== undefined) add({ corpus: name, without: label, ...mean(bySeed), bySeed, withAll });
      });
    }
  }
}
