import { scratchFolder } from "test-files";
import { expect, it } from "vitest";
import { readStartTable } from "./read-start-table.js";
import { traceEm } from "./trace-em.js";

const scratch = scratchFolder();
const read = (text) => readStartTable(scratch("table.txt", text));

it("reads probabilities as people write them", async () => {
  const table = await read("a x 0.25\n\na\ty\t1/4\r\nb x 0,25\nNULL x 2.5e-1\n");
  expect(table.map(({ probability }) => probability)).toEqual([0.25, 0.25, 0.25, 0.25]);
});

it.each(["b x 1/0", "b x 0/0", "b x 3/2", "b x 25%", "b x", "a x 0.5"])("refuses the line %j", (line) =>
  expect(read(`a x 1\n${line}\n`)).rejects.toThrow("line 2"),
);

it.each([false, true])("warns of mistyped words and of rows over 1 (reverse: %s)", async (reverse) => {
  const [source, target] = [
    ["das", "Haus"],
    ["the", "house"],
  ];
  const start = await read("das the 0.9\ndas house 0.9\nhaus house 1\nHaus House 1\nNULL the 1\n");
  const warnings = [];
  const pair = reverse ? { source: target, target: source } : { source, target };
  await traceEm([pair], { start, reverse, noNull: true, onWarning: (text) => warnings.push(text) });
  expect(warnings.map((text) => text.split(": ")[1])).toEqual(['"haus", NULL', '"House"', '"das"']);
});
