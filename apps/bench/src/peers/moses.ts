/**
 * Standard Moses: a KenLM 5-gram model, MGIZA's links, msd-bidirectional-fe reordering, distortion limit 6, and
 * up to 10 rounds of batch MIRA.
 */
import { existsSync } from "node:fs";
import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { readLines } from "@phrasemill/corpus";
import { FileError, writeAtomically } from "@phrasemill/runtime";
import { type Corpus, type FilePair, writeLines } from "../corpora.js";
import { type Decoding, runPhrasemill, testBleu } from "../phrasemill.js";
import { type CommandOptions, type Cost, runCommand, totalCost } from "../run-command.js";
import {
  escapeForMoses,
  type Mgiza,
  MOSES_ENVIRONMENT,
  runMgiza,
  trainModelCommand,
  writeMosesCorpus,
} from "./mgiza.js";
import { peerFile } from "./peer-file.js";

const TUNING_POP_LIMIT = 400;
export const TEST_POP_LIMIT = 1000;
const PROGRAMS = ["lmplz", "build_binary", "extract", "score", "consolidate", "kbmira", "extractor", "moses"];

export interface MosesStage extends Cost {
  name: string;
  /** When the stage ended, if its files and figures come from an earlier run. */
  reusedFrom?: string;
}

/** A model in Moses' text formats. */
export interface TextModel {
  phraseTable: string;
  reorderingTable: string;
  ini: string;
  arpa: string;
}

/** Fails now, rather than an hour into a run, if a part of Moses is not built. */
export function checkMosesPrograms(moses: string, more: readonly string[]): void {
  for (const name of [...PROGRAMS, ...more]) peerFile(moses, name, "bin");
}

/** Whether an earlier run has finished a stage in this folder. */
export function holdsMosesModel(folder: string): boolean {
  return existsSync(join(folder, "language-model.done.json"));
}

function searchFlags(popLimit: number, threads: number): string[] {
  return ["-search-algorithm", "1", "-cube-pruning-pop-limit", `${popLimit}`, "-threads", `${threads}`];
}

/** One corpus' Moses model, in a folder of its own. */
export class MosesModel {
  constructor(
    private readonly moses: string,
    private readonly folder: string,
    readonly threads: number,
  ) {}

  program(name: string): string {
    return join(this.moses, "bin", name);
  }

  file(...names: string[]): string {
    return join(this.folder, ...names);
  }

  run(name: string, command: string[], files: Omit<CommandOptions, "log"> = {}): Promise<Cost> {
    return runCommand(command, { log: this.file(`${name}.log`), env: MOSES_ENVIRONMENT, ...files });
  }

  /** Translates the test set of a corpus from `escaped` with `moses` or `moses2`, and scores it. */
  async decode(corpus: Corpus, program: string, ini: string, popLimit: number): Promise<Decoding> {
    const name = `${program}.${popLimit}`;
    const stdout = this.file(`${name}.out`);
    const command = [this.program(program), "-f", ini, ...searchFlags(popLimit, this.threads), "-v", "0"];
    const cost = await this.run(name, command, { stdin: corpus.test.source, stdout });
    return { ...cost, bleu: await testBleu(corpus, stdout) };
  }

  /** Has Phrasemill, or the build `cli`, export one of its models into this folder. */
  async export(model: string, cli?: string): Promise<TextModel> {
    const folder = await this.emptyFolder("exported");
    await runPhrasemill(
      ["export", "--model", model, "--output", folder],
      { log: this.file("export.log") },
      cli,
    );
    return {
      phraseTable: join(folder, "phrase-table.gz"),
      reorderingTable: join(folder, "reordering-table.gz"),
      ini: join(folder, "moses.ini"),
      arpa: join(folder, "language-model.arpa"),
    };
  }

  /** Does a stage unless an earlier run has finished it, in which case that run's figures come back. */
  async stage(name: string, work: () => Promise<Cost>): Promise<MosesStage> {
    const record = this.file(`${name.replaceAll(" ", "-")}.done.json`);
    if (existsSync(record)) {
      const { finished, ...cost } = JSON.parse(await readFile(record, "utf8"));
      return { name, ...cost, reusedFrom: finished };
    }
    const cost = await work();
    const text = JSON.stringify({ ...cost, finished: new Date().toISOString() });
    await writeAtomically(record, (path) => writeFile(path, text));
    return { name, ...cost };
  }

  /** The corpus with its dev and test sets as Moses must see them. Escaping both sides leaves BLEU as it is. */
  async escaped(corpus: Corpus): Promise<Corpus> {
    const escapeFile = async (path: string, name: string): Promise<string> =>
      writeLines(this.file(name), (await readLines(path)).map(escapeForMoses));
    const escapePair = async (part: "dev" | "test"): Promise<FilePair> => ({
      source: await escapeFile(corpus[part].source, `${part}.source`),
      target: await escapeFile(corpus[part].target, `${part}.target`),
    });
    return { ...corpus, dev: await escapePair("dev"), test: await escapePair("test") };
  }

  /** Yields each stage as it ends. `corpus` comes from `escaped`. */
  async *train(corpus: Corpus, mgiza: Mgiza): AsyncGenerator<MosesStage> {
    const target = await readLines(corpus.train.target);
    yield this.stage("language model", () => this.trainLanguageModel(target));
    yield this.stage("alignment", async () => {
      await writeMosesCorpus(this.folder, await readLines(corpus.train.source), target);
      return runMgiza(mgiza, this.folder, this.threads);
    });
    yield this.stage("phrases", () => this.extractPhrases(mgiza));
    yield this.stage("tuning", () => this.tune(corpus.dev));
  }

  /** Writes the tuned model's configuration, changed by `edit`, and returns its path. */
  async configuration(name: string, edit: (text: string) => string = String): Promise<string> {
    const untuned = await readFile(this.file("phrases", "model", "moses.ini"), "utf8");
    const tunedPath = this.file("tuning", "moses.ini");
    // The tuned file also holds the search flags of tuning, so only its weights are taken.
    const weights = /^\[weight\]$[^[]*/m.exec(await readFile(tunedPath, "utf8"));
    if (!weights) throw new FileError(tunedPath, "holds no weights");
    await writeFile(this.file(name), edit(untuned.slice(0, untuned.indexOf("[weight]")) + weights[0]));
    return this.file(name);
  }

  async textModel(): Promise<TextModel> {
    return {
      phraseTable: this.file("phrases", "model", "phrase-table.gz"),
      reorderingTable: this.file("phrases", "model", "reordering-table.wbe-msd-bidirectional-fe.gz"),
      ini: await this.configuration("moses.ini"),
      arpa: this.file("lm.arpa"),
    };
  }

  private async trainLanguageModel(target: string[]): Promise<Cost> {
    const stdin = await writeLines(this.file("lm.txt"), target.map(escapeForMoses));
    const arpa = this.file("lm.arpa");
    const estimate = [this.program("lmplz"), "-o", "5", "-S", "2G", "-T", this.folder, "--discount_fallback"];
    return totalCost([
      await this.run("lmplz", estimate, { stdin, stdout: arpa }),
      await this.run("build_binary", [this.program("build_binary"), arpa, this.file("lm.binary")]),
    ]);
  }

  private async extractPhrases(mgiza: Mgiza): Promise<Cost> {
    const root = await this.emptyFolder("phrases", "model");
    return this.run("phrases", [
      ...trainModelCommand(mgiza, this.folder, this.threads),
      ...["-root-dir", dirname(root), "-first-step", "4", "-reordering", "msd-bidirectional-fe"],
      ...["-lm", `0:5:${this.file("lm.binary")}:8`],
    ]);
  }

  private async tune(dev: FilePair): Promise<Cost> {
    return this.run("tuning", [
      ...["perl", resolve(this.moses, "scripts/training/mert-moses.pl"), dev.source, dev.target],
      ...[this.program("moses"), this.file("phrases", "model", "moses.ini")],
      ...["--working-dir", await this.emptyFolder("tuning"), "--mertdir", join(this.moses, "bin")],
      ...["--batch-mira", "--return-best-dev", "--maximum-iterations", "10"],
      ...["--decoder-flags", [...searchFlags(TUNING_POP_LIMIT, this.threads), "-v", "0"].join(" ")],
    ]);
  }

  /** Moses' scripts would take the files of a stage that was cut short for finished work. */
  async emptyFolder(...names: string[]): Promise<string> {
    await rm(this.file(names[0]), { recursive: true, force: true });
    await mkdir(this.file(...names), { recursive: true });
    return this.file(...names);
  }
}
