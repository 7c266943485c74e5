import { pathToFileURL } from "node:url";
import { scratchFolder } from "test-files";
import { expect, test } from "vitest";
import { FileError, PhrasemillError, UsageError } from "../errors.js";
import { builtFile } from "../files/built-file.js";
import { withWorkers } from "./worker-pool.js";

const file = scratchFolder();
const tasks = pathToFileURL(
  file(
    "tasks.mjs",
    `import * as errors from "${builtFile(import.meta.url, "errors.js")}";
     export const fail = ([name, ...parts]) => { throw new errors[name](...parts); };
     export const double = (value) => 2 * value;
     const loadingStack = new Error().stack;
     export const wasRequired = () => loadingStack.includes("importSyncForRequire");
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

test("a worker imports its tasks, since ending one amid require() aborts the process", async () => {
  expect(await withWorkers(tasks, { threads: 2 }, (pool) => pool.run("wasRequired", 0))).toBe(false);
});

test("aborting stops a busy worker", async () => {
  const run = withWorkers(tasks, { threads: 2, signal: AbortSignal.timeout(200) }, (pool) =>
    pool.run("spin", 0),
  );
  await expect(run).rejects.toMatchObject({ name: "TimeoutError" });
});

test("errors come back from a worker with their class and fields", async () => {
  const failure = (...input) =>
    withWorkers(tasks, { threads: 2 }, (pool) => pool.run("fail", input)).catch((error) => error);
  const fileError = await failure("FileError", "a, line 2.txt", "is empty: really", 7);
  expect(fileError).toBeInstanceOf(FileError);
  expect(fileError).toMatchObject({ file: "a, line 2.txt", reason: "is empty: really", line: 7 });
  expect(await failure("UsageError", "no")).toBeInstanceOf(UsageError);
  expect((await failure("PhrasemillError", "no")).constructor).toBe(PhrasemillError);
});
