import { scratchFolder } from "test-files";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { launchChromium, openPage } from "./browser.fixture.js";
import {
  box,
  chooseFile,
  confirm,
  dropFile,
  focusOf,
  forgetAll,
  holdUp,
  paste,
  rowAt,
  saved,
  stateOf,
  textIn,
  texts,
} from "./editor.fixture.js";
import { sampleModel, serve, type TestServer } from "./server.fixture.js";

const file = scratchFolder();
const dog = "Der Hund schläft im Garten.";
const cat = "Die Katze trinkt heute Milch.";
let browser: Awaited<ReturnType<typeof launchChromium>>;
let server: TestServer;

beforeAll(async () => {
  [browser, server] = await Promise.all([
    launchChromium(),
    sampleModel(file("de-en.db")).then((model) => serve([model])),
  ]);
});
afterEach(() => forgetAll(server));
afterAll(() => Promise.all([browser?.close(), server?.close()]));

const open = (options = {}) => openPage(browser, server.url, options);
const decoded = async (q) =>
  (await server.post("/translate", { q, source: "de", target: "en" })).body.translatedText;
const learnt = async () =>
  (await server.call("/api/corrections")).body.map(({ source, target }) => [source, target]);
const grey = (page) => texts(page, ".completing:focus-within .grey");

/** Completes to a fixed sentence, so that these tests say nothing of the model's taste. */
const completeTo = (page, ...wholes) =>
  page.route("**/api/editor/complete", (route) => {
    const { prefix } = route.request().postDataJSON();
    const fitting = wholes.filter((whole) => whole.startsWith(prefix));
    return route.fulfill({ json: fitting.length > 0 ? fitting : [prefix] });
  });

test("wrapped text becomes sentences, and confirming one learns it alone and betters a later one", async () => {
  const page = await open();
  const sentences = ["Das Zwuckel schläft am Nachmittag gern in unserem Garten.", cat, "Wo ist das Zwuckel?"];
  await paste(
    page,
    `${sentences.join(" ").replace("unserem ", "unserem\n")}\n\nDie Ferien dauern sechs Wochen.`,
  );
  await texts(page, ".row .text").toEqual([...sentences, "Die Ferien dauern sechs Wochen."]);
  for (const [at, sentence] of sentences.entries()) await textIn(page, at + 1).toBe(await decoded(sentence));
  await texts(page, ".row:last-child .status").toEqual(["Exact match"]);
  expect(await rowAt(page, 3).locator(".doubts").textContent()).toContain("Unknown: Zwuckel");

  const target = "The wombat likes to sleep in our garden in the afternoon.";
  await confirm(page, 1, target);
  await focusOf(page).toBe("Translation 2");
  await textIn(page, 3).toMatch(/wombat/);
  expect(await learnt()).toEqual([[sentences[0], target]]);
  await confirm(page, 2);
  expect((await learnt())[1]).toEqual([cat, await box(page, 2).inputValue()]);

  await rowAt(page, 1).getByRole("button", { name: "Undo" }).click();
  await textIn(page, 3).toMatch(/Zwuckel/);
  await textIn(page, 1).toBe(target);
  expect(await learnt()).toHaveLength(1);
});

test("the model's completion is grey, Tab takes a word, Enter the rest, and Escape lets Tab move on", async () => {
  const page = await open();
  await paste(page, `${dog} ${cat}`);
  await box(page, 1).fill("The d");
  const [whole] = (await server.post("/api/complete", { q: dog, prefix: "The d", count: 6 })).body
    .completions;
  await grey(page).toEqual([whole.slice(5)]);
  await textIn(page, 1).toBe("The d");

  await completeTo(page, "My dog sleeps in the yard.");
  await box(page, 1).fill("My d");
  await grey(page).toEqual(["og sleeps in the yard."]);
  for (const key of ["Tab", "Tab"]) await page.keyboard.press(key);
  await textIn(page, 1).toBe("My dog sleeps ");
  await page.keyboard.press("Control+Enter");
  await page.getByText("The grey text is not part").waitFor();
  await page.keyboard.press("Escape");
  await grey(page).toEqual([""]);
  await page.keyboard.press("Tab");
  await focusOf(page).not.toBe("Translation 1");
  await box(page, 1).press("End");
  await grey(page).toEqual(["in the yard."]);
  await page.keyboard.press("Enter");
  await textIn(page, 1).toBe("My dog sleeps in the yard.");
  await page.keyboard.press("Control+z");
  await textIn(page, 1).not.toMatch(/yard/);
  expect(await learnt()).toEqual([]);
});

test("a finger takes words, an input method keeps its keys, and right-to-left grey text lies to the left", async () => {
  const page = await open({ viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true });
  await completeTo(
    page,
    "A dog sleeps in the yard.",
    "A hound sleeps.",
    "犬が庭で寝ている。",
    "הכלב ישן בגינה.",
  );
  await paste(page, `${dog} ${cat}`);
  await box(page, 1).tap();
  await box(page, 1).fill("A ");
  await texts(page, ".active .choices button").toEqual(["dog", "hound", "Take all"]);
  await page.locator(".choices button", { hasText: "dog" }).tap();
  await page.locator(".grey > span", { hasText: /^in/ }).tap();
  await textIn(page, 1).toBe("A dog sleeps in ");
  await page.getByRole("button", { name: "Take all" }).tap();
  await textIn(page, 1).toBe("A dog sleeps in the yard.");
  await focusOf(page).toBe("Translation 1");

  const session = await page.context().newCDPSession(page);
  const compose = (text) =>
    session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  await box(page, 1).fill("A ");
  await compose("ho");
  await grey(page).toEqual(["und sleeps."]);
  await page.locator(".choices button", { hasText: "hound" }).tap();
  await textIn(page, 1).toBe("A hound ");
  await box(page, 1).fill("犬");
  await grey(page).toEqual(["が庭で寝ている。"]);
  await compose("が");
  await grey(page).toEqual([""]);
  await box(page, 1).dispatchEvent("keydown", { key: "Enter", ctrlKey: true, isComposing: true });
  await session.send("Input.insertText", { text: "が" });
  await grey(page).toEqual(["庭で寝ている。"]);
  await page.keyboard.press("Tab");
  await textIn(page, 1).toBe("犬が庭");
  expect(await learnt()).toEqual([]);

  await box(page, 1).fill("הכלב י");
  await grey(page).toEqual(["שן בגינה."]);
  const [typed, rest] = await Promise.all(
    [".overlay > :first-child", ".grey"].map((part) => rowAt(page, 1).locator(part).boundingBox()),
  );
  expect(rest.x + rest.width).toBeCloseTo(typed.x, 0);
});

test("typed text outlasts a pick, another view, Back, a reload and a changed source, and is then stale", async () => {
  const page = await open();
  await paste(page, `${dog} ${cat}`);
  await box(page, 1).fill("My own words.");
  await box(page, 2).fill("Puss has milk.");
  await rowAt(page, 1).getByRole("button", { name: "Explain" }).click();
  await rowAt(page, 1).locator(".nbest button").nth(1).click();
  await textIn(page, 1).not.toBe("My own words.");
  await page.getByRole("link", { name: "Training" }).click();
  await page.goBack();
  await box(page, 2).press("End");
  await page.keyboard.type("!");
  await page.reload();
  await textIn(page, 2).toBe("Puss has milk.!");
  await page.getByRole("button", { name: "Restore" }).click();
  await textIn(page, 1).toBe("My own words.");

  await paste(page, dog.replace("schläft", "schläft nicht"));
  await page.reload();
  await stateOf(page, 1).toBe("stale");
  await textIn(page, 1).toBe("My own words.");
  await texts(page, ".set-aside li p").toEqual([cat, "Puss has milk.!"]);
  await box(page, 1).press("Control+Enter");
  expect((await saved(page))[1]).toBe(await decoded(dog.replace("schläft", "schläft nicht")));
  await page.getByText("its text is stale").waitFor();
  expect(await learnt()).toEqual([]);

  await paste(page, `${cat} ${dog}`);
  await texts(page, ".status").toEqual(["Edited", "Edited"]);
  expect(await saved(page)).toEqual(["translation.en.txt", "Puss has milk.! My own words."]);
});

test("failed requests lose nothing, say so, and can be tried again", async () => {
  const page = await open();
  await paste(page, dog);
  await page.route("**/api/**", (route) => route.abort());
  await box(page, 1).fill("My own words.");
  await page.getByText("No completion").waitFor();
  await page.keyboard.press("Control+Enter");
  await texts(page, ".refusal").toEqual([
    expect.stringMatching(/^Not confirmed: the server does not answer/),
  ]);
  await page.getByRole("button", { name: "Save file" }).click();
  await page.getByText("Not saved").waitFor();
  await page.locator("#source").fill(`${dog} ${cat}`);
  await page.getByText("those of the earlier text").waitFor();
  expect(await page.getByLabel("Confirm row 1").isDisabled()).toBe(true);

  await page.unrouteAll();
  await page.route("**/api/editor/drafts", (route) =>
    route.fulfill({ status: 429, json: { error: "Busy" } }),
  );
  await page.locator(".banner").getByRole("button", { name: "Try again" }).click();
  await page.getByText("Some drafts are missing").waitFor();
  await page.unrouteAll();
  await page.locator(".banner").getByRole("button", { name: "Try again" }).click();
  await textIn(page, 2).toBe(await decoded(cat));
  await confirm(page, 1);
  expect(await learnt()).toEqual([[dog, "My own words."]]);
});

test("slow answers overwrite nothing that was typed meanwhile", async () => {
  const page = await open();
  const [draft, complete, learn] = await Promise.all(
    ["drafts", "complete", "learn"].map((route) => holdUp(page, `editor/${route}`)),
  );
  await page.locator("#source").fill(`${dog} ${cat}`);
  await box(page, 1).fill("The d");
  await page.keyboard.press("Tab");
  await focusOf(page).toBe("Translation 1");
  await page.keyboard.type("achshund naps.");
  draft();
  complete();
  await stateOf(page, 2).toBe("draft");
  await textIn(page, 1).toBe("The dachshund naps.");
  for (let press = 0; press < 2; press++) await page.keyboard.press("Control+Enter");
  await page.getByText("Confirming…").waitFor();
  await page.keyboard.type(" Soundly.");
  learn();
  await texts(page, ".row:first-child .status").toEqual(["Edited"]);
  await textIn(page, 1).toBe("The dachshund naps. Soundly.");
  expect(await learnt()).toEqual([[dog, "The dachshund naps."]]);
});

test("a browser that stores nothing says so, and still edits", async () => {
  const page = await open();
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await page.reload();
  await paste(page, dog);
  await page.getByText("storage is full").waitFor();
  await confirm(page, 1, "My own words.");
});

const entry = (source, target = "", flags = "") =>
  `${flags && `#, ${flags}\n`}msgid "${source}"\nmsgstr "${target}"\n`;

test("a dropped catalogue is saved with only its confirmed rows approved, and a broken row is neither learnt nor written", async () => {
  const page = await open();
  const entries = [
    entry(`${dog}\\n`),
    entry(cat),
    entry("%d Hunde", "", "c-format"),
    entry("Ja", "Yes"),
    entry("Nein", "Nope", "fuzzy"),
    entry("Gut", "Fine", "fuzzy"),
  ];
  await page.getByRole("link", { name: "Corrections" }).click();
  await dropFile(page, file("app.po", entries.join("\n")));
  await texts(page, ".row .text").toEqual([dog, cat, "%d Hunde", "Nein", "Gut"]);
  await confirm(page, 1, "The hound naps.");
  await confirm(page, 4);
  await box(page, 3).fill("Some dogs.");
  await box(page, 3).press("Control+Enter");
  await texts(page, ".refusal").toEqual(["Not confirmed: the translation lacks %d."]);
  expect(await learnt()).toEqual([
    [`${dog}\n`, "The hound naps.\n"],
    ["Nein", "Nope"],
  ]);

  await page.reload();
  await stateOf(page, 1).toBe("confirmed");
  const [name, content] = await saved(page);
  const draft = entry(cat, await box(page, 2).inputValue(), "fuzzy");
  expect(name).toBe("app.en.po");
  expect(content.replace(/^#[ |].*\n/gm, "")).toBe(
    [
      entry(`${dog}\\n`, "The hound naps.\\n"),
      draft,
      entries[2],
      entries[3],
      entry("Nein", "Nope"),
      entries[5],
    ].join("\n"),
  );
  await texts(page, ".sheet > .banner p").toEqual([
    "Saved as app.en.po. 2 rows approved, and 2 rows marked as drafts.",
    "Row 3 is left out: the translation lacks %d.",
  ]);

  await chooseFile(
    page,
    file("notes.tex", "\\documentclass{article}\n\\begin{document}\nHund\n\\end{document}\n"),
  );
  await texts(page, "#problem p").toEqual([
    expect.stringMatching(/^notes\.tex: [^-]*cannot be translated\.$/),
  ]);
  page.once("dialog", (dialog) => dialog.dismiss());
  await page.getByLabel("Close app.po").click();
  await textIn(page, 3).toBe("Some dogs.");
  page.once("dialog", (dialog) => dialog.accept());
  await page.getByLabel("Close app.po").click();
  await page.locator("#source").waitFor();
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain("Some dogs");
});

test("a file of 2,000 rows is drawn a page at a time, and can be sorted, filtered and searched", async () => {
  const page = await open();
  const asked = [];
  await page.route("**/api/editor/drafts", (route) => {
    const rows = route
      .request()
      .postDataJSON()
      .messages.map(({ context }) => Number(context.slice(1)));
    asked.push(...rows);
    const match = {
      kind: "exact",
      percent: 100,
      source: "",
      target: "",
      origin: "training",
      differences: [],
    };
    const words = { omittedWords: [], guessedWords: [], builtWords: [], unknownWords: [] };
    const json = rows.map((row) => ({
      ...words,
      translation: `Draft ${row}`,
      confidence: (2000 - row) / 20,
      match: row <= 10 ? match : undefined,
    }));
    return route.fulfill({ json });
  });
  const entries = Array.from({ length: 2000 }, (_, at) => [`k${at + 1}`, `Der Hund ${at + 1}`]);
  await chooseFile(page, file("de.json", JSON.stringify(Object.fromEntries(entries))));
  await page.getByRole("button", { name: "Confirm 10 exact matches" }).waitFor();
  expect(await page.locator(".row").count()).toBe(50);
  const first = () => texts(page, ".row:first-child .row-number");
  await page.getByLabel("Show", { exact: true }).selectOption("review");
  await first().toEqual(["11"]);
  await page.getByLabel("Sort").selectOption("lowest");
  await first().toEqual(["2000"]);
  asked.length = 0;
  await box(page, 1951).fill("The dog 1951.");
  await page.keyboard.press("Control+Enter");
  await focusOf(page).toBe("Translation 1950");
  await page.getByRole("button", { name: "Update the list" }).click();
  await texts(page, ".pager span").toEqual([expect.stringMatching(/of 1,989$/)]);
  await page.getByLabel("Find rows").fill("Hund 777");
  await texts(page, ".row-number").toEqual(["777"]);
  const content = JSON.parse((await saved(page))[1]);
  expect([content.k1951, content.k777, Object.keys(content).length]).toEqual([
    "The dog 1951.",
    "Draft 777",
    2000,
  ]);
  expect(asked.length).toBeLessThan(200);
  expect(JSON.parse((await saved(page, "Save only the confirmed rows"))[1]).k777).toBe("Der Hund 777");
});
