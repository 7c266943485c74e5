import { scratchFolder } from "test-files";
import { expect, test } from "vitest";
import { ModelFile } from "../dist/index.js";

const file = scratchFolder();

test("a component's arrays come back across chunk borders, empty ones too", async () => {
  const fields = {
    order: 3,
    long: Float32Array.from({ length: 300_000 }, (_, index) => index / 4),
    none: new Int32Array(0),
  };
  await ModelFile.create(file("arrays.db"), false, async (model) => model.putComponent("part", fields));
  const { order, long, none } = ModelFile.read(file("arrays.db"), (model) => model.component("part"));
  expect([order, none.length]).toEqual([3, 0]);
  expect(Buffer.from(long.buffer).equals(Buffer.from(fields.long.buffer))).toBe(true);
});
