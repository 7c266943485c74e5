import { readFileSync } from "node:fs";
import type { Browser } from "playwright-core";
import { scratchFolder, testData } from "test-files";
import { train } from "test-product";
import { cheaply } from "test-training";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium, openPage } from "./browser.fixture.js";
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
afterAll(() => Promise.all([browser?.close(), server?.close()]));

const open = (options = {}, { url } = server) => openPage(browser, url, options);

async function translate(page, text) {
  await page.locator("#source").fill(text);
  await page.locator("#target-phrases .phrase").first().waitFor();
}

const translation = (page) => expect.poll(() => page.locator("#target").inputValue());
const texts = (page, selector) => expect.poll(() => page.locator(selector).allTextContents());
const focused = (page) => page.evaluate(() => document.activeElement.textContent);
const phrase = (page, side, text) => page.locator(`#${side}-phrases .phrase`, { hasText: text });

test("typing gives the translation, its links, its score's parts and the n-best list", async () => {
  const page = await open();
  await translate(page, dog);
  const explained = (await server.post("/api/explain", { q: dog, nbest: 10 })).body;
  await translation(page).toBe(explained[0].translation);
  expect(await page.locator("#grid td.linked").count()).toBe(explained[0].links.length);
  const parts = await page.locator("#features tbody td:nth-child(2)").allTextContents();
  expect(parts.reduce((sum, part) => sum + Number(part.replace("−", "-")), 0)).toBeCloseTo(
    explained[0].score,
    0,
  );
  await texts(page, "#nbest button > :first-child").toEqual(explained.map((item) => item.translation));
  await page.locator("#nbest button").nth(2).click();
  await translation(page).toBe(explained[2].translation);
  await page.locator("#source").fill("");
  await translation(page).toBe("");
  expect(await page.locator("#explanation").isVisible()).toBe(false);
});

test("phrases light up together, and a pick is translated around and can be released", async () => {
  const page = await open();
  await translate(page, dog);
  const unaided = await page.locator("#target").inputValue();
  await phrase(page, "source", "Garten").hover();
  await texts(page, ".phrase.lit").toEqual([
    expect.stringMatching(/Garten/),
    expect.stringMatching(/garden/),
  ]);
  await phrase(page, "source", "Garten").click();
  await texts(page, "#alternatives .example mark").toContainEqual(expect.stringMatching(/garden/));
  const other = page.locator('#alternatives .pick[aria-current="false"]').first();
  const wording = await other.textContent();
  await other.click();
  await texts(page, "#target-phrases .phrase").toContain(`${wording}picked`);
  await page.getByRole("button", { name: /^Release/ }).click();
  await translation(page).toBe(unaided);
});

test("the keyboard alone reaches a phrase, its alternatives and a wording of one's own", async () => {
  const page = await open();
  await page.locator("#source:focus").waitFor();
  await page.keyboard.type(dog);
  await translation(page).toMatch(/garden\.$/);
  for (const key of ["Tab", "Tab", "Tab", "End"]) await page.keyboard.press(key);
  expect(await focused(page)).toMatch(/\.$/);
  for (const key of ["Home", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await page.locator("#alternatives").waitFor();
  await page.keyboard.press("Tab");
  expect(await page.locator("#alternatives :focus").count()).toBe(1);
  await page.keyboard.press("Escape");
  expect(await page.locator("#alternatives").isVisible()).toBe(false);
  await page.keyboard.press("Enter");
  await page.getByLabel("Your own wording").fill("our wolf");
  await page.keyboard.press("Enter");
  await translation(page).toMatch(/our wolf/i);
  expect(await focused(page)).toMatch(/^our wolf/);
});

test("a correction is saved, used, listed, exported and removed, and markup in it stays text", async () => {
  const page = await open();
  const pair = {
    source: "Der Hund <script>alert(1)</script> <img src=x>",
    target: "The hound <script>alert(2)</script> <img src=x>",
  };
  const injected = () => page.locator("main :is(script, img)").count();
  await translate(page, pair.source);
  await translation(page).toMatch(/dog.*<script>/);
  expect(await injected()).toBe(0);
  await page.locator("#target").fill(pair.target);
  await page.getByRole("button", { name: "Save correction" }).click();
  await texts(page, "#nbest button > :first-child").toContain(pair.target);
  await page.getByRole("link", { name: "Corrections" }).click();
  await texts(page, "#correction-list td p").toEqual([pair.source, pair.target]);
  expect(await injected()).toBe(0);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByText("Export JSON Lines").click(),
  ]);
  expect(JSON.parse(readFileSync(await download.path(), "utf8"))).toEqual(pair);
  await page.getByRole("button", { name: /^Remove/ }).click();
  await page.getByText("None yet").waitFor();
  await page.getByRole("link", { name: "Translate" }).click();
  await translation(page).toMatch(/dog/);
});

test("unknown words are marked, a long text is only translated, and a refusal is shown", async () => {
  const page = await open();
  await translate(page, "Der Hund sieht Xq9z.");
  await texts(page, ".phrase.unknown").toEqual(["Xq9z", "Xq9z"]);
  await page.locator("#source").fill(`${dog}\n`.repeat(80));
  await texts(page, "#source-note").toEqual([expect.stringMatching(/up to 2,000 characters/)]);
  await page.locator("#source").fill(dog.repeat(200));
  await texts(page, "#problem").toEqual([expect.stringMatching(/the limit is 5000/)]);
});

test("confidence, match and flagged words are shown as text, in shape and in words", async () => {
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
    source: "Der <img src=x>",
    target: "The <script>",
    differences,
  };
  const wordConfidences = real.targetWords.map((word) => (word === "garden" ? 0.31 : 0.5));
  const omitted = [real.sourceWords.indexOf("Hund")];
  const plain = {
    ...real,
    translation: "Other",
    confidence: 12,
    wordConfidences: real.targetWords.map(() => 1),
    omitted: [],
    match: undefined,
  };
  await page.route("**/api/explain", (route) =>
    route.fulfill({ json: [{ ...real, confidence: 64, wordConfidences, omitted, match }, plain] }),
  );
  await translate(page, dog);
  await texts(page, "#review dt").toEqual(["Confidence", "Not translated", "Doubtful", "87% match"]);
  await texts(page, "#review dd").toEqual([
    "64 of 100",
    "Hund ",
    "garden31% ",
    expect.stringContaining("Der  [removed: <img src=x>]  [added: Hund] The <script>"),
  ]);
  expect(await page.locator("main :is(script, img)").count()).toBe(0);
  await texts(page, "#announcement").toEqual([
    `${real.translation} Confidence 64. 87% match. Not translated: Hund.`,
  ]);
  await texts(page, ".phrase :is(.omitted, .doubtful)").toEqual(["Hund", "garden"]);
  const borders = (words) => words.map((word) => getComputedStyle(word).borderBottomStyle);
  expect(await page.locator(".phrase span").evaluateAll(borders)).toEqual(["solid", "dotted"]);
  const description = await phrase(page, "target", "garden").getAttribute("aria-description");
  expect(description).toBe("garden: doubtful, 31% likely to be kept");
  await page.locator("#nbest button").nth(1).press("Enter");
  await texts(page, "#review dd").toEqual(["12 of 100", "None in the memory"]);

  const built = [{ word: "<i>gardendog</i>", kind: "compound", targetSpan: [0, 2] }];
  await page.route("**/api/explain", (route) =>
    route.fulfill({ json: [{ ...plain, guessed: omitted, built }] }),
  );
  await translate(page, `${dog} `.repeat(2));
  await texts(page, "#review dt").toEqual(["Confidence", "Guessed", "New words", "Match"]);
  await texts(page, "#review :is(.guessed, .built)").toEqual(["Hund", "<i>gardendog</i>"]);
  await texts(page, ".phrase :is(.guessed, .built)").toEqual(["Hund", ...real.targetWords.slice(0, 2)]);
});

test("the phrase table can be searched, and the training report has its curves", async () => {
  const page = await open();
  await page.getByRole("link", { name: "Phrase table" }).click();
  await page.getByLabel("Find a phrase").fill("Gart");
  await page.getByRole("button", { name: "Garten", exact: true }).click();
  await texts(page, "#search-results tbody td:first-child").toContain("garden");
  await texts(page, "#search-results mark").toContain("Garten");
  await page.getByRole("link", { name: "Training" }).click();
  const [{ report }] = (await server.call("/api/models")).body;
  const dots = (name) => expect.poll(() => page.getByRole("img", { name }).locator("circle").count());
  await dots(/^Log-likelihood/).toBe(report.alignment.length);
  await dots(/^BLEU/).toBe(report.devBleuByRound.length);
});

test("the theme follows the system until one is chosen, and the choice is kept", async () => {
  const page = await open({ colorScheme: "dark" });
  const brightness = () =>
    page.evaluate(() => Number(getComputedStyle(document.documentElement).backgroundColor.match(/\d+/)[0]));
  expect(await brightness()).toBeLessThan(50);
  await page.getByLabel("Theme").selectOption("light");
  await page.reload();
  expect(await brightness()).toBeGreaterThan(200);
});

test("no view is wider than a narrow screen", async () => {
  const page = await open({ viewport: { width: 320, height: 640 } });
  await translate(page, `${dog} ${dog} ${"Donaudampfschiff9".repeat(4)}`);
  await phrase(page, "source", "Hund").first().click();
  await page.locator("#alternatives .example").first().waitFor();
  for (const view of ["translate", "phrases", "corrections", "training"]) {
    await page.locator(`a[href="#${view}"]`).click();
    await page.locator(`[data-view=${view}]`).waitFor();
    expect([view, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([view, 320]);
  }
});

test("right-to-left phrases run from the right, and so do the arrow keys", async () => {
  const page = await open();
  await page.getByLabel("Model", { exact: true }).selectOption("he-en");
  await translate(page, "Rex אוכל החתול");
  const [first, second] = await page.locator("#source-phrases .phrase").all();
  expect((await first.boundingBox()).x).toBeGreaterThan((await second.boundingBox()).x);
  expect([
    await page.locator("#source").getAttribute("dir"),
    await page.locator("#target").getAttribute("dir"),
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
  await texts(page, "#problem").toEqual(["Invalid API key"]);
  await enter("sesame");
  await translate(page, "Der Hund");
  await translation(page).toBe("The dog");
});

test("a file can be chosen with the keyboard or dropped, and its translation saved", async () => {
  const page = await open();
  async function saved(name) {
    const downloading = page.waitForEvent("download");
    await page.getByRole("link", { name: `Download ${name}` }).press("Enter");
    const download = await downloading;
    return [download.suggestedFilename(), readFileSync(await download.path(), "utf8")];
  }
  async function drop(name, text) {
    const dataTransfer = await page.evaluateHandle(
      ([name, text]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], name));
        return transfer;
      },
      [name, text],
    );
    await page.dispatchEvent("#file-drop", "drop", { dataTransfer });
  }
  const choosing = page.waitForEvent("filechooser");
  await page.locator("#target").press("Tab");
  await page.keyboard.press("Space");
  await (await choosing).setFiles(file("a.md", "# Der Hund\n"));
  expect(await saved("a.en.md")).toEqual(["a.en.md", "# The dog\n"]);
  await texts(page, "#file-status p").toEqual([expect.stringMatching(/^Entries: 1, .*to review: 1,/)]);

  await drop("b.html", "<p>Der Hund</p>");
  expect(await saved("b.en.html")).toEqual(["b.en.html", "<p>The dog</p>"]);

  await drop("c.docx", "PK");
  await texts(page, "#problem").toEqual([expect.stringContaining("c.docx")]);
  await texts(page, "#file-status").toEqual([""]);
});
