import { readFileSync } from "node:fs";
import type { Browser } from "playwright-core";
import { scratchFolder, testData } from "test-files";
import { train } from "test-product";
import { cheaply } from "test-training";
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium, openPage } from "./browser.fixture.js";
import { box, confirm, focusOf, forgetAll, paste, rowAt, textIn, texts } from "./editor.fixture.js";
import { sampleModel, serve, type TestServer } from "./server.fixture.js";

const file = scratchFolder();
const dog = "Der Hund schläft im Garten.";
let browser: Browser;
let server: TestServer;

beforeAll(async () => {
  browser = await launchChromium();
  const dev = { devSource: testData("sample/dev.de"), devTarget: testData("sample/dev.en"), tuningRounds: 2 };
  await sampleModel(file("de-en.db"), "de", dev);
  // Model-written.
  const hebrew =
    "הכלב ישן ||| the dog sleeps\nהחתול ישן ||| the cat sleeps\nהכלב אוכל ||| the dog eats\nהחתול אוכל ||| the cat eats\n";
  await train({
    corpus: file("he.txt", hebrew),
    model: file("he-en.db"),
    ...cheaply,
  });
  server = await serve([file("de-en.db"), file("he-en.db")]);
});
afterEach(() => forgetAll(server));
afterAll(() => Promise.all([browser?.close(), server?.close()]));

const open = (options = {}, { url } = server) => openPage(browser, url, options);

/** A lone sentence is explained unasked. */
async function translate(page, text) {
  await paste(page, text);
  await page.locator(".explanation > :not([inert]) .target-phrases .phrase").first().waitFor();
}

const translation = (page) => textIn(page, 1);
const focused = (page) => page.evaluate(() => document.activeElement.textContent);
const phrase = (page, side, text) => page.locator(`.${side}-phrases .phrase`, { hasText: text });

test("typing gives the translation, its links, its score's parts and the n-best list", async () => {
  const page = await open();
  await translate(page, dog);
  const explained = (await server.post("/api/explain", { q: dog, nbest: 10 })).body;
  await translation(page).toBe(explained[0].translation);
  expect(await page.locator(".grid td.linked").count()).toBe(explained[0].links.length);
  const parts = await page.locator(".features tbody td:nth-child(2)").allTextContents();
  expect(parts.reduce((sum, part) => sum + Number(part.replace("−", "-")), 0)).toBeCloseTo(
    explained[0].score,
    0,
  );
  await texts(page, ".nbest button > :first-child").toEqual(explained.map((item) => item.translation));
  await page.locator(".nbest button").nth(2).click();
  await translation(page).toBe(explained[2].translation);
  await page.locator("#source").fill("");
  await texts(page, ".row, .explanation").toEqual([]);
});

test("phrases light up together, and a pick is translated around and can be released", async () => {
  const page = await open();
  await translate(page, dog);
  const unaided = await box(page, 1).inputValue();
  await phrase(page, "source", "Garten").hover();
  await texts(page, ".phrase.lit").toEqual([
    expect.stringMatching(/Garten/),
    expect.stringMatching(/garden/),
  ]);
  await phrase(page, "source", "Garten").click();
  await texts(page, ".alternatives .example mark").toContainEqual(expect.stringMatching(/garden/));
  const other = page.locator('.alternatives .pick[aria-current="false"]').first();
  const wording = await other.textContent();
  await other.click();
  await texts(page, ".target-phrases .phrase").toContain(`${wording}picked`);
  await page.getByRole("button", { name: /^Release/ }).click();
  await translation(page).toBe(unaided);
});

test("the keyboard alone reaches a phrase, its alternatives and a wording of one's own", async () => {
  const page = await open();
  await page.locator("#source:focus").waitFor();
  await page.keyboard.type(dog);
  await translation(page).toMatch(/garden\.$/);
  await page.locator(".explanation > :not([inert]) .phrase").first().waitFor();
  for (let stop = 0; stop < 12 && (await page.locator(".phrase:focus").count()) === 0; stop++)
    await page.keyboard.press("Tab");
  await page.keyboard.press("End");
  expect(await focused(page)).toMatch(/\.$/);
  for (const key of ["Home", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await page.locator(".alternatives").waitFor();
  await page.keyboard.press("Tab");
  expect(await page.locator(".alternatives :focus").count()).toBe(1);
  await page.keyboard.press("Escape");
  expect(await page.locator(".alternatives").isVisible()).toBe(false);
  await page.keyboard.press("Enter");
  await page.getByLabel("Your own wording").fill("our wolf");
  await page.keyboard.press("Enter");
  await translation(page).toMatch(/our wolf/i);
  expect(await focused(page)).toMatch(/^our wolf/);
});

test("an explanation and its alternatives open in sight, beside their row", async () => {
  for (const viewport of [
    { width: 1280, height: 720 },
    { width: 375, height: 667 },
  ]) {
    const page = await open({ viewport });
    await paste(page, `${dog}\n`.repeat(20));
    await rowAt(page, 15).getByRole("button", { name: "Explain" }).click();
    await phrase(page, "source", "Garten").click();
    await page.locator(".pick").first().waitFor();
    for (const part of [box(page, 15), phrase(page, "source", "Garten"), page.locator(".pick").first()]) {
      const { y, height } = await part.boundingBox();
      expect([y >= 0, y + height <= viewport.height]).toEqual([true, true]);
    }
  }
});

test("a correction is listed and exported, and markup in it stays text", async () => {
  const page = await open();
  const pair = {
    source: "Der Hund <script>alert(1)</script> <img src=x>",
    target: "The hound <script>alert(1)</script> <img src=x>.",
  };
  const injected = () => page.locator("main :is(script, img)").count();
  await translate(page, pair.source);
  await translation(page).toMatch(/dog.*<script>/);
  await confirm(page, 1, pair.target);
  expect(await injected()).toBe(0);
  await page.getByRole("link", { name: "Corrections" }).click();
  await texts(page, ".corrections p").toEqual([pair.source, pair.target]);
  expect(await injected()).toBe(0);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByText("Export JSON Lines").click(),
  ]);
  expect(JSON.parse(readFileSync(await download.path(), "utf8"))).toEqual(pair);
});

test("a double click removes one correction, which can be put back, and a replaced one stays replaced", async () => {
  const add = (source, target) => server.post("/api/corrections", { source, target });
  const decoded = async () => (await server.post("/api/explain", { q: dog })).body[0].translation;
  const targets = async () => (await server.call("/api/corrections")).body.map(({ target }) => target);
  for (const [source, target] of [
    [dog, "First."],
    [dog, "Second."],
    ["Ja.", "Yep."],
  ])
    await add(source, target);
  const page = await open();
  await page.getByRole("link", { name: "Corrections" }).click();
  const labels = () => texts(page, ".corrections .label");
  await labels().toEqual(["Replaced"]);
  await page.getByLabel("Remove Yep.").dblclick({ delay: 100 });
  await labels().toEqual(["Removed", "Replaced"]);
  expect(await targets()).toEqual(["First.", "Second."]);
  await page.getByLabel("Undo the removal of Yep.").click();
  await page.getByLabel("Remove First.").click();
  await page.getByLabel("Undo the removal of First.").click();
  await focusOf(page).toBe("Remove First.");
  await labels().toEqual(["Replaced"]);
  expect([await targets(), await decoded()]).toEqual([["Yep.", "First.", "Second."], "Second."]);
});

test("a draft's confidence, match and doubts are shown as text, in shape and in words", async () => {
  const page = await open();
  const [real] = (await server.post("/api/explain", { q: dog })).body;
  const differences = [
    { kind: "same", text: "Der " },
    { kind: "removed", text: "<img src=x>" },
    { kind: "added", text: "Hund" },
  ];
  const match = {
    kind: "fuzzy",
    percent: 87,
    origin: "training",
    source: "Der <img src=x>",
    target: "The <script>",
    differences,
  };
  const words = {
    omittedWords: ["Hund"],
    unknownWords: ["Der"],
    guessedWords: ["im"],
    builtWords: ["<i>gardendog</i>"],
  };
  const wordConfidences = real.targetWords.map((word) => (word === "garden" ? 0.31 : 0.5));
  const omitted = [real.sourceWords.indexOf("Hund")];
  await page.route("**/drafts", (route) =>
    route.fulfill({ json: [{ translation: real.translation, confidence: 64.9, match, ...words }] }),
  );
  await page.route("**/explain", (route) => route.fulfill({ json: [{ ...real, wordConfidences, omitted }] }));
  await translate(page, dog);
  await texts(page, ".status > *").toEqual(["Confidence 64", "87% match"]);
  await texts(page, ".doubts > *").toEqual([
    "Not translated: Hund",
    "Unknown: Der",
    "Guessed: im",
    "New word: <i>gardendog</i>",
  ]);
  await texts(page, ".aids p").toEqual([
    "87% match with a training pair",
    "Der  [removed: <img src=x>]  [added: Hund] ",
    "The <script>",
  ]);
  expect(await page.locator("main :is(script, img)").count()).toBe(0);
  await texts(page, ".phrase :is(.omitted, .doubtful)").toEqual(["Hund", "garden"]);
  const borders = (words) => words.map((word) => getComputedStyle(word).borderBottomStyle);
  expect(await page.locator(".phrase span").evaluateAll(borders)).toEqual(["solid", "dotted"]);
  const description = await phrase(page, "target", "garden").getAttribute("aria-description");
  expect(description).toBe("garden: doubtful, 31% likely to be kept");
});

test("the phrase view finds sentences for words that are no phrase, and shows more of them", async () => {
  const page = await open();
  await page.getByRole("link", { name: "Phrases" }).click();
  await page.getByLabel("Find words").fill("Garten Kinder die");
  await page.getByText("no translation of this as one phrase").waitFor();
  await texts(page, ".sentences li:first-child mark").toEqual(expect.arrayContaining(["Garten", "Kinder"]));
  await page.getByRole("button", { name: "Show more" }).click();
  await expect.poll(() => page.locator(".sentences li").count()).toBe(60);
  await page.getByLabel("Find words").fill("ist");
  await page.locator(".alternatives").getByRole("button", { name: "Show more" }).click();
  await expect.poll(() => page.locator(".example").count()).toBe(25);
});

test("the phrase table can be searched, and the training report has its curves", async () => {
  const page = await open();
  await page.getByRole("link", { name: "Phrases" }).click();
  await page.getByLabel("Find words").fill("Gart");
  await page.getByRole("button", { name: "Garten", exact: true }).click();
  await texts(page, ".alternatives tbody td:first-child").toContain("garden");
  await texts(page, ".alternatives mark").toContain("Garten");
  await page.getByRole("link", { name: "Training" }).click();
  const [{ report }] = (await server.call("/api/models")).body;
  const dots = (name) => expect.poll(() => page.getByRole("img", { name }).locator("circle").count());
  await dots(/^Log-likelihood/).toBe(report.alignment.length);
  await dots(/^BLEU/).toBe(report.devBleuByRound.length);
});

test("the theme follows the system until one is chosen, and is kept where released pages kept it", async () => {
  const page = await open({ colorScheme: "dark" });
  const brightness = () =>
    page.evaluate(() => Number(getComputedStyle(document.documentElement).backgroundColor.match(/\d+/)[0]));
  expect(await brightness()).toBeLessThan(50);
  await page.getByLabel("Theme").selectOption("light");
  await page.reload();
  expect(await brightness()).toBeGreaterThan(200);
  expect(await page.evaluate(() => localStorage.getItem("phrasemill-theme"))).toBe("light");
});

test("no view is wider than a narrow screen", async () => {
  const page = await open({ viewport: { width: 320, height: 640 } });
  const long = "Donaudampfschiff9".repeat(4);
  await server.post("/api/corrections", { source: long, target: long });
  await paste(page, `${dog} ${long}`);
  await box(page, 2).fill(long);
  await rowAt(page, 1).getByRole("button", { name: "Explain" }).click();
  await phrase(page, "source", "Hund").first().click();
  await page.locator(".alternatives .example").first().waitFor();
  for (const view of ["translate", "phrases", "corrections", "training"]) {
    await page.locator(`a[href="#${view}"]`).click();
    await page.locator(`[data-view=${view}]`).waitFor();
    if (view === "corrections") await page.getByRole("button", { name: /^Remove/ }).waitFor();
    expect([view, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([view, 320]);
  }
});

test("right-to-left phrases run from the right, and so do the arrow keys", async () => {
  const page = await open();
  await page.getByLabel("Model", { exact: true }).selectOption("he-en");
  await translate(page, "Rex אוכל החתול");
  const [first, second] = await page.locator(".source-phrases .phrase").all();
  expect((await first.boundingBox()).x).toBeGreaterThan((await second.boundingBox()).x);
  expect([
    await page.locator("#source").getAttribute("dir"),
    await page.locator(".completing").getAttribute("dir"),
  ]).toEqual(["rtl", "ltr"]);
  await first.press("ArrowLeft");
  expect(await focused(page)).toBe(await second.textContent());
});

test("a server with a key asks for it", async () => {
  const locked = await serve([file("de-en.db")], { apiKey: "sesame" });
  onTestFinished(locked.close);
  const page = await open({}, locked);
  const enter = async (key) => {
    await page.getByLabel("API key").fill(key);
    await page.keyboard.press("Enter");
  };
  await enter("wrong");
  await texts(page, "#problem p").toEqual(["Invalid API key."]);
  await enter("sesame");
  await translate(page, "Der Hund");
  await translation(page).toBe("The dog");
});
