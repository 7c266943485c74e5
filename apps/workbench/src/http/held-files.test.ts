import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { HeldFiles } from "./held-files.js";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function holding(sizes) {
  const held = new HeldFiles();
  const ids = sizes.map((length) => held.add({ name: "a.txt", bytes: { length } }, ".txt"));
  return () => ids.map((id) => held.get(id) !== undefined);
}

test("a file is held for half an hour", () => {
  const areHeld = holding([1]);
  vi.advanceTimersByTime(29 * 60_000);
  expect(areHeld()).toEqual([true]);
  vi.advanceTimersByTime(60_000);
  expect(areHeld()).toEqual([false]);
});

test("the oldest files make room", () => {
  expect(holding(Array(101).fill(1))()).toEqual([false, ...Array(100).fill(true)]);
  expect(holding([50e6, 50e6, 50e6, 1])()).toEqual([false, true, true, true]);
});
