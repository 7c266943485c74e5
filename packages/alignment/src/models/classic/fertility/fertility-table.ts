import { type ParameterTable, range, type ShownPart, singleParameter } from "../../../em/parameter-tables.js";
import { smoothRows } from "../../../em/rows.js";
import { logNullInsertions } from "./cepts.js";

/** Fertilities from this one up share a count, and each is half as likely as the one before. */
const LAST_BUCKET = 9;
const WIDTH = LAST_BUCKET + 1;
/** Pseudo-counts that smooth a word's fertilities towards those of all words. */
const FERTILITY_PRIOR = 8;
const SHOWN_FERTILITIES = range(0, 3);

/** n(φ | source word), and the probability p₁ that a generated word is followed by one of NULL's. */
export class FertilityTable {
  private readonly logs: Float64Array;
  private readonly counts: Float64Array;
  private logP1 = 0;
  private logP0 = 0;
  private p1Count = 0;
  private p0Count = 0;

  constructor(
    sourceVocabularySize: number,
    private readonly hasNull: boolean,
  ) {
    this.logs = new Float64Array(sourceVocabularySize * WIDTH);
    this.counts = new Float64Array(sourceVocabularySize * WIDTH);
  }

  logProbability(word: number, fertility: number): number {
    if (fertility < LAST_BUCKET) return this.logs[word * WIDTH + fertility];
    return this.logs[word * WIDTH + LAST_BUCKET] - (fertility - LAST_BUCKET + 1) * Math.LN2;
  }

  /** ln C(m − φ₀, φ₀) (1 − p₁)^(m − 2φ₀) p₁^φ₀ */
  logNullProbability(targetLength: number, nullFertility: number): number {
    return (
      logNullInsertions(targetLength, nullFertility) +
      (targetLength - 2 * nullFertility) * this.logP0 +
      nullFertility * this.logP1
    );
  }

  count(word: number, fertility: number, weight: number): void {
    this.counts[word * WIDTH + Math.min(fertility, LAST_BUCKET)] += weight;
  }

  countNull(targetLength: number, nullFertility: number, weight: number): void {
    this.p1Count += weight * nullFertility;
    this.p0Count += weight * (targetLength - 2 * nullFertility);
  }

  normalize(): void {
    smoothRows(this.counts, WIDTH, FERTILITY_PRIOR, this.logs);
    for (let at = 0; at < this.logs.length; at++) this.logs[at] = Math.log(this.logs[at]);
    // Not quite 0 without NULL, since φ₀ ln p₁ must be 0 where φ₀ is.
    const p1 = this.hasNull ? (this.p1Count + 1) / (this.p1Count + this.p0Count + 2) : Number.MIN_VALUE;
    this.logP1 = Math.log(p1);
    this.logP0 = Math.log(1 - p1);
    this.p1Count = 0;
    this.p0Count = 0;
  }

  parameterTables({ sourceWords, sourceSpellings }: ShownPart): ParameterTable[] {
    const fertilities = {
      name: "n(φ | source)",
      description: "the fertility: a source word generates φ words",
      rows: sourceWords.map((word) => sourceSpellings[word]),
      columns: [...SHOWN_FERTILITIES.map((fertility) => `φ = ${fertility}`), "more"],
      values: sourceWords.map((word) => {
        const shown = SHOWN_FERTILITIES.map((fertility) => Math.exp(this.logProbability(word, fertility)));
        return [
          ...shown,
          Math.max(
            0,
            shown.reduce((rest, probability) => rest - probability, 1),
          ),
        ];
      }),
    };
    if (!this.hasNull) return [fertilities];
    return [fertilities, singleParameter("p₁", "a word is followed by one of NULL's", Math.exp(this.logP1))];
  }
}
