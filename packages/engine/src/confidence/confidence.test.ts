import { scratchFolder } from "test-files";
import { decodingSettings, ModelFile, modelInfo, sampleLines, Translator } from "test-product";
import { sampleModel, tuned } from "test-training";
import { expect, test } from "vitest";
import { chrf } from "../../../evaluation/dist/public.js";
import { DEFAULT_CALIBRATION } from "./calibration.js";

const file = scratchFolder();

test("confidence is calibrated on pairs that do not match themselves", async () => {
  const { report } = modelInfo(await sampleModel(file("sample.db"), tuned));
  // Matched against themselves, the held-out pairs would come out nearly perfect.
  expect(report.devBleu).toBeLessThan(60);
  const own = await Translator.open(file("sample.db"), { threads: 1 });
  const judged = [];
  for (const [index, line] of sampleLines("test.de").entries()) {
    const [{ translation, confidence, wordConfidences, targetWords }] = await own.explain(line);
    expect(wordConfidences).toHaveLength(targetWords.length);
    judged.push({ confidence, isRight: translation === sampleLines("test.en")[index] });
  }
  for (const [index, line] of sampleLines("test.de").slice(0, 10).entries())
    expect((await own.explain(line, { nbest: 150 }))[0].confidence).toBe(judged[index].confidence);
  await own.close();
  const right = judged.sort((one, other) => one.confidence - other.confidence).map(({ isRight }) => isRight);
  expect(right.slice(50).filter(Boolean).length).toBeGreaterThan(
    2 * right.slice(0, 50).filter(Boolean).length,
  );
});

test("training fits confidence, so that it is nearer to the chrF of new text than the defaults are", async () => {
  const meanError = async (path) => {
    await using translator = await Translator.open(path, { threads: 1 });
    let sum = 0;
    for (const [index, line] of sampleLines("test.de").entries()) {
      const [{ translation, confidence }] = await translator.explain(line);
      sum += (confidence - chrf(translation, sampleLines("test.en")[index]).score) ** 2;
    }
    return sum / sampleLines("test.de").length;
  };
  const [fitted, unfitted] = [await sampleModel(file("a.db"), tuned), await sampleModel(file("b.db"), tuned)];
  ModelFile.change(unfitted, (model) =>
    model.putSetting("decoding", { ...decodingSettings(model), calibration: DEFAULT_CALIBRATION }),
  );
  expect(await meanError(fitted)).toBeLessThan(await meanError(unfitted));
});

test("an unknown word is doubted more than its neighbours, and what the user imposes is not doubted", async () => {
  const glossary = [{ source: "Garten", target: "yard" }];
  await using translator = await Translator.open(await sampleModel(file("c.db"), tuned), {
    threads: 1,
    glossary,
  });
  const [[known], [unknown]] = await Promise.all(
    ["Hund", "Quokka"].map((animal) => translator.explain(`Der ${animal} schläft heute im Garten.`)),
  );
  const confidenceIn = ({ targetWords, wordConfidences }, word) => wordConfidences[targetWords.indexOf(word)];
  expect(confidenceIn(unknown, "Quokka")).toBeLessThan(confidenceIn(known, "dog"));
  expect(unknown.confidence).toBeLessThan(known.confidence);
  expect(confidenceIn(unknown, "yard")).toBe(1);
});
