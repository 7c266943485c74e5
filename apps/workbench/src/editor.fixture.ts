import { readFileSync } from "node:fs";
import { expect } from "vitest";

export const box = (page, row) => page.getByLabel(`Translation ${row}`, { exact: true });
export const rowAt = (page, row) => page.locator(".row", { has: box(page, row) });
export const textIn = (page, row) => expect.poll(() => box(page, row).inputValue());
export const stateOf = (page, row) => expect.poll(() => rowAt(page, row).getAttribute("data-state"));
export const texts = (page, selector) => expect.poll(() => page.locator(selector).allTextContents());
export const focusOf = (page) => expect.poll(() => page.evaluate(() => document.activeElement.ariaLabel));

/** Waits until every row of the text has its draft. */
export async function paste(page, text) {
  await page.locator("#source").fill(text);
  await page.locator(".sheet:not(.behind) .row").first().waitFor();
  await page.locator('.row[data-state="waiting"]').last().waitFor({ state: "detached" });
}

export async function confirm(page, row, text?) {
  if (text !== undefined) await box(page, row).fill(text);
  await box(page, row).press("Control+Enter");
  await stateOf(page, row).toBe("confirmed");
}

export async function chooseFile(page, path) {
  const choosing = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Open a file" }).press("Enter");
  await (await choosing).setFiles(path);
}

/** The browser is handed the file as by the desktop, so that it would open the file itself if the page did not. */
export async function dropFile(page, path, x = 300, y = 20) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await session.send("Input.dispatchDragEvent", { type, x, y, data });
}

export async function saved(page, name = "Save file") {
  const downloading = page.waitForEvent("download");
  await page.getByRole("button", { name }).click();
  const download = await downloading;
  return [download.suggestedFilename(), readFileSync(await download.path(), "utf8")];
}

/** Holds up the requests to a route until the returned function is called. */
export async function holdUp(page, route) {
  const { promise, resolve } = withResolvers();
  await page.route(`**/api/${route}`, (request) =>
    promise.then(() => request.continue()).catch(() => undefined),
  );
  return resolve;
}

function withResolvers() {
  let resolve: (value?: unknown) => void;
  const promise = new Promise((done) => {
    resolve = done;
  });
  return { promise, resolve };
}

export async function forgetAll(server) {
  for (const { id } of (await server.call("/api/corrections")).body)
    await server.call(`/api/corrections/${id}`, { method: "DELETE" });
}
