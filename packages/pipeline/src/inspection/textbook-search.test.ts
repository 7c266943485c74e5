import fc from "fast-check";
import { scratchFolder } from "test-files";
import { Translator, train } from "test-product";
import { expect, it } from "vitest";
import { traceTextbookAlignment, traceTextbookSearch } from "../textbook.js";
import { model1, noisyChannel } from "./textbook.fixture.js";

const scratch = scratchFolder();
const LINES = ["das haus ||| the house", "das buch ||| the book", "ein buch ||| a book"];
const pairs = LINES.map((line) => line.split(" ||| ")).map(([source, target]) => ({
  source: source.split(" "),
  target: target.split(" "),
}));

it("traces what a model file trained in the same way does", async () => {
  const sentence = "ein haus das buch zebra";
  const linked = (await traceTextbookAlignment(pairs, { schedule: "ibm1:5" })).pairs;
  const trace = await traceTextbookSearch(linked, sentence.split(" "), { beam: 5 });
  expect(trace.winner.output).toBe("a house the book zebra");
  const model = scratch("model.db");
  await train({
    ...{
      corpus: scratch("pairs.txt", LINES.join("\n")),
      model,
      tokenized: true,
      threads: 1,
      tuningRounds: 0,
    },
    ...{
      preset: "fast",
      without: ["phrase-smoothing"],
      schedule: "ibm1:5",
      order: 2,
      smoothing: "kneser-ney",
    },
  });
  const translator = await Translator.open(model, { threads: 1, noisyChannel: true, beam: 5 });
  const { value } = await translator.engines
    .trace([{ message: { text: sentence }, lineNumber: 1, limit: 100 }])
    .next();
  await translator.close();
  expect(value.searches).toEqual([trace]);
});

const sentenceOf = (letters, maxLength) => fc.array(fc.constantFrom(...letters), { minLength: 1, maxLength });
const wordPairs = fc.record({ source: sentenceOf("abcd", 4), target: sentenceOf("wxyz", 4) });
const linkedPairs = wordPairs.chain((pair) =>
  fc
    .uniqueArray(fc.tuple(fc.nat(pair.source.length - 1), fc.nat(pair.target.length - 1)), {
      maxLength: 5,
      selector: String,
    })
    .map((links) => ({ ...pair, links })),
);
const corpusOf = (pairs) => fc.array(pairs, { minLength: 1, maxLength: 4 });
const SEEDED = { seed: 1, numRuns: 60 };

it("learns the tables of the textbook's Model 1", () =>
  fc.assert(
    fc.asyncProperty(corpusOf(wordPairs), async (pairs) => {
      const { trace } = await traceTextbookAlignment(pairs, { schedule: "ibm1:3", noNull: true });
      for (const [iteration, table] of model1(pairs, 3).entries())
        expect(trace.iterations[iteration].translations).toEqual(
          trace.sourceWords.map((source) =>
            trace.targetWords.map((target) => expect.closeTo(table.get(`${source} ${target}`) ?? 0, 5)),
          ),
        );
    }),
    SEEDED,
  ));

it("scores every hypothesis as the textbook does, and with room for all finds the best of all orders", () =>
  fc.assert(
    fc.asyncProperty(corpusOf(linkedPairs), sentenceOf("abcde", 3), async (pairs, sentence) => {
      const { stacks, winner } = await traceTextbookSearch(pairs, sentence, { stackSize: 100 });
      const { step, bestScore } = noisyChannel(pairs, sentence);
      const hypotheses = stacks.flatMap(({ hypotheses }) => hypotheses);
      for (const hypothesis of hypotheses.slice(1)) {
        const before = hypotheses.find(({ id }) => id === hypothesis.previous);
        expect(hypothesis.score - before.score).toBeCloseTo(step(before, hypothesis), 3);
      }
      expect(winner.score).toBeCloseTo(bestScore(), 3);
    }),
    SEEDED,
  ));

it("scores every extension under histogram pruning, even where each phrase has all the translations allowed", async () => {
  const words = Array(10).fill("a");
  const pairs = [...Array(12).keys()].map((pair) => ({
    source: words,
    target: words.map(() => `x${pair}`),
    links: words.map((_, position) => [position, position]),
  }));
  const { stacks } = await traceTextbookSearch(pairs, Array(30).fill("a"), { stackSize: 10 });
  expect(stacks.slice(1, -1).map(({ counts }) => [counts.kept, counts.unscored])).toEqual(
    Array(29).fill([10, 0]),
  );
});
