import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { Database } from "@phrasemill/runtime";
import { scratchFolder, testData } from "test-files";
import { Learner, ModelFile, modelInfo, train } from "test-product";
import { cheaply } from "test-training";
import { expect, test } from "vitest";

const file = scratchFolder();
const old = gunzipSync(readFileSync(testData("models/format-1.db.gz")));
const tiny = {
  corpus: file("pairs.txt", "der Hund ||| the dog\ndie Katze ||| the cat\n"),
  ...cheaply,
} as const;

test.each([false, true])(
  "a model that appears during training is not replaced (force: %s)",
  async (force) => {
    const model = file(`raced-${force}.db`);
    const onProgress = () => void file(`raced-${force}.db`, old);
    const { message } = await train({ ...tiny, model, force, onProgress }).catch((error) => error);
    expect(readFileSync(model).equals(old)).toBe(true);
    expect(modelInfo(/in the meantime; the finished file is kept as (.*)/.exec(message)[1]).sourceWords).toBe(
      4,
    );
  },
);

test("no correction gets into a model between the copying of its corrections and its end", async () => {
  const model = file("busy.db", old);
  const attempts = [];
  const onWarning = (message) => {
    if (!message.startsWith("kept 1 correction")) return;
    try {
      ModelFile.change(model, () => attempts.push("changed"), 0);
    } catch (error) {
      attempts.push(error.reason);
    }
  };
  await train({ ...tiny, model, force: true, onWarning });
  expect(attempts).toEqual(["another program keeps the model locked"]);
  new Learner(model).learn([{ source: "Igel", target: "hedgehog" }]);
  expect(modelInfo(model)).toMatchObject({ format: 3, corrections: 2 });
});

test("a model whose corrections are damaged is kept when it is replaced", async () => {
  const model = file("damaged.db");
  await train({ ...tiny, model });
  new Learner(model).learn([{ source: "Igel", target: "hedgehog" }]);
  new Database(model).exec("UPDATE corrections SET time = ''").close();
  const before = readFileSync(model);
  const warnings = [];
  await train({ ...tiny, model, force: true, onWarning: (message) => warnings.push(message) });
  const kept = readdirSync(file(".")).find((name) => name.startsWith("damaged.db.replaced-"));
  expect(warnings.join()).toContain(kept);
  expect(readFileSync(file(kept)).equals(before)).toBe(true);
});
