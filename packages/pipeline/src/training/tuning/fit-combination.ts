/** Learns on the dev set how far to trust each view, and how much to write. */
import { type CombinationSettings, ORDERS } from "@phrasemill/decoder";
import { fitLogistic } from "@phrasemill/statistics";
import type { DecodingSettings } from "../../model/model-settings.js";
import { type DevDecoding, lengthRatio } from "./dev-decoding.js";

const REGRESSION_WORDS = 4000;
const LENGTH_WORDS = 2500;
const PRIOR_STRENGTH = 1;
/** chrF's own weight is 4, at which the output would be far too long. */
const RECALL_WEIGHTS = [0.1, 0.3, 0.7, 1.5, 4];
/** The median ratio of lengths lies about this far below their mean. */
const LENGTH = 1.02;

/** Undefined if no dev sentence is combined. */
export async function fitCombination(
  decoding: DevDecoding,
  settings: DecodingSettings,
): Promise<CombinationSettings | undefined> {
  const { pool, dev } = decoding;
  const found = await pool.map("ngramRows", decoding.tasks(decoding.some(REGRESSION_WORDS, 0.5), settings));
  const byOrder = Array.from({ length: ORDERS }, (_, order) => found.flatMap((rows) => rows[order]));
  if (byOrder.some((rows) => rows.length === 0)) return undefined;
  const coefficients = byOrder.map((rows) => {
    const labels = rows.map((row) => row.pop() as number);
    return fitLogistic(
      rows,
      labels,
      rows[0].map(() => 0),
      PRIOR_STRENGTH,
    );
  });
  const ratio = lengthRatio(dev.pairs, " ");
  const trials = RECALL_WEIGHTS.map((recallWeight) => ({
    coefficients,
    recallWeight,
    lengthRatio: ratio,
  }));
  const tasks = decoding
    .tasks(decoding.some(LENGTH_WORDS, 0.25), settings)
    .map((task) => ({ ...task, trials }));
  const [read, ...written] = (await pool.map("outputLengths", tasks)).reduce((sums, lengths) =>
    sums.map((sum, at) => sum + lengths[at]),
  );
  const wanted = LENGTH * read * lengthRatio(dev.pairs, "");
  return { ...trials[0], recallWeight: interpolate(written, wanted) };
}

function interpolate(lengths: readonly number[], wanted: number): number {
  const above = lengths.findIndex((length) => length > wanted);
  if (above <= 0) return RECALL_WEIGHTS.at(above) as number;
  const share = (wanted - lengths[above - 1]) / (lengths[above] - lengths[above - 1]);
  return RECALL_WEIGHTS[above - 1] ** (1 - share) * RECALL_WEIGHTS[above] ** share;
}
