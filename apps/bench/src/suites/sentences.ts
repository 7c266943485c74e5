import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readLines } from "@phrasemill/corpus";
import type { Command } from "commander";
import { type Corpus, findCorpus, writeLines } from "../corpora.js";
import { peerFile } from "../peers/peer-file.js";
import { decode, runPhrasemill, train } from "../phrasemill.js";
import { formatBytes, formatNumber, formatSeconds, type Report } from "../report.js";
import { type Cost, runCommand, totalCost } from "../run-command.js";
import {
  existingPath,
  listOf,
  positiveNumber,
  type SuiteFlags,
  startReport,
  suiteCommand,
  workFolder,
} from "../suite.js";
import {
  damaged,
  type GoldDocument,
  type GoldLink,
  type LinkScores,
  readGold,
  repeated,
  scoreLinks,
} from "./sentences-documents.js";

interface Flags extends SuiteFlags {
  sets?: string[];
  repeat?: number;
  corpora?: string[];
  runningText?: string;
  hunalign?: string;
}

type Aligner = (documents: readonly GoldDocument[], flags: Flags) => Promise<Cost & { found: GoldLink[][] }>;

const SIDES = ["source", "target"] as const;
/** hunalign does better with these tokens than with ours. */
const TOKEN = /\p{sc=Han}|[\p{L}\p{M}\p{N}]+|\S/gu;

export function register(program: Command): void {
  suiteCommand(program, "sentences", "quality, time and memory of sentence alignment")
    .option("--sets <names>", "folders of <data>/documents (default: all)", listOf(String))
    .option("--repeat <n>", "also align each set with its text so many times over", positiveNumber)
    .option(
      "--corpora <names>",
      "also align 1,500 pairs of each, with sentences removed and merged and a fifth missing",
      listOf(String),
    )
    .option(
      "--running-text <corpus>",
      "also the chrF of training on it as running text that lacks a tenth of each side",
    )
    .option("--hunalign <dir>", "run hunalign too, without a dictionary", existingPath)
    .addHelpText(
      "after",
      "\nExample:\n  npm run bench -- sentences --data data --sets bible-en-zh --repeat 10 --hunalign ../hunalign",
    )
    .action(run);
}

async function run(flags: Flags): Promise<void> {
  const report = startReport("sentences", flags);
  const addRow = report.table<Cost & LinkScores & { set: string; aligner: string }>("Sentence alignment", {
    Set: (row) => row.set,
    Aligner: (row) => row.aligner,
    "Strict F1": (row) => formatNumber(row.f1, 3),
    "Gold links kept": (row) => formatNumber(row.kept, 3),
    Time: (row) => formatSeconds(row.seconds),
    CPU: (row) => formatSeconds(row.cpuSeconds),
    Memory: (row) => formatBytes(row.peakMemoryBytes),
  });
  const measure = async (
    set: string,
    documents: GoldDocument[],
    aligners: Record<string, Aligner>,
  ): Promise<void> => {
    for (const [aligner, align] of Object.entries(aligners)) {
      await report.attempt(`${aligner} on ${set}`, async () => {
        const { found, ...cost } = await align(documents, flags);
        addRow({ set, aligner, ...cost, ...scoreLinks(documents, found) });
      });
    }
  };
  const both = { phrasemill, ...(flags.hunalign ? { hunalign } : {}) };
  for (const set of flags.sets ?? readdirSync(join(flags.data, "documents"))) {
    const documents = await readGold(join(flags.data, "documents", set));
    await measure(set, documents, both);
    const { repeat } = flags;
    if (repeat)
      await measure(
        `${set} × ${repeat}`,
        documents.map((document) => repeated(document, repeat)),
        { phrasemill },
      );
  }
  for (const name of flags.corpora ?? [])
    await measure(
      name,
      [
        await damaged(findCorpus(flags.data, name), {
          pairs: 1500,
          removed: 0.05,
          merged: 0.05,
          missing: 0.2,
        }),
      ],
      both,
    );
  if (flags.runningText) await runningText(findCorpus(flags.data, flags.runningText), flags, report);
}

async function phrasemill(documents: readonly GoldDocument[], flags: Flags): ReturnType<Aligner> {
  const folders = SIDES.map((side) => workFolder(flags, "sentences", documents[0].name, side));
  for (const document of documents)
    for (const [at, side] of SIDES.entries())
      await writeLines(join(folders[at], document.name), document[side]);
  const stdout = `${folders[0]}.jsonl`;
  const args = [
    "align",
    "--sentences",
    "--format",
    "text",
    "--json",
    "--source",
    folders[0],
    "--target",
    folders[1],
  ];
  const cost = await runPhrasemill(args, { stdout, log: `${stdout}.log` });
  const links: (GoldLink & { document: string })[] = (await readLines(stdout)).map((line) =>
    JSON.parse(line),
  );
  return { ...cost, found: documents.map(({ name }) => links.filter(({ document }) => document === name)) };
}

/** It wants tokenised text, which is not timed. Each line of its ladder says where a link starts. */
async function hunalign(documents: readonly GoldDocument[], flags: Flags): ReturnType<Aligner> {
  const program = peerFile(flags.hunalign as string, "hunalign", "src/hunalign");
  const folder = workFolder(flags, "sentences");
  const costs: Cost[] = [];
  const found: GoldLink[][] = [];
  const range = (start: number, end: number): number[] =>
    Array.from({ length: end - start }, (_, at) => start + at);
  for (const document of documents) {
    const files = [await writeLines(join(folder, "empty.dic"), [])];
    for (const side of SIDES)
      files.push(
        await writeLines(
          join(folder, side),
          document[side].map((line) => line.toLowerCase().match(TOKEN)?.join(" ") ?? ""),
        ),
      );
    const stdout = join(folder, "ladder");
    costs.push(await runCommand([program, "-utf", ...files], { stdout, log: `${stdout}.log` }));
    const rungs = (await readLines(stdout)).map((line) => line.split("\t").map(Number));
    found.push(
      rungs.slice(1).map(([source, target], at) => ({
        source: range(rungs[at][0], source),
        target: range(rungs[at][1], target),
      })),
    );
  }
  return { ...totalCost(costs), found };
}

async function runningText(corpus: Corpus, flags: Flags, report: Report): Promise<void> {
  const addRow = report.table<{ text: string; chrf: number }>(`Training on ${corpus.name}`, {
    Text: (row) => row.text,
    chrF: (row) => formatNumber(row.chrf),
  });
  const document = await damaged(corpus, { removed: 0.1, merged: 0, missing: 0 });
  const remaining = document.links.filter(({ source, target }) => source.length > 0 && target.length > 0);
  for (const text of ["the pairs that remain", "running text"]) {
    await report.attempt(text, async () => {
      const isRunning = text === "running text";
      const folder = workFolder(flags, "sentences", isRunning ? "running" : "pairs");
      const [source, target] = await Promise.all(
        SIDES.map((side) =>
          writeLines(
            join(folder, side),
            isRunning ? [document[side].join(" ")] : remaining.map((link) => document[side][link[side][0]]),
          ),
        ),
      );
      const own = { ...corpus, isRaw: true, train: { source, target } };
      const [model, output, stdout] = ["model.db", "output", "chrf.json"].map((name) => join(folder, name));
      const threads = ["--threads", `${flags.threads}`];
      await train(own, model, [...threads, ...(isRunning ? ["--unaligned"] : [])]);
      await decode(own, model, output, threads);
      await runPhrasemill(
        ["eval", "--reference", corpus.test.target, "--hypothesis", output, "--metric", "chrf", "--json"],
        { stdout, log: `${stdout}.log` },
      );
      addRow({ text, chrf: JSON.parse(readFileSync(stdout, "utf8")).chrf.score });
    });
  }
}
