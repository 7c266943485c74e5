/**
 * Scores the translations of each source phrase. With Kneser-Ney smoothing (Foster, Kuhn and Johnson 2006),
 *
 *   p(target | source) = (c(source, target) − D + D · n(source) · n(target) / N) / c(source),
 *
 * and likewise the other way, where n counts a phrase's distinct translations and N all distinct pairs.
 * D = 0 gives relative frequencies.
 */
import { linkSource, packLink } from "@phrasemill/alignment/portable";
import { hashPair, IntList, withCapacity } from "@phrasemill/runtime/portable";
import { type AlignedCorpus, type AlignedText, UNALIGNED } from "../extraction/aligned-corpus.js";
import { AlignedSpans, NONE } from "../extraction/aligned-spans.js";
import { PhraseEnumerator, type PhraseIndex, type Shard } from "../extraction/phrase-enumerator.js";
import { BATCH, CACHED_OCCURRENCES, prefetch } from "../extraction/prefetch.js";
import { RowWriter } from "../storage/packed-row.js";
import {
  LEXICAL_SOURCE_GIVEN_TARGET,
  LEXICAL_TARGET_GIVEN_SOURCE,
  PhrasePair,
  type ReorderingLayout,
  SOURCE_GIVEN_TARGET,
  TARGET_GIVEN_SOURCE,
  type TableLayout,
} from "../storage/phrase-pair.js";
import { type Pruning, SHORT_PHRASE } from "./pruning.js";
import { OrientationCounter } from "./reordering-counts.js";
import { distinctSourcesOf, extractionCountOf, type TargetCounts } from "./target-counts.js";

/** The source vocabulary as UTF-8, each word led by a space. */
export interface Utf8Vocabulary {
  bytes: Uint8Array;
  offsets: Int32Array;
}

export interface ScoringTask {
  corpus: AlignedCorpus;
  index: PhraseIndex;
  shard: Shard;
  targetCounts: TargetCounts;
  sourceWords: Utf8Vocabulary;
  layout: TableLayout & { reordering: ReorderingLayout };
  discount: number;
  distinctPairs: number;
  pruning: Pruning;
}

export interface ScoredRows {
  /** Source phrases and their rows, alternating. */
  bytes: Uint8Array;
  /** Where each of those ends. */
  ends: Int32Array;
  pairs: number;
}

export function scoreSourcePhrases(task: ScoringTask): ScoredRows {
  const scorer = new PhraseScorer(task);
  const { corpus, index, shard, layout } = task;
  new PhraseEnumerator(index, shard, layout.longestSource, scorer).run(corpus.source);
  const { writer, ends, pairs } = scorer;
  return { bytes: writer.bytes.slice(0, writer.length), ends: ends.view().slice(), pairs };
}

class PhraseScorer {
  readonly writer: RowWriter;
  readonly ends = new IntList();
  pairs = 0;
  private readonly targets: AlignedSpans;
  private readonly orientations: OrientationCounter;
  private readonly pair: PhrasePair;
  private readonly alignmentHashes = new IntList();
  private readonly alignmentCounts = new IntList();
  private readonly kept = new IntList();
  private readonly batch = new Int32Array(BATCH);
  private readonly linkOffsets = new Int32Array(CACHED_OCCURRENCES);
  private isCached = true;
  private rankingScores: Float64Array = new Float64Array(64);
  private sourceLength = 0;

  constructor(private readonly task: ScoringTask) {
    const { corpus, index, layout } = task;
    this.writer = new RowWriter(layout);
    this.targets = new AlignedSpans(corpus.source, corpus.target, index, layout.longestSource);
    this.orientations = new OrientationCounter(corpus, layout.reordering);
    this.pair = new PhrasePair(layout);
  }

  prefetch(start: number, end: number): void {
    const { corpus, index, targetCounts } = this.task;
    const { otherPositions } = this.targets.prefetcher;
    this.prefetchLinks(index.positions, start, end);
    prefetch(corpus.source.logLexicalFactors, index.positions, start, end);
    prefetch(corpus.target.logLexicalFactors, otherPositions, 0, end - start);
    prefetch(targetCounts.cells, otherPositions, 0, end - start, targetCounts.longest);
  }

  private prefetchLinks(positions: Int32Array, start: number, end: number): void {
    const { prefetcher } = this.targets;
    const { links } = this.task.corpus;
    prefetcher.prefetch(positions, start, end);
    const { linkOffsets } = this;
    for (let item = 0; item < end - start; item++)
      linkOffsets[item] = links.offsets[prefetcher.sentences[item]];
    prefetch(links.tokens, linkOffsets, 0, end - start);
  }

  visit(start: number, end: number, length: number): boolean {
    if (end - start === 1 && length > this.task.pruning.longestSingleton) return false;
    this.targets.extractAll(start, end, length);
    this.sourceLength = length;
    this.isCached = end - start <= CACHED_OCCURRENCES;
    this.writeRow();
    return this.targets.canExtend;
  }

  private writeRow(): void {
    const { targets, task, kept } = this;
    const distinct = targets.counts.length;
    kept.length = 0;
    for (let target = 0; target < distinct; target++) if (this.survivesPruning(target)) kept.push(target);
    if (kept.length === 0) return;
    if (kept.length > task.pruning.tableLimit) this.applyTableLimit();
    this.writeSource(targets.ownStart.items[0]);
    this.writer.startRow(targets.ownStart.length);
    for (let index = 0; index < kept.length; index++) this.writePair(kept.items[index]);
    this.ends.push(this.writer.length);
  }

  private survivesPruning(target: number): boolean {
    const { targets, task, sourceLength } = this;
    if (targets.counts.items[target] > (task.pruning.copies ?? 1) || sourceLength === 1) return true;
    if (sourceLength > task.pruning.longestSingleton) return false;
    const instance = targets.firstInstance.items[target];
    const sourceEdges = unalignedEdges(task.corpus.source, targets.ownStart.items[instance], sourceLength);
    const targetEdges = unalignedEdges(
      task.corpus.target,
      targets.otherStart.items[instance],
      targets.otherLength.items[instance],
    );
    const allowed = sourceLength <= SHORT_PHRASE ? task.pruning.shortEdges : task.pruning.longEdges;
    return sourceEdges + targetEdges <= allowed;
  }

  private writeSource(position: number): void {
    const { bytes, offsets } = this.task.sourceWords;
    for (let offset = 0; offset < this.sourceLength; offset++) {
      const word = this.task.corpus.source.tokens[position + offset];
      this.writer.writeBytes(bytes, offsets[word] + (offset === 0 ? 1 : 0), offsets[word + 1]);
    }
    this.ends.push(this.writer.length);
  }

  private applyTableLimit(): void {
    const { targets } = this;
    const { scores } = this.pair;
    this.rankingScores = withCapacity(this.rankingScores, targets.counts.length);
    const { rankingScores } = this;
    const order = this.kept.view();
    for (const target of order) {
      this.score(target, targets.firstInstance.items[target]);
      const lexical = scores[LEXICAL_SOURCE_GIVEN_TARGET] + scores[LEXICAL_TARGET_GIVEN_SOURCE];
      rankingScores[target] = scores[TARGET_GIVEN_SOURCE] + (scores[SOURCE_GIVEN_TARGET] + lexical) / 4;
    }
    order.sort((first, second) => rankingScores[second] - rankingScores[first] || first - second);
    this.kept.length = this.task.pruning.tableLimit;
  }

  private writePair(target: number): void {
    const { targets, pair, task } = this;
    const first = targets.firstInstance.items[target];
    const representative = this.tallyInstances(first, targets.counts.items[target] > 2);
    this.score(target, representative);
    this.readLinks(representative);
    const targetLength = targets.otherLength.items[first];
    pair.target.length = 0;
    for (let offset = 0; offset < targetLength; offset++) {
      pair.target.push(task.corpus.target.tokens[targets.otherStart.items[first] + offset]);
    }
    this.writer.writePair(pair);
    this.pairs++;
  }

  /** Fills in the pair's counts and scores, with the lexical weights of `instance`. */
  private score(target: number, instance: number): void {
    const { targets, pair } = this;
    const { corpus, targetCounts, discount, distinctPairs } = this.task;
    const targetAt = targets.otherStart.items[instance];
    const targetLength = targets.otherLength.items[instance];
    pair.count = targets.counts.items[target];
    pair.targetCount = extractionCountOf(targetCounts, targetAt, targetLength);
    const lowerOrderMass =
      (targets.counts.length * distinctSourcesOf(targetCounts, targetAt, targetLength)) / distinctPairs;
    const smoothedCount = pair.count - discount + discount * lowerOrderMass;
    pair.scores[SOURCE_GIVEN_TARGET] = Math.log(smoothedCount / pair.targetCount);
    pair.scores[TARGET_GIVEN_SOURCE] = Math.log(smoothedCount / targets.ownStart.length);
    const sourceAt = targets.ownStart.items[instance];
    pair.scores[LEXICAL_SOURCE_GIVEN_TARGET] = lexicalWeight(corpus.source, sourceAt, this.sourceLength);
    pair.scores[LEXICAL_TARGET_GIVEN_SOURCE] = lexicalWeight(corpus.target, targetAt, targetLength);
  }

  /** Counts the pair's orientations, and returns an instance that has its most frequent inner alignment. */
  private tallyInstances(first: number, comparesLinks: boolean): number {
    const { targets, orientations } = this;
    const { reordering } = this.pair;
    for (let index = 0; index < reordering.length; index++) reordering[index] = 0;
    this.alignmentHashes.length = this.alignmentCounts.length = 0;
    const targetLength = targets.otherLength.items[first];
    let best = first;
    let bestCount = 0;
    for (let instance = first, seen = 0; instance !== NONE; instance = targets.nextInstance.items[instance]) {
      if (!this.isCached && seen++ % BATCH === 0) this.prefetchFrom(instance);
      const sourceAt = targets.ownStart.items[instance];
      orientations.setSentence(this.task.index.sentenceOf[sourceAt]);
      orientations.count(
        sourceAt,
        this.sourceLength,
        targets.otherStart.items[instance],
        targetLength,
        reordering,
      );
      const count = comparesLinks ? this.countAlignment(instance) : 0;
      if (count > bestCount) {
        bestCount = count;
        best = instance;
      }
    }
    return best;
  }

  private prefetchFrom(first: number): void {
    const { ownStart, nextInstance } = this.targets;
    let count = 0;
    for (let instance = first; instance !== NONE && count < BATCH; instance = nextInstance.items[instance])
      this.batch[count++] = ownStart.items[instance];
    this.prefetchLinks(this.batch, 0, count);
  }

  /** Returns how many of the pair's instances so far have this one's inner alignment. */
  private countAlignment(instance: number): number {
    const { alignmentHashes: hashes, alignmentCounts: counts } = this;
    const { links } = this.pair;
    this.readLinks(instance);
    let hash = 0;
    for (let index = 0; index < links.length; index++) hash = hashPair(hash + 1, links.items[index]);
    let seen = 0;
    while (seen < hashes.length && hashes.items[seen] !== hash) seen++;
    if (seen === hashes.length) {
      hashes.push(hash);
      counts.push(0);
    }
    return ++counts.items[seen];
  }

  private readLinks(instance: number): void {
    const { source, target, links } = this.task.corpus;
    const sourceAt = this.targets.ownStart.items[instance];
    const sentence = this.task.index.sentenceOf[sourceAt];
    const first = sourceAt - source.offsets[sentence];
    const corner = packLink(first, this.targets.otherStart.items[instance] - target.offsets[sentence]);
    this.pair.links.length = 0;
    for (let at = links.offsets[sentence]; at < links.offsets[sentence + 1]; at++) {
      const position = linkSource(links.tokens[at]);
      if (position >= first + this.sourceLength) break;
      if (position >= first) this.pair.links.push(links.tokens[at] - corner);
    }
  }
}

function unalignedEdges({ linkRange }: AlignedText, start: number, length: number): number {
  return Number(linkRange[start] === UNALIGNED) + Number(linkRange[start + length - 1] === UNALIGNED);
}

export function lexicalWeight({ logLexicalFactors }: AlignedText, start: number, length: number): number {
  let sum = 0;
  for (let at = start; at < start + length; at++) sum += logLexicalFactors[at];
  return sum;
}
