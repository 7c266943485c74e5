import { createReadStream } from "node:fs";
import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { asFileError } from "@phrasemill/runtime";

/** A path, or a stream such as standard input. */
export type TextInput = string | Readable;

/** What messages call an input. */
export function inputName(input: TextInput): string {
  return typeof input === "string" ? input : "standard input";
}

/** Yields lines without their ends, in batches of as many as have arrived, so a typed line never waits. */
export async function* readLineBatches(input: TextInput): AsyncGenerator<string[]> {
  let stream: Readable = typeof input === "string" ? createReadStream(input) : input;
  let rest = "";
  try {
    const chunks = stream[Symbol.asyncIterator]();
    const first = await chunks.next();
    if (first.done) return;
    const all = async function* (): AsyncGenerator<Buffer> {
      yield first.value;
      yield* chunks;
    };
    stream = Readable.from(all(), { objectMode: false });
    if (first.value[0] === 0x1f && first.value[1] === 0x8b)
      stream = pipeline(stream, createGunzip(), () => undefined);
    for await (const chunk of stream.setEncoding("utf8")) {
      const lines = (rest + chunk).split(/\r?\n/);
      rest = lines.pop() ?? "";
      if (lines.length > 0) yield lines;
    }
  } catch (error) {
    throw asFileError(error, inputName(input));
  }
  if (rest !== "") yield [rest];
}

export async function readLines(input: TextInput): Promise<string[]> {
  const batches: string[][] = [];
  for await (const batch of readLineBatches(input)) batches.push(batch);
  return batches.flat();
}

/** The words of text that is already tokenised. Only spaces and tabs part them. */
export function splitWords(line: string): string[] {
  return line.match(/[^ \t]+/g) ?? [];
}
