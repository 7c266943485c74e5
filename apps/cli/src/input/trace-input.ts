import { existsSync, statSync } from "node:fs";
import { readLineBatches } from "@phrasemill/corpus";
import type { TraceRequest } from "@phrasemill/engine";
import { UsageError } from "@phrasemill/runtime";
import { warn } from "../terminal/run-context.js";

export interface TraceFlags {
  trace?: boolean;
  traceLimit?: number;
  dot?: boolean;
  reference?: string;
  encoding?: string;
}

const DEFAULT_LIMIT = 10;
const MOST_TRACED_LINES = 100;
const FILE_NAME = /^\S*(?:\.\w+|[/\\]\S*)$/;

/** Reads all the input first, so that a wrong call is refused before anything is printed. */
export async function traceRequests(
  batches: AsyncIterable<string[]>,
  flags: TraceFlags,
): Promise<TraceRequest[]> {
  const limit = flags.traceLimit ?? (flags.trace || flags.dot ? DEFAULT_LIMIT : undefined);
  const lines: string[] = [];
  for await (const batch of batches) {
    for (const line of batch) lines.push(line);
    if (limit !== undefined && lines.length > MOST_TRACED_LINES)
      throw new UsageError(`a trace takes at most ${MOST_TRACED_LINES} lines: choose the ones to look at`);
  }
  const references = await readReferences(flags, lines.length);
  return lines.map((text, index) => ({
    message: { text },
    lineNumber: index + 1,
    limit,
    reference: references?.[index],
  }));
}

async function readReferences(
  { reference, encoding }: TraceFlags,
  count: number,
): Promise<string[] | undefined> {
  if (reference === undefined) return undefined;
  // It may be a pipe; see worker-streams.ts.
  if (!existsSync(reference) || statSync(reference, { bigint: true }).isDirectory()) {
    if (count !== 1)
      throw new UsageError(
        `--reference: there is no file "${reference}", and as a translation it needs one line of input, not ${count}`,
      );
    if (FILE_NAME.test(reference)) warn(`there is no file "${reference}", so it is taken as the translation`);
    return [reference];
  }
  const references: string[] = [];
  for await (const batch of readLineBatches(reference, { encoding, onWarning: warn }))
    for (const line of batch) references.push(line);
  while (references.length > count && references.at(-1)?.trim() === "") references.pop();
  if (references.length !== count)
    throw new UsageError(
      `${reference} and the input differ in their number of lines: ${references.length} and ${count}`,
    );
  return references;
}
