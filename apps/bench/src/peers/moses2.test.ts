import { text } from "node:stream/consumers";
import { scratchFolder } from "test-files";
import { expect, test } from "vitest";
import { joinTables } from "./moses2.js";

const file = scratchFolder();
const numbers = Array.from({ length: 102 }, (_, index) => index);
const phrases = file(
  "phrases",
  `${numbers.map((n) => `a ||| t${n} ||| 1 1 ${n / 1000} 1 ||| 0-0 ||| 1 1 1 ||| |||\n`).join("")}b ||| u ||| 1 1 1 1 ||| 0-0 ||| 2 2 2 ||| |||\n`,
);
const reorderings = numbers.map((n) => `a ||| t${n} ||| ${n} 0.5 \n`).join("");

test("keeps each phrase's 100 likeliest translations, with their reordering scores", async () => {
  const joined = await text(joinTables(phrases, file("all", `${reorderings}b ||| u ||| 0.2 0.8\n`)));
  const lines = joined.trimEnd().split("\n");
  expect(lines).toHaveLength(101);
  expect(lines[99]).toBe("a ||| t2 ||| 1 1 0.002 1 ||| 0-0 ||| 1 1 1 |||  ||| {{LexRO 2 0.5}}");
  expect(lines[100]).toBe("b ||| u ||| 1 1 1 1 ||| 0-0 ||| 2 2 2 |||  ||| {{LexRO 0.2 0.8}}");
});

test("refuses tables that do not match", async () => {
  await expect(text(joinTables(phrases, file("short", reorderings)))).rejects.toThrow("no line for b ||| u");
});
