import { existsSync } from "node:fs";
import { TRAIN_OPTIONS } from "@phrasemill/training";
import { scratchFolder } from "test-files";
import { Translator, train, UsageError } from "test-product";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";

const file = scratchFolder();
const corpus = {
  source: file("a.txt", "Hund\n"),
  target: file("b.txt", "dog\n"),
  preset: "fast",
  threads: 1,
};
const model = file("model.db");
const warnings: string[] = [];
let translator: Translator;
beforeAll(async () => {
  await train({ ...corpus, model, tuningRounds: 0, order: null, devSource: null });
  translator = await Translator.open(model, { threads: 1, onWarning: (message) => warnings.push(message) });
});
afterAll(() => translator.close());

test("no option of train takes a value of another type", async () => {
  for (const name of Object.keys(TRAIN_OPTIONS)) {
    for (const value of [{}, [["Hund"]], 1n, Symbol("odd")]) {
      if (name === "pairs" && Array.isArray(value)) continue;
      const call = train({ ...corpus, model: file("never.db"), [name]: value });
      await expect(call).rejects.toMatchObject({
        name: "UsageError",
        message: expect.stringMatching(new RegExp(`^${name}(\\[0\\])? must be`)),
      });
    }
  }
  expect(existsSync(file("never.db"))).toBe(false);
});

test.each([
  () => train(),
  () => train("a.txt"),
  () => train(corpus),
  () => train({ source: ["Hund"], target: ["dog"], model: file("never.db") }),
  () => train({ ...corpus, model, force: "false" }),
  () => train({ ...corpus, model: "a\0b" }),
  () => train({ ...corpus, model: file("never.db"), without: "consensus" }),
  () => Translator.open(),
  () => Translator.open({ model }),
  () => Translator.open(model, null),
  () => Translator.open(model, { beam: "5" }),
  () => Translator.open(model, { signal: new AbortController() }),
  () => Translator.open(model, { glossary: { Hund: "hound" } }),
  () => Translator.open(model, { threads: 1, glossary: [["Hund", "hound"]] }),
  () => translator.translate(),
  () => translator.translate(Buffer.from("Hund")),
  () => translator.translate(["Hund", null]),
  () => translator.translate(Array(2)),
  () => translator.explain(["Hund"]),
  () => translator.explain("Hund", 5),
  () => translator.explain("Hund", { nbest: "5" }),
  () => translator.explain("Hund", { force: [null] }),
  () => translator.learn({ source: "Hund", target: "hound" }),
  () => translator.learn(Array(1)),
  () => translator.forget("1"),
])("%s is a UsageError", async (call) => {
  await expect(call()).rejects.toThrow(UsageError);
});

test("an unknown option warns, names the nearest, and stops nothing", async () => {
  const emitted = vi.spyOn(process, "emitWarning").mockReturnValue();
  onTestFinished(() => emitted.mockRestore());
  await train({ ...corpus, model: file("other.db"), tuning_rounds: 0, tokenised: true });
  expect(emitted.mock.calls.map(([message]) => message)).toEqual([
    'train ignores the unknown option "tuning_rounds"; the nearest is "tuningRounds"',
    'train ignores the unknown option "tokenised"; the nearest is "tokenized"',
  ]);
  expect(await translator.explain("Hund", { nBest: 2 })).toMatchObject([{ translation: "dog" }]);
  expect(warnings).toEqual([expect.stringContaining('"nBest"; the nearest is "nbest"')]);
  expect(emitted).toHaveBeenCalledTimes(2);
});
