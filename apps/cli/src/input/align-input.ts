import { MAX_SENTENCE_LENGTH, type WordPair } from "@phrasemill/alignment";
import {
  type CorpusInput,
  corpusFiles,
  type RawPair,
  readLineBatches,
  readPairs,
  separatedPair,
} from "@phrasemill/corpus";
import { wordsToAlign } from "@phrasemill/model";
import type { TextSettings } from "@phrasemill/text";
import { type Shard, shardRange } from "../options/shard.js";
import { runOptions, warn } from "../terminal/run-context.js";

const MOST_WARNINGS = 10;

export interface AlignInput extends CorpusInput {
  shard?: Shard;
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
  const [first, end] = await shardRange(input.shard, await inputFiles(input), () => readPairs(input));
  let read = 0;
  let faults = 0;
  for await (const batch of readsStandardInput(input)
    ? readStandardInput(input)
    : readPairs(input, { ...runOptions(), keepsLines: true })) {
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
    yield lines.map((text) => separatedPair(text, "standard input", ++line));
  }
}
