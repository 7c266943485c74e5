import { join } from "node:path";
import { readLines } from "@phrasemill/corpus";
import { SMOOTHING_NAMES } from "@phrasemill/language-model";
import { splitWords } from "@phrasemill/text";
import type { Command } from "commander";
import { type Corpus, copySubset, findCorpus, writeLines } from "../corpora.js";
import { decode, runPhrasemill, train } from "../phrasemill.js";
import { formatBytes, formatNumber, formatSeconds, type Report } from "../report.js";
import { type Cost, totalCost } from "../run-command.js";
import {
  existingPath,
  listOf,
  oneOf,
  positiveNumber,
  type SuiteFlags,
  startReport,
  suiteCommand,
  workFolder,
} from "../suite.js";
import { kenlm, type Perplexities, phrasemill, type Toolkit } from "./language-models-systems.js";

interface Flags extends SuiteFlags {
  corpora: string[];
  smoothing: string[];
  bleu?: string;
  first?: number;
  speed?: string;
  kenlm?: string;
}

interface QualityRow extends Cost, Perplexities {
  method: string;
  bleu?: number;
}

/** The mixture's models, as flags of `lm train`. */
const MIXED = [
  ["--smoothing", "pitman-yor", "--order", "6"],
  ["--smoothing", "kneser-ney", "--order", "6"],
];

export function register(program: Command): void {
  const names = (text: string): string[] => (text === "none" ? [] : text.split(","));
  suiteCommand(program, "language-models", "perplexity, time and BLEU by smoothing method")
    .option("--corpora <names>", "whose target sides are modelled, or none", names, [
      "multi30k-de-en",
      "tanaka-ja-en",
    ])
    .option("--smoothing <names>", "the methods", listOf(oneOf(SMOOTHING_NAMES)), [...SMOOTHING_NAMES])
    .option("--bleu <corpus>", "on this one of the corpora, also the test BLEU of `train --preset fast`")
    .option("--first <n>", "train on the first n lines only", positiveNumber)
    .option("--speed <corpus>", "also time training and queries on this corpus")
    .option("--kenlm <dir>", "run KenLM too: the folder of lmplz, build_binary and query", existingPath)
    .addHelpText(
      "after",
      "\nExample:\n  npm run bench -- language-models --data data --speed europarl-fr-en --kenlm ../kenlm/bin",
    )
    .action(run);
}

async function run(flags: Flags): Promise<void> {
  const corpora = [...new Set([...flags.corpora, ...(flags.bleu ? [flags.bleu] : [])])];
  const found = corpora.map((name) => findCorpus(flags.data, name));
  const timed = flags.speed ? findCorpus(flags.data, flags.speed) : undefined;
  const report = startReport("language-models", flags);
  for (const corpus of found) await measureQuality(report, corpus, flags);
  if (timed) await report.attempt(`speed on ${timed.name}`, () => measureSpeed(report, timed, flags));
}

/** Zero probabilities make the perplexity of `mle` astronomical. */
function formatLarge(value: number, digits = 2): string {
  return value > 1e6 ? value.toExponential(1) : formatNumber(value, digits);
}

async function measureQuality(report: Report, whole: Corpus, flags: Flags): Promise<void> {
  const folder = workFolder(flags, "language-models", whole.name);
  const corpus = await copySubset(whole, { first: flags.first }, folder);
  let peer: Perplexities | undefined;
  const add = report.table<QualityRow>(`Test perplexity on ${corpus.name}`, {
    Method: (row) => row.method,
    Perplexity: (row) => formatLarge(row.perplexity),
    "÷ KenLM": (row) => formatLarge(row.perplexity / (peer?.perplexity ?? Number.NaN), 4),
    "Without unknown words": (row) => formatLarge(row.withoutUnknown),
    "Training time": (row) => formatSeconds(row.seconds),
    BLEU: (row) => formatNumber(row.bleu),
  });
  const arpa = join(folder, "model.arpa");
  const measure = async (method: string, toolkit: Toolkit, args: string[] = []): Promise<QualityRow> => {
    const cost = await toolkit.train(corpus.train.target, arpa, args);
    return { method, ...(await toolkit.score(arpa, corpus.test.target)), ...cost };
  };
  const bin = flags.kenlm;
  if (bin) {
    await report.attempt(`KenLM on ${corpus.name}`, async () => {
      const row = await measure("KenLM", kenlm(bin));
      peer = row;
      add(row);
    });
  }
  for (const method of flags.smoothing) {
    await report.attempt(`${method} on ${corpus.name}`, async () => {
      const row = await measure(method, phrasemill, ["--smoothing", method]);
      add({
        ...row,
        bleu: flags.bleu === whole.name ? await bleuWith(method, corpus, folder, flags) : undefined,
      });
    });
  }
  if (!flags.smoothing.includes("pitman-yor")) return;
  await report.attempt(`the mixture on ${corpus.name}`, async () =>
    add(await measureMixture(corpus, folder)),
  );
}

async function bleuWith(method: string, corpus: Corpus, folder: string, flags: Flags): Promise<number> {
  const threads = ["--threads", `${flags.threads}`];
  const model = join(folder, "model.db");
  await train(corpus, model, ["--preset", "fast", "--smoothing", method, ...threads]);
  return (await decode(corpus, model, join(folder, `${method}.out`), threads)).bleu;
}

/** Its weights are fitted on the dev set. */
async function measureMixture(corpus: Corpus, folder: string): Promise<QualityRow> {
  const arpa = join(folder, "mixture.arpa");
  const args = ["lm", "mix", "--tokenized", "--text", corpus.dev.target, "--output", arpa];
  const costs: Cost[] = [];
  for (const [index, settings] of MIXED.entries()) {
    const part = join(folder, `part${index}.arpa`);
    costs.push(await phrasemill.train(corpus.train.target, part, settings));
    args.push("--lm", part);
  }
  costs.push(await runPhrasemill(args, { log: `${arpa}.log` }));
  const method = MIXED.map(([, smoothing, , order]) => `${smoothing} ${order}-gram`).join(" + ");
  return { method, ...(await phrasemill.score(arpa, corpus.test.target)), ...totalCost(costs) };
}

async function measureSpeed(report: Report, whole: Corpus, flags: Flags): Promise<void> {
  const folder = workFolder(flags, "language-models", whole.name);
  const text = (await copySubset(whole, { first: flags.first }, folder)).train.target;
  // The training text matches a 5-gram at every word, and its reverse backs off at nearly every word.
  const backwards = (await readLines(text)).map((line) => splitWords(line).reverse().join(" "));
  const queries = await writeLines(join(folder, "queries"), (await readLines(text)).concat(backwards));
  const toolkits = new Map<string, Toolkit>(flags.kenlm ? [["KenLM", kenlm(flags.kenlm)]] : []);
  toolkits.set("Phrasemill", phrasemill);
  let peer = { seconds: Number.NaN, rate: Number.NaN };
  const add = report.table<Cost & { name: string; rate: number; perplexity: number }>(
    `Speed on ${whole.name}`,
    {
      Toolkit: (row) => row.name,
      "Text to ARPA": (row) => formatSeconds(row.seconds),
      "Time ÷ KenLM": (row) => formatNumber(row.seconds / peer.seconds),
      "Peak memory": (row) => formatBytes(row.peakMemoryBytes),
      "Million queries a second": (row) => formatNumber(row.rate / 1e6),
      "Rate ÷ KenLM": (row) => formatNumber(row.rate / peer.rate),
      "Perplexity of the queries": (row) => formatNumber(row.perplexity, 3),
    },
  );
  for (const [name, toolkit] of toolkits) {
    const arpa = join(folder, "model.arpa");
    const cost = await toolkit.train(text, arpa);
    const { tokens, seconds, perplexity } = await toolkit.score(arpa, queries);
    const row = { name, ...cost, rate: tokens / seconds, perplexity };
    if (name === "KenLM") peer = row;
    add(row);
  }
}
