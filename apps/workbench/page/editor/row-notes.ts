/** What a row says about itself, below its text. */
import type { Draft, ModelSummary } from "../../src/api-types.js";
import { matchLines } from "../explanation/match-lines.js";
import { paragraphIn } from "../ui/direction.js";
import { type Child, element, singleButton } from "../ui/dom.js";
import type { EditorRow } from "./editor-row.js";
import type { Worksheet } from "./worksheet.js";

/** A draft of at least the first confidence needs few changes, and one below the second is quicker typed afresh. */
const [GOOD, FAIR] = [70, 45];
const LONGEST_SPELLING = 60;

export function sourceText(
  { place: { message, codes }, margins }: EditorRow,
  onCode: (code: string) => void,
): Child[] {
  let position = margins[0].length;
  const parts = codes.flatMap(([start, end]) => {
    const [before, code] = [message.text.slice(position, start), message.text.slice(start, end)];
    position = end;
    const node = element("code", { dir: "ltr", title: message.markup?.[code] }, code);
    node.addEventListener("mousedown", (event) => event.preventDefault());
    node.addEventListener("click", () => onCode(code));
    return [before, node];
  });
  return [...parts, message.text.slice(position, message.text.length - margins[1].length)];
}

export function entryFacts({ place: { message, line } }: EditorRow): string {
  const form = message.count === undefined ? undefined : `form for ${message.count}`;
  // A lone tag can stand for words, such as a piece of code, that the translation must fit.
  const hidden = Object.entries(message.markup ?? {}).flatMap(([tag, spelt]) =>
    tag.endsWith("/>") && spelt.length <= LONGEST_SPELLING ? `${tag} is ${spelt}` : [],
  );
  return [...hidden, message.context, form, line && `line ${line}`].filter(Boolean).join(" · ");
}

export function statusOf(row: EditorRow): Child[] {
  const label = (text: string, kind: string = row.state): HTMLElement =>
    element("span", { class: `label ${kind}` }, text);
  if (row.isConfirming) return [label(row.state === "confirmed" ? "Undoing…" : "Confirming…", "busy")];
  if (row.state === "waiting") return [label(row.draftFailure ? "No draft" : "Translating…")];
  if (row.state === "stale") return [label("Stale")];
  if (row.state !== "draft") return [label(row.state === "edited" ? "Edited" : "Confirmed")];
  if (row.shownDraft === undefined) return [label("The file's draft")];
  const { match } = row.shownDraft;
  if (row.isExactMatch) return [label("Exact match", "exact")];
  const confidence = Math.floor(row.shownDraft.confidence);
  const band = confidence >= GOOD ? "good" : confidence >= FAIR ? "fair" : "poor";
  return [
    element("span", { class: `confidence ${band}` }, "Confidence ", element("b", {}, String(confidence))),
    ...(match ? [element("span", { class: "match" }, `${match.percent}% match`)] : []),
  ];
}

const DOUBTS = [
  ["omittedWords", "Not translated", "omitted"],
  ["unknownWords", "Unknown", "unknown"],
  ["guessedWords", "Guessed", "guessed"],
  ["builtWords", "New word", "built"],
] as const;

function doubtsOf(draft: Draft): HTMLElement[] {
  return DOUBTS.filter(([list]) => draft[list].length > 0).map(([list, name, kind]) =>
    element(
      "span",
      {},
      `${name}: `,
      ...draft[list].flatMap((word, at) => [at > 0 ? ", " : "", element("bdi", { class: kind }, word)]),
    ),
  );
}

/** These are shown whether or not the row has the focus. */
export function warningsOf(sheet: Worksheet, row: EditorRow, afterAction: () => void): HTMLElement[] {
  const { model } = sheet.translator;
  const { work, refusal, shownDraft } = row;
  const action = (label: string, act: () => void): HTMLElement =>
    singleButton(
      {},
      () => {
        act();
        afterAction();
      },
      label,
    );
  const notes: HTMLElement[] = [];
  const doubts = shownDraft ? doubtsOf(shownDraft) : [];
  if (doubts.length > 0) notes.push(element("p", { class: "doubts" }, ...doubts));
  if (refusal !== undefined) notes.push(element("p", { class: "refusal", role: "alert" }, refusal));
  if (row.state === "waiting" && row.draftFailure)
    notes.push(element("p", { class: "refusal" }, row.draftFailure));
  if (work?.warning && row.state === "confirmed")
    notes.push(element("p", { class: "caution" }, `Learnt, but ${work.warning}.`));
  if (row.state === "draft" && row.place.inFile && row.place.inFile.text === undefined)
    notes.push(
      element(
        "p",
        { class: "caution" },
        "The file has another draft, which stays until you edit or confirm this one.",
      ),
    );
  if (work !== undefined && row.state === "stale")
    notes.push(
      element(
        "div",
        { class: "offer caution" },
        element(
          "div",
          {},
          element("p", {}, "This text was written for another source:"),
          paragraphIn(model.source, ...withLostWordsMarked(work.source, row.source)),
        ),
        element(
          "span",
          { class: "buttons" },
          action("It still fits", () => sheet.edit(row, { source: row.source })),
          action("Use the new draft", () => sheet.replace(row, undefined)),
        ),
      ),
    );
  for (const { text, source } of work?.earlier ?? [])
    notes.push(
      offer(
        source === row.source ? "You typed" : "You typed for another source",
        text,
        model,
        action("Restore", () => sheet.replace(row, text, source)),
        action("Discard", () =>
          sheet.edit(row, { ...row.work, earlier: row.work?.earlier.filter((other) => other.text !== text) }),
        ),
      ),
    );
  return notes;
}

function withLostWordsMarked(earlier: string, present: string): Child[] {
  const wordsOf = (text: string): string[] => text.split(/(\p{Ideographic}|[\p{L}\p{M}\p{N}]+)/u);
  const kept = new Set(wordsOf(present));
  return wordsOf(earlier).map((word, at) => (at % 2 === 0 || kept.has(word) ? word : element("b", {}, word)));
}

function offer(label: string, text: string, model: ModelSummary, ...actions: HTMLElement[]): HTMLElement {
  return element(
    "div",
    { class: "offer" },
    element("div", {}, element("p", { class: "note" }, label), paragraphIn(model.target, text)),
    element("span", { class: "buttons" }, ...actions),
  );
}

/** These help with the row that has the focus: its nearest approved pair, and the model's own draft. */
export function aidsOf(
  sheet: Worksheet,
  row: EditorRow,
  use: (text: string | undefined) => void,
): HTMLElement[] {
  const { draft, state } = row;
  const { model } = sheet.translator;
  if (draft === undefined || state === "confirmed") return [];
  const aids: HTMLElement[] = [];
  const { match } = draft;
  const translation = row.shown(draft.translation);
  if (match !== undefined && match.kind !== "exact")
    aids.push(
      element(
        "div",
        { class: "offer" },
        element("div", {}, ...matchLines(match, model)),
        singleButton({ "aria-label": "Use the match" }, () => use(row.shown(match.target)), "Use"),
      ),
    );
  const isFromFile = row.place.inFile?.text !== undefined;
  if (translation !== row.text && state !== "stale")
    aids.push(
      offer(
        "The model's draft",
        translation,
        model,
        singleButton(
          { "aria-label": "Use the model's draft" },
          () => use(isFromFile ? translation : undefined),
          "Use",
        ),
      ),
    );
  if (isFromFile && row.untouchedText !== row.text && row.untouchedText !== translation)
    aids.push(
      offer(
        "The file's draft",
        row.untouchedText as string,
        model,
        singleButton({ "aria-label": "Use the file's draft" }, () => use(undefined), "Use"),
      ),
    );
  return aids;
}
