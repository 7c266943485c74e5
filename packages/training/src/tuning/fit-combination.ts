/** Learns on the dev set which guesses to allow, how far to trust each view, and how much to write. */
import {
  type CombinationSettings,
  type DecodingSettings,
  ngramInputs,
  ORDERS,
  type UnitViewSettings,
} from "@phrasemill/engine";
import { fitLogistic } from "@phrasemill/statistics";
import { type DevDecoding, sourceWords } from "./dev-decoding.js";
import { guessesPay, leastRespellingProbability } from "./trials.js";

const TRIAL_WORDS = 4000;
const TRIAL_BEAM = 15;
const REGRESSION_WORDS = 6000;
const LENGTH_WORDS = 3500;
const PRIOR_STRENGTH = 1;
const LOG_RECALL_WEIGHTS = [-2.5, -0.7, 0.5, 1.8];
const LETTER_WEIGHTS = [0, 0.6, 1.2];

/** Fits the combination's settings, or returns nothing if no dev sentence is combined. */
export async function fitCombination(
  decoding: DevDecoding,
  words: DecodingSettings,
  unitViews: UnitViewSettings[],
): Promise<CombinationSettings | undefined> {
  const { pool, dev } = decoding;
  const quickView = { ...unitViews[0], beam: TRIAL_BEAM };
  const trialTasks = unitViews.length === 0 ? [] : decoding.tasks(decoding.some(TRIAL_WORDS), quickView);
  const guesses = await pool.map("guessingTrials", trialTasks);
  const respellings = await pool.map("respellingTrials", decoding.tasks(dev.pairs, words));
  const attested = new Set(dev.pairs.flatMap(({ target }) => target));
  const unfitted: CombinationSettings = {
    coefficients: [],
    recallWeight: 1,
    letterWeight: 0,
    lengthRatio: dev.pairs.flatMap(({ target }) => target).length / sourceWords(dev.pairs),
    guessesWords: guessesPay(guesses.flat()),
    leastRespellingProbability: leastRespellingProbability(respellings.flat(), (word) => attested.has(word)),
  };
  const settings = { ...words, unitViews, combination: unfitted };

  const found = await pool.map("ngramRows", decoding.tasks(decoding.some(REGRESSION_WORDS, 0.5), settings));
  const byOrder = Array.from({ length: ORDERS }, (_, order) => found.flatMap((rows) => rows[order]));
  if (byOrder.some((rows) => rows.length === 0)) return undefined;
  const names = ngramInputs(1 + unitViews.length);
  const coefficients = byOrder.map((rows) => {
    const labels = rows.map((row) => row.pop() as number);
    const fitted = fitLogistic(rows, labels, new Array(names.length).fill(0), PRIOR_STRENGTH);
    return Object.fromEntries(names.map((name, at) => [name, fitted[at]]));
  });

  return withLength(decoding, { ...settings, combination: { ...unfitted, coefficients } });
}

/** Finds the two weights at which the output has as many letters as the references, and as many words. */
async function withLength(
  decoding: DevDecoding,
  settings: DecodingSettings & { combination: CombinationSettings },
): Promise<CombinationSettings> {
  const trials = LETTER_WEIGHTS.flatMap((letterWeight) =>
    LOG_RECALL_WEIGHTS.map((log) => ({ ...settings.combination, letterWeight, recallWeight: Math.exp(log) })),
  );
  const tasks = decoding
    .tasks(decoding.some(LENGTH_WORDS, 0.25), settings)
    .map((task) => ({ ...task, trials }));
  const [wanted, ...written] = (await decoding.pool.map("outputLengths", tasks)).reduce((sums, lengths) =>
    sums.map(({ words, letters }, at) => ({
      words: words + lengths[at].words,
      letters: letters + lengths[at].letters,
    })),
  );
  // Each letter weight gets the recall weight that gives the right number of letters, and the words that this gives.
  const fits = LETTER_WEIGHTS.map((letterWeight) => {
    const own = written.filter((_, at) => trials[at].letterWeight === letterWeight);
    const letters = own.map((length) => length.letters);
    return {
      log: interpolate(letters, LOG_RECALL_WEIGHTS, wanted.letters),
      words: interpolate(
        letters,
        own.map(({ words }) => words),
        wanted.letters,
      ),
    };
  });
  const savings = fits.map(({ words }) => wanted.words - words);
  return {
    ...settings.combination,
    letterWeight: interpolate(savings, LETTER_WEIGHTS, 0),
    recallWeight: Math.exp(
      interpolate(
        savings,
        fits.map(({ log }) => log),
        0,
      ),
    ),
  };
}

/** Interpolates the value at `wanted` between points whose `inputs` rise. Beyond them it takes the nearest one's. */
function interpolate(inputs: readonly number[], values: readonly number[], wanted: number): number {
  const above = inputs.findIndex((input) => input > wanted);
  if (above <= 0) return values.at(above) as number;
  const share = (wanted - inputs[above - 1]) / (inputs[above] - inputs[above - 1]);
  return values[above - 1] + share * (values[above] - values[above - 1]);
}
