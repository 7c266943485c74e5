/** Finds long runs of lines that do not translate each other, as after a lost line, where no single pair would be proof. */
import { findShift, type Lengths, lengthsDisagree } from "@phrasemill/corpus";
import type { CorpusLog } from "../../inputs/corpus-log.js";
import { quantile } from "../sample.js";

export interface Stretch {
  firstRow: number;
  lastRow: number;
  /** The translations stand so many lines below their sources, or above them if it is negative. */
  shift?: number;
}

export interface JudgedRow {
  row: number;
  isConvincing: boolean;
}

/** So many pairs are convincing where the lines belong together, and where they do not. */
const CONVINCING_SHARES = [0.65, 0.17];
/** To enter or leave a stretch costs so many nats. */
const SWITCH_COST = 7;
const FEWEST_ROWS = 20;
/** Lengths that hardly vary show nothing by disagreeing. The long lines must be so many times the short ones. */
const LEAST_VARIETY = 1.4;
/** A shift is sought for the first so many lines of a stretch, among so many lines. */
const SHIFT_SAMPLE = 150;
const SEARCHED_LINES = 1200;

/** `rows` are those of one file, in order. */
export function findStretches(rows: readonly JudgedRow[], log: CorpusLog): Stretch[] {
  return unconvincingRuns(rows)
    .filter((run) => run.length >= FEWEST_ROWS && areUnrelated(run.map(({ row }) => log.lengthsOf(row))))
    .map((run) => {
      const [firstRow, lastRow] = [run[0].row, run[run.length - 1].row];
      const length = Math.min(SEARCHED_LINES, log.size - firstRow);
      const lines = Array.from({ length }, (_, at) => log.lengthsOf(firstRow + at));
      return { firstRow, lastRow, shift: findShift(lines, Math.min(SHIFT_SAMPLE, lastRow - firstRow + 1)) };
    });
}

/** Takes the Viterbi path through two states, sound and wrong. */
function unconvincingRuns(rows: readonly JudgedRow[]): JudgedRow[][] {
  // A file may well be wrong from its first line on.
  let scores = [0, -SWITCH_COST / 3];
  const switched = rows.map(({ isConvincing }) => {
    const comesFromOther = scores.map((own, state) => scores[1 - state] - SWITCH_COST > own);
    scores = CONVINCING_SHARES.map(
      (share, state) =>
        Math.max(scores[state], scores[1 - state] - SWITCH_COST) + Math.log(isConvincing ? share : 1 - share),
    );
    return Number(comesFromOther[0]) + 2 * Number(comesFromOther[1]);
  });
  const runs: JudgedRow[][] = [];
  let state = Number(scores[1] > scores[0]);
  for (let at = rows.length - 1, end = rows.length; at >= 0; at--) {
    const begins = ((switched[at] >> state) & 1) === 1;
    if (state === 1 && (begins || at === 0)) runs.push(rows.slice(at, end));
    if (begins) [state, end] = [1 - state, at];
  }
  return runs.reverse();
}

function areUnrelated(lines: readonly Lengths[]): boolean {
  const varies = (side: number): boolean => {
    const lengths = lines.map((own) => own[side]);
    return quantile(lengths, 0.9) >= LEAST_VARIETY * quantile(lengths, 0.1);
  };
  return varies(0) && varies(1) && lengthsDisagree(lines);
}
