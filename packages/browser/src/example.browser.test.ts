import { execFile } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { Browser } from "playwright-core";
import { scratchFolder } from "test-files";
import { hostFolder } from "test-hosting";
import { sampleModel } from "test-training";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium, openPage } from "../../../apps/workbench/src/browser.fixture.js";

const inRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const file = scratchFolder();
let browser: Browser;

// The example becomes a project of its own, with the package as it is published.
beforeAll(async () => {
  cpSync(inRoot("examples/browser"), file("."), { recursive: true });
  for (const path of ["package.json", "dist"])
    cpSync(inRoot(path), file(`node_modules/phrasemill/${path}`), { recursive: true });
  symlinkSync(inRoot("node_modules"), file("node_modules/phrasemill/node_modules"), "junction");
  mkdirSync(file("public"));
  await sampleModel(file("public/model.db"));
  browser = await launchChromium();
});
afterAll(() => browser?.close());

test.each([
  ["vite build --outDir vite", true],
  ["esbuild main.js --bundle --format=esm --splitting --outdir=split", true],
  ["esbuild main.js --bundle --outdir=whole", false],
])("the example runs after `%s`", async (command, isSplit) => {
  const [program, ...args] = command.split(" ");
  const { stderr } = await promisify(execFile)(inRoot(`node_modules/.bin/${program}`), args, {
    cwd: file("."),
  });
  expect(stderr).not.toMatch(/externalized|\[WARNING]/);
  const built = file(command.split(/[ =]/).at(-1));
  if (program === "esbuild")
    for (const path of ["index.html", "public/model.db"])
      cpSync(file(path), `${built}/${path.replace("public/", "")}`);
  const host = await hostFolder(built, "/");
  onTestFinished(host.stop);

  const page = await openPage(browser, host.url);
  await page.fill("#text", "Der Hund schläft.");
  await expect.poll(() => page.textContent("#translation")).toMatch(/^The dog/);
  await expect.poll(() => page.textContent("#probability")).toBe("0.33");
  expect(await page.textContent("#links")).toBe("[[0,0],[1,1]]");

  const hasParser = () =>
    host.requests.some(
      (name) =>
        name.endsWith(".js") && readFileSync(`${built}/${name}`, "utf8").includes("CloseBraceExpected"),
    );
  expect(hasParser()).toBe(!isSplit);
  await page.setInputFiles("#file", file("de.json", '{ "dog": "Der Hund" }'));
  await expect.poll(() => page.textContent("#translated-file")).toBe('{ "dog": "The dog" }');
  expect(hasParser()).toBe(true);
});
