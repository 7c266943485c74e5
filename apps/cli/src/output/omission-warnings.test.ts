import { expect, test } from "vitest";
import { OmissionWarnings } from "./omission-warnings.js";

test("the first lines are named with their words, and the others by their numbers", () => {
  const said = [];
  const warnings = new OmissionWarnings((message) => said.push(message));
  for (let line = 1; line <= 22; line++) warnings.add(2 * line, ["not"]);
  warnings.finish();
  expect(said).toHaveLength(21);
  expect(said[0]).toBe('line 2: the translation lacks "not"');
  expect(said[20]).toBe("2 more lines lack a word, which --json names: 42, 44");
});
