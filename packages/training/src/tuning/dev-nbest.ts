import { type Decoder, type Derivation, sumValues } from "@phrasemill/decoder";
import type { Evidence, JudgedEvidence } from "@phrasemill/engine";
import { BLEU_STATISTICS, BleuReference, chrf } from "@phrasemill/evaluation";
import { type NbestList, rowSize, type TuningMetric } from "@phrasemill/tuning";
import type { DevPair } from "../dev-pair.js";

/** Packs a dev sentence's translations for tuning, with the values of the `tuned` features alone. */
export function scoredNbest(
  decoder: Pick<Decoder, "featureNames">,
  pair: DevPair,
  derivations: readonly Derivation[],
  { tuned, metric }: { tuned: readonly number[]; metric: TuningMetric },
): NbestList {
  // BLEU only asks which words equal the reference's, so all others can share an id.
  const ids = new Map(pair.target.map((word, position) => [word, position + 1]));
  const idOf = (word: string): number => ids.get(word) ?? 0;
  const reference = new BleuReference([pair.target.map(idOf)]);
  const size = rowSize(tuned.length, metric);
  const chrfStatistics = metric === "chrf" ? chrf().withReferences([pair.target.join("")]) : undefined;
  const rows = new Float32Array(derivations.length * size);
  const values = new Float64Array(decoder.featureNames.length);
  const statistics = new Int32Array(BLEU_STATISTICS);
  for (const [rank, derivation] of derivations.entries()) {
    sumValues(derivation, values);
    for (let column = 0; column < tuned.length; column++) rows[rank * size + column] = values[tuned[column]];
    const hypothesis: number[] = [];
    for (const phrase of derivation.phrases) for (const word of phrase.words) hypothesis.push(idOf(word));
    reference.statistics(hypothesis, statistics, 0);
    rows.set(statistics, rank * size + tuned.length);
    if (chrfStatistics === undefined) continue;
    const text = derivation.phrases.map(({ words }) => words.join("")).join("");
    rows.set(chrfStatistics(text), rank * size + tuned.length + BLEU_STATISTICS);
  }
  return rows;
}

/** Labels a translation's evidence by its reference. */
export function judged(evidence: Evidence, { phrases }: Derivation, { target }: DevPair): JudgedEvidence {
  const words = phrases.flatMap(({ words }) => words);
  const unused = [...target];
  const isKept = words.map((word) =>
    unused.includes(word) ? unused.splice(unused.indexOf(word), 1).length : 0,
  );
  const metric = chrf();
  return {
    ...evidence,
    isKept,
    chrf: metric.score(metric.withReferences([target.join(" ")])(words.join(" "))) / 100,
  };
}
