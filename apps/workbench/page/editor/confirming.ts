/** Confirming is the one act by which a row's text is approved and learnt. */
import { pageWording } from "../ui/messages.js";
import type { EditorRow } from "./editor-row.js";
import type { Worksheet } from "./worksheet.js";

export function canConfirm(sheet: Worksheet, row: EditorRow): boolean {
  const isOpen = row.state === "draft" || row.state === "edited";
  return isOpen && !row.isConfirming && !sheet.isBehind && row.text.trim() !== "";
}

/** Learns this row alone, and says whether it is now confirmed. */
export async function confirmRow(sheet: Worksheet, row: EditorRow): Promise<boolean> {
  if (!canConfirm(sheet, row)) return row.state === "confirmed";
  const { translator } = sheet;
  const { message } = row.place;
  const wasKnown = row.draft?.match?.kind === "exact" && row.shown(row.draft.translation) === row.text;
  // The draft must not change under a confirmation, and a taken word leaves a space behind.
  const text = / $/.test(row.source) ? row.text : row.text.replace(/ +$/, "");
  const wasUntouched = row.state === "draft";
  sheet.edit(row, { text, source: row.source });
  const isUnchanged = (): boolean => row.work?.text === text;
  return (
    (await whileBusy(sheet, row, "Not confirmed", async () => {
      try {
        const fault = await translator.check(message, row.written(text));
        if (fault?.isBreaking) throw new Error(fault.problem);
        const [{ id }] = await translator.learn([
          { source: message.text, target: row.written(text), context: message.context, count: message.count },
        ]);
        const isOwn = !wasKnown || sheet.rows.some(({ work }) => work?.correction === id);
        if (isUnchanged())
          sheet.edit(row, { isConfirmed: true, correction: isOwn ? id : undefined, warning: fault?.problem });
      } catch (error) {
        if (wasUntouched && isUnchanged()) sheet.edit(row, { text: undefined });
        throw error;
      }
      sheet.drafter.outdate(row);
    })) && row.work?.isConfirmed === true
  );
}

/** The model forgets what the row has taught it, unless another row has taught it the same. */
export async function undoConfirmation(sheet: Worksheet, row: EditorRow): Promise<void> {
  const { translator } = sheet;
  const { correction: id, text, isTyped } = row.work ?? {};
  if (row.isConfirming || row.state !== "confirmed") return;
  await whileBusy(sheet, row, "Not undone", async () => {
    if (id !== undefined && !sheet.rows.some((other) => other !== row && other.work?.correction === id)) {
      // Training again gives the corrections new ids.
      const own = (await translator.corrections()).findLast(
        ({ source, target, context }) =>
          source === row.source && target === row.written(row.text) && context === row.place.message.context,
      );
      if (own !== undefined) await translator.forget(own.id);
    }
    if (row.work?.text === text) sheet.edit(row, isTyped ? {} : { text: undefined });
    row.draft = undefined;
    sheet.drafter.outdate(row);
  });
}

/** The model has these translations already, so there is nothing to learn. */
export async function confirmExactMatches(sheet: Worksheet): Promise<void> {
  const rows = sheet.rows.filter(({ isExactMatch }) => isExactMatch);
  // A match may come from a correction that has been removed since.
  await sheet.drafter.renew(rows);
  if (sheet.isBehind) return;
  for (const row of rows.filter(({ isExactMatch }) => isExactMatch))
    sheet.edit(row, { text: row.text, source: row.source, isConfirmed: true });
}

async function whileBusy(
  sheet: Worksheet,
  row: EditorRow,
  outcome: string,
  act: () => Promise<void>,
): Promise<boolean> {
  [row.isConfirming, row.refusal] = [true, undefined];
  sheet.changed(row);
  try {
    await act();
  } catch (error) {
    row.refusal = `${outcome}: ${pageWording(error).replace(/^The /, "the ")}`;
  }
  row.isConfirming = false;
  sheet.changed(row);
  return row.refusal === undefined;
}
