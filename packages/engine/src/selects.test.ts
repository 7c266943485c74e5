import { sampleModels } from "test-product";
import { expect, it } from "vitest";

const { copy, open } = sampleModels();
const MESSAGE = "Der {tier, select, a {Hund} other {Mann}} schläft.";

it("translates each branch as the sentence that it makes", async () => {
  const translator = await open(copy());
  const [dog, man] = await translator.translate(["Der Hund schläft.", "Der Mann schläft."]);
  expect(await translator.translate(MESSAGE)).toBe(`{tier, select, a {${dog}} other {${man}}}`);
});

it("explains all the branches, and forces a phrase in one", async () => {
  const translator = await open(copy());
  const [best] = await translator.explain(MESSAGE, { force: [{ sourceSpan: [5, 6], target: "yeti" }] });
  expect(best.sourceWords).toHaveLength(8);
  expect(best.translation).toMatch(/other \{[^{}]*yeti[^{}]*\}\}$/);
  const forced = best.phrases.find(({ origin }) => origin === "forced");
  expect(best.targetWords.slice(...forced.targetSpan)).toEqual(["yeti"]);
});

it("puts a correction of the whole message first", async () => {
  const translator = await open(copy());
  const target = "The {tier, select, a {hound} other {man}} naps.";
  await translator.learn([{ source: MESSAGE, target }]);
  expect(await translator.translate(MESSAGE)).toBe(target);
});
