import { pathToFileURL } from "node:url";
import { scratchFolder } from "test-files";
import { expect, test } from "vitest";
import { PhrasemillError } from "./errors.js";
import { withWorkers } from "./worker-pool.js";

const file = scratchFolder();
const tasks = pathToFileURL(
  file(
    "tasks.mjs",
    `export const double = (value) => 2 * value;
     export const die = () => process.exit(3);
     export const spin = () => { for (;;); };`,
  ),
).href;

test.each([1, 2])("results keep the inputs' order on %i threads", async (threads) => {
  const inputs = Array.from({ length: 30 }, (_, index) => index);
  const outputs = await withWorkers(tasks, { threads }, (pool) => pool.map("double", inputs));
  expect(outputs).toEqual(inputs.map((input) => 2 * input));
});

test("a worker's death is an error, not a hang", async () => {
  const run = withWorkers(tasks, { threads: 2 }, (pool) => pool.map("die", [1, 2, 3, 4, 5]));
  await expect(run).rejects.toThrow(PhrasemillError);
});

test("aborting stops a busy worker", async () => {
  const run = withWorkers(tasks, { threads: 2, signal: AbortSignal.timeout(200) }, (pool) =>
    pool.run("spin", 0),
  );
  await expect(run).rejects.toMatchObject({ name: "TimeoutError" });
});
