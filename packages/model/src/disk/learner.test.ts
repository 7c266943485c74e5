import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { findExamples, phraseEntries } from "@phrasemill/engine";
import { pairFaults } from "@phrasemill/text";
import fc from "fast-check";
import { testData } from "test-files";
import {
  exportMoses,
  Learner,
  ModelFile,
  modelInfo,
  sampleLines,
  sampleModels,
  train,
  withItsEngine,
} from "test-product";
import { cheaply, samplePairs } from "test-training";
import { expect, test } from "vitest";

const { file, copy, open } = sampleModels();
const ferret = {
  source: "Das Frettchen schläft im Garten.",
  target: "The ferret is sleeping in the garden.",
};

/** Runs module code in another process, with the model open as `translator`. */
function inAnotherProcess(path, code) {
  const built = (path) => JSON.stringify(new URL(path, import.meta.url).href);
  const script = `const { ModelFile } = await import(${built("../../dist/index.js")});
    const { Translator } = await import(${built("../../../pipeline/dist/index.js")});
    const path = process.argv[1];
    const translator = await Translator.open(path, { threads: 1 });
    ${code}`;
  return spawn(process.execPath, ["--input-type=module", "-e", script, path], {
    stdio: ["ignore", "pipe", "inherit"],
  });
}

test("a learner that has indexed the corrections still follows what another adds and removes", () => {
  const path = copy();
  const [learner, other] = [new Learner(path), new Learner(path)];
  const yes = { source: "Ja.", target: "Yep." };
  const idOf = (pair) => learner.learn([pair])[0].id;
  expect([ferret, yes, ferret, yes].map(idOf)).toEqual([1, 2, 1, 2]);
  other.forget([1]);
  expect([ferret, ferret].map(idOf)).toEqual([3, 3]);
  other.learn([{ ...yes, target: "Aye." }]);
  expect([yes, yes].map(idOf)).toEqual([5, 5]);
  other.forget([5]);
  other.learn([ferret, { source: "Nein.", target: "Nope." }]);
  expect(idOf(yes)).toBe(7);
});

test.each(["raw", "tokenized", "imported"])(
  "any sound correction comes back as it is, in a %s model",
  async (kind) => {
    const translator = await open(copy(kind));
    const words = [
      "Hund",
      "der",
      "dog",
      ".",
      "?",
      "%s",
      "<b>",
      "</b>",
      "<br>",
      "12",
      "É’",
      "'); --",
      "$&",
      "猫。",
      "AB",
    ];
    const text = fc
      .array(fc.constantFrom(...words), { minLength: 1, maxLength: 14 })
      .map((list) => list.join(" "));
    const property = fc.asyncProperty(text, text, async (source, target) => {
      fc.pre(kind !== "raw" || !pairFaults({ source, target }).some(({ isBreaking }) => isBreaking));
      await translator.learn([{ source, target }]);
      expect(await translator.translate(source)).toBe(target);
      const [{ translation, links, sourceWords, targetWords }] = await translator.explain(source);
      expect(translation).toBe(target);
      expect(links.every(([from, to]) => from in sourceWords && to in targetWords)).toBe(true);
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  },
);

test("a corrected sentence comes back inside a longer line, and the latest correction wins", async () => {
  const translator = await open(copy());
  const rain = await translator.translate("Es regnet.");
  const source = "<i>Wir</i> haben 2 Hunde.";
  await translator.learn([
    { source, target: "old" },
    { source, target: "two dogs , <i>ours</i>!" },
  ]);
  expect(await translator.translate(`Es regnet. <p>${source}</p> Es regnet.\n`)).toBe(
    `${rain} <p>two dogs , <i>ours</i>!</p> ${rain}\n`,
  );
  await translator.learn([{ source: "Es schneit. Es taut.", target: "Snow!  Thaw!" }]);
  expect(await translator.translate(["Es taut.", " Es schneit. Es taut.\n"])).toEqual([
    "Thaw!",
    " Snow!  Thaw!\n",
  ]);
  await translator.learn([{ source: "Es taut.", target: "It\nthaws." }]);
  expect(await translator.translate("Es schneit. Es taut.")).toBe("Snow! It thaws.");

  const imported = await open(copy("imported"));
  await imported.learn([{ source: "dr . hund schläft .", target: "Doc naps" }]);
  expect(await imported.translate("der hund ! dr . hund schläft . der")).toBe("the dog ! Doc naps the");
});

test("new words help other sentences, and forgetting undoes all", async () => {
  const translator = await open(copy(), { threads: 2 });
  const lines = ["Ich sehe das Frettchen.", ferret.source, ...sampleLines("test.de").slice(0, 20)];
  const explainAll = () => Promise.all(lines.map((line) => translator.explain(line)));
  const before = await explainAll();
  const [{ id }] = await translator.learn([ferret]);
  const [other] = await translator.explain(lines[0]);
  expect(other.phrases).toContainEqual(
    expect.objectContaining({ target: expect.stringContaining("ferret"), origin: "correction" }),
  );
  expect(new Set(await translator.translate(Array(400).fill(ferret.source)))).toEqual(
    new Set([ferret.target]),
  );
  expect(withItsEngine(translator, ({ tables }) => phraseEntries(tables, ["Frettchen"]))).toContainEqual(
    expect.objectContaining({ target: "ferret", origin: "correction" }),
  );
  expect(await translator.corrections()).toMatchObject([{ id, ...ferret }]);
  expect([await translator.forget(id), await translator.forget(id)]).toEqual([true, false]);
  expect(await explainAll()).toEqual(before);
  expect(withItsEngine(translator, ({ tables }) => phraseEntries(tables, ["Frettchen"]))).toEqual([]);
  expect((await translator.learn([ferret]))[0].id).toBeGreaterThan(id);
});

test("learning one by one gives what a fresh translator reads from the file", async () => {
  const path = copy();
  const translator = await open(path);
  const [sources, targets] = ["dev.de", "dev.en"].map((name) => sampleLines(name).slice(0, 25));
  for (const [index, source] of sources.entries()) {
    await translator.learn([{ source: `${source} Nr${"x".repeat(index)}`, target: targets[index] }]);
    if (index % 7 === 3) await translator.forget(index);
    await translator.translate(source);
  }
  const fresh = await open(path);
  for (const source of sources) expect(await translator.explain(source)).toEqual(await fresh.explain(source));
});

test("a correction beats the glossary in its own sentence only", async () => {
  const translator = await open(copy(), { glossary: [{ source: "Frettchen", target: "polecat" }] });
  await translator.learn([ferret]);
  expect(await translator.translate(ferret.source)).toBe(ferret.target);
  expect(await translator.translate("Das Frettchen schläft im Haus.")).toContain("polecat");
});

test("a phrase's examples are as many as its count, and show it", async () => {
  const translator = await open(copy());
  const options = withItsEngine(translator, ({ tables }) => phraseEntries(tables, ["im Garten"]));
  expect(options.length).toBeGreaterThan(0);
  for (const { source, target, count } of options) {
    const examples = withItsEngine(translator, ({ tables }) => findExamples(tables, source, target, 100));
    expect(examples).toHaveLength(count);
    for (const { sourceWords, targetWords, sourceSpan, targetSpan } of examples) {
      expect(sourceWords.slice(...sourceSpan).join(" ")).toBe(source);
      expect(targetWords.slice(...targetSpan).join(" ")).toBe(target);
    }
  }
  const [{ id }] = await translator.learn([ferret]);
  expect(
    withItsEngine(translator, ({ tables }) => findExamples(tables, "Garten", "garden", 2)),
  ).toMatchObject([{ origin: "correction", id }, { origin: "training" }]);
});

test("a bad pair stores none of the list", async () => {
  const translator = await open(copy());
  await expect(translator.learn([ferret, { source: "x", target: " " }])).rejects.toThrow(
    "pairs[1].target must be a string with some text",
  );
  expect(await translator.corrections()).toEqual([]);
});

test.skipIf(process.getuid?.() === 0)(
  "a read-only model translates, and says why it cannot learn",
  async () => {
    const path = copy();
    chmodSync(path, 0o444);
    const translator = await open(path);
    await expect(translator.learn([ferret])).rejects.toThrow(`${path}: cannot be changed`);
    expect(await translator.translate("Hund")).toMatch(/dog/i);
  },
);

test("the first model of format 1 learns", async () => {
  const path = file("format-1.db", gunzipSync(readFileSync(testData("models/format-1.db.gz"))));
  expect(modelInfo(path).corrections).toBe(1);
  await (await open(path)).learn([ferret]);
  expect(await (await open(path)).translate(ferret.source)).toBe(ferret.target);
  expect(modelInfo(path)).toMatchObject({ format: 1, corrections: 2 });
});

test("training again keeps the corrections, or saves those of other languages; an export warns", async () => {
  const model = copy();
  await (await open(model)).learn([ferret]);
  const warnings = [];
  const options = { model, force: true, onWarning: (message) => warnings.push(message) };
  await train({ ...cheaply, ...samplePairs(30), ...options });
  expect(await (await open(model)).translate("Ich sehe das Frettchen.")).toContain("ferret");
  await exportMoses({ ...options, output: file("export") });
  await train({ ...cheaply, ...samplePairs(30, "en", "de"), ...options });
  expect(modelInfo(model).corrections).toBe(0);
  const saved = readdirSync(file("")).find((name) => name.endsWith(".jsonl"));
  expect(JSON.parse(readFileSync(file(saved), "utf8"))).toEqual(ferret);
  expect(warnings.join("\n")).toMatch(/kept 1 correction.*Moses will not get.*now saved in/s);
});

test("a killed learner loses nothing that it acknowledged, and stores no half of a list", async () => {
  const path = copy();
  const running = await open(path);
  for (let round = 0; round < 5; round++) {
    const learner = inAnotherProcess(
      path,
      `const { writeSync } = await import("node:fs");
      for (let turn = 0; ; turn++) {
        const source = "Satz ${round} " + turn;
        await translator.learn([{ source, target: "first" }, { source, target: "second " + turn }]);
        writeSync(1, turn + "\\n");
      }`,
    );
    let output = "";
    learner.stdout.on("data", (text) => (output += text));
    await once(learner.stdout, "data");
    setTimeout(() => learner.kill("SIGKILL"), 7 * round);
    await once(learner, "close");
    const reader = round % 2 === 0 ? running : await open(path);
    for (const turn of output.trim().split("\n"))
      expect(await reader.translate(`Satz ${round} ${turn}`)).toBe(`second ${turn}`);
    expect(modelInfo(path).corrections % 2).toBe(0);
  }
});

test("a half-written change is undone by the next reader, and never reaches a new model", async () => {
  const path = copy();
  const running = await open(path);
  await running.learn([ferret]);
  const dieWhileWriting = async () => {
    const code = `ModelFile.change(path, ({ database }) => {
      database.exec("PRAGMA cache_size = 1; DELETE FROM corrections; UPDATE phrase_blocks SET data = zeroblob(9999)");
      process.kill(process.pid, "SIGKILL");
    })`;
    const before = readFileSync(path);
    await once(inAnotherProcess(path, code), "close");
    expect([existsSync(`${path}-journal`), readFileSync(path).equals(before)]).toEqual([true, false]);
  };
  const integrity = () =>
    ModelFile.read(path, ({ database }) => database.pragma("integrity_check", { simple: true }));
  await running.translate("Hund");
  await dieWhileWriting();
  expect(await running.translate(ferret.source)).toBe(ferret.target);
  await dieWhileWriting();
  expect([modelInfo(path).corrections, integrity()]).toEqual([1, "ok"]);
  await dieWhileWriting();
  rmSync(path);
  await train({ ...cheaply, ...samplePairs(30), model: path });
  expect([modelInfo(path).corrections, integrity()]).toEqual([0, "ok"]);
});

test("a correction keeps its key, an unchanged one is not stored again, and a broken one is never used", async () => {
  const path = file("keys.db");
  const entries = [
    { source: "Open", target: "Öffnen", context: "action" },
    { source: "Open", target: "Geöffnet", context: "state" },
    { source: "Hello {name}", target: "Hallo {name}" },
  ];
  await train({ ...cheaply, pairs: entries, model: path });
  const warnings = [];
  const translator = await open(path, { onWarning: (message) => warnings.push(message) });
  const changed = { ...entries[1], target: "Offen" };
  expect(new Learner(path).changed([...entries.slice(0, 1), changed])).toEqual([changed]);
  const [first] = await translator.learn([changed]);
  expect(first).toMatchObject(changed);
  expect(await translator.learn([changed])).toEqual([first]);
  await translator.learn([{ source: "Hello {name}", target: "Hi {nmae}" }]);
  expect(warnings).toEqual([expect.stringContaining("lacks {name}")]);
  const json = JSON.stringify({ action: "Open", state: "Open", hello: "Hello {name}" });
  const { content } = await translator.translateDocument(json, { format: "json" });
  expect(JSON.parse(content)).toEqual({ action: "Öffnen", state: "Offen", hello: "Hallo {name}" });
  expect(modelInfo(path).corrections).toBe(2);
});
