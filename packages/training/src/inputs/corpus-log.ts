import {
  type CorpusFile,
  type CorpusInput,
  type Lengths,
  type LoadedCorpus,
  type LoadOptions,
  loadCorpus,
  type RawPair,
} from "@phrasemill/corpus";
import type { ApprovedText } from "@phrasemill/engine";
import { ApprovedTextsBuilder, type StoredTexts, textReader } from "@phrasemill/model";
import { IntList } from "@phrasemill/runtime";

export interface Place {
  file: string;
  line?: number;
}

export interface LoggedCorpus {
  corpus: LoadedCorpus;
  log: CorpusLog;
}

/** These formats hold entries, which a person translated one by one. So do resource files, whose pairs have keys. */
const ENTRY_FORMATS = /^(?:PO|MO|XLIFF|Qt|xcstrings|TBX)$/;
const NO_LINE = -1;

export async function loadLoggedCorpus(
  input: CorpusInput,
  options: LoadOptions & { onPairs?: CorpusLog["add"]; pairsAreEntries?: boolean },
): Promise<LoggedCorpus> {
  const log = new CorpusLog(options.tokenized ?? false, options.pairsAreEntries);
  const corpus = await loadCorpus(input, {
    ...options,
    onPairs: (pairs, faults) => {
      log.add(pairs, faults);
      options.onPairs?.(pairs, faults);
    },
    onFile: (file) => log.files.push(file),
    onShiftWarning: (message) => log.shiftWarnings.push(message),
  });
  return { corpus, log };
}

/**
 * Remembers where each pair of a corpus stood, and its text. A *row* is any pair that was read, by its number in the
 * order of reading. The rows that were not skipped are the pairs of the loaded corpus.
 */
export class CorpusLog {
  readonly files: CorpusFile[] = [];
  /** The reader sees some shifts by length alone. Its warnings wait, since the alignment may show more. */
  readonly shiftWarnings: string[] = [];
  /** By pair of the loaded corpus. */
  readonly rowOfPair: IntList = new IntList();
  /** These rows were too long or too faulty to learn from, but have a text for the translation memory. */
  readonly unlearntRows: number[] = [];
  private readonly names: string[] = [];
  /** By row. `textNumbers` counts the rows that have a text, and is −1 for the others. */
  private readonly columns = {
    names: new IntList(),
    lines: new IntList(),
    sourceLengths: new IntList(),
    targetLengths: new IntList(),
    hasKey: new IntList(),
    textNumbers: new IntList(),
  };
  private textCount = 0;
  private readonly builder: ApprovedTextsBuilder;
  private built: { texts: StoredTexts; textAt: ReturnType<typeof textReader> } | undefined;
  private entryFiles: Set<string> | undefined;

  constructor(
    isTokenized: boolean,
    private readonly hasOnlyEntries = false,
  ) {
    this.builder = new ApprovedTextsBuilder(isTokenized);
  }

  get size(): number {
    return this.columns.lines.length;
  }

  add(pairs: readonly RawPair[], faults: readonly (string | undefined)[]): void {
    const { names, lines, sourceLengths, targetLengths, hasKey, textNumbers } = this.columns;
    const withText: RawPair[] = [];
    for (const [index, pair] of pairs.entries()) {
      const hasText = pair.skipped === undefined && faults[index] !== "empty";
      if (faults[index] === undefined) this.rowOfPair.push(this.size);
      else if (hasText) this.unlearntRows.push(this.size);
      if (hasText) withText.push(pair);
      if (this.names.at(-1) !== pair.file) this.names.push(pair.file);
      names.push(this.names.length - 1);
      lines.push(pair.line ?? NO_LINE);
      sourceLengths.push(pair.source.length);
      targetLengths.push(pair.target.length);
      hasKey.push(Number(pair.context !== undefined));
      textNumbers.push(hasText ? this.textCount++ : -1);
    }
    this.builder.add(withText, []);
  }

  placeOf(row: number): Place {
    const line = this.columns.lines.items[row];
    return { file: this.names[this.columns.names.items[row]], line: line === NO_LINE ? undefined : line };
  }

  lengthsOf(row: number): Lengths {
    return [this.columns.sourceLengths.items[row], this.columns.targetLengths.items[row]];
  }

  /** The row must have a text. */
  textOf(row: number): ApprovedText {
    const { texts, textAt } = this.build();
    return textAt(texts.entryOfPair[this.columns.textNumbers.items[row]]);
  }

  /** Says whether a row is an entry of a catalogue or a resource file. */
  isEntry(row: number): boolean {
    this.entryFiles ??= new Set(
      this.files.filter(({ format }) => ENTRY_FORMATS.test(format)).map(({ file }) => file),
    );
    return (
      this.hasOnlyEntries ||
      this.columns.hasKey.items[row] === 1 ||
      this.entryFiles.has(this.placeOf(row).file)
    );
  }

  /** Gives the translation memory for the corpus's `kept` pairs. The `distrusted` rows match nothing, unless they are entries. */
  approvedTexts(kept: Int32Array, distrusted: readonly number[]): StoredTexts {
    const { texts } = this.build();
    const entryOf = (row: number): number => texts.entryOfPair[this.columns.textNumbers.items[row]];
    const frequencies = texts.frequencies.slice();
    for (const row of distrusted) if (!this.isEntry(row)) frequencies[entryOf(row)]--;
    const isTrusted = (_: number, at: number): boolean => frequencies[texts.bySkeleton[at]] > 0;
    return {
      ...texts,
      frequencies,
      bySkeleton: texts.bySkeleton.filter(isTrusted),
      skeletonHashes: texts.skeletonHashes.filter(isTrusted),
      entryOfPair: kept.map((pair) => entryOf(this.rowOfPair.items[pair])),
    };
  }

  private build(): NonNullable<CorpusLog["built"]> {
    if (this.built !== undefined) return this.built;
    const texts = this.builder.build();
    this.built = { texts, textAt: textReader(texts) };
    return this.built;
  }
}
