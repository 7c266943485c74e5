import { PhrasePair, RowReader } from "@phrasemill/phrase-table/portable";
import type { OpenSpan } from "../search/search.js";
import type { SearchGraph } from "./search-graph.js";
import type { MissingWord } from "./search-trace.js";

/** An option whose words stand in the reference from `from` up to `to`. */
export interface Fit {
  option: number;
  from: number;
  to: number;
}

/** A wanted translation, and where a sentence's options fit into it. */
export class WantedWords {
  readonly length: number;
  private readonly words: string[];
  /** By list of options. */
  private readonly fits = new Map<number, Fit[]>();
  private readonly offered = new Set<string>();

  constructor(
    private readonly graph: SearchGraph,
    words: readonly string[],
    private readonly fold: (word: string) => string,
  ) {
    this.words = words.map(fold);
    this.length = words.length;
    for (const span of graph.spans()) {
      const fits = graph.optionsOf(span).flatMap((option) => {
        const { words } = graph.read(span, option);
        for (const word of words) this.offered.add(fold(word));
        return this.placesOf(words).map((from) => ({ option, from, to: from + words.length }));
      });
      this.fits.set(span.list, fits);
    }
  }

  equals(words: readonly string[]): boolean {
    return words.length === this.length && this.placesOf(words).length > 0;
  }

  fitsOf({ list }: OpenSpan): readonly Fit[] {
    return this.fits.get(list) ?? [];
  }

  missing(): MissingWord[] {
    const supplied = new Uint8Array(this.length);
    for (const fits of this.fits.values()) for (const { from, to } of fits) supplied.fill(1, from, to);
    const inTable = this.suppliedByTable();
    return this.words.flatMap((word, position): MissingWord[] => {
      if (supplied[position]) return [];
      if (inTable[position]) return [{ position, cause: "not-offered" }];
      return [{ position, cause: this.offered.has(word) ? "other-context" : "absent" }];
    });
  }

  /** The source positions that no fitting option covers. */
  untranslatable(): number[] {
    const usable = this.graph.spans().filter((span) => this.fitsOf(span).length > 0);
    return [...this.graph.finished.words.keys()].filter(
      (position) => !usable.some(({ start, end }) => start <= position && position < end),
    );
  }

  /** By position: whether any of the table's pairs for the sentence fits there, be it an option or not. */
  private suppliedByTable(): Uint8Array {
    const { words: source, model } = this.graph.finished;
    const { layout } = model.table;
    const [reader, pair] = [new RowReader(layout), new PhrasePair(layout)];
    const supplied = new Uint8Array(this.length);
    for (let start = 0; start < source.length; start++) {
      for (let end = start + 1; end <= Math.min(source.length, start + layout.longestSource); end++) {
        const row = model.table.row(source.slice(start, end).join(" "));
        if (!row) continue;
        for (reader.open(row); reader.next(pair); ) {
          const words = Array.from(pair.target.view(), (id) => model.targetVocabulary.words[id]);
          for (const from of this.placesOf(words)) supplied.fill(1, from, from + words.length);
        }
      }
    }
    return supplied;
  }

  private placesOf(phrase: readonly string[]): number[] {
    const folded = phrase.map(this.fold);
    const places: number[] = [];
    for (let from = 0; from + folded.length <= this.length; from++)
      if (folded.every((word, offset) => this.words[from + offset] === word)) places.push(from);
    return places;
  }
}
