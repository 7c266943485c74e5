import { expect, it } from "vitest";
import { alignCorpus } from "../align-corpus.js";
import { cipherCorpus, corpusOf, linkLines } from "../cipher.fixture.js";
import { sum } from "../models/tiny.fixture.js";
import { traceEm } from "./trace-em.js";

const pairsOf = (lines) =>
  lines
    .map((line) => line.split(" ||| ").map((side) => side.split(" ")))
    .map(([source, target]) => ({ source, target }));
const rounded = (matrix) => matrix.map((row) => row.map((value) => Number(value.toFixed(4))));
const books = pairsOf(["das haus ||| the house", "das buch ||| the book", "ein buch ||| a book"]);
const UNEVEN = ["a b a ||| x y x z", "b c ||| y w", "c ||| w z", "a c d b ||| v x w", "d ||| v"];
const SCHEDULE = "ibm1:2,ibm2:2,diagonal:2,ibm1-vb:1,hmm-vb:1,hmm:2,ibm3:2,ibm4:2,ibm5:2";

it("gives Koehn's tables for Model 1 without NULL", async () => {
  const { start, iterations, pairs } = await traceEm(books, { noNull: true, schedule: "ibm1:3" });
  expect(start.flat()).toEqual(Array(16).fill(0.25));
  // Rows das, haus, buch, ein; columns the, house, book, a.
  expect(rounded(iterations[0].counts)).toEqual([
    [1, 0.5, 0.5, 0],
    [0.5, 0.5, 0, 0],
    [0.5, 0, 1, 0.5],
    [0, 0, 0.5, 0.5],
  ]);
  expect(iterations.map(({ translations }) => rounded(translations).join(" / "))).toEqual([
    "0.5,0.25,0.25,0 / 0.5,0.5,0,0 / 0.25,0,0.5,0.25 / 0,0,0.5,0.5",
    "0.6364,0.1818,0.1818,0 / 0.4286,0.5714,0,0 / 0.1818,0,0.6364,0.1818 / 0,0,0.4286,0.5714",
    "0.7479,0.1313,0.1208,0 / 0.3466,0.6534,0,0 / 0.1208,0,0.7479,0.1313 / 0,0,0.3466,0.6534",
  ]);
  // Worked by hand from those tables: 1 / (0.0625³), 1 / (0.1875² × 0.1406), 1 / (0.2005² × 0.1674).
  expect(iterations.map(({ logLikelihood }) => Math.exp(-logLikelihood).toFixed(1))).toEqual([
    "4096.0",
    "202.3",
    "148.6",
  ]);
  expect(pairs.map(({ links }) => links.join(" "))).toEqual(Array(3).fill("0,0 1,1"));
});

it("counts best links alone under hard EM, once the table is not uniform", async () => {
  const { iterations } = await traceEm(books, { noNull: true, hardEm: true, schedule: "ibm1:2" });
  expect(iterations.map(({ isHard }) => isHard)).toEqual([false, true]);
  // In the third pair, "ein" and "buch" tie for "book", and the first wins.
  expect(iterations[1].counts).toEqual([
    [2, 0, 0, 0],
    [0, 1, 0, 0],
    [0, 0, 1, 0],
    [0, 0, 1, 1],
  ]);
});

it("starts from a given table, which hard EM can use at once", async () => {
  const start = [
    ["das", "house", 0.9],
    ["haus", "the", 0.6],
    [null, "the", 0.2],
  ].map(([source, target, probability]) => ({ source, target, probability }));
  const [soft, hard] = await Promise.all(
    [false, true].map((hardEm) => traceEm(books.slice(0, 1), { start, hardEm })),
  );
  expect(soft.start).toEqual([
    [0.2, 0],
    [0, 0.9],
    [0.6, 0],
  ]);
  expect(rounded(soft.iterations[0].pairs[0].posteriors)).toEqual([
    [0.25, 0],
    [0, 1],
    [0.75, 0],
  ]);
  expect(soft.iterations[0].pairs[0].best).toEqual({
    links: [
      [1, 0],
      [0, 1],
    ],
    translationProduct: expect.closeTo(0.54),
    posterior: expect.closeTo(0.75),
  });
  expect(hard.iterations[0].counts).toEqual([
    [0, 0],
    [0, 1],
    [1, 0],
  ]);
});

it.each([{}, { hardEm: true }, { noNull: true }, { noNull: true, hardEm: true, reverse: true }])(
  "shows what training does, and leaves it as it is, in every model with %j",
  async (options) => {
    const trace = await traceEm(pairsOf(UNEVEN), { schedule: SCHEDULE, ...options });
    const plain = await alignCorpus(corpusOf(UNEVEN), {
      schedule: SCHEDULE,
      ...options,
      symmetrization: trace.direction,
      threads: 1,
    });
    expect(trace.iterations.map(({ logLikelihood }) => logLikelihood)).toEqual(
      plain.iterations
        .filter(({ direction }) => direction === trace.direction)
        .map(({ logLikelihood }) => logLikelihood),
    );
    const linksOf = ({ links }) =>
      links
        .map((link) => (options.reverse ? link.toReversed() : link).join("-"))
        .sort()
        .join(" ");
    expect(trace.pairs.map(linksOf)).toEqual(linkLines(plain.links));
    expect(JSON.parse(JSON.stringify(trace))).toEqual(trace);

    for (const { model, pairs, counts, totals, translations, tables, logLikelihood } of trace.iterations) {
      const summed = counts.map((row) => row.map(() => 0));
      for (const [index, { source, target }] of trace.pairs.entries())
        for (const [row, from] of source.entries())
          for (const [column, to] of target.entries())
            summed[trace.sourceWords.indexOf(from)][trace.targetWords.indexOf(to)] +=
              pairs[index].posteriors[row][column];
      expect(summed.flat()).toEqual(counts.flat().map((count) => expect.closeTo(count, 9)));
      // Without NULL too, every target word is accounted for.
      expect(sum(totals)).toBeCloseTo(sum(trace.pairs.map(({ target }) => target.length)), 9);
      expect(sum(pairs.map((pair) => pair.logLikelihood))).toBeCloseTo(logLikelihood, 9);
      if (!/vb|diagonal/.test(model))
        expect(translations.flat()).toEqual(
          counts.flatMap((row, word) => row.map((count) => expect.closeTo(count / totals[word] || 0, 6))),
        );
      expect(tables.length > 0).toBe(!model.startsWith("ibm1"));
      for (const { values } of tables.filter(({ name }) => /^[apnd]\(/.test(name)))
        for (const row of values) expect(sum(row)).toBeCloseTo(1, 6);
    }
  },
);

it.each(
  ["ibm2", "diagonal", "hmm"].flatMap((model) => [
    [model, false],
    [model, true],
  ]),
)("shows the tables that the next likelihood of %s comes from (no NULL: %s)", async (model, noNull) => {
  const trace = await traceEm(pairsOf(UNEVEN), { schedule: `${model}:3`, noNull });
  const { tables, translations } = trace.iterations[1];
  const { source, target } = trace.pairs[0];
  const { values } = tables.find(({ name }) => /l = 3/.test(name));
  // Sums over every alignment of the words from `position` on.
  const rest = (position, last) =>
    position === target.length
      ? 1
      : sum(
          source.map(
            (word, slot) =>
              values[model === "hmm" ? last : position][slot] *
              translations[trace.sourceWords.indexOf(word)][trace.targetWords.indexOf(target[position])] *
              rest(position + 1, word === null ? last : slot + Number(noNull)),
          ),
        );
  expect(Math.log(rest(0, 0))).toBeCloseTo(trace.iterations[2].pairs[0].logLikelihood, 6);
});

it("follows chosen words through a large corpus, and refuses it whole", async () => {
  const pairs = pairsOf(cipherCorpus(300).lines);
  await expect(traceEm(pairs)).rejects.toThrow("choose the words");
  const [word] = pairs[0].source;
  const trace = await traceEm(pairs, { words: [word], schedule: "ibm1:3" });
  expect(trace.sourceWords).toEqual([word]);
  expect(trace.targetWords).toHaveLength(4);
  expect(pairs[0].target.slice(0, 2)).toContain(trace.targetWords[0]);
  expect(trace.pairs.map(({ source }) => source.includes(word))).toEqual([true, true, true]);
  const { counts, totals, translations } = trace.iterations[2];
  expect(translations[0][0]).toBeCloseTo(counts[0][0] / totals[0], 6);
});

it.each([
  [books, { aligner: "joint" }, "not for joint"],
  [books, { schedule: "ibm1:1,py-hmm:1" }, "not for py-hmm"],
  [books, { words: ["Haus"] }, 'source side, which has "haus"'],
  [books, { words: ["the"] }, '"the" is not a word'],
  [books, { start: [{ source: "haus", target: "a", probability: 1 }] }, "no two words"],
  [[{ source: ["a"], target: [] }], {}, "no sentence pair"],
])("refuses what it cannot show (%#)", (pairs, options, message) =>
  expect(traceEm(pairs, options)).rejects.toThrow(message),
);

it.each(["joint", "hmm-cvb"])("refuses to leave NULL out of %s", (aligner) =>
  expect(alignCorpus(corpusOf(UNEVEN), { aligner, noNull: true })).rejects.toThrow("leaving out NULL is for"),
);
