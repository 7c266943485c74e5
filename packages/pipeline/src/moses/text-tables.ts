/** Reads Moses' text tables: `source ||| target ||| scores`, and in a phrase table then `||| links ||| counts`. */
import { packLink } from "@phrasemill/alignment";
import { readLineBatches, type Vocabulary } from "@phrasemill/corpus";
import type { PhrasePair } from "@phrasemill/phrase-table";
import { FileError, hashText, IntList, PairIndex, type RunOptions, withCapacity } from "@phrasemill/runtime";
import { splitWords } from "@phrasemill/text";

/** The error names no file or line, since `forEachEntry` adds them. */
class EntryError extends Error {}

export interface TableEntry {
  source: string;
  target: string;
  /** The fields start with the scores. */
  fields: string[];
}

export async function forEachEntry(
  path: string,
  stage: string,
  options: RunOptions,
  visit: (entry: TableEntry) => void,
): Promise<void> {
  let line = 0;
  for await (const lines of readLineBatches(path, {
    onWarning: options.onWarning,
    replacesStrayBytes: true,
  })) {
    options.signal?.throwIfAborted();
    try {
      for (const text of lines) {
        line++;
        if (text.trim() !== "") visit(parseEntry(text));
      }
    } catch (error) {
      throw error instanceof EntryError ? new FileError(path, error.message, line) : error;
    }
    options.onProgress?.({ stage, done: line });
  }
}

function parseEntry(text: string): TableEntry {
  const [source, target, ...fields] = text.split("|||").map(trimSpaces);
  if (fields.length === 0) throw new EntryError('expected "source ||| target ||| scores"');
  if (source === "") throw new EntryError("the source phrase is empty");
  return { source, target, fields };
}

function trimSpaces(field: string): string {
  return /\t| {2}/.test(field)
    ? splitWords(field).join(" ")
    : field.slice(+field.startsWith(" "), field.length - +field.endsWith(" "));
}

/** Fills `logs` with the logarithms of a field's probabilities. */
function readLogs(field: string, logs: Float64Array): void {
  const numbers = field.split(" ");
  if (numbers.length !== logs.length)
    throw new EntryError(`expected ${logs.length} scores, but found ${numbers.length}`);
  for (let index = 0; index < logs.length; index++) {
    const value = numbers[index] === "" ? Number.NaN : Number(numbers[index]);
    if (!(value >= 0 && value < Infinity))
      throw new EntryError(`the score "${numbers[index]}" is not a probability`);
    logs[index] = Math.log(value);
  }
}

/** A packed row holds no larger count. */
const MOST_COUNTED = 2 ** 30;

/** Fills all of `pair` but its reordering scores, and returns the number of source words. */
export function readPair(
  { source, target, fields }: TableEntry,
  vocabulary: Vocabulary,
  pair: PhrasePair,
): number {
  const sourceLength = source.split(" ").length;
  readLogs(fields[0], pair.scores);
  pair.target.length = pair.links.length = 0;
  if (target !== "") for (const word of target.split(" ")) pair.target.push(vocabulary.add(word));
  for (const link of fields[1] ? fields[1].split(" ") : []) {
    const [, from, to] = /^(\d+)-(\d+)$/.exec(link) ?? [];
    if (!(Number(from) < sourceLength && Number(to) < pair.target.length)) {
      throw new EntryError(`the link "${link}" does not join two of the pair's words`);
    }
    pair.links.push(packLink(Number(from), Number(to)));
  }
  const counts = (fields[2] ?? "").split(" ");
  const count = (index: number): number =>
    Math.min(Math.max(Math.round(Number(counts[index])) || 0, 0), MOST_COUNTED);
  pair.targetCount = count(0);
  pair.sourceCount = count(1);
  pair.count = count(2);
  return sourceLength;
}

/** Holds a reordering table by hashes of its pairs, since it need not be in the phrase table's order. */
export class ReorderingScores {
  private readonly pairs = new PairIndex();
  private readonly scoresOfPair = new IntList();
  /** Most pairs share their scores with many others. */
  private readonly distinct = new PairIndex();
  private logs: Float64Array = new Float64Array(0);

  constructor(private readonly size: number) {}

  add(entry: TableEntry): void {
    const known = this.distinct.size;
    const scores = this.distinct.add(
      hashText(entry.fields[0], FIRST_PRIME),
      hashText(entry.fields[0], SECOND_PRIME),
    );
    if (scores === known) {
      this.logs = withCapacity(this.logs, (scores + 1) * this.size);
      readLogs(entry.fields[0], this.logs.subarray(scores * this.size, (scores + 1) * this.size));
    }
    if (
      this.pairs.add(hashEntry(entry, FIRST_PRIME), hashEntry(entry, SECOND_PRIME)) ===
      this.scoresOfPair.length
    ) {
      this.scoresOfPair.push(scores);
    }
  }

  /** As in Moses, a pair that is not listed scores 0 in every orientation. */
  fill(entry: TableEntry, logs: Float64Array): void {
    const pair = this.pairs.find(hashEntry(entry, FIRST_PRIME), hashEntry(entry, SECOND_PRIME));
    for (let index = 0; index < logs.length; index++) {
      logs[index] = pair < 0 ? 0 : this.logs[this.scoresOfPair.items[pair] * this.size + index];
    }
  }
}

const FIRST_PRIME = 0x01000193;
const SECOND_PRIME = 0x2c1b3c6d;

function hashEntry({ source, target }: TableEntry, prime: number): number {
  return hashText(target, prime, hashText(source, prime) + 1);
}
