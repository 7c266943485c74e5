import { expect, test } from "vitest";
import { peekAtLines } from "./short-input.js";

const PATIENT = 60_000;

async function all(batches, into = []) {
  for await (const batch of batches) into.push(batch);
  return into;
}

test.each([
  [[], 0],
  [[["ä"], ["b", ""]], 6],
  [[["a"], ["b".repeat(500_000)], ["c"], ["d"]], undefined],
])("peeking loses no line, and gives the size of short input: %#", async (given, bytes) => {
  async function* input() {
    yield* given;
  }
  const peeked = await peekAtLines(input(), PATIENT);
  expect([peeked.bytes, await all(peeked.batches)]).toEqual([bytes, given]);
});

test("input that is yet to come is not waited for", async () => {
  let arrive = (_lines: string[]) => {};
  async function* input() {
    yield await new Promise((resolve) => {
      arrive = resolve;
    });
  }
  const { bytes, batches } = await peekAtLines(input(), 1);
  arrive(["late"]);
  expect([bytes, await all(batches)]).toEqual([undefined, [["late"]]]);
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
