import { expect, test, vi } from "vitest";
import { collectGarbage } from "./collect-garbage.js";

const flags = vi.hoisted(() => ({ areLost: true }));
vi.mock("node:worker_threads", () => ({ isMainThread: false }));
vi.mock("node:v8", async (original) => {
  const { setFlagsFromString } = await original();
  return { setFlagsFromString: (flag) => flags.areLost || setFlagsFromString(flag) };
});

test("when another thread has unset the flag, one collection is skipped and the next works", async () => {
  const dead = new WeakRef(new Uint8Array(1000));
  await new Promise(setImmediate);
  expect(collectGarbage).not.toThrow();
  flags.areLost = false;
  collectGarbage();
  expect(dead.deref()).toBeUndefined();
});
