import { scratchFolder } from "test-files";
import { Translator, traceTextbookSearch, train, UsageError } from "test-product";
import { expect, it } from "vitest";

const scratch = scratchFolder();
const LINES = ["das haus ||| the house", "das buch ||| the book", "ein buch ||| a book"];
const pairs = LINES.map((line) => line.split(" ||| ")).map(([source, target]) => ({ source, target }));

it("traces what a model file trained in the same way does", async () => {
  const sentence = "ein haus das buch zebra";
  const trace = await traceTextbookSearch({ pairs, sentence, beam: 5 });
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

it("recombines hypotheses that have the same coverage, last position and output", async () => {
  const { stacks } = await traceTextbookSearch({ pairs, sentence: "ein haus das buch", beam: 100 });
  const kept = stacks
    .flatMap(({ hypotheses }) => hypotheses.filter(({ fate }) => fate !== "recombined"))
    .map(({ coverage, end, output }) => `${coverage} ${end} ${output}`);
  expect(kept).toEqual([...new Set(kept)]);
});

it("takes its phrases from the links given", async () => {
  // biome-ignore format: one pair a line
  const links = [
    [[1, 0], [0, 1], [0, 1]],
    [],
    [[0, 0], [1, 1]],
  ];
  const { winner } = await traceTextbookSearch({ pairs, links, sentence: "haus" });
  expect(winner.output).toBe("the");
});

it("translates from a single pair of single words", async () => {
  const { winner } = await traceTextbookSearch({
    pairs: [{ source: "a", target: "x" }],
    links: [[[0, 0]]],
    sentence: "a a",
  });
  expect(winner.output).toBe("x x");
  expect(Number.isFinite(winner.score)).toBe(true);
});

it.each([
  [{ pairs: [] }, "1 to 50 sentence pairs"],
  [{ pairs: [{ source: "a", target: " " }] }, "the target of pair 1"],
  [{ sentence: "a ".repeat(31) }, "1 to 30 words, not 31"],
  [{ beam: 101 }, "beam"],
  [{ links: [[]] }, "links for each"],
  [{ links: [[], [[0, 2]], []] }, "a link of pair 2"],
])("refuses %j", async (change, message) => {
  const error = await traceTextbookSearch({ pairs, sentence: "das buch", ...change }).catch((error) => error);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toContain(message);
});
