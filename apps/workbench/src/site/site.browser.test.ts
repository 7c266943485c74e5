import { readFileSync } from "node:fs";
import { scratchFolder } from "test-files";
import { hostFolder } from "test-hosting";
import { Learner, ModelFile } from "test-product";
import { sampleModel } from "test-training";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { phrasemill } from "../../../cli/src/cli.fixture.js";
import { launchChromium } from "../browser.fixture.js";
import { box, chooseFile, confirm, paste, saved, stateOf, textIn } from "../editor.fixture.js";

const file = scratchFolder();
const dog = "Der Hund schläft im Garten.";
const wombat = { source: "Das Zwuckel schläft.", target: "The wombat sleeps." };
let browser: Awaited<ReturnType<typeof launchChromium>>;

function exportTo(folder, ...flags) {
  expect(phrasemill(["export", "--to", "site", "--output", file(folder), "--force", ...flags]).status).toBe(
    0,
  );
}

beforeAll(async () => {
  await sampleModel(file("de-en.db"));
  await sampleModel(file("newer.db"));
  ModelFile.change(file("newer.db"), (model) =>
    model.putSetting("languages", { source: "de", target: "en-GB" }),
  );
  new Learner(file("newer.db")).learn([{ source: "Igel", target: "hedgehog" }]);
  exportTo("site", "--model", file("de-en.db"));
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** A script error, a breach of the policy or a request to any other address, from any worker too, fails the test. */
async function visitor(folder = "site") {
  const [context, host] = await Promise.all([browser.newContext(), hostFolder(file(folder))]);
  const faults = [];
  context.on("weberror", (error) => faults.push(error.error().message));
  context.on(
    "console",
    (message) => /Content Security|Trusted/i.test(message.text()) && faults.push(message.text()),
  );
  context.on("request", (request) => request.url().startsWith(host.url) || faults.push(request.url()));
  onTestFinished(async () => {
    host.stop();
    await context.close();
    expect(faults).toEqual([]);
  });
  return { page: await context.newPage(), context, host };
}

const isModel = (name) => name.endsWith(".db");
const untilOffline = (page) => page.getByText("ready to work offline").waitFor();

test("after one visit it works with the server stopped, keeps a correction, and exports it for learn", async () => {
  const { page, context, host } = await visitor();
  let sendTheRest: () => void;
  host.answer = (name, bytes, response) => {
    if (!isModel(name)) return false;
    response.write(bytes.subarray(0, bytes.length / 2));
    sendTheRest = () => response.end(bytes.subarray(bytes.length / 2));
    return true;
  };
  await page.goto(host.url);
  await page.locator('progress[value="0.5"]').waitFor();
  sendTheRest();
  await untilOffline(page);
  expect(await page.title()).toBe("German → English translator");
  const session = await context.newCDPSession(page);
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);

  host.stop();
  await page.reload();
  await paste(page, `${dog} ${wombat.source}`);
  await textIn(page, 1).toBe(phrasemill(["decode", "--model", file("de-en.db")], dog).stdout.trim());
  const otherTab = await context.newPage();
  await otherTab.goto(`${host.url}index.html#corrections`);
  await otherTab.getByText("None yet").waitFor();
  await confirm(page, 2, wombat.target);
  await otherTab.getByText(wombat.target).waitFor();
  await otherTab.close();

  await page.reload();
  await stateOf(page, 2).toBe("confirmed");
  await chooseFile(page, file("de.yml", "a: Wo ist das Zwuckel?\n"));
  await textIn(page, 1).toMatch(/Where.*wombat/);
  await confirm(page, 1, "Where is the wombat?");
  expect((await saved(page))[1]).toBe("a: Where is the wombat?\n");

  await page.getByRole("link", { name: "Corrections" }).click();
  for (const format of ["JSON Lines", "TMX"]) {
    const [name, text] = await saved(page, `Export ${format}`);
    const model = await sampleModel(file(`${format}.db`));
    const learnt = JSON.parse(
      phrasemill(["learn", "--model", model, "--corpus", file(name, text), "--json"]).stdout,
    );
    expect(learnt).toMatchObject([
      wombat,
      { target: "Where is the wombat?", ...(format !== "TMX" && { context: "a" }) },
    ]);
  }
});

test("a bad download is refused, and a new model takes over without losing anything typed", async () => {
  exportTo("changing", "--model", file("de-en.db"));
  const { page, host } = await visitor("changing");
  const spoil = (change) => {
    host.answer = (name, bytes, response) => isModel(name) && response.end(change(Buffer.from(bytes)));
  };
  const tryAgain = () => page.getByRole("button", { name: "Try again" }).click();
  spoil((bytes) => bytes.subarray(0, 99_999));
  await page.goto(host.url);
  expect(await page.getByText(/did not arrive whole.*cut short/).textContent()).not.toMatch(/\.db|bytes/);
  host.answer = undefined;
  await tryAgain();
  await paste(page, `${wombat.source} ${dog} Igel`);
  await confirm(page, 1, wombat.target);
  await box(page, 2).fill("Half a thou");
  await untilOffline(page);

  exportTo("changing", "--model", file("newer.db"));
  spoil((bytes) => bytes.fill(bytes.at(-9) ^ 1, bytes.length - 9, bytes.length - 8));
  await page.reload();
  await page.getByText(/damaged on its way.*The earlier model is still in use/).waitFor();
  await textIn(page, 3).toBe("Igel");
  host.answer = undefined;
  await tryAgain();
  await textIn(page, 3).toBe("hedgehog");
  await textIn(page, 2).toBe("Half a thou");
  await stateOf(page, 1).toBe("confirmed");

  host.stop();
  await page.reload();
  await textIn(page, 2).toBe("Half a thou");
  await page.getByRole("link", { name: "Corrections" }).click();
  await expect
    .poll(() => page.locator(".corrections li").allTextContents())
    .toEqual([expect.stringContaining("wombat"), expect.stringContaining("hedgehog")]);
});

test("full storage is told of, and loses neither text nor corrections", async () => {
  const { page, context, host } = await visitor();
  const session = await context.newCDPSession(page);
  const setQuota = (quotaSize) =>
    session.send("Storage.overrideQuotaForOrigin", { origin: new URL(host.url).origin, quotaSize });
  await setQuota(500_000);
  await page.goto(host.url);
  await page.getByText(/cannot be kept for use offline, because this browser's storage is full/).waitFor();
  await paste(page, `${wombat.source} ${dog}`);
  await confirm(page, 1, wombat.target);
  await page.getByText("will not work offline").waitFor();

  await setQuota(1);
  await page.reload();
  await box(page, 2).fill("My dog is asleep.");
  await box(page, 2).press("Control+Enter");
  await page.getByText(/not saved, because this browser's storage is full/).waitFor();
  await textIn(page, 2).toBe("My dog is asleep.");
  await stateOf(page, 2).not.toBe("confirmed");
  await setQuota(undefined);
  await confirm(page, 2);
  await page.getByRole("link", { name: "Corrections" }).click();
  expect((await saved(page, "Export JSON Lines"))[1].trim().split("\n")).toHaveLength(2);
});

test("the lesson alone works offline, and still hands out the corrections made with a model that is gone", async () => {
  exportTo("shrinking", "--model", file("de-en.db"), "--no-memory");
  const { page, host } = await visitor("shrinking");
  await page.goto(host.url);
  await paste(page, wombat.source);
  await confirm(page, 1, wombat.target);
  exportTo("shrinking");
  await page.reload();
  await page.locator(".lesson").waitFor();
  await untilOffline(page);
  host.stop();
  await page.reload();
  await page.locator(".lesson").waitFor();
  expect(JSON.parse((await saved(page, "Download de-en (1)"))[1])).toEqual(wombat);
  expect(readFileSync(file("shrinking/site.json"), "utf8")).not.toMatch(/worker-|\.db/);
});
