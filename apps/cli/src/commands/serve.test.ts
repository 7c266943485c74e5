import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { request } from "node:http";
import { connect, createServer } from "node:net";
import { createInterface } from "node:readline";
import { json } from "node:stream/consumers";
import { scratchFolder, testData } from "test-files";
import { sampleModel } from "test-training";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { cliPath, phrasemill } from "../cli.fixture.js";

const file = scratchFolder();
const model = file("de-en.db");

beforeAll(() => sampleModel(model));

async function serve(...flags) {
  const child = spawn(process.execPath, [
    cliPath,
    "serve",
    "--model",
    model,
    "--port",
    "0",
    "--threads",
    "1",
    ...flags,
  ]);
  onTestFinished(() => void child.kill("SIGKILL"));
  const [line] = await once(createInterface(child.stdout), "line");
  expect(line).toMatch(/^Serving de to en at http:\/\/127\.0\.0\.1:\d+$/);
  const url = new URL(line.split(" ").at(-1));
  const post = async (path, fields) => {
    const body = new URLSearchParams({ source: "de", target: "en", ...fields });
    return (await fetch(new URL(path, url), { method: "POST", body })).json();
  };
  return { child, url, post };
}

test("serves the page and the API, with a glossary", async () => {
  const { url, post } = await serve("--glossary", file("terms.tsv", "Hund\thound\n"));
  expect((await post("/translate", { q: "Der Hund schläft." })).translatedText).toMatch(/hound/);
  const page = await fetch(url);
  expect(page.headers.get("content-security-policy")).toMatch(/^default-src 'none'/);
  expect(await page.text()).toMatch(/Phrasemill workbench/);
});

test.each([
  [[], true],
  [["--no-memory"], false],
])("with %j, a training pair is a match: %s", async (flags, isMatch) => {
  const { post } = await serve(...flags);
  const [q] = readFileSync(testData("sample/train.de"), "utf8").split("\n");
  expect(JSON.stringify(await post("/api/explain", { q })).includes('"kind":"exact"')).toBe(isMatch);
});

test("SIGTERM finishes a request under way, and does not wait for a silent connection", async () => {
  const { child, url } = await serve();
  const silent = connect(Number(url.port), url.hostname).on("error", () => undefined);
  await once(silent, "connect");
  const headers = { "content-type": "application/json", expect: "100-continue" };
  const underWay = request(new URL("/translate", url), { method: "POST", headers });
  await once(underWay, "continue");
  const exit = once(child, "exit");
  child.kill("SIGTERM");
  await expect
    .poll(() => fetch(new URL("/health", url)).catch(() => "refused"), { timeout: 60_000 })
    .toBe("refused");
  underWay.end(JSON.stringify({ q: Array(50).fill("Der Hund"), source: "de", target: "en" }));
  const [response] = await once(underWay, "response");
  expect(await json(response)).toEqual({ translatedText: Array(50).fill("The dog") });
  expect(await exit).toEqual([0, null]);
});

test("an acknowledged correction survives a kill", async () => {
  const [q, s] = ["Morgen früh fahren wir ab.", "We leave tomorrow morning."];
  const first = await serve();
  expect(await first.post("/suggest", { q, s })).toEqual({ success: true });
  first.child.kill("SIGKILL");
  await once(first.child, "exit");
  expect(await (await serve()).post("/translate", { q })).toEqual({ translatedText: s });
});

test("a busy port is one line", async () => {
  const holder = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void holder.close());
  await once(holder, "listening");
  const { port } = holder.address();
  const { status, stderr } = phrasemill([
    "serve",
    "--model",
    model,
    "--port",
    String(port),
    "--threads",
    "1",
  ]);
  expect(stderr).toBe(
    `error: cannot listen on 127.0.0.1:${port}: the port is in use; choose another with --port\n`,
  );
  expect(status).toBe(1);
});

// The model is missing, so that not even a broken check could lead to listening.
test.each([
  [["--host", "0.0.0.0"], 2, /^error: --host 0\.0\.0\.0 .* needs --api-key\n$/],
  [[], 1, /^error: .*absent\.db: no such file or folder\n$/],
])("refuses %j with a missing model", (flags, code, message) => {
  const { status, stderr } = phrasemill(["serve", "--model", file("absent.db"), ...flags]);
  expect(stderr).toMatch(message);
  expect(status).toBe(code);
});
