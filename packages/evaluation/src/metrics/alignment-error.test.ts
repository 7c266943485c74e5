import { expect, test } from "vitest";
import { alignmentScores } from "../index.js";

test("counts sure and possible links over the lines that the gold file covers", () => {
  const scores = alignmentScores(["0-0 1-1 1?2", "0-1 2p2", " "], ["0-0 1-2 3-3 0-0", "0-1 2-2", "9-9"]);
  expect(scores).toEqual({
    precision: 80,
    recall: expect.closeTo(200 / 3, 10),
    f1: expect.closeTo(800 / 11, 10),
    aer: 25,
    sentences: 2,
    predictedLinks: 5,
    sureLinks: 3,
    possibleLinks: 5,
  });
});

test("no links at all is the worst score, not NaN", () => {
  expect(alignmentScores(["0-0"], [""])).toMatchObject({ precision: 0, recall: 0, f1: 0, aer: 100 });
});

test("names the file and line of what it cannot score", () => {
  const names = { gold: "gold.txt", hypothesis: "links.txt" };
  expect(() => alignmentScores(["0-0", "1:1"], ["", ""], names)).toThrow(
    'gold.txt, line 2: "1:1" is not a link',
  );
  expect(() => alignmentScores(["0-0", "1-1"], ["0-0"], names)).toThrow(/links.txt: .*1.* 2 of gold.txt/);
  expect(() => alignmentScores([], [], names)).toThrow("gold.txt: holds no sure link");
});
