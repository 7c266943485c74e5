import { selectSentences, sentenceAt, sentenceCount } from "@phrasemill/corpus";
import { hashPair, sharedArray } from "@phrasemill/runtime";
import { Random } from "@phrasemill/statistics";
import type { AlignedCorpus } from "../aligned-corpus.js";
import type { DevPair } from "../dev-pair.js";

const MOST_PAIRS = 1500;
const MOST_WORDS = 20_000;
const LARGEST_SHARE = 0.15;
const LONGEST_SENTENCE = 60;
/** Weights tuned on fewer pairs are worse than the initial ones. */
const FEWEST_PAIRS = 30;

/**
 * Splits off a dev set, unless the corpus is too small. Sentences that occur twice stay in the corpus:
 * tuning on what the model has seen would teach it to trust long phrases too much.
 */
export function holdOut(
  corpus: AlignedCorpus,
  seed: number,
): { rest: AlignedCorpus; dev: DevPair[]; isHeldOut: Uint8Array } | undefined {
  const total = sentenceCount(corpus.source);
  const hashes = Int32Array.from({ length: total }, (_, index) =>
    sentenceAt(corpus.source, index).reduce(hashPair, 1),
  );
  const sorted = hashes.toSorted();
  const repeated = new Set(sorted.filter((hash, index) => hash === sorted[index - 1]));
  const chosen = new Set<number>();
  let words = 0;
  for (const index of new Random(seed).permutation(total)) {
    if (chosen.size >= Math.min(MOST_PAIRS, LARGEST_SHARE * total) || words >= MOST_WORDS) break;
    const { length } = sentenceAt(corpus.source, index);
    if (length > LONGEST_SENTENCE || repeated.has(hashes[index])) continue;
    chosen.add(index);
    words += length;
  }
  if (chosen.size < FEWEST_PAIRS) return undefined;

  const kept = Int32Array.from(hashes.keys()).filter((index) => !chosen.has(index));
  const rest: AlignedCorpus = {
    ...corpus,
    source: selectSentences(corpus.source, kept),
    target: selectSentences(corpus.target, kept),
    links: selectSentences(corpus.links, kept),
  };
  const dev = [...chosen].map((index) => ({
    source: Array.from(sentenceAt(corpus.source, index), (id) => corpus.sourceVocabulary.words[id]),
    target: Array.from(sentenceAt(corpus.target, index), (id) => corpus.targetVocabulary.words[id]),
  }));
  const isHeldOut = sharedArray(Uint8Array, total);
  for (const index of chosen) isHeldOut[index] = 1;
  return { rest, dev, isHeldOut };
}
