import { afterAll, beforeAll, expect, test } from "vitest";
import { serve, type TestServer } from "../server.fixture.js";

const pairsOf = (...lines) =>
  lines.map((line) => line.split(" / ")).map(([source, target]) => ({ source, target }));
const books = pairsOf("das haus / the house", "das buch / the book", "ein buch / a book");
const numbered = (count, prefix) =>
  Array.from({ length: count }, (_, index) => `${prefix}${index}`).join(" ");
let server: TestServer;

beforeAll(async () => {
  server = await serve([]);
});
afterAll(() => server.close());

test("a server without a model takes three pairs from EM to BLEU", async () => {
  const { trace, pairs } = (
    await server.post("/api/trace/alignment", { pairs: books, noNull: true, iterations: 3 })
  ).body;
  expect(trace.iterations.map(({ translations }) => translations[0][0].toFixed(4))).toEqual([
    "0.5000",
    "0.6364",
    "0.7479",
  ]);
  const linked = books.map((pair, index) => ({ ...pair, links: pairs[index].links }));
  const verdicts = (await server.post("/api/trace/extraction", linked[2])).body;
  expect(verdicts.map(({ pairs }) => pairs[0].target)).toEqual(["a", "a book", "book"]);
  const { winner } = (await server.post("/api/trace/search", { pairs: linked, sentence: "ein haus" })).body;
  const { body } = await server.post("/api/trace/bleu", {
    hypothesis: winner.output,
    references: ["a house here"],
  });
  expect(body.score).toBeCloseTo(100 * Math.exp(1 - 3 / 2), 9);
});

test("the links of the two directions are merged the right way round", async () => {
  const pairs = pairsOf("a / x", "b / y", "c / z", "a b c / y z x");
  expect((await server.post("/api/trace/alignment", { pairs })).body.pairs[3].links.join(" ")).toBe(
    "0,2 1,0 2,1",
  );
});

test("an empty translation scores 0", async () => {
  expect((await server.post("/api/trace/bleu", { hypothesis: "", references: ["a"] })).body).toMatchObject({
    score: 0,
    orders: [],
  });
});

test.each([
  ["alignment", { pairs: Array(13).fill(books[0]) }, 413, "13 pairs, and the limit is 12"],
  ["alignment", { pairs: pairsOf(`a / ${numbered(11, "w")}`) }, 413, "target of pair 1 has 11 words"],
  [
    "alignment",
    { pairs: pairsOf(...[..."abcde"].map((letter) => `${numbered(9, letter)} / x`)) },
    413,
    "45 different words",
  ],
  ["alignment", { pairs: pairsOf(`${"a".repeat(2000)} / x`) }, 413, "2001 characters"],
  ["alignment", { pairs: books, padding: "a".repeat(40_000) }, 413, "limit of 32768 bytes"],
  ["alignment", { pairs: books, iterations: 21 }, 400, "iterations"],
  ["alignment", { pairs: pairsOf("  / x") }, 400, "has no words"],
  ["extraction", { ...books[0], links: [[0, 2]] }, 400, "lies outside"],
  [
    "search",
    { pairs: [{ ...books[0], links: [] }], sentence: numbered(11, "w") },
    413,
    "The sentence has 11 words",
  ],
  ["search", { pairs: [{ ...books[0], links: [[0, 2]] }], sentence: "das" }, 400, "lies outside"],
  ["search", { pairs: [{ ...books[0], links: [] }], sentence: "das", beam: 21 }, 400, "beam"],
  ["bleu", { hypothesis: "a", references: Array(5).fill("a") }, 413, "5 references"],
])("%s refuses too much, or nonsense (%#)", async (route, fields, status, message) => {
  expect(await server.post(`/api/trace/${route}`, fields)).toEqual({
    status,
    body: { error: expect.stringContaining(message) },
  });
});

test("the routes that need a model say so", async () => {
  const fields = { q: "das", source: "de", target: "en" };
  for (const path of ["/translate", "/detect", "/api/explain"])
    expect(await server.post(path, fields)).toEqual({
      status: 404,
      body: { error: expect.stringContaining("--model") },
    });
  expect((await server.call("/languages")).body).toEqual([]);
});
