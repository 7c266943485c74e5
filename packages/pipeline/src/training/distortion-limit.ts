import { linkSource, linkTarget } from "@phrasemill/alignment";
import { sentenceAt, sentenceCount } from "@phrasemill/corpus";
import type { AlignedCorpus } from "./held-out.js";

export const STANDARD_DISTORTION_LIMIT = 6;
const WIDEST_LIMIT = 16;
const SAMPLE_SENTENCES = 20_000;
/** A limit is wide enough when fewer than this share of the moves between linked words go past it. */
const SHARE_PAST_LIMIT = 0.01;

/** The narrowest limit, from the standard one up, that allows nearly all the corpus's reordering. */
export function chooseDistortionLimit({ links, target }: AlignedCorpus): number {
  const moves = new Float64Array(WIDEST_LIMIT + 1);
  const stride = Math.ceil(sentenceCount(links) / SAMPLE_SENTENCES);
  for (let sentence = 0; sentence < sentenceCount(links); sentence += stride) {
    const firstSource = new Int32Array(sentenceAt(target, sentence).length).fill(-1);
    for (const link of sentenceAt(links, sentence).toReversed())
      firstSource[linkTarget(link)] = linkSource(link);
    let previous = -1;
    for (const position of firstSource) {
      if (position < 0) continue;
      moves[Math.min(Math.abs(position - previous - 1), WIDEST_LIMIT)]++;
      previous = position;
    }
  }
  const allowedPast = SHARE_PAST_LIMIT * moves.reduce((sum, count) => sum + count);
  if (process.env.X_SHOW)
    console.error(
      [...moves]
        .map((_, i) => `${i}:${(moves.slice(i + 1).reduce((a, b) => a + b, 0) / allowedPast).toFixed(2)}`)
        .join(" "),
    );
  let limit = WIDEST_LIMIT;
  for (
    let past = moves[limit];
    limit > STANDARD_DISTORTION_LIMIT && past <= allowedPast;
    past += moves[limit]
  )
    limit--;
  return limit;
}
