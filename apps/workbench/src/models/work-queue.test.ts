import { expect, test } from "vitest";
import { WorkQueue } from "./work-queue.js";

test.each([
  ["requests", { characters: 100, queue: 2 }, 2],
  ["characters", { characters: 5, queue: 100 }, 10],
])("refuses more %s than it holds, and has room again afterwards", async (_, limits, room) => {
  const queue = new WorkQueue(limits);
  const failing = Array.from({ length: room }, () => queue.run(["12345"], () => Promise.reject("failed")));
  const outcomes = await Promise.allSettled([...failing, queue.run(["1"], async () => "done")]);
  expect(outcomes.map(({ reason }) => reason.statusCode ?? reason)).toEqual([
    ...Array(room).fill("failed"),
    429,
  ]);
  expect(await queue.run(["1"], async () => "done")).toBe("done");
});
