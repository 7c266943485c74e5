import { stat } from "node:fs/promises";
import { MAX_SENTENCE_LENGTH, type WordPair } from "@phrasemill/alignment";
import {
  type CorpusInput,
  corpusFiles,
  type RawPair,
  readLineBatches,
  readPairs,
  type TextSettings,
} from "@phrasemill/corpus";
import { wordsToAlign } from "@phrasemill/pipeline";
import { UsageError } from "@phrasemill/runtime";
import { InvalidArgumentError } from "commander";
import { runOptions, warn } from "./run-context.js";

const MOST_WARNINGS = 10;

/** The `index`-th of `count` contiguous blocks, counted from 1. */
export interface Shard {
  index: number;
  count: number;
}

export interface AlignInput extends CorpusInput {
  shard?: Shard;
}

export function parseShard(text: string): Shard {
  const [, index, count] = (/^(\d{1,6})\/(\d{1,6})$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("Expected i/n with i from 1 to n, such as 2/8.");
}

function readsStandardInput({ corpus, source, target }: CorpusInput): boolean {
  return corpus === undefined && source === undefined && target === undefined;
}

export async function inputFiles(input: CorpusInput): Promise<string[]> {
  return readsStandardInput(input) ? [] : corpusFiles(input);
}

/** Yields the words of every input pair, and warns of those that cannot be aligned. */
export async function* readWordPairs(
  input: AlignInput,
  text: { source: TextSettings; target: TextSettings },
): AsyncGenerator<WordPair[]> {
  const [first, end] = await shardRange(input);
  let read = 0;
  let faults = 0;
  for await (const batch of readsStandardInput(input)
    ? readStandardInput(input)
    : readPairs(input, runOptions())) {
    const wanted = batch.slice(Math.max(0, first - read), Math.max(0, end - read));
    read += batch.length;
    yield wanted.map((raw) => {
      const pair = {
        source: wordsToAlign(raw.source, text.source),
        target: wordsToAlign(raw.target, text.target),
      };
      const fault = faultOf(raw, pair);
      if (fault !== undefined && ++faults <= MOST_WARNINGS) {
        warn(`${raw.file}${raw.line === undefined ? "" : `, line ${raw.line}`}: not aligned: ${fault}`);
      }
      return pair;
    });
    if (read >= end) break;
  }
  if (faults > MOST_WARNINGS) warn(`${faults} pairs in all were not aligned`);
}

function faultOf({ skipped }: RawPair, { source, target }: WordPair): string | undefined {
  if (skipped === "malformed")
    return "the entry does not have exactly two sides (text with ||| needs --source and --target)";
  if (skipped !== undefined) return `the entry is ${skipped}`;
  if (source.length === 0 || target.length === 0) return "a side is empty";
  const longer = Math.max(source.length, target.length);
  return longer > MAX_SENTENCE_LENGTH
    ? `a side has ${longer} words, and the limit is ${MAX_SENTENCE_LENGTH}`
    : undefined;
}

async function* readStandardInput({ encoding }: CorpusInput): AsyncGenerator<RawPair[]> {
  let line = 0;
  for await (const lines of readLineBatches(process.stdin, { encoding, onWarning: warn })) {
    yield lines.map((text) => {
      const place = { file: "standard input", line: ++line };
      const spaced = text.split(/(?<![^ \t])\|\|\|(?![^ \t])/);
      const sides = spaced.length === 1 ? text.split("|||") : spaced;
      if (sides.length === 2) return { ...place, source: sides[0], target: sides[1] };
      return { ...place, source: "", target: "", skipped: text.trim() === "" ? "empty" : "malformed" };
    });
  }
}

/** The first pair of the shard, and the one after its last. */
async function shardRange(input: AlignInput): Promise<[number, number]> {
  if (input.shard === undefined) return [0, Number.POSITIVE_INFINITY];
  const files = await Promise.all((await inputFiles(input)).map((file) => stat(file).catch(() => undefined)));
  if (files.length === 0 || files.some((file) => file?.isFile() === false)) {
    throw new UsageError("--shard reads its input twice, so it needs files and not a pipe");
  }
  let pairs = 0;
  for await (const batch of readPairs(input)) pairs += batch.length;
  const { index, count } = input.shard;
  return [Math.floor(((index - 1) * pairs) / count), Math.floor((index * pairs) / count)];
}
