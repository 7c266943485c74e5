import { SENTENCE_END } from "@phrasemill/corpus";
import { scratchFolder } from "test-files";
import { expect, test } from "vitest";
import { LanguageModel, writeArpa } from "../index.js";
import { arpaEntries, backedOff, modelOf, skewedLines } from "../models.fixture.js";
import { quantizeLanguageModel } from "./quantize.js";

const file = scratchFolder();
const lines = skewedLines(300, 1);
const HALF_A_STEP = 1 / 32 + 1e-6;

test.each([
  { order: 1 },
  { order: 2, smoothing: "mle" },
  { order: 3, smoothing: "good-turing", prune: [1] },
  { order: 5 },
  { order: 5, prune: [0, 0, 1] },
])("%j keeps its n-grams to half a step, and backs off by the definition", async (options) => {
  const exact = await modelOf(lines, options);
  const { tables, model, vocabulary } = await modelOf(lines, { ...options, quantize: true });
  expect(await quantizeLanguageModel(exact.tables)).toMatchObject({
    cells: tables.cells,
    ngramCounts: exact.tables.ngramCounts,
  });
  await writeArpa(exact.tables, vocabulary, file("exact.arpa"));
  await writeArpa(tables, vocabulary, file("quantized.arpa"));
  const [expected, entries] = await Promise.all(
    [file("exact.arpa"), file("quantized.arpa")].map(arpaEntries),
  );
  expect([...entries.keys()].sort()).toEqual([...expected.keys()].sort());
  const errors = [...entries].flatMap(([ngram, logs]) =>
    logs.map((log, index) => Math.abs(log - expected.get(ngram)[index])),
  );
  expect(Math.max(...errors)).toBeLessThan(HALF_A_STEP);

  // Two readers take turns, as threads do, and each goes on from the other's state.
  const readers = [model, new LanguageModel(tables)];
  const wrong = [];
  for (const line of [...lines.slice(0, 50), ...skewedLines(100, 2), "w1 new w2"]) {
    const ids = [
      ...line
        .split(" ")
        .filter(Boolean)
        .map((word) => vocabulary.idOf(word)),
      SENTENCE_END,
    ];
    const history = ["<s>"];
    let state = model.startState;
    for (const [at, id] of ids.entries()) {
      const reader = readers[at % 2];
      const word = id === SENTENCE_END ? "</s>" : model.knows(id) ? vocabulary.words[id] : "<unk>";
      const context = history.slice(Math.max(0, history.length + 1 - options.order));
      if (reader.score(state, id) !== backedOff(entries, context, word)) wrong.push([line, at]);
      if (reader.matchedOrder(ids.slice(0, at + 1)) !== exact.model.matchedOrder(ids.slice(0, at + 1)))
        wrong.push([line, at, "order"]);
      state = reader.nextState;
      history.push(word);
    }
  }
  expect(wrong).toEqual([]);
});

test("singletons go from the first order in which too few n-grams recur", async () => {
  const sizes = async (options) => (await modelOf(lines, { order: 5, ...options })).tables.ngramCounts;
  const [all, recurring] = [await sizes({}), await sizes({ prune: [0, 1] })];
  const shares = all.map((size, depth) => recurring[depth] / size);
  expect(shares[2]).toBeGreaterThan(shares[3]);
  const between = (shares[2] + shares[3]) / 2;
  expect(await sizes({ leastRecurrence: between })).toEqual([...all.slice(0, 3), ...recurring.slice(3)]);
  expect(await sizes({ leastRecurrence: 1 })).toEqual([...all.slice(0, 2), ...recurring.slice(2)]);
});
