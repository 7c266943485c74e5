import {
  type EmTrace,
  linkSource,
  linkTarget,
  packLink,
  recordEm,
  symmetrize,
  type TraceOptions,
  type WordPair,
} from "@phrasemill/alignment/portable";
import type { LinkedPair } from "@phrasemill/phrase-table/portable";
import { TEXTBOOK_LIMITS } from "./textbook-limits.js";

/** This holds the index of the largest example many times over. */
const INDEX_BYTES = 2 ** 24;

export interface TextbookAlignment {
  /** The trace is that of the forward direction. */
  trace: EmTrace;
  /** The pairs have the links of both directions, merged by grow-diag-final-and. */
  pairs: LinkedPair[];
}

/** Aligns a few pairs on this thread, as `align` does with a one-way model, and keeps the working. */
export async function traceTextbookAlignment(
  pairs: readonly WordPair[],
  options: Pick<TraceOptions, "schedule" | "noNull" | "hardEm">,
): Promise<TextbookAlignment> {
  const settings = { ...options, memoryBytes: INDEX_BYTES, limits: TEXTBOOK_LIMITS };
  const trace = await recordEm(pairs, settings);
  const reverse = await recordEm(pairs, { ...settings, reverse: true });
  const linked = trace.pairs.map(({ number, links }, index): LinkedPair => {
    const merged = symmetrize(
      links.map(([source, target]) => packLink(source, target)),
      reverse.pairs[index].links.map(([target, source]) => packLink(source, target)),
      "grow-diag-final-and",
    );
    return {
      ...pairs[number - 1],
      links: Array.from(merged, (link) => [linkSource(link), linkTarget(link)]),
    };
  });
  return { trace, pairs: linked };
}
