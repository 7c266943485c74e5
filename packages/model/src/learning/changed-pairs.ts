/** Tells which pairs are news to a model, so that learning the same file twice stores nothing. */
import {
  type AlignedCorrection,
  type Correction,
  CorrectionIndex,
  type EntryPair,
  entriesLike,
} from "@phrasemill/engine";
import type { ModelData } from "../file/model-data.js";
import {
  correctionsAfter,
  countCorrections,
  insertCorrections,
  type NewCorrection,
} from "../parts/corrections.js";
import { loadMemory, openMemory } from "../parts/memory.js";
import { modelText } from "../parts/settings.js";

const isSame = (one: EntryPair, other: EntryPair): boolean =>
  (["source", "target", "context", "count"] as const).every((field) => one[field] === other[field]);

/** Indexes a model's corrections once, and after that reads only the new ones. */
export class KnownCorrections {
  index!: CorrectionIndex;
  readonly byId: Map<number, Correction> = new Map();
  private identity: number | undefined;

  /** The first call reads them all, so a caller makes it before it takes the write lock. */
  catchUp(file: ModelData): this {
    const identity = file.identity();
    const unread = identity === this.identity ? this.unreadIn(file) : undefined;
    if (unread === undefined) {
      this.index = new CorrectionIndex(modelText(file).source.tokenized);
      this.byId.clear();
      this.identity = undefined;
    }
    for (const correction of unread ?? correctionsAfter(file, 0)) {
      const { sentences: _, ...listed } = correction;
      this.index.add(correction);
      this.byId.set(correction.id, listed);
    }
    this.identity = identity;
    return this;
  }

  /** Gives nothing if a correction has been removed, or a copy of the model with other ones has taken its place. */
  private unreadIn(file: ModelData): AlignedCorrection[] | undefined {
    const { lastId, count } = this.index;
    if (count === 0) return correctionsAfter(file, 0);
    const [last, ...unread] = correctionsAfter(file, lastId - 1);
    const isAsRead = last?.id === lastId && last.time === this.byId.get(lastId)?.time;
    return isAsRead && countCorrections(file) === count + unread.length ? unread : undefined;
  }
}

/** Gives for each of `corrections` the stored one that it only repeats, if there is one. */
export function repeatedBy(
  file: ModelData,
  corrections: readonly NewCorrection[],
  known: KnownCorrections,
): (Correction | undefined)[] {
  const { index, byId } = known.catchUp(file);
  const changedSources = new Set<string>();
  return corrections.map((correction) => {
    const { source, sentences } = correction;
    const latest = byId.get(index.find(source, correction)?.id ?? 0);
    // A later correction of one of its sentences, or an earlier pair of this list, has put it out of force.
    const isInForce = sentences.every(
      (one) => !changedSources.has(one.source) && index.find(one.source, correction)?.id === latest?.id,
    );
    if (latest !== undefined && isSame(latest, correction) && isInForce) return { ...latest };
    for (const sentence of sentences) changedSources.add(sentence.source);
    return undefined;
  });
}

/** Returns a correction for each of `corrections`. The caller provides the transaction. */
export function storeChanged(
  file: ModelData,
  corrections: readonly NewCorrection[],
  known: KnownCorrections,
): Correction[] {
  const repeated = repeatedBy(file, corrections, known);
  const inserted = insertCorrections(
    file,
    corrections.filter((_, at) => repeated[at] === undefined),
  );
  let next = 0;
  return repeated.map((correction) => correction ?? inserted[next++]);
}

export function changedPairs<Pair extends EntryPair>(file: ModelData, pairs: readonly Pair[]): Pair[] {
  const { index, byId } = new KnownCorrections().catchUp(file);
  const stored = loadMemory(file);
  const memory = stored && openMemory(file, stored);
  const { tokenized } = modelText(file).source;
  const changedSources = new Set<string>();
  const isKnown = (pair: EntryPair): boolean => {
    const corrected = index.find(pair.source, pair);
    if (
      corrected !== undefined &&
      (corrected.context === pair.context || corrected.context === undefined || pair.context === undefined)
    )
      return isSame(byId.get(corrected.id) as Correction, pair);
    const approved = (
      memory ? entriesLike(memory.entries, pair.source, tokenized).map(memory.textAt) : []
    ).filter(
      ({ source, context, count }) =>
        source === pair.source && count === pair.count && (pair.context ?? context) === context,
    );
    return approved.length > 0 && approved.every(({ target }) => target === pair.target);
  };
  return pairs.filter((pair) => {
    const key = JSON.stringify([pair.source, pair.context]);
    return (changedSources.has(key) || !isKnown(pair)) && changedSources.add(key);
  });
}
