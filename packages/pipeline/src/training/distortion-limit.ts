import { linkSource, linkTarget } from "@phrasemill/alignment";
import { sentenceAt, sentenceCount } from "@phrasemill/corpus";
import type { AlignedCorpus } from "../model/stored-corpus.js";

export const STANDARD_DISTORTION_LIMIT = 6;
export const WIDEST_LIMIT = 12;
const SAMPLE_SENTENCES = 20_000;
/** Stray links alone make about this share of the moves long. */
const SHARE_BY_NOISE = 0.02;
const WORDS_PER_SHARE = 100;

/**
 * Widens the standard limit by a word for each per cent of the moves between linked words that it would
 * forbid. A wider limit costs time and search errors, so it has to be needed often.
 */
export function chooseDistortionLimit({ links, target }: AlignedCorpus): number {
  let moves = 0;
  let longMoves = 0;
  const stride = Math.ceil(sentenceCount(links) / SAMPLE_SENTENCES);
  for (let sentence = 0; sentence < sentenceCount(links); sentence += stride) {
    const firstSource = new Int32Array(sentenceAt(target, sentence).length).fill(-1);
    for (const link of sentenceAt(links, sentence).toReversed())
      firstSource[linkTarget(link)] = linkSource(link);
    let previous = -1;
    for (const position of firstSource) {
      if (position < 0) continue;
      moves++;
      if (Math.abs(position - previous - 1) > STANDARD_DISTORTION_LIMIT) longMoves++;
      previous = position;
    }
  }
  const share = Math.max(0, longMoves / Math.max(moves, 1) - SHARE_BY_NOISE);
  return Math.min(WIDEST_LIMIT, STANDARD_DISTORTION_LIMIT + Math.round(WORDS_PER_SHARE * share));
}

/** Wider jumps leave more orders to try, and the same beam then misses the best one far more often. */
export function widenBeam(beam: number, distortionLimit: number): number {
  return Math.round(beam * Math.max(1, distortionLimit / STANDARD_DISTORTION_LIMIT));
}
