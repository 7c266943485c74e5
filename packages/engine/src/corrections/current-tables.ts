import { parseLinks } from "@phrasemill/alignment/portable";
import { SentencesBuilder, type Vocabulary } from "@phrasemill/corpus/portable";
import { WordTranslations } from "@phrasemill/decoder";
import {
  IncrementalTable,
  PhrasePair,
  type PhraseSource,
  RowReader,
  TrainedCounts,
} from "@phrasemill/phrase-table/portable";
import type { AlignedCorrection, AlignedSentence } from "../model/correction.js";
import type { ModelReader } from "../model/reader.js";
import { CorrectionIndex } from "./correction-index.js";

/**
 * Holds a model's words and phrases with its corrections added. They depend only on which corrections there are, and
 * not on when this thread met them.
 */
export class CurrentTables {
  /** The words of corrections follow those of training. */
  sourceVocabulary: Vocabulary;
  targetVocabulary: Vocabulary;
  table: PhraseSource;
  corrections: CorrectionIndex;
  /** The revision rises with every change to the fields above. */
  revision = 0;
  /** The target words with lower ids are those of training. */
  readonly trainedTargetWords: number;
  private readonly trained: PhraseSource;
  private counts: TrainedCounts | undefined;
  /** Each corrected sentence has its source ids, target ids and packed links here. */
  private readonly encoded = new WeakMap<AlignedSentence, ArrayLike<number>[]>();
  private words: WordTranslations | undefined;

  constructor(readonly reader: ModelReader) {
    this.sourceVocabulary = reader.vocabulary("source");
    this.targetVocabulary = reader.vocabulary("target");
    this.trainedTargetWords = this.targetVocabulary.size;
    this.table = this.trained = reader.phrases(reader.settings.layout);
    this.corrections = new CorrectionIndex(reader.text.source.tokenized);
    this.refresh();
  }

  /** Catches up with the corrections that have been added or removed. */
  refresh(): void {
    const { reader } = this;
    let added = reader.correctionsAfter(this.corrections.lastId);
    const hasLostSome = reader.correctionCount() < this.corrections.count + added.length;
    if (!hasLostSome && added.length === 0) return;
    if (hasLostSome) {
      this.sourceVocabulary = reader.vocabulary("source");
      this.targetVocabulary = reader.vocabulary("target");
      this.corrections = new CorrectionIndex(reader.text.source.tokenized);
      added = reader.correctionsAfter(0);
    }
    for (const correction of added) this.corrections.add(correction);
    this.table = this.extendedTable(added) ?? this.trained;
    this.words = undefined;
    this.revision++;
  }

  /** Returns the translations of single words, which stay valid until the corrections change. */
  wordTranslations(): WordTranslations {
    this.words ??= new WordTranslations(this.table, this.sourceVocabulary, this.targetVocabulary);
    return this.words;
  }

  /** Says whether training gave a pair that is in `table`, or only a correction. */
  originOf(source: string, target: ArrayLike<number>): "table" | "correction" {
    if (this.table === this.trained) return "table";
    const row = this.trained.row(source);
    if (!row) return "correction";
    const reader = new RowReader(this.trained.layout);
    const pair = new PhrasePair(this.trained.layout);
    for (reader.open(row); reader.next(pair); ) {
      const words = pair.target.view();
      if (words.length === target.length && words.every((word, index) => word === target[index]))
        return "table";
    }
    return "correction";
  }

  private extendedTable(added: readonly AlignedCorrection[]): IncrementalTable | undefined {
    if (this.corrections.count === 0) return undefined;
    if (this.counts === undefined) {
      const pairs = this.reader.trainingPairs();
      if (pairs === undefined) return undefined;
      this.counts = new TrainedCounts(pairs, pairs.links);
    }
    for (const sentence of added.flatMap(({ sentences }) => sentences)) {
      this.encoded.set(sentence, [
        sentence.sourceWords.map((word) => this.sourceVocabulary.add(word)),
        sentence.targetWords.map((word) => this.targetVocabulary.add(word)),
        parseLinks(sentence.links),
      ]);
    }
    const builders = [new SentencesBuilder(), new SentencesBuilder(), new SentencesBuilder()];
    for (const { sentence } of this.corrections.inForce()) {
      this.encoded.get(sentence)?.forEach((ids, part) => void builders[part].add(ids));
    }
    const [source, target, links] = builders.map((builder) => builder.build());
    return new IncrementalTable(this.trained, this.counts, this.sourceVocabulary, { source, target }, links);
  }
}
