import { readLines } from "@phrasemill/corpus";
import { hashPair } from "@phrasemill/runtime";
import { reviewCorpus } from "@phrasemill/training";
import type { Command } from "commander";
import { findCorpus } from "../corpora.js";
import { formatNumber } from "../report.js";
import {
  existingPath,
  listOf,
  positiveNumber,
  type SuiteFlags,
  startReport,
  suiteCommand,
} from "../suite.js";

interface Flags extends SuiteFlags {
  corpora: string[];
  foreign: string;
  pairs: number;
}

type Pair = readonly string[];
type Spoiler = (pair: Pair, strangers: { target: string; foreign: string }) => Pair;

const SPOILERS: Record<string, Spoiler> = {
  Misaligned: ([source], { target }) => [source, target],
  Untranslated: ([source]) => [source, source],
  Foreign: ([source], { foreign }) => [source, foreign],
  Swapped: ([source, target]) => [target, source],
  "Cut short": ([source, target]) => {
    const words = target.split(" ");
    return [source, words.slice(0, words.length / 3 + 1).join(" ")];
  },
};
const KINDS = Object.keys(SPOILERS);
const UNSPOILT = "Unspoilt";

export function register(program: Command): void {
  suiteCommand(program, "noise", "how many spoilt and unspoilt pairs training leaves out")
    .requiredOption("--corpora <names>", "a third of each one's pairs are spoilt", listOf(String))
    .requiredOption("--foreign <file>", "lines in a third language", existingPath)
    .option("--pairs <n>", "draw about so many pairs of each corpus", positiveNumber, 3000)
    .action(run);
}

async function run(flags: Flags): Promise<void> {
  const report = startReport("noise", flags);
  type Row = { corpus: string; clean: Map<string, number>; noisy: Map<string, number> };
  const percent = (share = 0): string => formatNumber(100 * share, 1);
  const addRow = report.table<Row>("Pairs left out, in per cent", {
    Corpus: (row) => row.corpus,
    "As it is": (row) => percent(row.clean.get(UNSPOILT)),
    ...Object.fromEntries(
      [UNSPOILT, ...KINDS].map((kind) => [kind, (row: Row) => percent(row.noisy.get(kind))]),
    ),
  });
  const foreign = await readLines(flags.foreign);
  for (const name of flags.corpora) {
    await report.attempt(name, async () => {
      const { train, isRaw } = findCorpus(flags.data, name);
      const [sources, targets] = [await readLines(train.source), await readLines(train.target)];
      let draws = 0;
      const below = (limit: number): number => (hashPair(++draws, 1) >>> 0) % limit;
      const draw = (lines: string[]): string => lines[below(lines.length)];
      const lines = [...sources.keys()].filter(() => below(sources.length) < flags.pairs);
      const clean = lines.map((line) => ({ kind: UNSPOILT, pair: [sources[line], targets[line]] }));
      const noisy = clean.map(({ pair }) => {
        const kind = KINDS[below(3 * KINDS.length)] ?? UNSPOILT;
        return {
          kind,
          pair: SPOILERS[kind]?.(pair, { target: draw(targets), foreign: draw(foreign) }) ?? pair,
        };
      });
      const options = { tokenized: !isRaw, threads: flags.threads };
      addRow({
        corpus: name,
        clean: await sharesLeftOut(clean, options),
        noisy: await sharesLeftOut(noisy, options),
      });
    });
  }
}

async function sharesLeftOut(
  rows: readonly { kind: string; pair: Pair }[],
  options: { tokenized: boolean; threads: number },
): Promise<Map<string, number>> {
  const pairs = rows.map(({ pair: [source, target] }) => ({ source, target }));
  const rejected = [...(await reviewCorpus({ pairs }, options)).rejected()].map(
    ({ line = 0 }) => rows[line - 1],
  );
  const count = (some: typeof rows, kind: string): number => some.filter((row) => row.kind === kind).length;
  return new Map([UNSPOILT, ...KINDS].map((kind) => [kind, count(rejected, kind) / count(rows, kind)]));
}
