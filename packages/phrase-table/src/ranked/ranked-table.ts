/**
 * Joins a project's phrase table with that of a background, row by row. The background fills the gaps (Bisazza, Ruiz and
 * Federico 2011), and where both know a phrase,
 *
 *   p(target | source) = λ · p_project(target | source) + (1 − λ) · p_background(target | source),
 *
 * with λ = c / (c + K), where c counts the phrase in the project. So a project's habits win however large the background is.
 */
import { RowReader, RowWriter, restoreOrientationCounts } from "../storage/packed-row.js";
import {
  PhrasePair,
  type PhraseRow,
  type PhraseTable,
  SCORE_NAMES,
  SOURCE_GIVEN_TARGET,
  TARGET_GIVEN_SOURCE,
  type TableLayout,
} from "../storage/phrase-pair.js";

/** K in the formula above. */
const BACKGROUND_SIGHTINGS = 1;
/** This score is −1 for a pair that only the background has, and otherwise 0. */
const PROVENANCE = SCORE_NAMES.length;

/** The two tables must have the same reordering model. */
export function rankedLayout(project: TableLayout, background: TableLayout): TableLayout {
  return {
    scoreNames: [...SCORE_NAMES, "background-only"],
    longestSource: Math.max(project.longestSource, background.longestSource),
    reordering: background.reordering,
    ranks: { project, background },
  };
}

const projectShare = (count: number): number => count / (count + BACKGROUND_SIGHTINGS);

export class RankedTable implements PhraseTable {
  private readonly reader: RowReader;
  private readonly writer: RowWriter;
  /** The reader fills `read`, which has no place for the provenance. */
  private readonly read: PhrasePair;
  private readonly written: PhrasePair;

  constructor(
    readonly layout: TableLayout,
    private readonly project: PhraseTable,
    private readonly background: PhraseTable,
  ) {
    this.reader = new RowReader(background.layout);
    this.writer = new RowWriter(layout);
    this.read = new PhrasePair(background.layout);
    this.written = new PhrasePair(layout);
  }

  row(source: string): Uint8Array | null | undefined {
    const [own, other] = [this.project.row(source), this.background.row(source)];
    if (own || other) return this.joined(own, other);
    return own === null ? null : other;
  }

  *rows(start?: string): Generator<PhraseRow> {
    const others = this.background.rows(start)[Symbol.iterator]();
    let other = others.next();
    for (const { source, pairs } of this.project.rows(start)) {
      for (; !other.done && precedes(other.value.source, source); other = others.next())
        yield { source: other.value.source, pairs: this.joined(undefined, other.value.pairs) };
      const shared = !other.done && other.value.source === source ? other.value.pairs : undefined;
      if (shared !== undefined) other = others.next();
      yield { source, pairs: this.joined(pairs, shared) };
    }
    for (; !other.done; other = others.next())
      yield { source: other.value.source, pairs: this.joined(undefined, other.value.pairs) };
  }

  count(): number {
    let count = this.background.count();
    for (const { source } of this.project.rows()) if (!this.background.row(source)) count++;
    return count;
  }

  private joined(own: Uint8Array | null | undefined, other: Uint8Array | null | undefined): Uint8Array {
    const { reader, writer, read } = this;
    const unmet = own ? this.pairsByTarget(own) : undefined;
    const ownCount = own ? reader.sourceCount : 0;
    const share = other ? projectShare(ownCount) : 1;
    if (other) reader.open(other);
    writer.length = 0;
    writer.startRow(ownCount + (other ? reader.sourceCount : 0));
    while (other && reader.next(read)) {
      restoreOrientationCounts(read);
      const key = unmet && read.target.view().join();
      const same = unmet?.get(key as string);
      if (same === undefined) this.write(read, 1 - share, -1);
      else this.write(addTo(same, read, share), 1, 0);
      unmet?.delete(key as string);
    }
    for (const pair of unmet?.values() ?? []) this.write(pair, share, 0);
    return writer.bytes.slice(0, writer.length);
  }

  private pairsByTarget(row: Uint8Array): Map<string, PhrasePair> {
    const { layout } = this.project;
    const pairs = new Map<string, PhrasePair>();
    this.reader.open(row);
    for (let pair = new PhrasePair(layout); this.reader.next(pair); pair = new PhrasePair(layout)) {
      restoreOrientationCounts(pair);
      pairs.set(pair.target.view().join(), pair);
    }
    return pairs;
  }

  private write(pair: PhrasePair, share: number, provenance: number): void {
    const { scores } = this.written;
    scores.set(pair.scores);
    scores[TARGET_GIVEN_SOURCE] += Math.log(share);
    scores[PROVENANCE] = provenance;
    this.writer.writePair({ ...pair, scores });
  }
}

/** Mixes the background's evidence for a pair into the project's. `share` is λ for its source phrase. */
function addTo(own: PhrasePair, other: PhrasePair, share: number): PhrasePair {
  for (const [index, score] of own.scores.entries()) {
    const weight =
      index === TARGET_GIVEN_SOURCE
        ? share
        : index === SOURCE_GIVEN_TARGET
          ? projectShare(own.targetCount)
          : 0.5;
    own.scores[index] = Math.log(weight * Math.exp(score) + (1 - weight) * Math.exp(other.scores[index]));
  }
  for (const [index, count] of other.reordering.entries()) own.reordering[index] += count;
  own.count += other.count;
  own.targetCount += other.targetCount;
  return own;
}

/** Tables list their rows in the order of UTF-8, which is that of code points. */
function precedes(one: string, other: string): boolean {
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  return (one.codePointAt(at) ?? -1) < (other.codePointAt(at) ?? -1);
}
