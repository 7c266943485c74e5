import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Lock, readPairs } from "@phrasemill/corpus";
import fc from "fast-check";
import { scratchFolder } from "test-files";
import { expect, test } from "vitest";
import { PROJECTS } from "./projects.fixture.js";
import { sync } from "./sync.js";

const scratch = scratchFolder();
let projects = 0;
/** Digits that differ between a source and its translation would be a fault. */
const inLetters = (number) => String(number).replace(/\d/g, (digit) => "abcdefghij"[digit]);

/** Each text is written only once, so a test can follow it. The drafter notes what it is given to learn. */
function newProject(extension, entries) {
  const folder = scratch(`project-${++projects}`);
  mkdirSync(folder);
  const isShared = extension === "xcstrings";
  const [source, target] = ["en", isShared ? "en" : "de"].map((name) => join(folder, `${name}.${extension}`));
  const lockPath = join(folder, "phrasemill.lock");
  const read = (path) => readFileSync(path, "utf8");
  const writeSource = (all) =>
    writeFileSync(
      source,
      PROJECTS[extension](
        all.map(([key, text]) => [key, text]),
        "en",
      ),
    );
  writeSource(entries);
  writeFileSync(target, PROJECTS[extension](isShared ? entries : entries.filter(([, , text]) => text), "de"));
  writeFileSync(lockPath, '{"version":1}\n');
  const project = {
    source,
    target,
    lockPath,
    isShared,
    read,
    writeSource,
    learnt: [],
    drafts: 0,
    confidence: 50,
  };
  const drafter = async (_, approved, messages) => {
    project.learnt.push(approved);
    const { confidence } = project;
    return messages.map(() => ({
      translation: `Draft ${inLetters(++project.drafts)} here`,
      confidence,
      omittedWords: [],
    }));
  };
  return Object.assign(project, {
    replace: (path, old, text) => writeFileSync(path, read(path).replaceAll(old, text)),
    sync: async (options = {}) =>
      (
        await sync(
          { source, target: join(folder, `{lang}.${extension}`), lang: ["de"], ...options },
          Lock.covering(target),
          drafter,
        )
      )[0],
    async trainingPairs() {
      const languages = { sourceLang: "en", targetLang: "de" };
      const isCatalogue = ["po", "xlf", "ts", "xcstrings"].includes(extension);
      const pairs = [];
      for await (const batch of readPairs({
        ...(isCatalogue ? { corpus: target } : { source, target }),
        ...languages,
      }))
        pairs.push(...batch.filter(({ skipped, target }) => !skipped && target));
      return pairs;
    },
  });
}

const START = [
  ["a", "Source b here", "Person c here"],
  ["b", "Source d here"],
  ["c", "Source e here", "Person f here"],
  ["d", "Source g here"],
];
const STEPS = fc.array(
  fc.tuple(
    fc.constantFrom("change", "add", "remove", "edit", "edit", "sync", "sync", "approve", "prune"),
    fc.nat(9),
  ),
  { minLength: 4, maxLength: 14 },
);

test.each(Object.keys(PROJECTS))(
  "in %s, no person's text is lost, no draft is learnt, and a second run changes nothing",
  async (extension) => {
    const property = fc.asyncProperty(STEPS, async (steps) => {
      const project = newProject(extension, START);
      const { source, target, lockPath, read } = project;
      let entries = START.map(([key, text]) => [key, text]);
      let serial = 10;
      const textsIn = (kinds) => read(target).match(new RegExp(`(?:${kinds}) [a-j]+ here`, "g")) ?? [];
      const human = new Set(textsIn("Person"));
      const madeFor = new Map();
      const run = async (options) => {
        const before = read(target).split("\n");
        const { findings } = await project.sync({ check: true });
        if (options.approve) for (const text of textsIn("Draft")) human.add(text);
        await project.sync(options);
        const learnt = [...project.learnt.splice(0).flat(), ...(await project.trainingPairs())];
        for (const pair of learnt) {
          expect([...human]).toContain(pair.target);
          // A string catalog leaves it to Xcode to flag what is stale.
          if (!project.isShared) expect(madeFor.get(pair.target) ?? pair.source).toBe(pair.source);
          madeFor.set(pair.target, pair.source);
        }
        const mayLose = options.prune ? findings.filter(({ kind }) => kind === "lost").length : 0;
        const lost = (before.join().match(/Person [a-j]+ here/g) ?? []).filter(
          (text) => !textsIn("Person").includes(text),
        );
        expect(lost.length).toBeLessThanOrEqual(mayLose);
        const settled = [read(target), read(lockPath)];
        const again = await project.sync({});
        expect([read(target), read(lockPath), project.learnt]).toEqual([...settled, []]);
        expect(again.findings.filter(({ kind }) => kind === "missing")).toEqual([]);
      };
      await run({});
      for (const [step, pick] of [...steps, ["sync", 0]]) {
        const entry = entries[pick % entries.length];
        if (step === "change") {
          const text = `Source ${inLetters(++serial)} here`;
          project.replace(source, entry[1], text);
          entry[1] = text;
        } else if (step === "edit") {
          const texts = textsIn("Person|Draft");
          human.add(`Person ${inLetters(++serial)} here`);
          if (texts.length > 0)
            project.replace(target, texts[pick % texts.length], `Person ${inLetters(serial)} here`);
        } else if (step === "add" || step === "remove") {
          if (project.isShared) continue;
          if (step === "add")
            entries.splice(pick % entries.length, 0, [`k${++serial}`, `Source ${inLetters(serial)} here`]);
          else if (entries.length > 1) entries = entries.filter((other) => other !== entry);
          project.writeSource(entries);
        } else await run({ approve: step === "approve", prune: step === "prune" });
      }
    });
    await fc.assert(property, { numRuns: 15, seed: 22 });
  },
);

test("a changed source makes a person's translation stale until it is approved by name", async () => {
  const project = newProject("json", START);
  await project.sync();
  project.replace(project.source, "Source b here", "Never that");
  const { findings } = await project.sync({ approve: true });
  expect(findings).toMatchObject([{ kind: "stale", file: project.target, line: 3, key: "app.a" }]);
  expect((await project.trainingPairs()).map(({ source }) => source)).not.toContain("Never that");
  expect((await project.sync({ approve: ["app.a"] })).findings).toEqual([]);
  expect(await project.trainingPairs()).toContainEqual(
    expect.objectContaining({ source: "Never that", target: "Person c here" }),
  );
  await expect(project.sync({ approve: ["app.z"] })).rejects.toThrow('no key "app.z"');
});

test("a broken entry cannot be approved, and a doubtful one only by name", async () => {
  const project = newProject("json", [
    ["a", "Delete %d routes", "Routen löschen"],
    ["b", "Wait 24 hours", "Warte 1 Tag"],
    START[3],
  ]);
  const broken = async (options) =>
    (await project.sync(options)).findings.map(({ kind, key }) => `${kind} ${key}`);
  expect(await broken({ approve: true })).toEqual(["broken app.a", "broken app.b"]);
  expect(project.learnt[0].map(({ target }) => target)).toEqual(["Warte 1 Tag"]);
  expect(await broken({ approve: ["app.a", "app.b"] })).toEqual(["broken app.a"]);
  expect(await broken({ check: true })).toEqual(["broken app.a"]);
});

test("a weak draft is left out, and not tried again until something changes", async () => {
  const project = newProject("json", START);
  await project.sync();
  const { findings } = await project.sync({ minConfidence: 60 });
  expect(findings.map(({ kind, key }) => `${kind} ${key}`)).toEqual(["missing app.b", "missing app.d"]);
  expect(project.read(project.target)).not.toMatch(/Draft|Source/);
  await project.sync({ minConfidence: 60 });
  expect(project.learnt).toHaveLength(2);
});

test("a draft stays one when its key or its folder is renamed, and when a merge leaves both sides in the lock", async () => {
  const project = newProject("json", START);
  await project.sync();
  const ours = project.read(project.lockPath);
  project.replace(project.target, "Person c", "Person h");
  await project.sync();
  writeFileSync(
    project.lockPath,
    `<<<<<<< ours\n${ours}=======\n${project.read(project.lockPath)}>>>>>>> theirs\n`,
  );
  project.replace(project.target, "Draft d here", "Draft b here");
  for (const path of [project.source, project.target]) project.replace(path, '"d"', '"renamed"');
  expect((await project.sync({ check: true })).drafts).toBe(2);
  const moved = project.target.replace("de.json", "de-DE.json");
  renameSync(project.target, moved);
  expect((await project.sync({ prune: true, lang: ["de-DE"] })).drafts).toBe(2);
  expect(project.read(project.lockPath)).not.toContain('"de.json"');
});

test("drafts are recorded before they are written, and a file that changes meanwhile is left alone", async () => {
  const project = newProject("json", START);
  const drafter = async (_, __, messages) => {
    project.replace(project.target, "Person c", "Person j");
    return messages.map(() => ({ translation: "Draft b here", confidence: 50, omittedWords: [] }));
  };
  const options = { source: project.source, target: project.target.replace("de.json", "{lang}.json") };
  await expect(sync(options, Lock.covering(project.target), drafter)).rejects.toThrow(
    "has changed during this run",
  );
  expect(project.read(project.target)).toMatch(/Person j here",\s+"c"/);
  expect(project.read(project.lockPath).match(/"draft"/g)).toHaveLength(2);
});

test("the lock's lines and hashes keep their form, and a damaged or newer lock is refused", async () => {
  const project = newProject("json", START.slice(0, 1));
  await project.sync();
  expect(project.read(project.lockPath)).toMatchInlineSnapshot(`
    "{"version":1,"columns":["file","key","state","source","translation"]}
    ["de.json","app.a","approved","417e9fcb1479c056","c30beaea90032b0e"]
    "
  `);
  project.replace(project.lockPath, '"approved"', '"fine"');
  await expect(project.sync()).rejects.toThrow("phrasemill.lock, line 2: is no record");
  project.replace(project.lockPath, '"version":1', '"version":2');
  await expect(project.sync()).rejects.toThrow("needs a newer Phrasemill");
  writeFileSync(project.lockPath, "");
  await expect(project.sync()).rejects.toThrow("phrasemill.lock: is empty");
});

test("leaves alone the keys that it is told to, and those that all other languages left alone", async () => {
  const folder = scratch(`project-${++projects}`);
  mkdirSync(folder);
  const texts = { en: ["Open", "Blue Note"], de: ["Öffnen", "Blue Note"], fr: ["Ouvrir", "Blue Note"] };
  for (const [code, [open, brand]] of Object.entries(texts))
    writeFileSync(
      join(folder, `${code}.json`),
      JSON.stringify({ open, brand, ...(code === "en" && { icon: "Big House" }) }),
    );
  const options = { source: join(folder, "en.json"), target: join(folder, "{lang}.json"), keep: ["icon"] };
  writeFileSync(join(folder, "phrasemill.lock"), '{"version":1}\n');
  const lock = Lock.covering(options.source);
  const drafter = async (_, __, messages) =>
    messages.map(() => ({ translation: "Abrir", confidence: 50, omittedWords: [] }));
  const reports = await sync({ ...options, lang: ["es"] }, lock, drafter);
  expect(JSON.parse(readFileSync(join(folder, "es.json"), "utf8"))).toEqual({
    open: "Abrir",
    brand: "Blue Note",
  });
  expect(reports.flatMap(({ findings }) => findings)).toEqual([]);
});
