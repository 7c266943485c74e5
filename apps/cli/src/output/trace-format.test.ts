import { explainSmoothing } from "@phrasemill/language-model";
import { expect, it } from "vitest";
import { linkedPair } from "../input/linked-pair.js";
import { smoothingText } from "./lm-explanation-output.js";
import { forDisplay } from "./trace-format.js";

it.each([
  "  בית¶  0.5000  0.2500\n",
  "t(بيت¶ | בית¶)  0.5",
  "[הבית הגדול¶ ← البيت الكبير¶] [a ← b]",
  "Translation: יש 5 בתים.¶\nTotal  3",
  "t(the | 家)  0.5\n",
])("ends the direction of right-to-left words at each ¶ of %j", (text) => {
  expect(forDisplay(text.replaceAll("¶", ""))).toBe(text.replaceAll("¶", "\u200e"));
});

it("shows no control characters", () => {
  expect(forDisplay("a\u001b[2J\rb\n")).toBe("a\ufffd[2J\ufffdb\n");
});

it("gives a probability of 0 no finite logarithm", async () => {
  const text = await smoothingText(await explainSmoothing(["a b"], ["a c"], { order: 2, smoothing: "mle" }));
  expect(text).toMatch(/c \(unknown\) +-Infinity/);
  expect(text).toContain("log10 p = -Infinity over 3 tokens, perplexity Infinity");
});

it("reads a pasted pair", () => {
  expect(linkedPair("a\nb ||| x y ||| 0-0\u00a01-1\r\n", undefined)).toEqual(
    linkedPair("a b ||| x y ||| 0-0 1-1", undefined),
  );
});
