import { readFileSync } from "node:fs";
import fc from "fast-check";
import { testData } from "test-files";
import { expect, test } from "vitest";
import { detokenize, splitSentences, tokenize } from "./public.js";

test.each([
  [
    "Dr. Lee came. (It rained.) “Why?” he asked.",
    "en",
    ["Dr. Lee came.", "(It rained.)", "“Why?” he asked."],
  ],
  ["Am 3. Mai kamen ca. Hundert. Gut!", "de-AT", ["Am 3. Mai kamen ca. Hundert.", "Gut!"]],
  ["I have 3. You have 4.", "en", ["I have 3.", "You have 4."]],
  ["猫です。犬です。", undefined, ["猫です。", "犬です。"]],
  ["ሰላም ነው። ደህና ነኝ።", undefined, ["ሰላም ነው።", "ደህና ነኝ።"]],
  [" A title\r\n\r\nand more ", undefined, ["A title", "and more"]],
  [" ", undefined, []],
])("%j falls into its sentences", (text, language, sentences) => {
  expect(splitSentences(text, { language })).toEqual(sentences);
});

test("splitting and joining lose nothing but white space", () => {
  const pieces = fc.constantFrom(
    ..."A b Mr . ? \" ( ) ' s 3 %s <b> 猫 。 😀 a.org/x".split(" "),
    " ",
    " ",
    "\n",
  );
  const visible = (text) => text.replace(/\s/g, "");
  const property = fc.property(fc.string({ unit: pieces, maxLength: 30 }), (text) => {
    expect(visible(splitSentences(text).join(""))).toBe(visible(text));
    expect(visible(detokenize(tokenize(text)))).toBe(visible(text));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("ordinary text comes back from its tokens", () => {
  const lines = readFileSync(testData("sample/test.en"), "utf8").split("\n");
  lines.push('She said: "It\'s (almost) 20 000 km."', 'See <a href="x">this</a>!');
  expect(lines.map((line) => detokenize(tokenize(line)))).toEqual(lines);
});

test.each([
  [() => tokenize(["a"]), 'the text must be a string, not ["a"]'],
  [() => tokenize("a", "de"), 'the options of tokenize must be an object, not "de"'],
  [() => splitSentences("a", { lang: "de" }), 'splitSentences has no option "lang"; it takes language'],
  [() => detokenize("a b"), 'tokens must be a list of strings, not "a b"'],
])("%s is refused", (call, message) => {
  expect(call).toThrow(message);
});
