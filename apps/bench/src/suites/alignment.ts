import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { ALIGNER_NAMES } from "@phrasemill/alignment";
import { readLines } from "@phrasemill/corpus";
import { type AlignmentScores, alignmentScores } from "@phrasemill/evaluation";
import { UsageError } from "@phrasemill/runtime";
import type { Command } from "commander";
import { copySubset, findCorpus, plainOrGzipped, writeLines } from "../corpora.js";
import { type Aligner, type AlignmentTask, eflomal, fastAlign, mgizaModel4 } from "../peers/aligners.js";
import { findMgiza } from "../peers/mgiza.js";
import { decode, runPhrasemill, train } from "../phrasemill.js";
import { type Columns, formatBytes, formatNumber, formatSeconds, type Report } from "../report.js";
import type { Cost } from "../run-command.js";
import {
  existingPath,
  listOf,
  oneOf,
  type SuiteFlags,
  startReport,
  suiteCommand,
  workFolder,
} from "../suite.js";

interface Flags extends SuiteFlags {
  aligners: string[];
  sets?: string[];
  bleu?: string;
  fastAlign?: string;
  eflomal?: string;
  moses?: string;
  mgiza?: string;
}

interface Run extends Cost, AlignmentScores {
  set: string;
  aligner: string;
}

const STEM_LENGTH = 4;

export function register(program: Command): void {
  suiteCommand(program, "alignment", "error rate, time and memory of the aligners")
    .argument("[flags...]", "after --, more flags for `phrasemill align`")
    .option("--aligners <names>", "Phrasemill's aligners", listOf(oneOf(ALIGNER_NAMES)), [...ALIGNER_NAMES])
    .option("--sets <names>", "folders of <data>/alignment (default: all)", listOf(String))
    .option("--bleu <corpus>", "also the test BLEU of `train --preset fast` with each aligner")
    .option("--fast-align <dir>", "run fast_align too", existingPath)
    .option("--eflomal <dir>", "run eflomal too, with and without stems", existingPath)
    .option("--mgiza <dir>", "run MGIZA too; needs --moses", existingPath)
    .option("--moses <dir>", "Moses, whose script drives MGIZA", existingPath)
    .addHelpText(
      "after",
      "\nExample:\n  npm run bench -- alignment --data data --aligners joint,hmm --eflomal ../eflomal",
    )
    .action(run);
}

function chosenAligners(alignFlags: string[], flags: Flags): Map<string, Aligner> {
  const aligners = new Map<string, Aligner>();
  for (const name of flags.aligners) {
    aligners.set(name, ({ corpus, output, threads }: AlignmentTask): Promise<Cost> => {
      const args = ["align", "--corpus", corpus, "--tokenized", "--aligner", name, "--threads", `${threads}`];
      return runPhrasemill([...args, ...alignFlags], { stdout: output, log: `${output}.log` });
    });
  }
  if (flags.fastAlign) aligners.set("fast_align", fastAlign(flags.fastAlign));
  if (flags.eflomal) {
    aligners.set("eflomal", eflomal(flags.eflomal));
    aligners.set("eflomal-stems", eflomal(flags.eflomal, STEM_LENGTH));
  }
  const mgiza = findMgiza(flags);
  if (mgiza) aligners.set("mgiza", mgizaModel4(mgiza));
  return aligners;
}

async function run(alignFlags: string[], flags: Flags): Promise<void> {
  const root = join(flags.data, "alignment");
  const known = existsSync(root)
    ? readdirSync(root).filter((set) => existsSync(join(root, set, "gold.txt")))
    : [];
  const sets = flags.sets ?? known;
  if (sets.length === 0 || sets.some((set) => !known.includes(set))) {
    throw new UsageError(`${root}: its sets with a gold.txt are ${known.join(", ") || "none"}`);
  }
  const aligners = chosenAligners(alignFlags, flags);
  if (flags.bleu) findCorpus(flags.data, flags.bleu);
  const report = startReport("alignment", flags);
  const addRun = report.table<Run>("Each run", {
    Set: (row) => row.set,
    Aligner: (row) => row.aligner,
    AER: (row) => formatNumber(row.aer),
    Precision: (row) => formatNumber(row.precision, 1),
    Recall: (row) => formatNumber(row.recall, 1),
    Time: (row) => formatSeconds(row.seconds),
    "CPU time": (row) => formatSeconds(row.cpuSeconds),
    "Peak memory": (row) => formatBytes(row.peakMemoryBytes),
  });

  const runs: Run[] = [];
  for (const set of sets) {
    const gold = await readLines(join(root, set, "gold.txt"));
    const lines = await readLines(plainOrGzipped(join(root, set, "text.txt")));
    const corpus = await writeLines(join(workFolder(flags, "alignment", set), "text.txt"), lines);
    const [source, target] = [0, 1].map((side) => lines.map((line) => line.split(" ||| ")[side] ?? ""));
    for (const [aligner, align] of aligners) {
      await report.attempt(`${aligner} on ${set}`, async () => {
        const folder = workFolder(flags, "alignment", set, aligner);
        const output = join(folder, "links");
        const cost = await align({ corpus, source, target, folder, output, threads: flags.threads });
        const row = { set, aligner, ...cost, ...alignmentScores(gold, await readLines(output)) };
        runs.push(row);
        addRun(row);
      });
    }
  }
  summarize(report, runs, sets);
  if (flags.bleu) await measureBleu(report, flags.bleu, flags);
}

/** One row an aligner: its error rate on each set, and its time on the slowest set beside the peers'. */
function summarize(report: Report, runs: Run[], sets: string[]): void {
  if (runs.length === 0) return;
  const find = (aligner: string, set: string): Run | undefined =>
    runs.find((row) => row.aligner === aligner && row.set === set);
  const columns: Columns<{ aligner: string }> = { Aligner: ({ aligner }) => aligner };
  for (const set of sets) columns[set] = ({ aligner }) => formatNumber(find(aligner, set)?.aer, 1);
  for (const family of new Set(sets.map((set) => set.split("-")[0]))) {
    const members = sets.filter((set) => set.startsWith(`${family}-`));
    if (members.length < 2) continue;
    columns[`${family} mean`] = ({ aligner }) => {
      const sum = members.reduce((total, set) => total + (find(aligner, set)?.aer ?? Number.NaN), 0);
      return formatNumber(sum / members.length, 1);
    };
  }
  const timed = runs.reduce((slowest, row) => (row.seconds > slowest.seconds ? row : slowest)).set;
  columns[`Time on ${timed}`] = ({ aligner }) => formatSeconds(find(aligner, timed)?.seconds);
  for (const peer of ["fast_align", "eflomal", "mgiza"]) {
    const peerRun = find(peer, timed);
    if (!peerRun) continue;
    columns[`÷ ${peer}`] = ({ aligner }) =>
      formatNumber((find(aligner, timed)?.seconds ?? Number.NaN) / peerRun.seconds);
  }
  columns["Peak memory"] = ({ aligner }) => formatBytes(find(aligner, timed)?.peakMemoryBytes);
  const add = report.table("Alignment error rate", columns);
  for (const aligner of new Set(runs.map((row) => row.aligner))) add({ aligner });
}

async function measureBleu(report: Report, name: string, flags: Flags): Promise<void> {
  const folder = workFolder(flags, "alignment", name);
  const corpus = await copySubset(findCorpus(flags.data, name), {}, folder);
  const add = report.table<{ aligner: string; bleu: number; devBleu?: number }>(`BLEU on ${name}`, {
    Aligner: (row) => row.aligner,
    "Test BLEU": (row) => formatNumber(row.bleu),
    "Dev BLEU": (row) => formatNumber(row.devBleu),
  });
  const threads = ["--threads", `${flags.threads}`];
  const model = join(folder, "model.db");
  for (const aligner of flags.aligners) {
    await report.attempt(`BLEU with ${aligner}`, async () => {
      const { devBleu } = await train(corpus, model, ["--preset", "fast", "--aligner", aligner, ...threads]);
      const { bleu } = await decode(corpus, model, join(folder, `${aligner}.out`), threads);
      add({ aligner, bleu, devBleu });
    });
  }
}
