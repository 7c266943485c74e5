import type { ParallelCorpus } from "@phrasemill/corpus";
import { defaultIndexBytes } from "../align-corpus.js";
import type { WordPair } from "../joint/trained-aligner.js";
import type { EmTrace } from "./em-trace.js";
import { recordEm, type TraceOptions } from "./record-em.js";
import { PRINTABLE_TRACE } from "./shown-part.js";

/** `recordEm` for a command: within the machine's memory, and no larger than a terminal can show. */
export function traceEm(
  input: ParallelCorpus | readonly WordPair[],
  options: TraceOptions = {},
): Promise<EmTrace> {
  const { memoryBytes = defaultIndexBytes() } = options;
  return recordEm(input, { ...options, memoryBytes, limits: PRINTABLE_TRACE });
}
