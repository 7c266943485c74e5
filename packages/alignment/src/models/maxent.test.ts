import { sentenceCount } from "@phrasemill/corpus";
import { Random } from "@phrasemill/statistics";
import { expect, test } from "vitest";
import { Direction, type PairView } from "../em/direction.js";
import { corpusOf } from "../lexicon/lexicon.fixture.js";
import { indexCorpus } from "../lexicon/training/train.js";
import { parseSchedule, trainSchedule } from "./schedule.js";

/** Word n translates as word n. Each sentence opens and ends with the same word, and its second and third swap. */
const random = new Random(3);
const corpus = corpusOf(
  Array.from({ length: 200 }, () => {
    const [outer, second, third, fourth] = random.permutation(25);
    return [[outer, second, third, fourth, outer].join(" "), [outer, third, second, fourth, outer].join(" ")];
  }),
);

test.each([
  { isReverse: false, hardEm: false },
  { isReverse: true, hardEm: false },
  { isReverse: false, hardEm: true },
])(
  "the lexicon finds swapped words and the diagonal parts repeated ones: %j",
  async ({ isReverse, hardEm }) => {
    const direction = new Direction(await indexCorpus(corpus), isReverse);
    const sweep = async (visit: (pair: PairView) => void) => {
      for (let number = 0; number < sentenceCount(corpus.source); number++)
        visit(direction.load(number) as PairView);
    };
    const stages = parseSchedule("ibm1:5,maxent:4");
    const { model, iterations } = await trainSchedule(
      direction,
      { stages, hardEm, tolerance: 0, seed: 1 },
      sweep,
    );
    expect(iterations[8].logLikelihood).toBeGreaterThan(iterations[5].logLikelihood);
    await sweep((pair) => {
      const links = new Int32Array(5);
      const posteriors = new Float64Array(30);
      model.align(pair, links);
      model.posteriors?.(pair, posteriors);
      expect([...links]).toEqual([0, 2, 1, 3, 4]);
      expect(posteriors.reduce((sum, posterior) => sum + posterior)).toBeCloseTo(5, 9);
    });
  },
);
