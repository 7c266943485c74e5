// Files that the release wrote open whole, and answer as they did then.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gunzipSync } from "node:zlib";
import { scratchFolder } from "test-files";
import { describe, expect, onTestFinished, test } from "vitest";
import { jsonValues, packageRoot, phrasemill, releasedModel, releasedRecord } from "./published.fixture.js";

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
    await run(`export --model ${model} --output ${name}`);
    const tables = readdirSync(file(name)).filter((entry) => entry !== "moses.ini");
    const ini = readFileSync(file(`${name}/moses.ini`), "utf8").replace(/path=.*[\\/]/g, "path=");
    expectAsReleased(`${name}: export`, {
      "moses.ini": ini.split("\n").filter(Boolean),
      ...Object.fromEntries(tables.map((table) => [table, tableDigest(file(`${name}/${table}`))])),
    });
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
