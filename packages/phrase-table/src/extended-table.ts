/**
 * A trained table together with sentence pairs that came later. Their phrases are extracted when they are
 * asked for (Callison-Burch, Bannard and Schroeder 2005), and each extraction counts as W trained ones:
 *
 *   p(target | source) = (c(source) · p_trained(target | source) + W · l(source, target)) / (c(source) + W · l(source)),
 *
 * and likewise the other way, where c counts in training and l in the later pairs.
 */
import { type CorpusLinks, linkSource, packLink } from "@phrasemill/alignment";
import { type SentencePairs, sentenceAt, type Vocabulary } from "@phrasemill/corpus";
import { Concordance } from "./concordance.js";
import { Counterparts, NONE } from "./extraction.js";
import { type LinkedCorpus, linkCorpus, WordPairCounts } from "./linked-text.js";
import { OrientationCounter } from "./orientation.js";
import { ORIENTATION_PRIOR, RowReader, RowWriter } from "./packed-row.js";
import {
  LEXICAL_SOURCE_GIVEN_TARGET,
  LEXICAL_TARGET_GIVEN_SOURCE,
  PhrasePair,
  type ReorderingLayout,
  SOURCE_GIVEN_TARGET,
  TARGET_GIVEN_SOURCE,
  type TableLayout,
} from "./phrase-pair.js";
import type { PhraseStore } from "./phrase-store.js";
import { lexicalWeight } from "./scoring.js";

/** W. From 1 to 8 it hardly changes BLEU; at 3, one correction outvotes a rare word's training. */
const LATER_WEIGHT = 3;
/** Only so many of a phrase's occurrences are read, the latest ones. */
const MOST_OCCURRENCES = 100;

/** What scoring a new pair needs from the training corpus, and the table does not hold. */
export class TrainedCounts {
  readonly links: WordPairCounts = new WordPairCounts();
  readonly targets: Concordance;

  constructor(pairs: SentencePairs, links: CorpusLinks) {
    linkCorpus(pairs, links, this.links);
    this.targets = new Concordance(pairs.target);
  }
}

export class ExtendedTable {
  readonly layout: TableLayout;
  private readonly later: LinkedCorpus;
  private readonly sources: Concordance;
  private readonly targets: Concordance;
  private readonly occurrences = new Int32Array(MOST_OCCURRENCES);
  private readonly counterparts: Counterparts;
  private readonly orientations: OrientationCounter;
  private readonly reader: RowReader;
  private readonly writer: RowWriter;
  private readonly pair: PhrasePair;

  /** `vocabulary` is the source side's, and includes the words of the later pairs. */
  constructor(
    private readonly trained: PhraseStore,
    private readonly counts: TrainedCounts,
    private readonly vocabulary: Vocabulary,
    pairs: SentencePairs,
    links: CorpusLinks,
  ) {
    const { layout } = trained;
    this.layout = layout;
    this.later = linkCorpus(pairs, links, new WordPairCounts(counts.links));
    this.sources = new Concordance(pairs.source);
    this.targets = new Concordance(pairs.target);
    const index = { positions: this.occurrences, sentenceOf: this.sources.sentenceOf };
    this.counterparts = new Counterparts(this.later.source, this.later.target, index, layout.longestSource);
    this.orientations = new OrientationCounter(this.later, layout.reordering as ReorderingLayout);
    this.reader = new RowReader(layout);
    this.writer = new RowWriter(layout);
    this.pair = new PhrasePair(layout);
  }

  /** As `PhraseStore.row`. */
  row(source: string): Uint8Array | null | undefined {
    const { counterparts, reader, writer, pair } = this;
    const row = this.trained.row(source);
    const ids = Int32Array.from(source.split(" "), (word) => this.vocabulary.idOf(word));
    const found = this.sources.find(ids, MOST_OCCURRENCES);
    if (found.length === 0) return row;
    this.occurrences.set(found);
    counterparts.collect(0, found.length, ids.length);
    if (counterparts.counts.length === 0) return row ?? null;

    const unseen = new Map<string, number>();
    for (let target = 0; target < counterparts.counts.length; target++) {
      unseen.set(this.wordsOf(target).join(), target);
    }
    if (row) reader.open(row);
    const sourceCount = row ? reader.sourceCount : 0;
    writer.length = 0;
    writer.startRow(sourceCount + LATER_WEIGHT * counterparts.ownStart.length);
    while (row && reader.next(pair)) {
      const key = pair.target.view().join();
      restoreOrientationCounts(pair);
      this.writeWithLater(unseen.get(key), sourceCount, ids.length);
      unseen.delete(key);
    }
    for (const target of unseen.values()) {
      this.startUnseen(target, ids.length);
      this.writeWithLater(target, sourceCount, ids.length);
    }
    return writer.bytes.slice(0, writer.length);
  }

  private wordsOf(target: number): Int32Array {
    const { firstInstance, otherStart, otherLength } = this.counterparts;
    const instance = firstInstance.items[target];
    const start = otherStart.items[instance];
    return this.later.target.tokens.subarray(start, start + otherLength.items[instance]);
  }

  /** Makes `pair` a translation that training never gave this phrase. */
  private startUnseen(target: number, sourceLength: number): void {
    const { pair, later, counterparts } = this;
    const words = this.wordsOf(target);
    const instance = counterparts.firstInstance.items[target];
    const sourceAt = counterparts.ownStart.items[instance];
    const targetAt = counterparts.otherStart.items[instance];
    pair.count = 0;
    pair.targetCount = this.counts.targets.count(words);
    pair.scores.fill(-Infinity);
    pair.scores[LEXICAL_SOURCE_GIVEN_TARGET] = lexicalWeight(later.source, sourceAt, sourceLength);
    pair.scores[LEXICAL_TARGET_GIVEN_SOURCE] = lexicalWeight(later.target, targetAt, words.length);
    pair.reordering.fill(0);
    pair.target.length = pair.links.length = 0;
    for (const word of words) pair.target.push(word);
    const sentence = this.sources.sentenceOf[sourceAt];
    const first = sourceAt - later.source.offsets[sentence];
    const corner = packLink(first, targetAt - later.target.offsets[sentence]);
    for (const link of sentenceAt(later.links, sentence)) {
      if (linkSource(link) >= first && linkSource(link) < first + sourceLength)
        pair.links.push(link - corner);
    }
  }

  /** Writes `pair` with the later extractions added; `target` is its counterpart among them, if it has one. */
  private writeWithLater(target: number | undefined, sourceCount: number, sourceLength: number): void {
    const { pair, counterparts } = this;
    const { scores } = pair;
    const extractions = target === undefined ? 0 : counterparts.counts.items[target];
    const mix = (score: number, trainedCount: number, laterCount: number): number =>
      Math.log(
        (trainedCount * Math.exp(score) + LATER_WEIGHT * extractions) /
          (trainedCount + LATER_WEIGHT * laterCount),
      );
    scores[TARGET_GIVEN_SOURCE] = mix(scores[TARGET_GIVEN_SOURCE], sourceCount, counterparts.ownStart.length);
    if (target !== undefined) {
      const laterCount = Math.max(
        extractions,
        this.targets.find(pair.target.view(), MOST_OCCURRENCES).length,
      );
      scores[SOURCE_GIVEN_TARGET] = mix(scores[SOURCE_GIVEN_TARGET], pair.targetCount, laterCount);
      pair.targetCount += LATER_WEIGHT * laterCount;
      pair.count += LATER_WEIGHT * extractions;
      this.countOrientations(target, sourceLength);
    }
    this.writer.writePair(pair);
  }

  private countOrientations(target: number, sourceLength: number): void {
    const { counterparts, orientations, pair } = this;
    let instance = counterparts.firstInstance.items[target];
    for (; instance !== NONE; instance = counterparts.nextInstance.items[instance]) {
      const sourceAt = counterparts.ownStart.items[instance];
      const targetAt = counterparts.otherStart.items[instance];
      orientations.turnTo(this.sources.sentenceOf[sourceAt]);
      orientations.count(sourceAt, sourceLength, targetAt, pair.target.length, pair.reordering);
    }
  }
}

/** Readers give smoothed probabilities, and writers take counts. */
function restoreOrientationCounts({ reordering, count }: PhrasePair): void {
  const total = count + (ORIENTATION_PRIOR * reordering.length) / 2;
  for (let index = 0; index < reordering.length; index++) {
    reordering[index] = Math.max(0, Math.round(Math.exp(reordering[index]) * total - ORIENTATION_PRIOR));
  }
}
