import { Random } from "@phrasemill/statistics";
import { expect, test } from "vitest";
import { Decoder } from "../decoder.js";
import { enumerate, randomCase, UNPRUNED } from "../enumeration.fixture.js";
import { modelOf } from "../models.fixture.js";
import { CONSENSUS, withConsensus } from "../reranking/consensus.js";
import { WatchedSearch } from "./watched-search.js";

const sum = (features) => features.reduce((total, { score }) => total + score, 0);

test("verdicts, scores and breaking points equal those of enumeration", async () => {
  const seen = new Set();
  for (let seed = 0; seed < 60; seed++) {
    const example = await randomCase(seed);
    const { model, weights, words, distortionLimit } = example;
    const prefixes = new Set();
    const scores = enumerate(example, (output) => prefixes.add(output.join(" ")));
    const ranked = [...scores.keys()].sort((first, second) => scores.get(second) - scores.get(first));
    const random = new Random(seed);
    const draw = () => ranked[random.below(ranked.length)].split(" ");
    const references = [
      ...ranked.slice(0, 5).map((output) => output.split(" ")),
      ...[
        draw(),
        draw(),
        draw().reverse(),
        draw().slice(0, -1),
        [...draw(), "x"],
        draw().with(-1, "new"),
        [],
      ],
    ];
    const settings = {
      ...UNPRUNED,
      weights,
      distortionLimit,
      beam: [1, 3, 6][seed % 3],
      beamThreshold: (seed % 5) / 2,
    };
    const search = new WatchedSearch(new Decoder(model, settings), words);
    const { winner, stacks } = search.trace(Infinity);
    for (const reference of references) {
      const diagnosis = search.diagnose(reference);
      const score = scores.get(reference.join(" "));
      seen.add(diagnosis.loss?.fate ?? diagnosis.verdict);
      if (score === undefined) {
        expect(diagnosis.verdict).toBe("unreachable");
        const starts = reference.map((_, end) => reference.slice(0, end + 1).join(" "));
        expect(diagnosis.furthest.map(({ target }) => target).join(" ")).toBe(
          starts.findLast((start) => prefixes.has(start)) ?? "",
        );
      } else if (reference.join(" ") === winner.output) {
        expect(diagnosis.verdict).toBe("chosen");
      } else {
        expect(diagnosis.best.output).toBe(reference.join(" "));
        expect(diagnosis.best.score).toBeCloseTo(score, 3);
        expect(sum(diagnosis.best.features)).toBeCloseTo(score, 3);
        expect(diagnosis.verdict).toBe(score > winner.score + 1e-4 ? "lost" : "outscored");
        if (diagnosis.loss)
          expect(stacks[diagnosis.loss.stack].counts[diagnosis.loss.fate]).toBeGreaterThan(0);
      }
    }
  }
  expect([...seen].sort()).toEqual(["chosen", "outscored", "pruned", "unreachable", "unscored"]);
});

test("an unpruned search loses nothing, also where the consensus overrules the best score", async () => {
  let overruled = 0;
  for (let seed = 0; seed < 20; seed++) {
    const example = await randomCase(seed);
    const { model, weights, words, distortionLimit } = example;
    const [[likeliest]] = [...enumerate(example)].sort((first, second) => second[1] - first[1]);
    const decoder = withConsensus(
      new Decoder(
        { ...model, rerankedValues: [CONSENSUS] },
        { ...UNPRUNED, weights: { ...weights, consensus: 50 }, distortionLimit },
      ),
    );
    const { verdict, best, winner } = new WatchedSearch(decoder, words).diagnose(likeliest.split(" "));
    if (verdict === "chosen") continue;
    overruled++;
    expect(verdict).toBe("outscored");
    expect(sum(best.features)).toBeLessThanOrEqual(winner.score + 1e-4);
  }
  expect(overruled).toBeGreaterThan(0);
});

function watch(sentence, settings = {}) {
  const entries = [
    { source: ["a"], target: ["x"], scores: [-1] },
    { source: ["a"], target: ["u", "v"], scores: [-2] },
    { source: ["a"], target: ["rare"], scores: [-3] },
    { source: ["b"], target: ["y"], scores: [-1] },
  ];
  const model = modelOf(entries, { scoreNames: ["score"], longestSource: 1 });
  const all = {
    ...UNPRUNED,
    beam: 10,
    tableLimit: 2,
    weights: { score: 1, distortion: 1 },
    distortionLimit: 2,
    ...settings,
  };
  return new WatchedSearch(new Decoder(model, all), sentence.split(" "));
}

test("says why each word is missing", () => {
  expect(watch("a b").diagnose(["y", "new", "rare", "v"])).toMatchObject({
    missing: [
      { position: 1, cause: "absent" },
      { position: 2, cause: "not-offered" },
      { position: 3, cause: "other-context" },
    ],
    untranslatable: [0],
    furthest: [{ start: 1, end: 2, target: "y" }],
  });
});

test("the distortion limit can put a reference out of reach", () => {
  expect(watch("a b").diagnose(["y", "x"]).verdict).toBe("outscored");
  expect(watch("a b", { distortionLimit: 0 }).diagnose(["y", "x"])).toMatchObject({
    verdict: "unreachable",
    missing: [],
    untranslatable: [],
  });
});

test("copied words are told apart by their spelling, and case counts unless it is ignored", () => {
  const search = watch("p q");
  const verdicts = [
    ["p", "q"],
    ["q", "p"],
    ["p", "r"],
    ["P", "q"],
  ].map((words) => search.diagnose(words).verdict);
  expect(verdicts).toEqual(["chosen", "outscored", "unreachable", "unreachable"]);
  expect(search.diagnose(["P", "q"], true).verdict).toBe("chosen");
});

test("gives up on too many derivations, and does not call that unreachable", () => {
  const search = watch(Array(30).fill("a").join(" "), { distortionLimit: 30 });
  expect(search.diagnose([...Array(29).fill("x"), "u", "v"]).verdict).toBe("undecided");
});
