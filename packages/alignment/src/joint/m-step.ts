/** The M-step: from each pair's expected links to the model's counts. */
import type { Sentences, Vocabulary } from "@phrasemill/corpus/portable";
import { checkpoint, sharedArray } from "@phrasemill/runtime/portable";
import { MAX_SENTENCE_LENGTH } from "../links/limits.js";
import { linkSource, linkTarget } from "../links/links.js";
import { type CountList, filterCounts, PairCounter } from "../links/pair-counts.js";
import type { ExpectedLinks } from "./expected-links.js";
import { attachmentsOf } from "./function-words.js";
import { NULL_PROBABILITY, type SideModel } from "./model/joint-model.js";
import { initialJumps, JUMP_CONTEXTS } from "./model/transitions.js";
import { BACK_OFF_LEVELS, type WordForms } from "./model/word-forms.js";

/** One side of the training corpus. */
export interface CorpusSide {
  sentences: Sentences;
  forms: WordForms;
}

const MIN_COUNT = 0.01;
const PAIRS_BETWEEN_CHECKPOINTS = 20_000;

/** A side of which only the word frequencies are known. */
export function untrainedSide({ sentences, forms }: CorpusSide, levels: readonly Vocabulary[]): SideModel {
  const wordCounts = new Float64Array(forms.keys[0].length);
  for (let token = 0; token < sentences.tokens.length; token++) wordCounts[sentences.tokens[token]]++;
  const frequencies = levels.map((vocabulary, level) => {
    const counts = sharedArray(Float32Array, vocabulary.size);
    for (let word = 0; word < wordCounts.length; word++) counts[forms.keys[level][word]] += wordCounts[word];
    return counts;
  });
  const [whole] = frequencies;
  const contexts = sharedArray(Uint8Array, whole.length);
  const commonest = [...whole.keys()].filter((key) => whole[key] > 1).sort((a, b) => whole[b] - whole[a]);
  for (const [rank, key] of commonest.slice(0, JUMP_CONTEXTS - 2).entries()) contexts[key] = rank + 1;
  return {
    frequencies,
    totals: levels.map((vocabulary) => sharedArray(Float32Array, vocabulary.size)),
    tokenCount: Math.max(1, sentences.tokens.length),
    occurrences: sharedArray(Float32Array, whole.length),
    linked: sharedArray(Float32Array, whole.length),
    linkRate: 1 - NULL_PROBABILITY,
    contexts,
    attachments: attachmentsOf(sentences, forms.keys[0], levels[0].words, whole),
    jumps: initialJumps(),
  };
}

/** Returns each level's link counts, and overwrites the totals and link rates of `sides`. */
export async function estimateCounts(
  corpus: readonly CorpusSide[],
  expectedLinks: ExpectedLinks,
  sides: readonly SideModel[],
  signal: AbortSignal | undefined,
): Promise<CountList[]> {
  const words = new PairCounter();
  const sideCounts = corpus.map((side) => new WordLinkCounts(side));
  for (let first = 0; first < expectedLinks.sizes.length; first += PAIRS_BETWEEN_CHECKPOINTS) {
    await checkpoint(signal);
    countLinks(
      expectedLinks,
      first,
      Math.min(expectedLinks.sizes.length, first + PAIRS_BETWEEN_CHECKPOINTS),
      sideCounts,
      words,
    );
  }
  for (const [index, counted] of sideCounts.entries()) counted.writeTo(sides[index]);

  // A word has one stem at each level, so stems are counted from the pairs of words and not from the corpus.
  const byWord = words.list();
  const lists: CountList[] = [];
  for (let level = 0; level < BACK_OFF_LEVELS; level++) {
    await checkpoint(signal);
    const list = sumByKeys(byWord, corpus[0].forms.keys[level], corpus[1].forms.keys[level]);
    // In the first passes the link rate is low and all counts are small, so the threshold is lower too.
    const minCount = MIN_COUNT * sides[0].linkRate ** 2;
    lists.push(filterCounts(list, (entry) => list.counts[entry] > minCount));
  }
  return lists;
}

function countLinks(
  expectedLinks: ExpectedLinks,
  first: number,
  end: number,
  sideCounts: WordLinkCounts[],
  words: PairCounter,
): void {
  const { starts, sizes, links, weights } = expectedLinks;
  const [source, target] = sideCounts;
  const { tokens: sourceTokens, offsets: sourceOffsets } = source.side.sentences;
  const { tokens: targetTokens, offsets: targetOffsets } = target.side.sentences;
  for (let pair = first; pair < end; pair++) {
    if (sizes[pair] < 0) continue;
    for (let entry = starts[pair]; entry < starts[pair] + sizes[pair]; entry++) {
      const from = linkSource(links[entry]);
      const to = linkTarget(links[entry]);
      words.add(
        sourceTokens[sourceOffsets[pair] + from],
        targetTokens[targetOffsets[pair] + to],
        weights[entry],
      );
      source.byPosition[from] += weights[entry];
      target.byPosition[to] += weights[entry];
    }
    source.endSentence(pair);
    target.endSentence(pair);
  }
}

function sumByKeys(
  { sources, targets, counts }: CountList,
  sourceKeys: Int32Array,
  targetKeys: Int32Array,
): CountList {
  const counter = new PairCounter(counts.length);
  for (let entry = 0; entry < counts.length; entry++) {
    counter.add(sourceKeys[sources[entry]], targetKeys[targets[entry]], counts[entry]);
  }
  return counter.list();
}

/** Sums, for each word of one side, its occurrences and its links. */
class WordLinkCounts {
  /** The present sentence's expected links, by position. */
  readonly byPosition = new Float64Array(MAX_SENTENCE_LENGTH);
  private readonly occurrences: Float64Array;
  private readonly totals: Float64Array;

  constructor(readonly side: CorpusSide) {
    this.occurrences = new Float64Array(side.forms.keys[0].length);
    this.totals = new Float64Array(this.occurrences.length);
  }

  endSentence(pair: number): void {
    const { tokens, offsets } = this.side.sentences;
    for (let position = 0; position < offsets[pair + 1] - offsets[pair]; position++) {
      const word = tokens[offsets[pair] + position];
      this.occurrences[word]++;
      this.totals[word] += this.byPosition[position];
      this.byPosition[position] = 0;
    }
  }

  writeTo(model: SideModel): void {
    const { keys } = this.side.forms;
    for (const array of [model.occurrences, model.linked, ...model.totals]) array.fill(0);
    let occurrences = 1;
    let linked = 1 - NULL_PROBABILITY;
    for (let word = 0; word < this.occurrences.length; word++) {
      const links = Math.min(this.totals[word], this.occurrences[word]);
      model.occurrences[keys[0][word]] += this.occurrences[word];
      model.linked[keys[0][word]] += links;
      for (let level = 0; level < BACK_OFF_LEVELS; level++)
        model.totals[level][keys[level][word]] += this.totals[word];
      occurrences += this.occurrences[word];
      linked += links;
    }
    model.linkRate = linked / occurrences;
  }
}
