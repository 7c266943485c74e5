import { type CorpusInput, describeShift } from "@phrasemill/corpus";
import type { CorpusLog } from "../inputs/corpus-log.js";
import { formatCount } from "../report.js";
import type { Noise } from "./find-noise.js";
import type { Stretch } from "./fit/stretches.js";

const LISTED_STRETCHES = 3;

/** Single bad pairs are only counted. These warnings are for faults of a whole file, which a person can mend. */
export function noiseWarnings(noise: Noise, log: CorpusLog, input: CorpusInput): string[] {
  const { stretches, leftOut, isAllWrong } = noise;
  const size = ({ firstRow, lastRow }: Stretch): number => lastRow - firstRow;
  const longest = stretches.toSorted((one, other) => size(other) - size(one)).slice(0, LISTED_STRETCHES);
  const warnings = stretches.filter((own) => longest.includes(own)).map((own) => describeStretch(own, log));
  if (stretches.length > longest.length)
    warnings.push(`${stretches.length - longest.length} shorter runs of lines are misaligned too`);
  if (stretches.length === 0) warnings.push(...log.shiftWarnings);

  const total = log.rowOfPair.length;
  const pairs = Object.values(leftOut).flat();
  if (isAllWrong) {
    warnings.push(
      "no pair of the corpus looks like a translation; all are trained on for want of others, but none will be an exact match",
    );
  } else if (2 * pairs.length > total) {
    // A stray bad pair before a shift is not where the trouble begins.
    const { file, line } = log.placeOf(
      stretches[0]?.firstRow ?? log.rowOfPair.items[pairs.reduce((one, other) => Math.min(one, other))],
    );
    const place = `${file}${line === undefined ? "" : `, line ${line}`}`;
    warnings.push(
      `most of the corpus looks wrong, beginning at ${place}: ${formatCount(pairs.length)} of ${formatCount(total)} pairs are left out`,
    );
  }
  const isPairedByLine = !input.unaligned && log.files.some(({ format }) => format === "plain text");
  if (stretches.length > 0 && isPairedByLine)
    warnings.push("if the two files are running text, --unaligned finds the sentences that belong together");
  return warnings;
}

function describeStretch({ firstRow, lastRow, shift }: Stretch, log: CorpusLog): string {
  const [first, last] = [firstRow, lastRow].map((row) => log.placeOf(row));
  const lines = first.line === undefined ? "" : ` from about line ${first.line} to line ${last.line}`;
  if (shift === undefined) return `${first.file}: the two sides do not translate each other${lines}`;
  return `${first.file}: the two sides look shifted${lines}: ${describeShift(shift)}`;
}
