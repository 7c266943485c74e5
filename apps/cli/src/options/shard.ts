import { stat } from "node:fs/promises";
import { UsageError } from "@phrasemill/runtime";
import { InvalidArgumentError } from "commander";

/** The `index`-th of `count` contiguous blocks, counted from 1. */
export interface Shard {
  index: number;
  count: number;
}

export function parseShard(text: string): Shard {
  const [, index, count] = (/^(\d{1,6})\/(\d{1,6})$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("Expected i/n with i from 1 to n, such as 2/8.");
}

/** The shard's first item and the one after its last. `read` goes through `files` once, to count them. */
export async function shardRange(
  shard: Shard | undefined,
  files: readonly string[],
  read: () => AsyncIterable<readonly unknown[]>,
): Promise<[number, number]> {
  if (shard === undefined) return [0, Number.POSITIVE_INFINITY];
  const found = await Promise.all(files.map((file) => stat(file).catch(() => undefined)));
  if (found.length === 0 || found.some((file) => file?.isFile() === false)) {
    throw new UsageError("--shard reads its input twice, so it needs files and not a pipe");
  }
  let items = 0;
  for await (const batch of read()) items += batch.length;
  return [
    Math.floor(((shard.index - 1) * items) / shard.count),
    Math.floor((shard.index * items) / shard.count),
  ];
}
