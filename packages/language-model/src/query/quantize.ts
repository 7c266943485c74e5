import { checkpoint, sharedArray } from "@phrasemill/runtime/portable";
import type { ModelLevel } from "../trie/levels.js";
import type { LanguageModelTables } from "./layout.js";
import { packLevels } from "./pack.js";
import { CODE_OF_ONE, codeOfLog, MOST_WORDS, SCORE_BITS } from "./trie-layout.js";
import { unpack } from "./unpack.js";

/** The same n-grams with their scores rounded to a byte each. */
export function quantizeLanguageModel(tables: LanguageModelTables): Promise<LanguageModelTables> {
  const levels = unpack(tables);
  return quantizeLevels(levels.length, (depth) => levels[depth]);
}

/** Lays out levels as in trie-layout.ts. Only a word that the model lacks may have NaN. */
export async function quantizeLevels(
  order: number,
  load: (depth: number) => ModelLevel,
  signal?: AbortSignal,
): Promise<LanguageModelTables> {
  const sizes = Array.from({ length: order }, (_, depth) => load(depth).words.length);
  const [vocabularySize] = sizes;
  if (vocabularySize > MOST_WORDS) return packLevels(order, load, signal);
  const nodes = sizes.reduce((sum, size) => sum + size, 1);
  const contexts = nodes - sizes[order - 1];
  const cells = sharedArray(Int32Array, nodes);
  const firstChildren = sharedArray(Int32Array, contexts + 1);
  const backoffCodes = sharedArray(Uint8Array, contexts).fill(CODE_OF_ONE);
  const ngramOfWord = new Int32Array(vocabularySize);
  let missingWords = 0;
  // By node of the last order: its place in its level.
  let places = Int32Array.of(0);
  for (let depth = 0, node = 1, context = 0; depth < order; depth++) {
    const { starts, words, probabilities, backoffs } = load(depth);
    const sorted = words.slice();
    let done = 0;
    const nextPlaces = new Int32Array(words.length);
    for (let index = 0; index < places.length; index++) {
      const first = starts[places[index]];
      const end = starts[places[index] + 1];
      firstChildren[context++] = node;
      for (let ngram = first; ngram < end; ngram++) ngramOfWord[words[ngram]] = ngram;
      if (end - first > 1) sorted.subarray(first, end).sort();
      for (let at = first; at < end; at++, node++) {
        const ngram = ngramOfWord[sorted[at]];
        nextPlaces[done++] = ngram;
        if (Number.isNaN(probabilities[ngram])) {
          missingWords++;
          continue;
        }
        cells[node] = (sorted[at] << SCORE_BITS) | codeOfLog(probabilities[ngram]);
        if (node < contexts) backoffCodes[node] = codeOfLog(backoffs[ngram]);
      }
    }
    places = nextPlaces;
    await checkpoint(signal);
  }
  firstChildren[contexts] = nodes;
  const ngramCounts = sizes.with(0, vocabularySize - missingWords);
  const shorterStates = sharedArray(Int32Array, nodes);
  return { order, vocabularySize, ngramCounts, cells, firstChildren, backoffCodes, shorterStates };
}
