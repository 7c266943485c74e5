import { expect, test } from "vitest";
import { peekAtLines } from "./short-input.js";

const PATIENT = 60_000;

async function all(batches, into = []) {
  for await (const batch of batches) into.push(batch);
  return into;
}

test.each([
  [[], true],
  [[["a"], ["b", ""]], true],
  [[["a"], ["b".repeat(5000)], ["c"], ["d"]], false],
])("peeking loses no line, and tells whether there are few: %#", async (given, isShort) => {
  async function* input() {
    yield* given;
  }
  const peeked = await peekAtLines(input(), PATIENT);
  expect([peeked.isShort, await all(peeked.batches)]).toEqual([isShort, given]);
});

test("input that is yet to come is not waited for", async () => {
  let arrive = (_lines: string[]) => {};
  async function* input() {
    yield await new Promise((resolve) => {
      arrive = resolve;
    });
  }
  const { isShort, batches } = await peekAtLines(input(), 1);
  arrive(["late"]);
  expect([isShort, await all(batches)]).toEqual([false, [["late"]]]);
});

test("an error comes after the lines before it", async () => {
  async function* input() {
    yield ["good"];
    throw new Error("bad bytes");
  }
  const read = [];
  await expect(all((await peekAtLines(input(), PATIENT)).batches, read)).rejects.toThrow("bad bytes");
  expect(read).toEqual([["good"]]);
});
