import { expect, test } from "vitest";
import { withMarkupSpelt, withStandIns } from "./spelt-markup.js";

const markup = {
  "<t1>": "[",
  "</t1>": "](a.md)",
  "<t2>": "[",
  "</t2>": "](b.md)",
  "<t3>": "*",
  "</t3>": "*",
  "<t4>": "**",
  "</t4>": "**",
  "<t5/>": "`x`",
};

test("markup is found again in any order", () => {
  const translation = "<t3>c</t3> <t2>b</t2> <t5/> <t4>d</t4> [1] <t1>a</t1>";
  const spelt = withMarkupSpelt(translation, markup);
  expect(spelt).toBe("*c* [b](b.md) `x` **d** [1] [a](a.md)");
  expect(withStandIns(spelt, markup)).toBe(translation);
});

test("a translation that lacks some markup is of no use", () => {
  expect(withStandIns("*c* [b](b.md) `y` **d** [a](a.md)", markup)).toBeUndefined();
  expect(withStandIns("only *one star", { "<t1>": "*", "</t1>": "*" })).toBeUndefined();
});
