/** MGIZA to Model 4 with grow-diag-final-and, as Moses' training script runs it. */
import { chmod, mkdir, rm, symlink, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { UsageError } from "@phrasemill/runtime";
import { splitWords } from "@phrasemill/text";
import { writeLines } from "../corpora.js";
import { type Cost, runCommand } from "../run-command.js";
import { peerFile } from "./peer-file.js";

export interface Mgiza {
  trainModel: string;
  programs: Record<string, string>;
  mergeScript: string;
}

/** MGIZA cuts pairs short past these limits, which leaves their links unusable. */
const MAX_WORDS = 100;
const MAX_LENGTH_RATIO = 9;
/** Moses' scripts sort by bytes, and MGIZA's merge script must write UTF-8 all the same. */
export const MOSES_ENVIRONMENT = { LC_ALL: "C", PYTHONUTF8: "1" };

export function findMgiza({ moses, mgiza }: { moses?: string; mgiza?: string }): Mgiza | undefined {
  if (moses === undefined && mgiza === undefined) return undefined;
  if (moses === undefined || mgiza === undefined) throw new UsageError("--moses and --mgiza go together");
  const program = (name: string): string[] => [name, peerFile(mgiza, name, "bin", "mgizapp/bin")];
  peerFile(moses, "symal", "bin");
  return {
    trainModel: peerFile(moses, "train-model.perl", "scripts/training"),
    programs: Object.fromEntries(["mgiza", "mkcls", "snt2cooc"].map(program)),
    mergeScript: peerFile(mgiza, "merge_alignment.py", "scripts", "../scripts", "mgizapp/scripts"),
  };
}

/** Hides the characters that Moses reads as markup. `&` stays, since tokenised corpora often come escaped. */
export function escapeForMoses(line: string): string {
  return splitWords(line.replace(/[|<>[\]]/g, (character) => `&#${character.charCodeAt(0)};`)).join(" ");
}

/** Writes the pairs that MGIZA can take, and returns their line numbers from 0. */
export async function writeMosesCorpus(
  folder: string,
  source: string[],
  target: string[],
): Promise<number[]> {
  const kept = [...source.keys()].filter((line) => {
    const lengths = [splitWords(source[line]).length, splitWords(target[line]).length];
    const [shorter, longer] = [Math.min(...lengths), Math.max(...lengths)];
    return shorter > 0 && longer <= MAX_WORDS && longer <= MAX_LENGTH_RATIO * shorter;
  });
  for (const [side, lines] of Object.entries({ source, target })) {
    await writeLines(
      join(folder, `train.${side}`),
      kept.map((line) => escapeForMoses(lines[line])),
    );
  }
  return kept;
}

export function mosesLinksFile(folder: string): string {
  return join(folder, "alignment", "aligned.grow-diag-final-and");
}

/** The training script's call on the corpus that `writeMosesCorpus` put in `folder`. */
export function trainModelCommand(mgiza: Mgiza, folder: string, threads: number): string[] {
  return [
    ...["perl", mgiza.trainModel, "-corpus", join(folder, "train"), "-f", "source", "-e", "target"],
    ...["-alignment", "grow-diag-final-and", "-alignment-file", join(folder, "alignment", "aligned")],
    ...["-cores", `${threads}`, ...(threads > 1 ? ["-parallel"] : [])],
  ];
}

/** Aligns the corpus in `folder`. Both directions run at once, which keeps two cores busy in mkcls too. */
export async function runMgiza(mgiza: Mgiza, folder: string, threads: number): Promise<Cost> {
  const root = join(folder, "alignment");
  const tools = join(root, "tools");
  // The script would take an earlier run's files for finished work.
  await rm(root, { recursive: true, force: true });
  await mkdir(tools, { recursive: true });
  for (const [name, path] of Object.entries(mgiza.programs)) await symlink(path, join(tools, name));
  // The merge script asks for `python`, which many systems lack.
  const merge = join(tools, "merge_alignment.py");
  await writeFile(merge, '#!/bin/sh\nexec python3 "$MERGE_SCRIPT" "$@"\n');
  await chmod(merge, 0o755);
  return runCommand(
    [
      ...trainModelCommand(mgiza, folder, threads),
      ...["-root-dir", root, "-last-step", "3", "-external-bin-dir", tools],
      ...["-mgiza", "-mgiza-cpus", `${Math.ceil(threads / 2)}`],
    ],
    { log: join(folder, "alignment.log"), env: { ...MOSES_ENVIRONMENT, MERGE_SCRIPT: mgiza.mergeScript } },
  );
}
