import { scratchFolder } from "test-files";
import { modelInfo, train } from "test-product";
import { samplePairs, untuned } from "test-training";
import { expect, test } from "vitest";
import { retune } from "../dist/index.js";

const file = scratchFolder();

test("tuning again without some features gives the weights of a model that never had them", async () => {
  const { pairs: all, ...languages } = samplePairs(180);
  const [pairs, dev] = [all.slice(0, 160), all.slice(160)];
  const without = ["word-choice", "pair-evidence", "consensus"];
  const common = { ...languages, pairs, threads: 1 };
  const [devSource, devTarget] = ["source", "target"].map((side) =>
    file(`dev.${side}`, dev.map((pair) => `${pair[side]}\n`).join("")),
  );
  await train({ ...common, model: file("never.db"), devSource, devTarget, without });
  await train({ ...common, ...untuned, model: file("again.db") });
  await retune({ model: file("again.db"), dev, without, seed: 1, threads: 1 });
  const { weights } = modelInfo(file("again.db"));
  expect(weights).toHaveProperty("language-model");
  expect(weights).not.toHaveProperty("word-choice");
  expect(weights).toEqual(modelInfo(file("never.db")).weights);
});
