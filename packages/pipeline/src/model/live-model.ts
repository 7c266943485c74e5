import { parseLinks } from "@phrasemill/alignment";
import { SentencesBuilder, type Vocabulary } from "@phrasemill/corpus";
import { WordTranslations } from "@phrasemill/decoder";
import {
  IncrementalTable,
  PhrasePair,
  type PhraseStore,
  RowReader,
  type TableLayout,
  TrainedCounts,
} from "@phrasemill/phrase-table";
import { FileError } from "@phrasemill/runtime";
import type { TextCodec } from "@phrasemill/text";
import type { AlignedCorrection, AlignedSentence } from "../corrections/correction.js";
import { CorrectionMemory } from "../corrections/correction-memory.js";
import { correctionsAfter, countCorrections } from "../corrections/correction-table.js";
import { type Habits, habitsOf } from "./habits.js";
import { REPLACED } from "./model-access.js";
import type { ModelFile } from "./model-file.js";
import { reopen, type SharedModel, textCodec } from "./shared-model.js";
import { type LinkedPairs, storedPairs } from "./stored-corpus.js";

/**
 * A model's words and phrases as one thread holds them, kept up with the corrections in the file. They depend
 * only on which corrections there are, and not on when this thread met them.
 */
export class LiveModel {
  readonly codec: TextCodec;
  /** The words of corrections follow those of training. */
  sourceVocabulary: Vocabulary;
  targetVocabulary: Vocabulary;
  table: PhraseStore | IncrementalTable;
  memory: CorrectionMemory = new CorrectionMemory();
  /** Rises with every change to the fields above. */
  revision = 0;
  private readonly trained: PhraseStore;
  private pairs: LinkedPairs | undefined;
  private counts: TrainedCounts | undefined;
  /** Each corrected sentence as source ids, target ids and packed links. */
  private readonly encoded = new WeakMap<AlignedSentence, ArrayLike<number>[]>();
  private learntHabits: Habits | undefined;
  private words: { revision: number; translations: WordTranslations } | undefined;
  private dataVersion: unknown;

  /** To be called while reading the file. */
  constructor(
    readonly file: ModelFile,
    layout: TableLayout,
    private readonly identity: number = file.identity(),
  ) {
    this.codec = textCodec(file);
    this.sourceVocabulary = file.vocabulary("source");
    this.targetVocabulary = file.vocabulary("target");
    this.table = this.trained = file.phrases(layout);
    this.catchUp();
  }

  static open(shared: SharedModel): LiveModel {
    const file = reopen(shared);
    try {
      return file.reading(() => new LiveModel(file, shared.settings.layout, shared.identity));
    } catch (error) {
      file.close();
      throw error;
    }
  }

  /** Lends the model to `use`, with every correction that has been stored so far. */
  read<Result>(use: (model: LiveModel) => Result): Result {
    return this.file.reading(() => {
      this.catchUp();
      return use(this);
    });
  }

  habits(): Habits {
    this.learntHabits ??= habitsOf(this.file);
    return this.learntHabits;
  }

  /** It holds until the next correction. */
  wordTranslations(): WordTranslations {
    const { table, sourceVocabulary, targetVocabulary, revision } = this;
    if (this.words?.revision !== revision)
      this.words = {
        revision,
        translations: new WordTranslations(table, sourceVocabulary, targetVocabulary),
      };
    return this.words.translations;
  }

  /** An imported model has none. */
  trainingPairs(): LinkedPairs | undefined {
    this.pairs ??= storedPairs(this.file);
    return this.pairs;
  }

  /** Whether training gave a pair that is in `table`, or only a correction. */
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

  private catchUp(): void {
    const { file } = this;
    const dataVersion = file.database.pragma("data_version", { simple: true });
    if (dataVersion === this.dataVersion) return;
    if (file.identity() !== this.identity) throw new FileError(file.path, REPLACED);
    let added = correctionsAfter(file, this.memory.lastId);
    const hasLostSome = countCorrections(file) < this.memory.count + added.length;
    if (hasLostSome) {
      this.sourceVocabulary = file.vocabulary("source");
      this.targetVocabulary = file.vocabulary("target");
      this.memory = new CorrectionMemory();
      added = correctionsAfter(file, 0);
    }
    for (const correction of added) this.memory.add(correction);
    if (hasLostSome || added.length > 0) {
      this.table = this.extendedTable(added) ?? this.trained;
      this.revision++;
    }
    this.dataVersion = dataVersion;
  }

  private extendedTable(added: readonly AlignedCorrection[]): IncrementalTable | undefined {
    if (this.memory.count === 0) return undefined;
    if (this.counts === undefined) {
      const pairs = storedPairs(this.file);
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
    for (const { sentence } of this.memory.inForce()) {
      this.encoded.get(sentence)?.forEach((ids, part) => void builders[part].add(ids));
    }
    const [source, target, links] = builders.map((builder) => builder.build());
    return new IncrementalTable(this.trained, this.counts, this.sourceVocabulary, { source, target }, links);
  }
}
