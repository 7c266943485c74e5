import { build } from "esbuild";
import { scratchFolder } from "test-files";
import { hostFolder } from "test-hosting";
import { sampleLines } from "test-product";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium, openPage } from "../../../apps/workbench/src/browser.fixture.js";
import { node, packageRoot } from "../../../compatibility/published.fixture.js";

const file = scratchFolder();

// Engines round a power differently in its last digit, so the perplexity is cut short.
const PROGRAM = `import { Aligner } from "phrasemill/align";
  import { LanguageModel } from "phrasemill/lm";
  const [sources, targets] = ${JSON.stringify(["train.de", "train.en"].map((name) => sampleLines(name).slice(0, 200)))};
  const pairs = sources.map((source, line) => ({ source, target: targets[line] }));
  const aligner = await Aligner.train(pairs, { threads: 2 });
  const arpa = (await LanguageModel.train([...targets, "猫 🐈"], { order: 3 })).toArpa();
  const model = await LanguageModel.fromArpa(arpa);
  const stopper = new AbortController();
  const stopped = Aligner.train(pairs, { signal: stopper.signal, onProgress: () => stopper.abort() });
  const results = {
    alignments: [...aligner.alignments(), aligner.align("Das Hündchen schläft.", "The puppy sleeps.")],
    arpa,
    perplexity: model.evaluate(sources).perplexity.toPrecision(12),
    stopped: await stopped.catch((error) => error.name),
  };`;

test("the aligner and the language model give a page without shared memory what they give Node.js", async () => {
  const report = `globalThis.report = { results, sharedMemory: typeof SharedArrayBuffer,
    refusals: await Promise.all([LanguageModel.open("a.arpa"), model.save("a.arpa")].map((call) => call.catch(String))) };`;
  await build({
    stdin: { contents: PROGRAM + report, resolveDir: packageRoot },
    bundle: true,
    format: "esm",
    outfile: file("main.js"),
  });
  file("index.html", '<!doctype html><script type="module" src="main.js"></script>');
  const [browser, host, inNode] = await Promise.all([
    launchChromium(),
    hostFolder(file("."), "/"),
    node(["--input-type=module", "--eval", `${PROGRAM} console.log(JSON.stringify(results))`], packageRoot),
  ]);
  onTestFinished(() => Promise.all([browser.close(), host.stop()]));
  const page = await openPage(browser, host.url);
  expect(await (await page.waitForFunction("globalThis.report")).jsonValue()).toEqual({
    results: { ...JSON.parse(inNode), stopped: "AbortError" },
    sharedMemory: "undefined",
    refusals: [expect.stringMatching(/^UsageError.*fromArpa/), expect.stringMatching(/^UsageError.*toArpa/)],
  });
});
