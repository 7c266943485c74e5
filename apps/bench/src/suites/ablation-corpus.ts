import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { type CorpusInput, readPairs } from "@phrasemill/corpus";
import type { TextPair } from "@phrasemill/engine";
import { findCorpus } from "../corpora.js";

export interface AblationCorpus {
  isRaw: boolean;
  train: TextPair[];
  dev: TextPair[];
  /** These stand in for the test set, which must not guide such choices. */
  heldOut: TextPair[];
}

const MOST_PAIRS = 1500;
const MOST_WORDS = 20_000;
const LARGEST_SHARE = 0.15;

/** A folder of parallel text, or one with `memory.po.gz` and `dev.po`. */
export async function readAblationCorpus(data: string, name: string): Promise<AblationCorpus> {
  const memory = join(data, name, "memory.po.gz");
  if (existsSync(memory)) {
    const [sourceLang, targetLang] = basename(name).split("-");
    const read = (corpus: string): Promise<TextPair[]> => allPairs({ corpus, sourceLang, targetLang });
    return { isRaw: true, ...holdOut(await read(memory)), dev: await read(join(data, name, "dev.po")) };
  }
  const { isRaw, train, dev } = findCorpus(data, name);
  return { isRaw, ...holdOut(await allPairs(train)), dev: await allPairs(dev) };
}

async function allPairs(input: CorpusInput): Promise<TextPair[]> {
  const pairs: TextPair[] = [];
  for await (const batch of readPairs(input))
    for (const { source, target } of batch) pairs.push({ source, target });
  return pairs;
}

/** Evenly spread pairs. All that have one's source leave the training set, or the memory would answer. */
function holdOut(pairs: readonly TextPair[]): { train: TextPair[]; heldOut: TextPair[] } {
  const words = pairs.reduce((sum, { source }) => sum + source.split(" ").length, 0);
  const step = Math.ceil(Math.max(1 / LARGEST_SHARE, pairs.length / MOST_PAIRS, words / MOST_WORDS));
  const heldOut = pairs.filter((_, index) => index % step === step - 1);
  const sources = new Set(heldOut.map(({ source }) => source));
  return { heldOut, train: pairs.filter(({ source }) => !sources.has(source)) };
}
