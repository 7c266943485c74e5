import { copyFileSync, cpSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { readLines } from "@phrasemill/corpus";
import type { Command } from "commander";
import type { Page } from "playwright-core";
import { type RendererCost, rendererCost, serveFolder, withChromium } from "../chromium.js";
import { writeLines } from "../corpora.js";
import { median } from "../median.js";
import { runPhrasemill } from "../phrasemill.js";
import { formatBytes, formatNumber, formatSeconds, type Report } from "../report.js";
import type { Cost } from "../run-command.js";
import {
  existingPath,
  oneOf,
  positiveNumber,
  type SuiteFlags,
  startReport,
  suiteCommand,
  workFolder,
} from "../suite.js";

interface Flags extends SuiteFlags {
  model: string;
  text: string;
  lines: number;
  runs: number;
  only?: string;
}

interface Bench {
  flags: Flags;
  folder: string;
  lines: string[];
  report: Report;
}

const LIBRARY = fileURLToPath(new URL("../../../../dist/browser", import.meta.url));

export function register(program: Command): void {
  suiteCommand(program, "browser", "the library and the site in Chromium, beside decode")
    .requiredOption("--model <file>", "the model", existingPath)
    .requiredOption("--text <file>", "lines to translate, in <data>")
    .option("--lines <n>", "use the first so many", positiveNumber, 1000)
    .option("--runs <n>", "timed runs of each, by turns", positiveNumber, 3)
    .option("--only <part>", "library or site", oneOf(["library", "site"]))
    .addHelpText(
      "after",
      "\nExample:\n  npm run bench -- browser --model de-en.db --data multi30k-de-en-raw --text test.de",
    )
    .action(async (flags: Flags) => {
      const lines = (await readLines(resolve(flags.data, flags.text))).slice(0, flags.lines);
      const bench = {
        flags,
        lines,
        folder: workFolder(flags, "browser"),
        report: startReport("browser", flags),
      };
      if (flags.only !== "site") await bench.report.attempt("the library", () => measureLibrary(bench));
      if (flags.only !== "library") await bench.report.attempt("the site", () => measureSite(bench));
    });
}

async function decode(
  { flags, folder }: Bench,
  lines: readonly string[],
): Promise<Cost & { translations: string[] }> {
  const [input, stdout] = [await writeLines(join(folder, "input"), lines), join(folder, "decoded")];
  const args = ["decode", "--model", flags.model, "--input", input, "--format", "text", "--threads", "1"];
  const cost = await runPhrasemill(args, { stdout, log: `${stdout}.log` });
  return { ...cost, translations: await readLines(stdout) };
}

/** Both times include loading the code and the model. */
async function measureLibrary(bench: Bench): Promise<void> {
  const { flags, folder, lines, report } = bench;
  const served = workFolder(flags, "browser", "library");
  cpSync(LIBRARY, served, { recursive: true });
  copyFileSync(flags.model, join(served, "model.db"));
  writeFileSync(join(served, "index.html"), "<!doctype html><title>Benchmark</title>");
  const server = await serveFolder(served);
  const work = `import("./index.js").then(({ Translator }) => Translator.open("model.db"))
    .then((translator) => translator.translate(${JSON.stringify(lines)}))`;
  type Run = { node: Cost; seconds: number; same: number; empty: RendererCost; full: RendererCost };
  const size = statSync(flags.model).size;
  const add = report.table<Run>(`${lines.length} lines through the library`, {
    "Same as decode": ({ same }) => String(same),
    decode: ({ node }) => formatSeconds(node.seconds),
    Browser: ({ seconds }) => formatSeconds(seconds),
    Ratio: ({ node, seconds }) => formatNumber(seconds / node.seconds),
    "Ratio of CPU time": ({ node, empty, full }) =>
      formatNumber((full.cpuSeconds - empty.cpuSeconds) / node.cpuSeconds),
    "Peak memory": ({ full }) => formatBytes(full.peakBytes),
    "Empty page": ({ empty }) => formatBytes(empty.peakBytes),
    "Added ÷ model": ({ empty, full }) => formatNumber((full.peakBytes - empty.peakBytes) / size, 1),
  });
  try {
    for (let run = 0; run < flags.runs; run++) {
      const { translations, ...node } = await decode(bench, lines);
      await withChromium({ folder: join(folder, "profile"), isNew: true }, async (browser) => {
        const [page] = browser.pages();
        await page.goto(server.url);
        const [empty, started] = [await rendererCost(browser), performance.now()];
        const own = await page.evaluate<string[]>(work);
        const seconds = (performance.now() - started) / 1000;
        await writeLines(join(folder, "translated"), own);
        const same = own.filter((text, at) => text === translations[at]).length;
        add({ node, seconds, same, empty, full: await rendererCost(browser) });
      });
    }
  } finally {
    server.stop();
  }
  report.note(`The library loaded ${gzippedCode(server.requested)} of gzipped code.`);
}

function gzippedCode(requested: readonly string[]): string {
  const code = [...new Set(requested)].filter((path) => /\.(js|css|html)$/.test(path));
  return `${Math.round(code.reduce((sum, path) => sum + gzipSync(readFileSync(path)).length, 0) / 1000)} kB`;
}

/** Opens the site, pastes a text as soon as it can, and returns the seconds from the navigation to its draft. */
async function firstTranslation(page: Page, url: string, text: string): Promise<number> {
  await page.addInitScript(`localStorage.clear(); sessionStorage.clear();
    window.translated = new Promise((resolve) => {
      const timer = setInterval(() => {
        const source = document.querySelector("#source");
        if (source?.checkVisibility() && source.value === "") {
          source.value = ${JSON.stringify(text)};
          source.dispatchEvent(new InputEvent("input", { bubbles: true, inputType: "insertFromPaste" }));
        }
        if (document.querySelector(".row textarea")?.value) resolve(performance.now(), clearInterval(timer));
      }, 5);
    })`);
  await page.goto(url, { waitUntil: "commit" });
  return (await page.evaluate<number>("window.translated")) / 1000;
}

/** Each later visit starts the browser anew, with the server stopped. */
async function measureSite(bench: Bench): Promise<void> {
  const { flags, folder, lines, report } = bench;
  const site = join(folder, "site");
  await runPhrasemill(["export", "--model", flags.model, "--to", "site", "--output", site, "--force"], {
    log: `${site}.log`,
  });
  const server = await serveFolder(site);
  const profile = join(folder, "profile");
  await withChromium({ folder: profile, isNew: true }, async (browser) => {
    const [page] = browser.pages();
    await firstTranslation(page, server.url, lines[0]);
    report.note(
      `Before its first translation, the site loaded ${gzippedCode(server.requested)} of gzipped code.`,
    );
    await page.getByText("ready to work offline").waitFor();
    report.note(`For use offline, it kept ${gzippedCode(server.requested)}.`);
  }).finally(server.stop);
  const runs: { node: Cost; seconds: number; renderer: RendererCost }[] = [];
  for (let run = 0; run < flags.runs; run++) {
    const node = await decode(bench, lines.slice(0, 1));
    await withChromium({ folder: profile, isNew: false }, async (browser) => {
      const seconds = await firstTranslation(browser.pages()[0], server.url, lines[0]);
      runs.push({ node, seconds, renderer: await rendererCost(browser) });
    });
  }
  const middle = (of: (run: (typeof runs)[number]) => number): number => median(runs.map(of));
  report.table<typeof runs>("The first translation of the cached site, as medians", {
    "Cold decode": () => formatSeconds(middle(({ node }) => node.seconds)),
    Site: () => formatSeconds(middle(({ seconds }) => seconds)),
    Ratio: () => formatNumber(middle(({ node, seconds }) => seconds / node.seconds)),
    "Ratio of CPU time": () =>
      formatNumber(middle(({ node, renderer }) => renderer.cpuSeconds / node.cpuSeconds)),
    "Peak memory": () => formatBytes(middle(({ renderer }) => renderer.peakBytes)),
  })(runs);
}
