import { packLink } from "@phrasemill/alignment/portable";
import { UNKNOWN_WORD, type Vocabulary } from "@phrasemill/corpus/portable";
import { PhrasePair, type PhraseSource, RowReader, RowWriter } from "@phrasemill/phrase-table/portable";
import { IntList } from "@phrasemill/runtime/portable";
import { ScoreBreakdown } from "../features/expansion.js";
import { FeatureChain } from "../features/feature-chain.js";
import type { FeatureSet, UnplacedOption } from "../features/feature-function.js";
import { OptionStore } from "../features/option-store.js";
import { ListCache } from "./list-cache.js";
import type { OptionFilter } from "./option-filter.js";

/**
 * An option is known by the place of its features' data in the store. Before them lie, as floats, the score of its
 * phrase features and that score plus the estimate of its context features; its pair's place in the row; and
 * the place of the pair's words.
 */
export const OPTION_SCORE = -1;
export const OPTION_ESTIMATE = -2;
const OPTION_PAIR = -3;
const OPTION_WORDS = -4;
const OPTION_HEAD = 4;

/**
 * A phrase's options are known by the place of their list: the count, then each option, best first.
 * Before it lie the phrase's row in the byte arena, and whether it is a copy.
 */
const LIST_ROW_START = -1;
const LIST_ROW_END = -2;
const LIST_IS_COPY = -3;
const LIST_HEAD = 3;
export const NO_LIST = -1;
/** In the cache: no list, and none for any longer phrase either. */
const DEAD_END = -2;

/** It leaves room for one more sentence below 2²¹, where the store would double. */
const MOST_CACHED_CELLS = 1_800_000;

interface Span {
  phrase: string;
  row: Uint8Array | null | undefined;
  start: number;
  end: number;
}

/** Fetches, scores and ranks the translations of source phrases, behind a bounded cache. */
export class TranslationOptions {
  readonly store: OptionStore = new OptionStore();
  private readonly cache = new ListCache();
  /** What lies in the store and among the rows beyond these places serves one sentence alone. */
  private cachedCells = 0;
  private cachedBytes = 0;
  private readonly rows: RowWriter;
  private readonly reader: RowReader;
  private readonly unplaced: UnplacedOption;
  private readonly breakdown: ScoreBreakdown;
  private readonly ranked = new IntList();
  /** The pairs of the row that is being loaded, so that the chosen ones need not be unpacked again. */
  private readonly unpacked: PhrasePair[] = [];
  /** The features that help to choose options, and the others. */
  private readonly choosing: FeatureChain;
  private readonly following: FeatureChain;

  constructor(
    private readonly table: PhraseSource,
    private readonly targetVocabulary: Vocabulary,
    private readonly features: FeatureSet,
    weights: Float64Array,
    private readonly limit: number,
  ) {
    this.rows = new RowWriter(table.layout);
    this.reader = new RowReader(table.layout);
    this.unplaced = { pair: new PhrasePair(table.layout), source: new Int32Array(0), isCopy: false };
    this.breakdown = new ScoreBreakdown(weights);
    this.choosing = new FeatureChain(features.context.filter((feature) => feature.choosesOptions));
    this.following = new FeatureChain(features.context.filter((feature) => !feature.choosesOptions));
  }

  /** The list for each span, at start × longest + length − 1. Every single word has one. */
  listsFor(words: readonly string[], ids: Int32Array, longest: number, filter?: OptionFilter): Int32Array {
    const { cache, store, rows, reader } = this;
    if (this.cachedCells > MOST_CACHED_CELLS) {
      cache.clear();
      this.cachedCells = this.cachedBytes = 0;
    }
    store.size = this.cachedCells;
    rows.length = this.cachedBytes;
    const lists = new Int32Array(words.length * longest).fill(NO_LIST);
    const rare: Span[] = [];
    for (let start = 0; start < words.length; start++) {
      let phrase = words[start];
      for (let end = start + 1; end <= Math.min(words.length, start + longest); end++) {
        if (end > start + 1) {
          if (ids[start] === UNKNOWN_WORD || ids[end - 1] === UNKNOWN_WORD) break;
          phrase += ` ${words[end - 1]}`;
        }
        const context = filter === undefined ? "" : filter.keyOf(start, end);
        if (context === undefined) continue;
        let list = cache.get(phrase + context);
        if (list === undefined) {
          const row = this.table.row(phrase);
          const span = { phrase, row, start, end };
          if (row) reader.open(row);
          const count = row ? reader.sourceCount : 0;
          if ((row || end === start + 1) && !cache.admits(count)) {
            rare.push(span);
            continue;
          }
          list = this.loadSpan(span, ids, filter);
          cache.set(phrase + context, list, count);
          this.cachedCells = store.size;
          this.cachedBytes = rows.length;
        }
        if (list === DEAD_END) break;
        lists[start * longest + end - start - 1] = list;
      }
    }
    for (const span of rare)
      lists[span.start * longest + span.end - span.start - 1] = this.loadSpan(span, ids, filter);
    return lists;
  }

  private loadSpan({ phrase, row, start, end }: Span, ids: Int32Array, filter?: OptionFilter): number {
    const list = this.load(phrase, row, ids, start, end, filter);
    if (list !== NO_LIST || end > start + 1) return list;
    // A word must have some translation: a mark is copied, and another word's stray marks are dropped later.
    return this.load(phrase, filter?.isMark(start) ? undefined : row, ids, start, end);
  }

  /** Whether a list stands for an unknown word that is copied through. */
  isCopy(list: number): boolean {
    return this.store.ints[list + LIST_IS_COPY] === 1;
  }

  /** Unpacks an option again. The result lasts until the next call. */
  read(list: number, option: number, source: Int32Array): UnplacedOption {
    const { ints } = this.store;
    this.reader.open(this.rows.bytes, ints[list + LIST_ROW_START], ints[list + LIST_ROW_END]);
    this.unplaced.source = source;
    this.unplaced.isCopy = this.isCopy(list);
    this.reader.position = ints[option + OPTION_PAIR];
    this.nextPair();
    return this.unplaced;
  }

  /** Quicker than `read`, but only the pair's target words and links are the option's. */
  readWords(option: number): PhrasePair {
    const { ints } = this.store;
    const { target, links } = this.unplaced.pair;
    let at = ints[option + OPTION_WORDS];
    target.length = links.length = 0;
    for (let left = ints[at++]; left > 0; left--) target.push(ints[at++]);
    for (let left = ints[at++]; left > 0; left--) links.push(ints[at++]);
    return this.unplaced.pair;
  }

  /** Makes a list of a row's pairs, outside the cache. */
  load(
    phrase: string,
    row: Uint8Array | null | undefined,
    ids: Int32Array,
    start: number,
    end: number,
    filter?: OptionFilter,
  ): number {
    if (!row && end > start + 1) return row === null ? NO_LIST : DEAD_END;
    const { store, rows, unplaced, ranked } = this;
    const rowStart = rows.length;
    if (row) rows.writeBytes(row, 0, row.length);
    else this.writeCopy(phrase);
    this.reader.open(rows.bytes, rowStart, rows.length);
    unplaced.source = ids.subarray(start, end);
    unplaced.isCopy = !row;

    this.chooseOptions(row && filter ? (pair): boolean => filter.accepts(start, end, pair) : undefined);
    if (ranked.length === 0) return NO_LIST;
    this.prepareChosen();

    const list = store.allocate(LIST_HEAD + 1 + ranked.length) + LIST_HEAD;
    store.ints[list + LIST_ROW_START] = rowStart;
    store.ints[list + LIST_ROW_END] = rows.length;
    store.ints[list + LIST_IS_COPY] = Number(unplaced.isCopy);
    store.ints[list] = ranked.length;
    for (let rank = 0; rank < ranked.length; rank++) store.ints[list + 1 + rank] = ranked.items[rank];
    return list;
  }

  /** A copy of a list, outside the cache, in which `rescore` adds to each option's data and estimate. */
  rescored(
    list: number,
    rescore: (pair: PhrasePair, option: number, estimate: ScoreBreakdown) => void,
  ): number {
    const { store, ranked, breakdown } = this;
    const size = OPTION_HEAD + this.features.layout.optionDataSize;
    const count = store.ints[list];
    const copy = store.allocate(LIST_HEAD + 1 + count) + LIST_HEAD;
    const first = store.allocate(count * size) + OPTION_HEAD;
    const { ints, floats } = store;
    ints.copyWithin(copy - LIST_HEAD, list - LIST_HEAD, list + 1);
    ranked.length = 0;
    for (let rank = 0, option = first; rank < count; rank++, option += size) {
      const original = ints[list + 1 + rank];
      for (let cell = -OPTION_HEAD; cell < size - OPTION_HEAD; cell++)
        ints[option + cell] = ints[original + cell];
      breakdown.score = floats[option + OPTION_ESTIMATE];
      rescore(this.readWords(option), option, breakdown);
      ranked.push(option);
      this.rank(rank, breakdown.score);
    }
    for (let rank = 0; rank < count; rank++) ints[copy + 1 + rank] = ranked.items[rank];
    return copy;
  }

  private nextPair(): boolean {
    if (!this.reader.next(this.unplaced.pair)) return false;
    // As in Moses, a copied word has no reordering scores, rather than those of an unseen pair.
    if (this.unplaced.isCopy) this.unplaced.pair.reordering.fill(0);
    return true;
  }

  /** Fills `ranked` with the best of the open row's pairs. For now, OPTION_WORDS is their index in `unpacked`. */
  private chooseOptions(accepts: ((pair: PhrasePair) => boolean) | undefined): void {
    const { store, unplaced, breakdown, ranked, reader, unpacked } = this;
    ranked.length = 0;
    for (let index = 0; ; ) {
      const { position } = reader;
      if (index === unpacked.length) unpacked.push(new PhrasePair(this.table.layout));
      unplaced.pair = unpacked[index];
      if (!this.nextPair()) return;
      if (accepts?.(unplaced.pair) === false) continue;
      const option = store.allocate(OPTION_HEAD + this.features.layout.optionDataSize) + OPTION_HEAD;
      store.ints[option + OPTION_PAIR] = position;
      store.ints[option + OPTION_WORDS] = index;
      breakdown.score = 0;
      for (const feature of this.features.phrase) feature.score(unplaced, breakdown);
      store.floats[option + OPTION_SCORE] = breakdown.score;
      this.choosing.prepare(unplaced, store, option, breakdown);
      ranked.push(option);
      this.rank(ranked.length - 1, breakdown.score);
      const dropped = ranked.length > this.limit ? ranked.items[--ranked.length] : undefined;
      // What an option took that is too poor to enter is used again.
      if (dropped === option) store.size = option - OPTION_HEAD;
      else index++;
    }
  }

  private prepareChosen(): void {
    const { store, unplaced, breakdown, ranked } = this;
    for (let place = 0; place < ranked.length; place++) {
      const option = ranked.items[place];
      unplaced.pair = this.unpacked[store.ints[option + OPTION_WORDS]];
      this.storeWords(option, unplaced.pair);
      breakdown.score = store.floats[option + OPTION_ESTIMATE];
      this.following.prepare(unplaced, store, option, breakdown);
      this.rank(place, breakdown.score);
    }
  }

  private storeWords(option: number, { target, links }: PhrasePair): void {
    let at = this.store.allocate(2 + target.length + links.length);
    const { ints } = this.store;
    ints[option + OPTION_WORDS] = at;
    ints[at++] = target.length;
    for (let index = 0; index < target.length; index++) ints[at++] = target.items[index];
    ints[at++] = links.length;
    for (let index = 0; index < links.length; index++) ints[at++] = links.items[index];
  }

  /** Gives the option at `place` its estimate, and moves it up past the worse ones. */
  private rank(place: number, estimate: number): void {
    const { items } = this.ranked;
    const { floats } = this.store;
    const option = items[place];
    floats[option + OPTION_ESTIMATE] = estimate;
    let at = place;
    for (; at > 0 && floats[items[at - 1] + OPTION_ESTIMATE] < floats[option + OPTION_ESTIMATE]; at--) {
      items[at] = items[at - 1];
    }
    items[at] = option;
  }

  private writeCopy(word: string): void {
    const pair = new PhrasePair(this.table.layout);
    pair.target.push(this.targetVocabulary.idOf(word));
    pair.links.push(packLink(0, 0));
    this.rows.startRow(0);
    this.rows.writePair(pair);
  }
}
