// The translator in Node.js is the oracle: the same calls on the same file must give the same answers.
import { copyFileSync, cpSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gunzipSync, gzipSync } from "node:zlib";
import { strToU8, zipSync } from "fflate";
import iconv from "iconv-lite";
import type { Browser } from "playwright-core";
import { scratchFolder, testData } from "test-files";
import { hostFolder } from "test-hosting";
import { Translator as InNode, sampleLines } from "test-product";
import { sampleModel, untuned } from "test-training";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../../../apps/workbench/src/browser.fixture.js";

const file = scratchFolder();
let browser: Browser;
let host: Awaited<ReturnType<typeof hostFolder>>;

beforeAll(async () => {
  cpSync(fileURLToPath(new URL("../../../dist/browser", import.meta.url)), file("library"), {
    recursive: true,
  });
  file(
    "index.html",
    '<!doctype html><link rel="icon" href="data:,"><script type="module" src="main.js"></script>',
  );
  file("main.js", 'import * as library from "./library/index.js"; Object.assign(window, library);');
  await sampleModel(file("model.db"), untuned);
  [browser, host] = await Promise.all([launchChromium(), hostFolder(file("."))]);
});
afterEach(() => {
  host.answer = undefined;
});
afterAll(() => {
  host?.stop();
  return browser?.close();
});

async function inPage(work, argument) {
  const page = await browser.newPage();
  try {
    await page.goto(host.url);
    return await page.evaluate(work, argument);
  } finally {
    await page.close();
  }
}

/** Runs `calls` in both hosts. Two versions of V8 may round a logarithm differently. */
async function expectSameAsNode(model, calls, argument, options = {}) {
  copyFileSync(file(model), file("copy.db"));
  const own = await InNode.open(file("copy.db"), { ...options, threads: 1, onWarning() {} });
  const close = (_, value) => (typeof value === "number" ? expect.closeTo(value, 3) : value);
  const expected = JSON.parse(JSON.stringify(await calls(own, argument).finally(() => own.close())), close);
  const [name, ...values] = [model, options, argument].map((value) => JSON.stringify(value));
  const answers = await inPage(
    `Translator.open(${name}, ${values[0]}).then((opened) => (${calls})(opened, ${values[1]})).then(JSON.stringify)`,
  );
  expect(JSON.parse(answers)).toEqual(expected);
  return JSON.parse(answers);
}

async function everyCall(translator, lines) {
  const before = await translator.translate(lines);
  const [{ id }] = await translator.learn([
    { source: "Das Frettchen schläft.", target: "The ferret sleeps." },
  ]);
  return {
    before,
    languages: translator.languages,
    learnt: await translator.translate(["Das Frettchen schläft.", "Ein Frettchen läuft."]),
    explained: await translator.explain(lines[0], { nbest: 3 }),
    completed: await translator.complete(lines[1], before[1].slice(0, 2), { count: 2 }),
    listed: (await translator.corrections()).map(({ time: _, ...correction }) => correction),
    forgotten: [await translator.forget(id), await translator.forget(id)],
    after: await translator.translate("Ein Frettchen läuft."),
  };
}

const lines = [
  ...sampleLines("test.de").slice(0, 20),
  "",
  "\ufeff猫 \0 \ud83d",
  "{n, plural, one {ein Hund} other {# Hunde}}",
];

test("a model answers every call as in Node.js", async () => {
  const { learnt, after } = await expectSameAsNode("model.db", everyCall, lines);
  expect([learnt[1], after].map((text) => text.includes("ferret"))).toEqual([true, false]);
});

test.each(["format-1", "format-2-views", "format-2-imported"])("so does %s", async (name) => {
  file(`${name}.db`, gunzipSync(readFileSync(testData(`models/${name}.db.gz`))));
  await expectSameAsNode(`${name}.db`, everyCall, lines);
});

test("the options hold", async () => {
  const options = {
    beam: 2,
    memory: false,
    glossary: [{ source: "Hund", target: "hound" }],
    protect: ["Katze"],
  };
  const translate = (translator, texts) => translator.translate(texts);
  const [first] = await expectSameAsNode(
    "model.db",
    translate,
    ["Der Hund sieht die Katze.", ...lines],
    options,
  );
  expect(first).toMatch(/hound.*Katze/);
});

test("documents come out byte for byte as in Node.js, in their own encodings", async () => {
  const text = "Der Hund schläft.";
  const word = `<w:document xmlns:w="w"><w:p><w:r><w:t>${text}</w:t></w:r></w:p></w:document>`;
  const po = (charset, comment) =>
    `msgid ""\nmsgstr "Content-Type: text/plain; charset=${charset}\\n"\n\n# ${comment}\nmsgid "Der Hund"\nmsgstr ""\n`;
  const documents = [
    ["markdown", Buffer.from(`# ${text}\n\nDie *Katze* &auml; [läuft](a.md).\n`)],
    ["mdx", Buffer.from(`import A from "a"\n\n<A b={1} />\n\n${text}\n`)],
    ["html", iconv.encode(`<meta charset="windows-1252"><p>${text} <b>Grüße</b></p>`, "windows-1252")],
    ["yaml", Buffer.from(`\ufeffa: ${text}\r\n`)],
    ["fluent", Buffer.from(`a = ${text}\n`)],
    ["properties", iconv.encode(`a=${text}\n`, "latin1")],
    ["strings", iconv.encode(`\ufeff"a" = "${text}";\n`, "utf-16le")],
    ["android", Buffer.from(`<resources><string name="a">${text}</string></resources>`)],
    ["po", iconv.encode(po("Shift_JIS", "犬です"), "shift_jis")],
    ["srt", iconv.encode(`1\n00:00:01,000 --> 00:00:02,000\n${text}\n`, "windows-1252")],
    ["docx", zipSync({ "word/document.xml": strToU8(word) })],
  ].map(([format, bytes]) => [format, [...bytes]]);
  const translateAll = async (translator, all) => {
    const results = [];
    for (const [format, bytes] of all) {
      const warnings = [];
      const options = { format, onWarning: (warning) => warnings.push(warning) };
      const { content, report } = await translator.translateDocument(new Uint8Array(bytes), options);
      results.push({ content: String.fromCharCode(...content), report, warnings });
    }
    return results;
  };
  const results = await expectSameAsNode("model.db", translateAll, documents);
  for (const { content } of results.slice(0, -1)) expect(content.replaceAll("\0", "")).toContain("The dog");
});

test("a model opens from a file, from bytes and from a host that compresses it", async () => {
  host.answer = (name, bytes, response) =>
    name === "model.db" && response.setHeader("content-encoding", "gzip").end(gzipSync(bytes, { level: 1 }));
  const { translations, last } = await inPage(async () => {
    const bytes = await (await fetch("model.db")).arrayBuffer();
    let last: unknown;
    const onProgress = (progress) => {
      last = progress;
    };
    const translations = [];
    for (const model of [
      new URL("model.db", location),
      new File([bytes], "a.db"),
      bytes,
      new Uint8Array(bytes),
    ]) {
      const translator = await Translator.open(model, { onProgress });
      translations.push(await translator.translate("Der Hund"));
      await translator.close();
    }
    return { translations, last };
  });
  expect(translations).toEqual(new Array(4).fill("The dog"));
  const size = readFileSync(file("model.db")).length;
  expect(last).toEqual({ stage: "Downloading", done: size, total: size });
});

test("each fault has a clear error of the right class", async () => {
  const whole = readFileSync(file("model.db"));
  file("cut.db", whole.subarray(0, 50_000));
  file("broken.db", whole);
  file("empty.db", "");
  const damaged = Buffer.from(whole);
  damaged[damaged.indexOf('"beam":') + 1]++;
  file("damaged.db", damaged);
  host.answer = (name, bytes, response) =>
    name === "broken.db" && [response.write(bytes.subarray(0, 999), () => response.destroy())];
  const errors = await inPage(async () => {
    const opened = await Translator.open("model.db");
    const calls = [
      ...[
        "missing.db",
        "index.html",
        "empty.db",
        "cut.db",
        "broken.db",
        "damaged.db",
        new Uint8Array(9),
        7,
      ].map((model) => () => Translator.open(model)),
      () => Translator.open("model.db", { signal: AbortSignal.abort() }),
      () => Translator.open("model.db", { protect: ["("] }),
      () => opened.translateDocument("{", { format: "json" }),
      () => opened.learn([{ source: "a", target: " " }]),
      () => Promise.all([opened.translate(new Array(9999).fill("Der Hund schläft.")), opened.close()]),
    ];
    const errors = [];
    for (const call of calls)
      await call().catch((error) => errors.push(`${error instanceof PhrasemillError} ${error}`));
    return errors;
  });
  expect(errors).toEqual(
    [
      "true FileError: missing.db: cannot be downloaded: the server answers 404",
      "true FileError: index.html: is not a Phrasemill model",
      "true FileError: empty.db: is not a Phrasemill model",
      `true FileError: cut.db: the model is cut short: it has 50000 of its ${whole.length} bytes`,
      "true FileError: broken.db: the download broke off",
      "true FileError: damaged.db: the model is damaged",
      "true FileError: the model: is not a Phrasemill model",
      "true UsageError: the model must be an address, a File, a Blob or bytes, not 7",
      "false AbortError",
      "true UsageError: ",
      "true FileError: the document, line 1: ",
      "true UsageError: pairs[0].target must be a string with some text",
      "true PhrasemillError: the translator is closed",
    ].map((start) => expect.stringContaining(start)),
  );
});
