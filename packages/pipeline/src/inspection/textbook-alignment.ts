import {
  type EmTrace,
  linkSource,
  linkTarget,
  packLink,
  symmetrize,
  type TraceOptions,
  traceEm,
  type WordPair,
} from "@phrasemill/alignment";
import type { LinkedPair } from "@phrasemill/phrase-table";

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
  const trace = await traceEm(pairs, options);
  const reverse = await traceEm(pairs, { ...options, reverse: true });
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
