import { readLines } from "@phrasemill/corpus";
import { scratchFolder, sharedData } from "test-files";
import { importMoses, Translator } from "test-product";
import { expect, test } from "vitest";

const file = scratchFolder();
const moses = (name) => sharedData(`data/moses-model/${name}`);

test("an imported model gives Moses' translations, totals and feature values", async () => {
  await importMoses({ mosesIni: moses("moses.ini"), model: file("model.db") });
  const translator = await Translator.open(file("model.db"), { threads: 1 });
  const expected = await readLines(moses("expected.nbest"));
  expect(expected).toHaveLength(5);
  for (const [index, line] of (await readLines(moses("input.txt"))).entries()) {
    const [, text, values, total] = expected[index].split("|||").map((field) => field.trim());
    const [{ translation, score, features }] = await translator.explain(line);
    expect(translation).toBe(text);
    // Moses prints six digits.
    expect(Math.abs(score / Number(total) - 1)).toBeLessThan(1e-5);
    const named = (pattern) =>
      Object.keys(features)
        .filter((name) => pattern.test(name))
        .map((name) => features[name]);
    const ours = [
      /^language/,
      /^distortion/,
      /^(previous|next)-/,
      /^word-penalty/,
      /given|phrase-score/,
    ].flatMap(named);
    const theirs = values.split(" ").filter((field) => !field.endsWith("="));
    expect(ours).toEqual(theirs.map((value) => expect.closeTo(Number(value), 1.7)));
  }
  await translator.close();
});
