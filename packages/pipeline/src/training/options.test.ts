import { expect, test } from "vitest";
import { recipeFor, recipeForSize } from "./options.js";

const usual = recipeFor({ model: "any.db" });

test("the name of a feature that is no longer trained is accepted, and changes nothing", () => {
  const without = ["operation-sequence", "class-operation-sequence"];
  expect(recipeFor({ model: "any.db", without })).toEqual(usual);
  expect(() => recipeFor({ model: "any.db", without: ["operations"] })).toThrow(/unknown refinement/);
});

test("only the class language model goes past a million words", () => {
  expect(usual.refinements).toContain("class-language-model");
  expect(recipeForSize(usual, 1_000_000)).toEqual(usual);
  expect(recipeForSize(usual, 1_000_001)).toEqual(
    recipeFor({ model: "any.db", without: ["class-language-model"] }),
  );
});
