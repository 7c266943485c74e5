import { expect, test } from "vitest";
import { LineBatcher } from "./line-batcher.js";

function oneLane(limits = {}) {
  const batches = [];
  const batcher = new LineBatcher(
    async (messages) => {
      const lines = messages.map(({ text }) => text);
      batches.push(lines);
      if (lines.includes("bad")) throw new Error("failed");
      return lines.map((line) => line.toUpperCase());
    },
    { lanes: 1, lanesForOne: 1, characters: 1500, charactersForOne: 250, ...limits },
  );
  return {
    batches,
    translate: (lines, isWanted = () => true) =>
      batcher.translate(
        lines.map((text) => ({ text })),
        isWanted,
      ),
  };
}

test("requests that had to wait share a task, and each gets its own lines", async () => {
  const { batches, translate } = oneLane();
  const answers = await Promise.all([["a"], ["b", "c"], [], ["d"]].map((lines) => translate(lines)));
  expect(answers).toEqual([["A"], ["B", "C"], [], ["D"]]);
  expect(batches).toEqual([["a"], ["b", "d", "c"]]);
});

test("a short request passes a long one", async () => {
  const { batches, translate } = oneLane();
  await Promise.all([translate(Array(100).fill("x".repeat(200))), translate(["short"])]);
  expect(batches.length).toBeGreaterThan(10);
  expect(batches[1]).toContain("short");
});

test("lines whose client has gone are not translated", async () => {
  const { batches, translate } = oneLane();
  await Promise.all([translate(["a"]), translate(["gone"], () => false), translate(["b"])]);
  expect(batches).toEqual([["a"], ["b"]]);
});

test("a failed task frees its lane", async () => {
  const { translate } = oneLane();
  const [failed, next] = await Promise.allSettled([translate(["bad"]), translate(["a"])]);
  expect([failed.reason.message, next.value]).toEqual(["failed", ["A"]]);
});

test("a request of many texts has one turn, and a small part of a batch", async () => {
  const { batches, translate } = oneLane();
  const isWanted = () => true;
  const texts = Array.from({ length: 100 }, () => translate(["x".repeat(99)], isWanted));
  await Promise.all([...texts, translate(["short"])]);
  expect(batches[1].map((line) => line.length)).toEqual([99, 5, 99, 99]);
});

test("one request cannot take every lane", async () => {
  const { batches, translate } = oneLane({ lanes: 3, lanesForOne: 2, characters: 1 });
  const answers = [translate(["a", "b", "c", "d"]), translate(["other"])];
  expect(batches).toEqual([["a"], ["b"], ["other"]]);
  expect(await Promise.all(answers)).toEqual([["A", "B", "C", "D"], ["OTHER"]]);
});
