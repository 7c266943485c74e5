import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { scratchFolder } from "test-files";
import { expect, test } from "vitest";
import { node, packageRoot, phrasemill, releasedRecord, sampleLines } from "./published.fixture.js";

const file = scratchFolder();
const ARGUMENT_CHECKS = ["fastest-levenshtein", "valibot"];
const expectReleasedExports = releasedRecord("exports");

/** Bundling for a browser fails on any module of Node.js, and the result runs without its globals. */
async function inBrowser(subpath) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export * from "phrasemill/${subpath}"`, resolveDir: packageRoot },
    bundle: true,
    minify: true,
    platform: "browser",
    globalName: "library",
    metafile: true,
    write: false,
  });
  const [{ text, contents }] = outputFiles;
  const dependencies = Object.keys(metafile.inputs).flatMap(
    (path) => /.*node_modules\/([^/]+)/.exec(path)?.[1] ?? [],
  );
  return {
    library: runInNewContext(`${text}; library`, { setTimeout }),
    bytes: contents.length,
    dependencies,
  };
}

test("the metrics are small, need packages only to check arguments, and score as eval does", async () => {
  const { library, bytes, dependencies } = await inBrowser("metrics");
  expect(bytes).toBeLessThan(60_000);
  expect(dependencies).toEqual(ARGUMENT_CHECKS);

  const first = sampleLines("test.en", 30).trimEnd().split("\n");
  const texts = {
    first,
    second: first.map((line) => line.replace(/\bis\b/, "was").toLowerCase()),
    old: first.map((line) => line.replace(/^(\S+) (\S+) (\S+)/, "$3 $1 $2")),
    new: first.map((line) => line.replace(/ the /, " a ").replace(/\bis\b/, "was")),
  };
  for (const [name, lines] of Object.entries(texts)) file(name, `${lines.join("\n")}\n`);
  const references = first.map((line, index) => [line, texts.second[index]]);
  const evaluate = (flags) =>
    phrasemill(
      `eval --reference first --reference second --metric bleu,chrf++,ter --json ${flags}`,
      file("."),
    );

  const { systems } = JSON.parse(
    await evaluate("--hypothesis old --hypothesis new --confidence --samples 200 --seed 5"),
  );
  const sentences = (await evaluate("--hypothesis old --sentence-level"))
    .trimEnd()
    .split("\n")
    .map(JSON.parse);
  for (const [key, metric, options] of [
    ["bleu", "bleu"],
    ["chrf++", "chrf", { wordOrder: 2 }],
    ["ter", "ter"],
  ]) {
    const { interval: _, ...score } = systems[0][key];
    expect(library[metric](texts.old, references, options)).toEqual(score);
    expect(texts.old.map((line, index) => library[metric](line, references[index], options))).toEqual(
      sentences.map((scores) => scores[key]),
    );
    const sampling = { metric, samples: 200, seed: 5, ...options };
    expect(await library.compareSystems([texts.old, texts.new], references, sampling)).toEqual(
      systems.map((scores) => scores[key]),
    );
  }
});

test("text needs no further package either", async () => {
  const { library, dependencies } = await inBrowser("text");
  expect(dependencies).toEqual(ARGUMENT_CHECKS);
  expect(
    library.splitSentences("Es regnet. 猫が好き。").map((sentence) => library.tokenize(sentence)),
  ).toEqual([
    ["Es", "regnet", "."],
    ["猫", "が", "好き", "。"],
  ]);
});

test("every subpath throws the error classes of the main entry", async () => {
  const program = `import { UsageError } from "phrasemill";
    import { Aligner } from "phrasemill/align";
    import { LanguageModel } from "phrasemill/lm";
    import { bleu } from "phrasemill/metrics";
    import { tokenize } from "phrasemill/text";
    for (const call of [Aligner.train, LanguageModel.train, bleu, tokenize])
      await Promise.resolve().then(call).catch((error) => console.log(error instanceof UsageError));`;
  expect(await node(["--input-type=module", "--eval", program], packageRoot)).toBe("true\n".repeat(4));
});

// Types leave no trace at run time, so each release's program imports those.
test("every entry exports the names that it did", async () => {
  const program = `import { readFileSync } from "node:fs";
    const entries = {};
    for (const subpath of Object.keys(JSON.parse(readFileSync("package.json")).exports)) {
      const exported = Object.entries(await import("phrasemill" + subpath.slice(1)));
      entries[subpath] = Object.fromEntries(exported.map(([name, value]) => [name, typeof value]));
    }
    console.log(JSON.stringify(entries));`;
  expectReleasedExports(
    "entries",
    JSON.parse(await node(["--input-type=module", "--eval", program], packageRoot)),
  );
});
