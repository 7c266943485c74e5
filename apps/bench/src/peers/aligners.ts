/** The peer aligners. Each aligns both directions, merged by grow-diag-final-and. */
import { join } from "node:path";
import { formatLinks, parseLinks, symmetrize } from "@phrasemill/alignment";
import { readLines } from "@phrasemill/corpus";
import { splitWords } from "@phrasemill/text";
import { writeLines } from "../corpora.js";
import { type Cost, runCommand, totalCost } from "../run-command.js";
import { type Mgiza, mosesLinksFile, runMgiza, writeMosesCorpus } from "./mgiza.js";
import { peerFile } from "./peer-file.js";

export interface AlignmentTask {
  /** A plain file of `source ||| target` lines, and its two sides. */
  corpus: string;
  source: string[];
  target: string[];
  /** The aligner's own folder, and the file for its links. */
  folder: string;
  output: string;
  threads: number;
}

export type Aligner = (task: AlignmentTask) => Promise<Cost>;

export function fastAlign(path: string): Aligner {
  const program = peerFile(path, "fast_align", "build");
  const atools = peerFile(join(program, ".."), "atools");
  return async ({ corpus, folder, output, threads }: AlignmentTask): Promise<Cost> => {
    const [forward, reverse] = [join(folder, "forward"), join(folder, "reverse")];
    const env = { OMP_NUM_THREADS: `${threads}` };
    const run = (command: string[], stdout: string): Promise<Cost> =>
      runCommand(command, { stdout, log: `${stdout}.log`, env });
    return totalCost([
      await run([program, "-i", corpus, "-d", "-o", "-v"], forward),
      await run([program, "-i", corpus, "-d", "-o", "-v", "-r"], reverse),
      await run([atools, "-i", forward, "-j", reverse, "-c", "grow-diag-final-and"], output),
    ]);
  };
}

const EFLOMAL_MAX_WORDS = 1023;

/** eflomal's input: the numbers of sentences and of words, then each sentence as its length and word ids. */
function numberedForEflomal(lines: readonly string[], stemLength: number | undefined): string[] {
  const ids = new Map<string, number>();
  const sentences = lines.map((line) => {
    const sentence = splitWords(line.toLowerCase()).map((word) => {
      const stem = stemLength === undefined ? word : [...word].slice(0, stemLength).join("");
      if (!ids.has(stem)) ids.set(stem, ids.size);
      return ids.get(stem);
    });
    return sentence.length > EFLOMAL_MAX_WORDS ? "0" : [sentence.length, ...sentence].join(" ");
  });
  return [`${lines.length} ${ids.size}`, ...sentences];
}

/** The C program with its Python wrapper's defaults. Only it is timed, not the numbering or the merging. */
export function eflomal(path: string, stemLength?: number): Aligner {
  const program = peerFile(path, "eflomal", "src");
  return async ({ source, target, folder, output, threads }: AlignmentTask): Promise<Cost> => {
    const [forward, reverse] = [join(folder, "forward"), join(folder, "reverse")];
    const iterations = Math.max(2, Math.round(5000 / Math.sqrt(source.length)));
    const quarter = Math.max(1, Math.floor(iterations / 4));
    const cost = await runCommand(
      [
        ...[program, "-q", "-m", "3", "-n", "3", "-N", "0.2", "-f", forward, "-r", reverse],
        ...["-1", `${Math.max(2, quarter)}`, "-2", `${quarter}`, "-3", `${iterations}`],
        ...["-s", await writeLines(join(folder, "source"), numberedForEflomal(source, stemLength))],
        ...["-t", await writeLines(join(folder, "target"), numberedForEflomal(target, stemLength))],
      ],
      { log: `${output}.log`, env: { OMP_NUM_THREADS: `${threads}` } },
    );
    const reverseLines = await readLines(reverse);
    const merged = (await readLines(forward)).map((line, index) =>
      formatLinks(symmetrize(parseLinks(line), parseLinks(reverseLines[index]), "grow-diag-final-and")),
    );
    await writeLines(output, merged);
    return cost;
  };
}

/** A pair that MGIZA cannot take gets no links. */
export function mgizaModel4(mgiza: Mgiza): Aligner {
  return async ({ source, target, folder, output, threads }: AlignmentTask): Promise<Cost> => {
    const kept = await writeMosesCorpus(folder, source, target);
    const cost = await runMgiza(mgiza, folder, threads);
    const links = source.map(() => "");
    for (const [index, line] of (await readLines(mosesLinksFile(folder))).entries())
      links[kept[index]] = line;
    await writeLines(output, links);
    return cost;
  };
}
