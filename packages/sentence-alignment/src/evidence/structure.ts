/** The evidence of what lies between sentences: punctuation, the ends of paragraphs, and markup. */
import type { Link } from "../links.js";
import type { Segment, Side } from "../side.js";
import { plainForm } from "../terms.js";

/** What is assumed counts as this many observations. */
const PRIOR_COUNT = 10;
const USUAL_AGREEMENT = 0.6;
const MOST_AGREEMENT = 0.97;
const USUAL_JOIN_RATE = 0.1;
/** By how much each sign changes the odds that a link goes on past a sentence's end. */
const JOIN_ODDS = { paragraph: 0.1, pause: 3, lowerCase: 3 };

/** The last mark of a sentence, before any quotes and brackets. */
function endingOf({ text }: Segment): string {
  const last = /(\S)[\s\p{Pe}\p{Pi}\p{Pf}"']*$/u.exec(text.slice(-8))?.[1] ?? "";
  return /\p{P}/u.test(last) ? plainForm(last) : "";
}

/** A translation tends to have the label of its source. The rarer the label, the more that says. */
class Agreement {
  private readonly source: Int32Array;
  private readonly target: Int32Array;
  /** By label: how much likelier it is on both sides where the translator kept it than by chance. */
  private readonly lifts: Float64Array;
  /** The share of labels that can agree at all. */
  private readonly overlap: number;
  private same: Float64Array = new Float64Array();
  private different = 0;
  private rate = USUAL_AGREEMENT;

  constructor(sides: readonly (readonly (string | undefined)[])[]) {
    const ids = new Map<string | undefined, number>();
    const idOf = (label: string | undefined): number => ids.get(label) ?? ids.set(label, ids.size).size - 1;
    [this.source, this.target] = sides.map((labels) => Int32Array.from(labels, idOf));
    const [own, other] = [this.source, this.target].map((labels) => {
      const shares = new Float64Array(ids.size);
      for (const label of labels) shares[label] += 1 / labels.length;
      return shares;
    });
    this.lifts = own.map((share, label) => 1 / Math.max(share, other[label]));
    this.overlap = own.reduce((sum, share, label) => sum + Math.min(share, other[label]), 0);
    this.learn([]);
  }

  score(source: number, target: number): number {
    const label = this.source[source];
    return label === this.target[target] ? this.same[label] : this.different;
  }

  /** EM for the rate at which labels are kept, from the sentences that face each other. */
  learn(facing: readonly (readonly [number, number])[]): void {
    const lifts = facing.map(([source, target]) =>
      this.source[source] === this.target[target] ? this.lifts[this.source[source]] : 0,
    );
    for (let iteration = 0; iteration < 5; iteration++) {
      const { rate, overlap } = this;
      const kept = lifts.reduce((sum, lift) => sum + (rate * lift) / (1 - rate * overlap + rate * lift), 0);
      this.rate = Math.min(
        MOST_AGREEMENT,
        (kept + PRIOR_COUNT * USUAL_AGREEMENT) / (overlap * lifts.length + PRIOR_COUNT),
      );
    }
    const byChance = 1 - this.rate * this.overlap;
    this.different = Math.log(byChance);
    this.same = this.lifts.map((lift) => Math.log(byChance + this.rate * lift));
  }
}

/** How readily a link goes on past each kind of gap between two sentences of one side. */
class Joins {
  /** The kind of gap before each sentence. */
  private readonly kinds: Int32Array;
  private readonly assumedOdds: number[] = [];
  /** The sum of the log odds of all gaps up to each sentence, against those of the average gap. */
  private readonly totals: Float64Array;

  constructor(segments: readonly Segment[], endings: readonly string[]) {
    const ids = new Map<string, number>();
    this.kinds = Int32Array.from(segments, ({ text, opening }, index) => {
      const ending = endings[index - 1] ?? "";
      const isLower = /^\P{L}{0,3}\p{Ll}/u.test(text);
      const key = `${opening !== undefined} ${isLower} ${ending}`;
      if (!ids.has(key)) {
        ids.set(key, ids.size);
        this.assumedOdds.push(
          (opening === undefined ? 1 : JOIN_ODDS.paragraph) *
            (isLower ? JOIN_ODDS.lowerCase : 1) *
            (/[,;:]/.test(ending) ? JOIN_ODDS.pause : 1),
        );
      }
      return ids.get(key) as number;
    });
    this.totals = new Float64Array(segments.length);
    this.learn([]);
  }

  score(start: number, end: number): number {
    return this.totals[end - 1] - this.totals[start];
  }

  learn(spans: readonly (readonly [number, number])[]): void {
    const { kinds, assumedOdds } = this;
    const [joined, seen] = [0, 1].map(() => new Float64Array(assumedOdds.length));
    let joins = 0;
    for (const [start, end] of spans) {
      joins += end - start - 1;
      for (let sentence = start; sentence < end; sentence++) {
        seen[kinds[sentence]]++;
        if (sentence > start) joined[kinds[sentence]]++;
      }
    }
    const overallOdds = (joins + PRIOR_COUNT * USUAL_JOIN_RATE) / (spans.length + PRIOR_COUNT);
    const meanOdds = kinds.reduce((sum, kind) => sum + assumedOdds[kind], 0) / kinds.length;
    const scores = assumedOdds.map((factor, kind) => {
      const odds = (overallOdds * factor) / meanOdds;
      const rate = (joined[kind] + (2 * PRIOR_COUNT * odds) / (1 + odds)) / (seen[kind] + 2 * PRIOR_COUNT);
      return Math.log(rate / (1 - rate) / overallOdds);
    });
    for (let sentence = 1; sentence < kinds.length; sentence++)
      this.totals[sentence] = this.totals[sentence - 1] + scores[kinds[sentence]];
  }
}

export class StructureModel {
  private readonly openings: Agreement;
  private readonly endings: Agreement;
  private readonly sourceJoins: Joins;
  private readonly targetJoins: Joins;

  constructor(sides: readonly Side[]) {
    const endings = sides.map(({ segments }) => segments.map(endingOf));
    this.endings = new Agreement(endings);
    this.openings = new Agreement(sides.map(({ segments }) => segments.map(({ opening }) => opening)));
    [this.sourceJoins, this.targetJoins] = sides.map(
      ({ segments }, side) => new Joins(segments, endings[side]),
    );
  }

  /** The log of how much likelier the structure is if these sentences are a link. */
  score(sourceStart: number, sourceEnd: number, targetStart: number, targetEnd: number): number {
    return (
      this.openingScore(sourceStart, targetStart) +
      this.endings.score(sourceEnd - 1, targetEnd - 1) +
      this.sourceJoins.score(sourceStart, sourceEnd) +
      this.targetJoins.score(targetStart, targetEnd)
    );
  }

  openingScore(source: number, target: number): number {
    return this.openings.score(source, target);
  }

  learn(links: readonly Link[]): void {
    this.openings.learn(links.map((link) => [link.sourceStart, link.targetStart]));
    this.endings.learn(links.map((link) => [link.sourceEnd - 1, link.targetEnd - 1]));
    this.sourceJoins.learn(links.map((link) => [link.sourceStart, link.sourceEnd]));
    this.targetJoins.learn(links.map((link) => [link.targetStart, link.targetEnd]));
  }
}
