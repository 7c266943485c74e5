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
const translation = (page) => expect.poll(() => page.locator("[name=translation]").inputValue());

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
  // The steps need nothing more of the server.
  await page.context().setOffline(true);
  await tabTo(page, "[name=pairs]");
  await press(page, "Control+a");
  await page.keyboard.insertText("das haus ||| the house\ndas buch ||| the book\nein buch ||| a book");
  await texts(page, ".panel.table [role=gridcell]").toEqual(Array(16).fill("0.2500"));

  await tabTo(page, ".em .stepper .primary");
  await press(page, "Enter", "Enter", "Enter");
  await text(page, ".em .working").toContain("c(the | das) = 0.5 + 0.6667 = 1.1667");
  await press(page, "Tab", "ArrowRight");
  await text(page, ".em .stepper output").toBe("Iteration 2, M-step");
  await texts(page, ".panel.table [role=row]:nth-child(2) [role=gridcell]").toEqual([
    "0.6364",
    "0.1818",
    "0.1818",
    "",
  ]);
  await tabTo(page, ".panel.table [role=gridcell]");
  await press(page, "ArrowDown", "ArrowRight");
  await text(page, ".em .working").toContain("t(house | haus) = 0.6667 / 1.1667 = 0.5714");

  // A link from "ein" to "book" leaves only the whole pair.
  await texts(page, ".taken label").toEqual(["ein → a", "buch → book", "ein buch → a book"]);
  await tabTo(page, ".link-grid [role=gridcell]");
  await press(page, "ArrowRight", "Space");
  await texts(page, ".refused label").toEqual(["ein", "buch"]);
  await tabTo(page, ".taken input");
  await press(page, "ArrowDown");
  await text(page, ".extraction .working").toContain("but book is linked to buch, outside the box");
  const [box, first, last] = await Promise.all(
    [".box.chosen", "[role=gridcell] >> nth=0", "[role=gridcell] >> nth=1"].map((part) =>
      page.locator(`.link-grid ${part}`).boundingBox(),
    ),
  );
  const offsets = [
    box.x - first.x,
    box.y - first.y,
    last.x + last.width - box.x - box.width,
    last.y + last.height - box.y - box.height,
  ];
  expect(offsets.map(Math.round)).toEqual([6, 6, 6, 6]);

  await tabTo(page, "[name=sentence]");
  await press(page, "Control+a");
  await page.keyboard.insertText("ein haus");
  await translation(page).toBe("ein house");
  await page.locator(".restore").press("Enter");
  await translation(page).toBe("a house");

  await tabTo(page, ".stack-search .stepper input");
  await texts(page, ".stack.current .output").toEqual(["a", "house"]);
  await press(page, "End");
  await text(page, ".stack-search .story").toContain("a house wins");
  await texts(page, ".hypothesis.on-path .output").toEqual(["empty", "a", "a house"]);
  await press(page, "Tab", "ArrowDown");
  await texts(page, ".hypothesis.on-path .output").toEqual(["empty", "house", "house a"]);

  await tabTo(page, "[name=translation]");
  await press(page, "Control+a");
  await page.keyboard.insertText("the the black dog");
  await texts(page, ".ngrams .number").toEqual(["3 of 4", "2 of 3", "1 of 2", "0 of 1"]);
  await texts(page, ".ngrams .clipped").toEqual(["the clipped"]);
  // (3/4 × 2/3 × 1/2 × 0.5/1)^¼, and exp(1 − 5/4).
  await texts(page, ".factor strong").toEqual(["59.46", "0.7788", "46.31"]);
});

const HOMEWORK = [
  "ich gehe jeden morgen mit meinem hund in den park ||| i go to the park with my dog every morning",
  "meine schwester hat gestern ein neues buch über die geschichte der stadt gekauft ||| my sister bought a new book about the history of the city yesterday",
  "wir trinken am abend oft tee in dem kleinen garten ||| we often drink tea in the small garden in the evening",
  "der zug nach berlin fährt heute leider zwei stunden später ab ||| sadly the train to berlin leaves two hours late today",
  "kannst du mir bitte sagen wo ich hier frisches brot kaufen kann ||| can you please tell me where i can buy fresh bread here",
].join("\n");
const pairs = (page) => expect.poll(() => page.locator("[name=pairs]").inputValue());
const links = (page) => expect.poll(() => page.locator(".link-grid .linked").count());

test("work outlives a reload, an example, Back and an edit, and a link replaces nothing", async () => {
  const page = await open();
  await page.locator("[name=pairs]").fill("a b ||| x y");
  await text(page, ".link-grid [role=rowheader] >> nth=1").toBe("b");
  await links(page).toBe(3);
  await page.locator(".link-grid [role=gridcell] >> nth=3").click();
  await links(page).toBe(4);
  await page.getByLabel("NULL word").check();
  await page.locator("[name=pairs]").fill("c ||| z\nthe a b ||| x y");
  await page.reload();
  await text(page, ".link-grid [role=rowheader] >> nth=0").toBe("the");
  await links(page).toBe(4);

  await page.getByRole("link", { name: "Textbook" }).click();
  await translation(page).toBe("a house");
  await page.goBack();
  await pairs(page).toBe("c ||| z\nthe a b ||| x y");
  await page.locator(".share").click();
  const link = await page.getByLabel("Link to this lesson").inputValue();

  await page.locator("[name=pairs]").fill("my ||| own");
  await page.goto(link.slice(0, -5));
  await text(page, ".notice").toContain("cut short");
  await pairs(page).toBe("my ||| own");
  await page.goto(link);
  await links(page).toBe(4);
  expect(await page.getByLabel("NULL word").isChecked()).toBe(true);
  await page.locator("[name=sentence]").fill("a b");
  await texts(page, ".sheets bdi").toEqual(["my", "c · the a b"]);

  await page.getByRole("button", { name: "Remove my" }).click();
  await texts(page, ".sheets bdi").toEqual(["c · the a b"]);
  await page.getByRole("button", { name: "Undo" }).click();
  await pairs(page).toBe("my ||| own");
});

test("homework fits a phone, with Next, its result and the row labels on the screen", async () => {
  const page = await open({ viewport: { width: 360, height: 640 } });
  const isOnTop = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((node) => {
        const { x, y, width, height } = node.getBoundingClientRect();
        return node.contains(document.elementFromPoint(x + width / 2, y + height / 2));
      });
  await page.locator("[name=pairs]").fill(HOMEWORK);
  await page.locator("[name=sentence]").fill(HOMEWORK.split(/ \|\|\| .*\n/, 2).join(" "));
  await text(page, ".stack-search output").toBe("Stack 1 of 23");
  for (const panel of [".panel.links", ".panel.table"]) {
    await page.locator(".em .primary").click();
    expect([await isOnTop(".em .primary"), await isOnTop(`${panel} [role=gridcell]`)]).toEqual([true, true]);
  }
  await page.locator(".panel.table .grid-frame").evaluate((frame) => frame.scrollTo(999, 0));
  expect([
    await isOnTop(".panel.table [role=rowheader]"),
    await isOnTop(".panel.table [role=gridcell]"),
  ]).toEqual([true, false]);

  await page.locator("[name=pruning]").selectOption("Stack size 1");
  await page.locator(".stack-search .stepper input").fill("11");
  await page.locator(".stack-search .primary").click();
  await text(page, ".stack-search .story").toContain("A stack keeps its best one");
  expect([await isOnTop(".stack-search .primary"), await isOnTop(".stack.current .kept")]).toEqual([
    true,
    true,
  ]);
  await text(page, ".stack.current .cutoff").toBe(
    `cut-off ${await page.locator(".stack.current .kept .number").textContent()}`,
  );
  const overflowing = await page
    .locator(".hypothesis, html")
    .evaluateAll((nodes) => nodes.filter((node) => node.scrollWidth > node.clientWidth).length);
  expect(overflowing).toBe(0);
});

test("the winner's option is listed, copied words are told apart, and a refusal leaves no score", async () => {
  const page = await open();
  // Alone, "v" is the least likely of the five translations of "a", but only it was seen after "y".
  const rivals = ["p", "q", "r", "s"].flatMap((word) => [`a ||| ${word}`, `c ||| ${word} ${word}`]);
  await page
    .locator("[name=pairs]")
    .fill([...rivals, "b ||| y", "d ||| v", "a ||| v", ...Array(9).fill("e f ||| y v")].join("\n"));
  await page.locator("[name=sentence]").fill("b a");
  await translation(page).toBe("y v");
  await page.locator(".stack-search .stepper input").press("End");
  await texts(page, ".option.on-path:visible bdi").toEqual(["y", "v"]);
  await texts(page, ".option:visible bdi").toEqual(["y", "p", "q", "r", "v"]);

  await page.locator("[name=sentence]").fill("e <img/src=x>");
  await texts(page, ".option small").toEqual(["no phrase", "unknown"]);
  await translation(page).toContain("<img/src=x>");
  expect(await page.locator(".lesson img").count()).toBe(0);

  await page.locator("[name=sentence]").fill("a ".repeat(31));
  await text(page, ".stack-search .refusal").toBe("The sentence has 31 words, and the limit is 30.");
  await translation(page).toBe("");
  await texts(page, ".factor").toEqual([]);
  await page.locator("[name=pairs]").fill("a ||| b\nno separator");
  await text(page, ".corpus .refusal").toContain("Line 2 needs");
  await text(page, ".line.faulty").toBe("no separator");
});

test("Hebrew runs from the right", async () => {
  const page = await open();
  await page.locator("[name=pairs]").fill("ספר ||| كتاب\nחדש ||| جديد\nספר חדש ||| كتاب جديد");
  await page.locator("[name=sentence]").fill("ספר חדש");
  await translation(page).toBe("كتاب جديد");
  for (const parts of [
    ".link-grid .target-words",
    ".option-chart > bdi",
    ".current .coverage i",
    ".order li",
  ]) {
    const [first, second] = await Promise.all([0, 1].map((at) => page.locator(parts).nth(at).boundingBox()));
    expect(first.x, parts).toBeGreaterThan(second.x);
  }
  await page.locator(".link-grid [role=gridcell] >> nth=0").press("ArrowLeft");
  await press(page, "Space");
  await texts(page, ".refused label").toEqual(["ספר", "חדש"]);
});
