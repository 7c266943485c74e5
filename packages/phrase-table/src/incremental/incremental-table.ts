/**
 * A trained table together with sentence pairs added after training. Their phrases are extracted when they are
 * asked for (Callison-Burch, Bannard and Schroeder 2005), and each extraction counts as W trained ones:
 *
 *   p(target | source) = (c(source) · p_trained(target | source) + W · a(source, target)) / (c(source) + W · a(source)),
 *
 * and likewise the other way, where c counts in training and a in the added pairs.
 */
import { type CorpusLinks, linkSource, packLink } from "@phrasemill/alignment/portable";
import { type SentencePairs, sentenceAt, type Vocabulary } from "@phrasemill/corpus/portable";
import { type AlignedCorpus, indexAlignment, LexicalCounts } from "../extraction/aligned-corpus.js";
import { AlignedSpans, NONE } from "../extraction/aligned-spans.js";
import { lexicalWeight } from "../scoring/phrase-scores.js";
import { OrientationCounter } from "../scoring/reordering-counts.js";
import { RowReader, RowWriter, restoreOrientationCounts } from "../storage/packed-row.js";
import {
  LEXICAL_SOURCE_GIVEN_TARGET,
  LEXICAL_TARGET_GIVEN_SOURCE,
  PhrasePair,
  type PhraseSource,
  type ReorderingLayout,
  SCORE_NAMES,
  SOURCE_GIVEN_TARGET,
  TARGET_GIVEN_SOURCE,
  type TableLayout,
} from "../storage/phrase-pair.js";
import { Concordance } from "./concordance.js";

/** W in the formula above. At 3, one correction outweighs a rare word's training counts. */
const ADDED_PAIR_WEIGHT = 3;
/** Only so many of a phrase's occurrences are read, the latest ones. */
const MAX_OCCURRENCES = 100;

/** What scoring a new pair needs from the training corpus, and the table does not hold. */
export class TrainedCounts {
  readonly links: LexicalCounts = new LexicalCounts();
  readonly targets: Concordance;

  constructor(pairs: SentencePairs, links: CorpusLinks) {
    indexAlignment(pairs, links, this.links);
    this.targets = new Concordance(pairs.target);
  }
}

export class IncrementalTable {
  readonly layout: TableLayout;
  private readonly added: AlignedCorpus;
  private readonly sources: Concordance;
  private readonly targets: Concordance;
  private readonly occurrences = new Int32Array(MAX_OCCURRENCES);
  private readonly alignedSpans: AlignedSpans;
  private readonly orientations: OrientationCounter;
  private readonly reader: RowReader;
  private readonly writer: RowWriter;
  private readonly pair: PhrasePair;

  /** `vocabulary` is the source side's, and includes the words of the added pairs. */
  constructor(
    private readonly trained: PhraseSource,
    private readonly counts: TrainedCounts,
    private readonly vocabulary: Vocabulary,
    pairs: SentencePairs,
    links: CorpusLinks,
  ) {
    const { layout } = trained;
    this.layout = layout;
    this.added = indexAlignment(pairs, links, new LexicalCounts(counts.links));
    this.sources = new Concordance(pairs.source);
    this.targets = new Concordance(pairs.target);
    const index = { positions: this.occurrences, sentenceOf: this.sources.sentenceOf };
    this.alignedSpans = new AlignedSpans(this.added.source, this.added.target, index, layout.longestSource);
    this.orientations = new OrientationCounter(this.added, layout.reordering as ReorderingLayout);
    this.reader = new RowReader(layout);
    this.writer = new RowWriter(layout);
    this.pair = new PhrasePair(layout);
  }

  row(source: string): Uint8Array | null | undefined {
    const { alignedSpans, reader, writer, pair } = this;
    const row = this.trained.row(source);
    const ids = Int32Array.from(source.split(" "), (word) => this.vocabulary.idOf(word));
    const found = this.sources.find(ids, MAX_OCCURRENCES);
    if (found.length === 0) return row;
    this.occurrences.set(found);
    alignedSpans.extractAll(0, found.length, ids.length);
    if (alignedSpans.counts.length === 0) return row ?? null;

    const unseen = new Map<string, number>();
    for (let target = 0; target < alignedSpans.counts.length; target++) {
      unseen.set(this.wordsOf(target).join(), target);
    }
    if (row) reader.open(row);
    const sourceCount = row ? reader.sourceCount : 0;
    writer.length = 0;
    writer.startRow(sourceCount + ADDED_PAIR_WEIGHT * alignedSpans.ownStart.length);
    while (row && reader.next(pair)) {
      const key = pair.target.view().join();
      restoreOrientationCounts(pair);
      this.writeWithAdded(unseen.get(key), sourceCount, ids.length);
      unseen.delete(key);
    }
    for (const target of unseen.values()) {
      this.startUnseen(target, ids.length);
      this.writeWithAdded(target, sourceCount, ids.length);
    }
    return writer.bytes.slice(0, writer.length);
  }

  private wordsOf(target: number): Int32Array {
    const { firstInstance, otherStart, otherLength } = this.alignedSpans;
    const instance = firstInstance.items[target];
    const start = otherStart.items[instance];
    return this.added.target.tokens.subarray(start, start + otherLength.items[instance]);
  }

  /** Makes `pair` a translation that training never gave this phrase. */
  private startUnseen(target: number, sourceLength: number): void {
    const { pair, added, alignedSpans } = this;
    const words = this.wordsOf(target);
    const instance = alignedSpans.firstInstance.items[target];
    const sourceAt = alignedSpans.ownStart.items[instance];
    const targetAt = alignedSpans.otherStart.items[instance];
    pair.count = 0;
    pair.targetCount = this.counts.targets.count(words);
    pair.scores.fill(-Infinity);
    pair.scores[LEXICAL_SOURCE_GIVEN_TARGET] = lexicalWeight(added.source, sourceAt, sourceLength);
    pair.scores[LEXICAL_TARGET_GIVEN_SOURCE] = lexicalWeight(added.target, targetAt, words.length);
    pair.reordering.fill(0);
    pair.target.length = pair.links.length = 0;
    for (const word of words) pair.target.push(word);
    const sentence = this.sources.sentenceOf[sourceAt];
    const first = sourceAt - added.source.offsets[sentence];
    const corner = packLink(first, targetAt - added.target.offsets[sentence]);
    for (const link of sentenceAt(added.links, sentence)) {
      if (linkSource(link) >= first && linkSource(link) < first + sourceLength)
        pair.links.push(link - corner);
    }
  }

  /** Writes `pair` with the added pairs' counts; `target` is its index in `alignedSpans`, if it is there. */
  private writeWithAdded(target: number | undefined, sourceCount: number, sourceLength: number): void {
    const { pair, alignedSpans } = this;
    const { scores } = pair;
    const extractions = target === undefined ? 0 : alignedSpans.counts.items[target];
    const mix = (score: number, trainedCount: number, addedCount: number): number =>
      Math.log(
        (trainedCount * Math.exp(score) + ADDED_PAIR_WEIGHT * extractions) /
          (trainedCount + ADDED_PAIR_WEIGHT * addedCount),
      );
    scores[TARGET_GIVEN_SOURCE] = mix(scores[TARGET_GIVEN_SOURCE], sourceCount, alignedSpans.ownStart.length);
    if (target !== undefined) {
      const addedCount = Math.max(extractions, this.targets.find(pair.target.view(), MAX_OCCURRENCES).length);
      scores[SOURCE_GIVEN_TARGET] = mix(scores[SOURCE_GIVEN_TARGET], pair.targetCount, addedCount);
      // Any further score is a provenance, and a corrected pair is the project's own.
      scores.fill(0, SCORE_NAMES.length);
      pair.targetCount += ADDED_PAIR_WEIGHT * addedCount;
      pair.count += ADDED_PAIR_WEIGHT * extractions;
      this.countOrientations(target, sourceLength);
    }
    this.writer.writePair(pair);
  }

  private countOrientations(target: number, sourceLength: number): void {
    const { alignedSpans, orientations, pair } = this;
    let instance = alignedSpans.firstInstance.items[target];
    for (; instance !== NONE; instance = alignedSpans.nextInstance.items[instance]) {
      const sourceAt = alignedSpans.ownStart.items[instance];
      const targetAt = alignedSpans.otherStart.items[instance];
      orientations.setSentence(this.sources.sentenceOf[sourceAt]);
      orientations.count(sourceAt, sourceLength, targetAt, pair.target.length, pair.reordering);
    }
  }
}
