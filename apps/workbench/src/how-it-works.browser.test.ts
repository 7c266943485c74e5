import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium, openPage } from "./browser.fixture.js";
import { serve, type TestServer } from "./server.fixture.js";

let browser: Browser;
let server: TestServer;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchChromium(), serve([])]);
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));

const text = (page, selector) => expect.poll(() => page.locator(selector).textContent());
const texts = (page, selector) => expect.poll(() => page.locator(selector).allTextContents());
const translation = (page) => expect.poll(() => page.locator("#hypothesis").inputValue());

async function open(options = {}) {
  const page = await openPage(browser, server.url, options);
  await translation(page).toBe("the black dog sleeps");
  return page;
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function tabTo(page, selector) {
  for (let stop = 0; stop < 30 && (await page.locator(`${selector}:focus`).count()) === 0; stop++)
    await press(page, "Tab");
  expect(await page.locator(`${selector}:focus`).count()).toBe(1);
}

test("the keyboard alone goes from typed pairs through EM, phrases and stacks to BLEU", async () => {
  const page = await open();
  await texts(page, "nav a:visible").toEqual(["How it works"]);
  await tabTo(page, "#pairs");
  await press(page, "Control+a");
  await page.keyboard.insertText("das haus ||| the house\ndas buch ||| the book\nein buch ||| a book");
  await texts(page, "#em-table [role=gridcell]").toEqual(Array(16).fill("0.2500"));

  await tabTo(page, "#em-stepper .primary");
  await press(page, "Enter", "Enter", "Enter");
  await text(page, "#em-working").toContain("c(the | das) = 0.5 + 0.6667 = 1.1667");
  await press(page, "Tab", "ArrowRight");
  await text(page, "#em-stepper output").toBe("Iteration 2, M-step");
  await texts(page, "#em-table [role=row]:nth-child(2) [role=gridcell]").toEqual([
    "0.6364",
    "0.1818",
    "0.1818",
    "",
  ]);
  await tabTo(page, "#em-table [role=gridcell]");
  await press(page, "ArrowDown", "ArrowRight");
  await text(page, "#em-working").toContain("t(house | haus) = 0.6667 / 1.1667 = 0.5714");

  // A link from "ein" to "book" leaves only the whole pair.
  await texts(page, "#taken-spans label").toEqual(["ein → a", "buch → book", "ein buch → a book"]);
  await tabTo(page, "#link-grid [role=gridcell]");
  await press(page, "ArrowRight", "Space");
  await texts(page, "#refused-spans label").toEqual(["ein", "buch"]);
  await tabTo(page, "#taken-spans input");
  await press(page, "ArrowDown");
  await text(page, "#extraction-working").toContain("but book is linked to buch, outside the box");
  const [box, first, last] = await Promise.all(
    [".box.chosen", "[role=gridcell] >> nth=0", "[role=gridcell] >> nth=1"].map((part) =>
      page.locator(`#link-grid ${part}`).boundingBox(),
    ),
  );
  const offsets = [
    box.x - first.x,
    box.y - first.y,
    last.x + last.width - box.x - box.width,
    last.y + last.height - box.y - box.height,
  ];
  expect(offsets.map(Math.round)).toEqual([6, 6, 6, 6]);

  await tabTo(page, "#sentence");
  await page.keyboard.insertText("ein haus");
  await translation(page).toBe("ein house");
  await page.locator("#restore-links").press("Enter");
  await translation(page).toBe("a house");

  await tabTo(page, "#stack-stepper input");
  await texts(page, ".stack.current .output").toEqual(["a", "house"]);
  await press(page, "End");
  await text(page, "#stack-story").toContain("wins: a house");
  await texts(page, ".hypothesis.on-path .output").toEqual(["empty", "a", "a house"]);
  await press(page, "Tab", "ArrowDown");
  await texts(page, ".hypothesis.on-path .output").toEqual(["empty", "house", "house a"]);

  await tabTo(page, "#hypothesis");
  await page.keyboard.insertText("the the black dog");
  await texts(page, "#ngrams .number").toEqual(["3 of 4", "2 of 3", "1 of 2", "0 of 1"]);
  await texts(page, "#ngrams .clipped").toEqual(["the clipped"]);
  // (3/4 × 2/3 × 1/2 × 0.5/1)^¼, and exp(1 − 5/4).
  await texts(page, ".factor strong").toEqual(["59.46", "0.7788", "46.31"]);
});

test("markup stays text, a refusal is explained, and the largest input fits a phone", async () => {
  const page = await open({ viewport: { width: 360, height: 700 } });
  await page.getByLabel("NULL word").check();
  await text(page, "#em-table [role=rowheader] >> nth=0").toBe("NULL");
  await page.locator("#pairs").fill("a ||| b\nno separator");
  await text(page, ".corpus .refusal").toContain("Line 2 needs");
  await page.locator("#pairs").fill(`${"a ".repeat(11)}||| b`);
  await text(page, ".corpus .refusal").toContain("has 11 words, and the limit is 10");

  const sentence = `<img/src=x> __proto__ ${"long".repeat(12)} d e f g h i j`;
  await page.locator("#pairs").fill(`${sentence} ||| ${sentence}`);
  await text(page, ".corpus .refusal").toBe("");
  await page.locator("#sentence").fill(sentence);
  await translation(page).toContain("<img/src=x>");
  await page.locator("#stack-stepper input").press("End");
  await text(page, "#stack-story").toContain("<img/src=x>");
  expect(await page.locator("main img").count()).toBe(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
