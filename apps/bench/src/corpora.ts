import { existsSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { readLines } from "@phrasemill/corpus";
import { FileError, UsageError } from "@phrasemill/runtime";

export interface FilePair {
  source: string;
  target: string;
}

export interface Corpus {
  name: string;
  languages: FilePair;
  /** Text as people wrote it, not tokenised. */
  isRaw: boolean;
  train: FilePair;
  dev: FilePair;
  test: FilePair;
}

/** Which pairs to use: each `every`th training pair, and of those the `first`. */
export interface Subset {
  every?: number;
  first?: number;
  devLines?: number;
  testLines?: number;
}

/** The file, or else its gzipped form. */
export function plainOrGzipped(path: string): string {
  const found = [path, `${path}.gz`].find((candidate) => existsSync(candidate));
  if (found === undefined) throw new FileError(path, "no such file, plain or gzipped");
  return found;
}

export async function writeLines(path: string, lines: readonly string[]): Promise<string> {
  await writeFile(path, lines.map((line) => `${line}\n`).join(""));
  return path;
}

/** A folder named like `multi30k-de-en[-raw|-full]` or `en-zul`, with train, dev and test files for both languages. */
export function findCorpus(data: string, name: string): Corpus {
  const parts =
    /-([a-z]{2,3})-([a-z]{2,3})(-raw|-full)$/.exec(name) ??
    /-([a-z]{2,3})-([a-z]{2,3})$/.exec(name) ??
    /^([a-z]{2,3})-([a-z]{2,3})()$/.exec(basename(name));
  if (!parts) throw new UsageError(`${name}: a corpus' name must end in its languages, as in multi30k-de-en`);
  const [, source, target, rawSuffix] = parts;
  const files = (part: string): FilePair => ({
    source: plainOrGzipped(join(data, name, `${part}.${source}`)),
    target: plainOrGzipped(join(data, name, `${part}.${target}`)),
  });
  return {
    name,
    languages: { source, target },
    isRaw: rawSuffix !== undefined,
    train: files("train"),
    dev: files("dev"),
    test: files("test"),
  };
}

/** Tells subsets apart, in tables and as folder names. */
export function subsetName(corpus: Corpus, { every, first, devLines, testLines }: Subset): string {
  const limits = Object.entries({ every, first, dev: devLines, test: testLines });
  return [corpus.name, ...limits.flatMap(([word, count]) => (count ? [`${word}${count}`] : []))].join(".");
}

/** Copies the chosen pairs into `folder` as plain text, so that no system is timed unpacking them. */
export async function copySubset(corpus: Corpus, subset: Subset, folder: string): Promise<Corpus> {
  async function copy(files: FilePair, count: number | undefined, every = 1): Promise<FilePair> {
    const [source, target] = await Promise.all(
      [files.source, files.target].map(async (path) => {
        const lines = (await readLines(path)).filter((_, index) => index % every === 0);
        return writeLines(join(folder, basename(path, ".gz")), lines.slice(0, count));
      }),
    );
    return { source, target };
  }
  return {
    ...corpus,
    name: subsetName(corpus, subset),
    train: await copy(corpus.train, subset.first, subset.every),
    dev: await copy(corpus.dev, subset.devLines),
    test: await copy(corpus.test, subset.testLines),
  };
}
