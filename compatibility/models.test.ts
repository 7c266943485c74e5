// Files that a release wrote open whole, and answer as they did then.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gunzipSync } from "node:zlib";
import { scratchFolder } from "test-files";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import {
  fieldTypes,
  jsonValues,
  packageRoot,
  phrasemill,
  releasedModel,
  releasedRecord,
  sampleLines,
} from "./published.fixture.js";

const { Translator } = await import(pathToFileURL(join(packageRoot, "dist/index.js")).href);
const file = scratchFolder();
const run = (line) => phrasemill(line, file("."));
const runJson = async (line) => jsonValues(await run(`${line} --json`));
const expectAsReleased = releasedRecord("model-answers");

const RAW = {
  sentences: [
    "Gestern haben die Kinder im Büro gespielt.",
    "Die Ferien dauern sechs Wochen.",
    "Sollen wir den Gartenstuhl bestellen?",
    "Ich muss den Termin mit Xaver absagen.",
    "Das Frettchen ist hier.",
    "Das Frettchen ist krank.",
    "Die Kinder haben das Frettchen.",
    "Mein Computer ist kaputt. Gibt es hier eine Pizza?",
  ],
  pair: { source: "Der Dachs ist im Garten.", target: "The badger is in the garden." },
  likePair: "Der Dachs ist krank.",
  phrases: ["Wochen", "die Kinder", "Frettchen"],
};
const TOKENIZED = {
  sentences: [
    "gestern haben die kinder im büro gespielt .",
    "der saft ist für Xaver .",
    "das frettchen ist hier .",
    "der igel ist krank .",
  ],
  pair: { source: "der dachs ist im garten .", target: "the badger is in the garden ." },
  likePair: "der dachs ist krank .",
  phrases: ["wochen", "die kinder", "frettchen"],
};

async function open(path, options = {}) {
  const translator = await Translator.open(path, { threads: 1, ...options });
  onTestFinished(() => translator.close());
  return translator;
}

const ranking = (translations) => translations.map(({ translation, score }) => ({ translation, score }));

function derivation({ features, sourceWords, targetWords, links, phrases }) {
  return {
    features,
    sourceWords,
    targetWords,
    links: links.map((link) => link.join("-")).join(" "),
    phrases: phrases.map(({ source, sourceSpan, target, targetSpan, origin, unknown }) =>
      [source, sourceSpan, target, targetSpan, origin, unknown ? "unknown" : "known"].join(" | "),
    ),
  };
}

/** A table's size and digest; the order of its lines is free. */
function tableDigest(path) {
  const bytes = path.endsWith(".gz") ? gunzipSync(readFileSync(path)) : readFileSync(path);
  const lines = bytes.toString().split("\n").sort();
  return { lines: lines.length, sha256: createHash("sha256").update(lines.join("\n")).digest("hex") };
}

async function exported(model) {
  const folder = `${model}-moses`;
  await run(`export --model ${model} --output ${folder}`);
  const tables = readdirSync(file(folder)).filter((entry) => entry !== "moses.ini");
  const ini = readFileSync(file(`${folder}/moses.ini`), "utf8").replace(/path=.*[\\/]/g, "path=");
  return {
    "moses.ini": ini.split("\n").filter(Boolean),
    ...Object.fromEntries(tables.map((table) => [table, tableDigest(file(`${folder}/${table}`))])),
  };
}

describe.each([
  ["format-1", RAW],
  ["format-1-fast", TOKENIZED],
  ["format-1-imported", TOKENIZED],
])("%s", (name, { sentences, pair, likePair, phrases }) => {
  const bytes = releasedModel(name);
  const model = `${name}.db`;
  file(model, bytes);

  test("gives the same n-best lists, features, phrases and links, and is not written to", async () => {
    const translator = await open(file(model));
    for (const sentence of sentences) {
      const nbest = await translator.explain(sentence, { nbest: 3 });
      expectAsReleased(`${name}: explain ${sentence}`, { nbest: ranking(nbest), ...derivation(nbest[0]) });
    }
    expect(readFileSync(file(model)).equals(bytes)).toBe(true);
  });

  test("has the same description and phrase table", async () => {
    const [[info], ...entries] = await Promise.all([
      runJson(`info --model ${model}`),
      ...phrases.map((phrase) => runJson(`phrases --model ${model} --limit 2 ${phrase}`)),
    ]);
    expectAsReleased(`${name}: info`, info);
    expectAsReleased(`${name}: phrases`, entries.flat(2));
  });

  test("exports the same Moses system", async () => {
    expectAsReleased(`${name}: export`, await exported(model));
  });

  test("keeps its corrections, learns another and forgets them", async () => {
    const path = file(`taught-${model}`, bytes);
    const translator = await open(path);
    const corrections = await translator.corrections();
    const [{ id }] = await translator.learn([pair]);
    const reopened = await open(path);
    const taught = ranking([
      ...(await reopened.explain(pair.source)),
      ...(await reopened.explain(likePair)),
      ...(await reopened.explain(corrections[0].source)),
    ]);
    expect(await translator.forget(id)).toBe(true);
    expect(await translator.corrections()).toEqual(corrections);
    expect(await translator.forget(corrections[0].id)).toBe(true);
    const forgotten = await translator.translate([pair.source, corrections[0].source]);
    expectAsReleased(`${name}: corrections`, { corrections, nextId: id, taught, forgotten });
  });
});

// Only the finished text is held here: a release may keep brackets or tags in place by ruling out rivals.
test("format-1 writes raw text as it did", async () => {
  const lines = [
    "DER SAFT IST FÜR DIE KINDER.",
    "der Stuhl ist kaputt",
    'Der "Stuhl" ist kaputt.',
    "Mein Computer (sehr alt) ist langsam.",
    "Der Stuhl ist kaputt [alt].",
    "Mein Großvater ist 92 Jahre alt.",
    "Der Unterricht endet heute um 14:30 Uhr.",
    "Der Flug hatte %d Stunden Verspätung.",
    "Der Saft ist für {name}.",
    "Der Stuhl in %1$s ist kaputt.",
    "Der <b>Stuhl</b> ist kaputt.",
    'Mein Computer ist <a href="x.html">sehr langsam</a>.',
    "Das Foto ist auf https://example.org/foto.",
    "Der Stuhl ist kaputt. Gibt es hier eine Bank? Ich nehme zwei Flaschen Wasser.",
    "Das Frettchen ist hier. Mein Computer ist alt.",
    "Der Gartenstuhl ist kaputt.",
    "Der Saft ist für 小明 🙂",
    "  Wann beginnen die Ferien?  ",
    "",
  ];
  file("raw.db", releasedModel("format-1"));
  file("raw.de", `${lines.join("\n")}\n`);
  const output = (await run("decode --model raw.db --input raw.de --threads 2")).split("\n");
  expect(output).toHaveLength(lines.length + 1);
  expectAsReleased("format-1: decode", Object.fromEntries(lines.map((line, index) => [line, output[index]])));
});

test.each([
  { beam: 1 },
  { distortionLimit: 0 },
  { noisyChannel: true },
  { copyUnknown: true },
  { glossary: [{ source: "Kinder", target: "kids" }] },
])("format-1 translates as it did with %j", async (options) => {
  const translator = await open(file("options.db", releasedModel("format-1")), options);
  const nbest = await translator.explain("Gestern haben die Kinder im Gartenstuhl gespielt", { nbest: 2 });
  expectAsReleased(`format-1: with ${Object.keys(options)}`, ranking(nbest));
});

test.each([
  ["format-1", "align", "Die Kinder sind im Büro. ||| The children are in the office."],
  ["format-1-fast", "align", "die kinder sind im büro . ||| the children are in the office ."],
  ["format-1-aligner", "align", "Die Kinder sind im Büro. ||| The children are in the office."],
  ["format-1-lexicon", "lexicon score", "Die Kinder sind im Büro. ||| The children are in the office."],
])("%s gives the same answer to %s", async (name, command, pair) => {
  file("scorer.db", releasedModel(name));
  file("pair.txt", `${pair}\n`);
  expectAsReleased(`${name}: ${command}`, await runJson(`${command} --model scorer.db --corpus pair.txt`));
});

// These have known words alone, and no name, number or negation, whose handling a release may correct.
const KNOWN = [
  "Mein Computer ist kaputt.",
  "Die Lehrerin ist sehr alt.",
  "Gestern haben die Kinder im Büro gespielt.",
  "Das Frettchen ist krank.",
  "Meine Familie ist in der Küche.",
  "Der Stuhl ist alt. Meine Tante ist krank.",
];
const linesOf = (name, count) => sampleLines(name, count).trimEnd().split("\n");
const KNOWN_PAIR = "Die Kinder sind im Büro. ||| The children are in the office.\n";

/** The confidences show that their coefficients, which are stored by position, still meet the right inputs. */
async function assessed(translator, sentence) {
  const nbest = await translator.explain(sentence, { nbest: 3 });
  const [{ wordConfidences, omitted, match }] = nbest;
  return {
    nbest: nbest.map(({ translation, score, confidence }) => ({ translation, score, confidence })),
    ...derivation(nbest[0]),
    wordConfidences,
    omitted,
    match: match ?? null,
  };
}

// A model is held to the same entries before and after `upgrade`. How views are combined is free to improve, so
// exact figures are held only for the view in words, which `copyUnknown` leaves alone.
describe.each([
  ["format-2", { pairs: 60, wordsAlone: {}, phrase: "Frettchen" }],
  ["format-2-views", { pairs: 120, wordsAlone: { copyUnknown: true }, phrase: "Erdferkel" }],
])("%s", (name, { pairs, wordsAlone, phrase }) => {
  const [stored, upgraded] = [`${name}.db`, `upgraded-${name}.db`];
  beforeAll(async () => {
    for (const model of [stored, upgraded]) file(model, releasedModel(name));
    file("known-pair.txt", KNOWN_PAIR);
    const [{ formatBefore, corrections }] = await runJson(`upgrade --model ${upgraded}`);
    expectAsReleased(`${name}: upgrade`, { formatBefore, corrections });
  });

  describe.each([
    ["as stored", stored],
    ["after upgrade", upgraded],
  ])("%s", (_state, model) => {
    let bytes: Buffer;
    beforeAll(() => {
      bytes = model === stored ? releasedModel(name) : readFileSync(file(model));
    });
    const expectUnwritten = () =>
      expect(readFileSync(file(model)).equals(bytes), `${model} is unchanged`).toBe(true);

    test("is undamaged, and has the same description, phrases, links and export", async () => {
      const [[check], [{ format: _format, bytes: _bytes, ...info }], links, system, [entries]] =
        await Promise.all([
          runJson(`info --model ${model} --check`),
          runJson(`info --model ${model}`),
          runJson(`align --model ${model} --corpus known-pair.txt --threads 1`),
          exported(model),
          runJson(`phrases --model ${model} ${phrase}`),
        ]);
      expect(check).toMatchObject({ format: expect.any(Number), checksums: true });
      expectAsReleased(`${name}: info`, info);
      expectAsReleased(`${name}: align`, links);
      expectAsReleased(`${name}: export`, system);
      expectAsReleased(`${name}: phrases`, entries);
      expectUnwritten();
    });

    test("gives the same n-best lists, features and confidences in whole words", async () => {
      const translator = await open(file(model), wordsAlone);
      for (const sentence of KNOWN)
        expectAsReleased(`${name}: explain ${sentence}`, await assessed(translator, sentence));
      const plain = await open(file(model), { ...wordsAlone, memory: false });
      expectAsReleased(`${name}: without the memory`, await assessed(plain, KNOWN[2]));
      expectUnwritten();
    });

    test("gives back every pair in its memory, unless a correction overrules it", async () => {
      const translator = await open(file(model));
      const [sources, targets] = [linesOf("train.de", pairs), linesOf("train.en", pairs)];
      const corrections = await translator.corrections();
      const approved = new Map([
        ...sources.map((source, line) => [source, targets[line]]),
        ...corrections.map(({ source, target }) => [source, target]),
      ]);
      expect(await translator.translate([...approved.keys()])).toEqual([...approved.values()]);
      for (const source of [sources[0], ...corrections.map(({ source }) => source)]) {
        const [{ translation, match }] = await translator.explain(source);
        expectAsReleased(`${name}: match ${source}`, { translation, match });
      }
      expectUnwritten();
    });

    test("keeps its corrections, learns another and forgets them all", async () => {
      const path = file(`taught-${model}`, bytes);
      const translator = await open(path);
      const corrections = await translator.corrections();
      const [{ id }] = await translator.learn([RAW.pair]);
      expectAsReleased(`${name}: corrections`, { corrections, nextId: id });
      const reopened = await open(path);
      expect(await reopened.translate([RAW.pair.source, RAW.likePair])).toEqual([
        RAW.pair.target,
        "The badger is ill.",
      ]);

      expect(await translator.forget(id)).toBe(true);
      expect(await translator.corrections()).toEqual(corrections);
      for (const correction of corrections) expect(await translator.forget(correction.id)).toBe(true);
      for (const { source, target } of [RAW.pair, ...corrections]) {
        const [{ translation, match }] = await translator.explain(source);
        expect(translation).not.toBe(target);
        expect(match?.origin).not.toBe("correction");
      }
    });

    if (name === "format-2-views")
      test("translates easy sentences with all its views, and keeps its word list and pattern", async () => {
        const translator = await open(file(model));
        const easy = [
          "Mein Computer ist kaputt.",
          "Der Saft ist teuer.",
          "Mein Lehrer ist alt.",
          "Der Kuchen ist für die Gäste.",
          "Das Frettchen ist krank.",
          "Das Erdferkel ist krank.",
        ];
        const best = [];
        for (const sentence of easy) best.push(...(await translator.explain(sentence)));
        expectAsReleased(
          `${name}: easy sentences`,
          best.map(({ translation }) => translation),
        );
        // Which view a phrase comes from is free, and with it the phrase's features and units.
        const fields = Object.entries(fieldTypes(best)).filter(
          ([path]) => !/\.(features\.|units)/.test(path),
        );
        expectAsReleased(`${name}: fields`, Object.fromEntries(fields));
        for (const { confidence, wordConfidences, targetWords } of best) {
          expect(wordConfidences).toHaveLength(targetWords.length);
          for (const share of [confidence / 100, ...wordConfidences]) {
            expect(share).toBeGreaterThanOrEqual(0);
            expect(share).toBeLessThanOrEqual(1);
          }
        }
        expect(await translator.translate("Der Saft ist für @@Kinder@@.")).toContain("@@Kinder@@");
        expect(await translator.translate("Der Igel ist krank."), "a removed correction").not.toContain(
          "hedgehog",
        );
        expectUnwritten();
      });
  });

  // Both sides are of one build, so these may have unknown words and names, which need every part of a model.
  test("translates new text after upgrade as it does before", async () => {
    const lines = [...linesOf("test.de", 20), "Herr Gartenstuhl ist krank.", "Der Gartenstuhl ist kaputt."];
    const [before, after] = [await open(file(stored)), await open(file(upgraded))];
    expect(await after.translate(lines)).toEqual(await before.translate(lines));
  });

  // Without this, a release could pass all else by ignoring the views.
  if (name === "format-2-views")
    test.each([stored, upgraded])("%s still takes some phrase from a view of units", async (model) => {
      const translator = await open(file(model));
      let units: object[] | undefined;
      for (const line of linesOf("test.de", 60)) {
        const nbest = await translator.explain(line, { nbest: 5 });
        units = nbest.flatMap(({ phrases }) => phrases).find((used) => used.units)?.units;
        if (units) break;
      }
      expect(units).toContainEqual(
        expect.objectContaining({ source: expect.any(String), target: expect.any(String) }),
      );
    });
});

test("format-2-imported gives the same n-best lists and confidences, before and after upgrade", async () => {
  const models = ["imported.db", "upgraded-imported.db"].map((model) =>
    file(model, releasedModel("format-2-imported")),
  );
  await run("upgrade --model upgraded-imported.db");
  const tokenized = "gestern haben die Kinder im Büro gespielt .";
  for (const model of models)
    expectAsReleased("format-2-imported: explain", await assessed(await open(model), tokenized));
});

test.each([
  ["format-2-aligner", "align"],
  ["format-2-lexicon", "lexicon score"],
])("%s gives the same answer to %s, before and after upgrade", async (name, command) => {
  file(`${name}.db`, releasedModel(name));
  file("known-pair.txt", KNOWN_PAIR);
  const answer = () => runJson(`${command} --model ${name}.db --corpus known-pair.txt`);
  expectAsReleased(`${name}: ${command}`, await answer());
  await run(`upgrade --model ${name}.db`);
  expectAsReleased(`${name}: ${command}`, await answer());
});
