import { expect, test } from "vitest";
import { mapInOrder } from "./map-in-order.js";

test("mapInOrder keeps the order and its lookahead", async () => {
  let running = 0;
  let most = 0;
  const results = [];
  const work = async (delay) => {
    most = Math.max(most, ++running);
    await new Promise((resolve) => setTimeout(resolve, delay));
    running--;
    return delay;
  };
  for await (const result of mapInOrder([20, 1, 10, 2, 5, 0], 3, work)) results.push(result);
  expect(results).toEqual([20, 1, 10, 2, 5, 0]);
  expect(most).toBe(3);
});

test("mapInOrder gives a result while the next input is still to come", async () => {
  async function* typed() {
    yield 1;
    await new Promise(() => undefined);
  }
  expect((await mapInOrder(typed(), 4, async (input) => input + 1).next()).value).toBe(2);
});
