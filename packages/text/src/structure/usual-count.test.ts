import { expect, it } from "vitest";
import { withCount } from "./arguments.js";

it.each([
  ["%2 has %1 files", "%2 has 5 files"],
  ["{0} files", "5 files"],
  ["{0} has {count} files", "{0} has 5 files"],
  ["files in %s", "files in %s"],
])("the count of %j goes where its format has the number", (text, expected) => {
  expect(withCount(text, 5)).toBe(expected);
});
