/** What is said of a document as a whole. */
import { button, element } from "../ui/dom.js";
import { count, counted } from "../ui/format.js";
import { pageWording } from "../ui/messages.js";
import { attempt } from "../ui/tasks.js";
import { confirmExactMatches } from "./confirming.js";
import type { Worksheet } from "./worksheet.js";

export function progressOf(sheet: Worksheet): HTMLElement[] {
  const { rows } = sheet;
  const waiting = sheet.drafter.missing;
  const confirmed = rows.filter(({ state }) => state === "confirmed").length;
  const exact = rows.filter(({ isExactMatch }) => isExactMatch).length;
  const parts: HTMLElement[] = [
    element("progress", { max: rows.length || 1, value: confirmed, "aria-hidden": true }),
    element("span", {}, element("b", {}, count(confirmed)), ` of ${count(rows.length)} confirmed`),
  ];
  if (waiting > 0 && rows.length > 1)
    parts.push(element("span", { class: "note" }, `Translating, ${count(waiting)} to go`));
  else if (exact > 0 && rows.length > 1)
    parts.push(
      button(
        { class: "plain link" },
        () => attempt(() => confirmExactMatches(sheet)),
        `Confirm ${counted(exact, "exact match", "exact matches")}`,
      ),
    );
  return parts;
}

export function noticesOf(sheet: Worksheet): HTMLElement[] {
  const failure = (text: string, retry: () => void): HTMLElement =>
    element(
      "div",
      { class: "banner alarm", role: "alert" },
      element("p", {}, text),
      button({}, retry, "Try again"),
    );
  const warnings = (sheet.opened?.warnings ?? []).map((warning) => element("p", {}, pageWording(warning)));
  const notices: HTMLElement[] =
    warnings.length > 0
      ? [element("div", { class: "banner caution" }, element("div", { class: "scrolls" }, ...warnings))]
      : [];
  if (sheet.failure !== undefined)
    notices.push(
      failure(
        `${sheet.failure}${sheet.rows.length > 0 ? " The rows below are those of the earlier text." : ""}`,
        () => sheet.read(),
      ),
    );
  else if (sheet.drafter.failure !== undefined)
    notices.push(
      failure(`Some drafts are missing or outdated. ${sheet.drafter.failure}`, () => sheet.drafter.retry()),
    );
  return notices;
}

/** Says why there are no rows. */
export function absenceOf(sheet: Worksheet): string {
  const { rows, name, opened, failure, original } = sheet;
  if (rows.length > 0 || failure !== undefined) return "";
  if (original === "")
    return "Each sentence gets a row with a draft. Type over the draft, and the model completes your words. Confirm the row, and the model learns it.";
  if (sheet.isBehind || opened === undefined) return `Reading ${name || "the text"}…`;
  return opened.marksDrafts
    ? `Every entry of ${name} is translated and approved.`
    : "There is nothing to translate here.";
}
