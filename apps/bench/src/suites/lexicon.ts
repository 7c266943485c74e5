import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { type LexiconReport, model1Baselines, type Perplexity, readHeldOut } from "@phrasemill/alignment";
import { loadCorpus } from "@phrasemill/corpus";
import type { Command } from "commander";
import { type Corpus, copySubset, type FilePair, findCorpus } from "../corpora.js";
import { runPhrasemill } from "../phrasemill.js";
import { type Columns, formatBytes, formatNumber, formatSeconds } from "../report.js";
import type { Cost } from "../run-command.js";
import { positiveNumber, type SuiteFlags, startReport, suiteCommand, workFolder } from "../suite.js";

interface Flags extends SuiteFlags {
  corpus: string;
  reverse?: boolean;
  features: string[];
  first?: number;
}

interface Row extends Partial<Cost> {
  model: string;
  features?: number;
  training?: Perplexity;
  dev?: Perplexity;
  test: Perplexity;
}

const SUBSETS = [
  "targets",
  "trans",
  "trans,targets",
  "trans,targets,prev",
  "trans,targets,zen",
  "trans,targets,prev,zen",
];

const COLUMNS: Columns<Row> = {
  Model: (row) => row.model,
  Features: (row) => row.features?.toLocaleString("en") ?? "–",
  Training: (row) => formatNumber(row.training?.summed),
  Dev: (row) => formatNumber(row.dev?.summed),
  Test: (row) => formatNumber(row.test.summed),
  "Test, Viterbi": (row) => formatNumber(row.test.viterbi),
  "Test words": (row) => `${row.test.words}`,
  Time: (row) => formatSeconds(row.seconds),
  "CPU time": (row) => formatSeconds(row.cpuSeconds),
  Memory: (row) => formatBytes(row.peakMemoryBytes),
};

export function register(program: Command): void {
  suiteCommand(program, "lexicon", "perplexity of the maximum-entropy lexicon by feature set, beside Model 1")
    .option("--corpus <name>", "a folder of <data>", "tanaka-ja-en")
    .option("--reverse", "generate the corpus' first language from its second")
    .option("--features <sets...>", "the subsets to train, each with commas", SUBSETS)
    .option("--first <n>", "train on the first pairs only", positiveNumber)
    .addHelpText(
      "after",
      "\nExample:\n  npm run bench -- lexicon --data data --corpus tanaka-ja-en --reverse",
    )
    .action(run);
}

async function run(flags: Flags): Promise<void> {
  const report = startReport("lexicon", flags);
  const folder = workFolder(flags, "lexicon");
  const copy = await copySubset(findCorpus(flags.data, flags.corpus), { first: flags.first }, folder);
  const corpus = flags.reverse ? reversed(copy) : copy;
  const { source, target } = corpus.languages;
  const add = report.table(`Perplexity on ${corpus.name}, ${source} to ${target}`, COLUMNS);
  await report.attempt("Model 1", async () => (await baselineRows(corpus)).forEach(add));
  for (const sets of flags.features) {
    await report.attempt(sets, async () => add(await lexiconRow(corpus, sets, join(folder, `${sets}.db`))));
  }
}

function reversed(corpus: Corpus): Corpus {
  const swap = ({ source, target }: FilePair): FilePair => ({ source: target, target: source });
  const { languages, train, dev, test } = corpus;
  return { ...corpus, languages: swap(languages), train: swap(train), dev: swap(dev), test: swap(test) };
}

async function baselineRows({ train, dev, test, isRaw }: Corpus): Promise<Row[]> {
  const corpus = await loadCorpus(train, { tokenized: !isRaw });
  const { plain, smoothed } = await model1Baselines(
    corpus,
    await readHeldOut(dev, corpus),
    await readHeldOut(test, corpus),
  );
  return [
    { ...plain, model: `Model 1, ${plain.iterations} iterations` },
    {
      ...smoothed,
      model: `Model 1, ${smoothed.iterations} iterations, with ${smoothed.unigramShare} of a unigram model`,
    },
  ];
}

async function lexiconRow(corpus: Corpus, sets: string, model: string): Promise<Row> {
  const lexicon = async <Result>(
    action: string,
    files: FilePair,
    flags: string[],
  ): Promise<[Result, Cost]> => {
    const stdout = `${model}.${action}.json`;
    const args = ["lexicon", action, "--model", model, "--source", files.source, "--target", files.target];
    const cost = await runPhrasemill([...args, "--json", ...flags], {
      stdout,
      log: `${model}.${action}.log`,
    });
    return [JSON.parse(await readFile(stdout, "utf8")), cost];
  };
  const [{ featureCounts, restarts }, cost] = await lexicon<LexiconReport>("train", corpus.train, [
    ...["--features", sets, "--force", "--dev-source", corpus.dev.source, "--dev-target", corpus.dev.target],
    ...(corpus.isRaw ? [] : ["--tokenized"]),
  ]);
  const [test] = await lexicon<Perplexity>("score", corpus.test, []);
  const last = restarts[0].iterations.at(-1);
  const features = Object.values(featureCounts).reduce((sum, count) => sum + count);
  return {
    model: sets.replaceAll(",", " + "),
    features,
    training: last?.training,
    dev: last?.heldOut,
    test,
    ...cost,
  };
}
