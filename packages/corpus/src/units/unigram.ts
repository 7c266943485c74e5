/**
 * The unigram model of segmentation (Kudo 2018): a word is a sequence of independent units,
 *
 *   p(word) = Σ over its segmentations Π p(unit).
 *
 * EM starts from all repeated substrings, and the least used units are dropped until few enough are left.
 */
import { checkpoint, IntList, PairIndex } from "@phrasemill/runtime/portable";
import { forEachSpan, isDivisible, LONGEST_WORD } from "./cuts.js";

export interface UnitInventory {
  /** Joined by spaces. */
  units: string;
  logProbabilities: Float32Array;
}

const KEPT_SHARE = 0.7;
const PASSES_PER_STEP = 2;
/** Keeps a letter possible that EM has no use for. */
const LETTER_COUNT = 0.1;

/** Every word's spans. Those of word n are `edges[3 · offsets[n]]` onwards: a start, an end and a unit. */
interface Lattices {
  edges: Int32Array;
  offsets: Int32Array;
  weights: number[];
}

/** An inventory for each of `sizes`, which count the units longer than a letter and must fall. */
export async function learnUnits(
  counts: ReadonlyMap<string, number>,
  sizes: readonly number[],
  signal?: AbortSignal,
): Promise<UnitInventory[]> {
  const words = [...counts.keys()].filter(isDivisible);
  const trie = new PairIndex();
  const [edges, offsets] = [new IntList(), new IntList()];
  const spellings: string[] = [];
  const isLetter: boolean[] = [];
  for (const word of words) {
    offsets.push(edges.length / 3);
    let [node, reached] = [-1, 0];
    forEachSpan(word, (start, end, isFirst) => {
      if (isFirst) [node, reached] = [-1, start];
      while (reached < end) node = trie.add(node, word.charCodeAt(reached++));
      while (spellings.length < trie.size) isLetter[spellings.push("") - 1] = false;
      spellings[node] ||= word.slice(start, end);
      isLetter[node] = isFirst;
      for (const cell of [start, end, node]) edges.push(cell);
    });
  }
  offsets.push(edges.length / 3);
  const weights = words.map((word) => counts.get(word) as number);
  const lattices = { edges: edges.view(), offsets: offsets.view(), weights };

  let expected = substringCounts(lattices, trie.size);
  let longer = [...expected.keys()].filter((unit) => !isLetter[unit] && expected[unit] > 1);
  const letters = [...expected.keys()].filter((unit) => isLetter[unit]);
  const probabilities = new Float64Array(trie.size);
  // The M-step.
  const maximize = (): void => {
    probabilities.fill(0);
    for (const unit of longer) probabilities[unit] = expected[unit];
    for (const unit of letters) probabilities[unit] = expected[unit] + LETTER_COUNT;
    const total = probabilities.reduce((sum, count) => sum + count, 0);
    for (let unit = 0; unit < trie.size; unit++) probabilities[unit] /= total;
  };
  const inventories: UnitInventory[] = [];
  for (const size of sizes) {
    for (let isDone = false; !isDone; ) {
      await checkpoint(signal);
      isDone = longer.length <= size;
      for (let pass = 0; pass < PASSES_PER_STEP; pass++) {
        maximize();
        expected = expectedCounts(lattices, probabilities);
      }
      longer = longer
        .filter((unit) => expected[unit] > 1)
        .sort((one, other) => expected[other] - expected[one] || one - other)
        .slice(0, Math.max(size, Math.floor(KEPT_SHARE * longer.length)));
    }
    maximize();
    const kept = [...letters, ...longer];
    inventories.push({
      units: kept.map((unit) => spellings[unit]).join(" "),
      logProbabilities: Float32Array.from(kept, (unit) => Math.log(probabilities[unit])),
    });
  }
  return inventories;
}

function substringCounts({ edges, offsets, weights }: Lattices, units: number): Float64Array {
  const counts = new Float64Array(units);
  for (const [word, weight] of weights.entries())
    for (let edge = offsets[word]; edge < offsets[word + 1]; edge++) counts[edges[3 * edge + 2]] += weight;
  return counts;
}

/** The E-step, by forward-backward over each word's spans. */
function expectedCounts({ edges, offsets, weights }: Lattices, probabilities: Float64Array): Float64Array {
  const counts = new Float64Array(probabilities.length);
  const forward = new Float64Array(LONGEST_WORD + 1);
  const backward = new Float64Array(LONGEST_WORD + 1);
  for (let word = 0; word < weights.length; word++) {
    const [first, last] = [3 * offsets[word], 3 * offsets[word + 1] - 3];
    const length = edges[last + 1];
    for (let at = 0; at <= length; at++) forward[at] = backward[at] = 0;
    forward[0] = backward[length] = 1;
    for (let at = first; at <= last; at += 3)
      forward[edges[at + 1]] += forward[edges[at]] * probabilities[edges[at + 2]];
    const scale = weights[word] / forward[length];
    if (!Number.isFinite(scale)) continue;
    for (let at = last; at >= first; at -= 3) {
      const onwards = probabilities[edges[at + 2]] * backward[edges[at + 1]];
      if (onwards === 0) continue;
      backward[edges[at]] += onwards;
      counts[edges[at + 2]] += scale * forward[edges[at]] * onwards;
    }
  }
  return counts;
}
