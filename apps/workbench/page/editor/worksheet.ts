import type { OpenedDocument } from "../../src/api-types.js";
import type { Original, Translator } from "../host.js";
import { pageWording } from "../ui/messages.js";
import { LatestTask, wanted } from "../ui/tasks.js";
import { carryOver } from "./carry-over.js";
import { Drafter } from "./drafter.js";
import { EditorRow, keysOf } from "./editor-row.js";
import { KeptWork } from "./kept-work.js";
import { typedTexts, type Work } from "./work.js";

/** While one types, so few new rows get their drafts before they are shown, which keeps them from flickering. */
const FEW_ROWS = 3;
const NO_ROWS: OpenedDocument = { rows: [], marksDrafts: false, warnings: [] };

/** One open document, with its rows and the work on them. It draws nothing. */
export class Worksheet {
  rows: readonly EditorRow[] = [];
  /** This work has typed text, and its source is no longer in the document. */
  setAside: Work[] = [];
  /** It is absent until the original has been read. */
  opened: Omit<OpenedDocument, "rows"> | undefined;
  /** The original has changed, and the rows are still those of the earlier one. */
  isBehind = true;
  failure: string | undefined;
  hasUnsavedWork = true;
  readonly drafter: Drafter = new Drafter(this);
  readonly kept: KeptWork;
  /** It is told which row has changed. Without one, any of them may have. */
  listener: ((row?: EditorRow) => void) | undefined;
  private readonly reading = new LatestTask((error) => {
    this.failure = pageWording(error);
    this.changed();
  });

  /** Pasted text has the empty name. */
  constructor(
    public translator: Translator,
    readonly name: string,
    public original: Original,
  ) {
    this.kept = new KeptWork(translator.model.id, name);
  }

  changed(row?: EditorRow): void {
    this.listener?.(row);
  }

  /** `known` are the original's rows, if the caller has them already. */
  read(original: Original = this.original, delay = 0, known?: OpenedDocument): void {
    [this.original, this.isBehind, this.failure] = [original, true, undefined];
    this.changed();
    this.reading.start(async (signal) => {
      const isBlank = typeof original === "string" && original.trim() === "";
      const { rows: places, ...opened } =
        known ?? (isBlank ? NO_ROWS : await wanted(this.translator.rows(original, signal), signal));
      const present = new Map(this.rows.map((row) => [row.key, row]));
      const rows = keysOf(places).map((key, at) => present.get(key) ?? new EditorRow(key, places[at]));
      const fresh = rows.filter(({ key }) => !present.has(key));
      if (fresh.length > 0 && fresh.length <= FEW_ROWS && this.rows.length > 0)
        await wanted(
          this.drafter.draft(fresh, signal).catch(() => undefined),
          signal,
        );
      for (const [at, row] of rows.entries()) [row.place, row.number] = [places[at], at + 1];
      this.place(rows, new Set(fresh));
      [this.opened, this.isBehind] = [opened, false];
      this.changed();
    }, delay);
  }

  /** Takes up what another tab has typed. */
  reloadWork(): void {
    if (this.opened === undefined || !this.kept.isWhole) return;
    const loose = carryOver(this.rows, this.kept.all(), new Set());
    this.setAside = loose.filter((work) => typedTexts(work).length > 0);
    this.changed();
  }

  /** The person has changed the text in the row's box. */
  type(row: EditorRow, text: string): void {
    this.drafter.noteTyping();
    this.edit(row, { text, isTyped: true, source: row.source });
  }

  /** Puts another text in the row, or its draft. A typed text that gives way stays on offer. */
  replace(row: EditorRow, text: string | undefined, source: string = row.source): void {
    const { work } = row;
    const typed = work?.isTyped && work.text?.trim() ? [{ text: work.text, source: work.source }] : [];
    const offered = [...typed, ...(work?.earlier ?? []).filter((other) => other.text !== typed[0]?.text)];
    const earlier = offered.filter((other) => other.text !== text);
    this.edit(row, { text, earlier, isTyped: earlier.length < offered.length, source });
    void this.drafter.run();
  }

  /** Any change takes back a confirmation, unless it says otherwise. */
  edit(row: EditorRow, change: Partial<Work>): void {
    const { key, source } = row;
    const id = Math.random().toString(36).slice(2);
    const before: Work = row.work ?? { id, key, source, isTyped: false, earlier: [], isConfirmed: false };
    const work = { ...before, isConfirmed: false, correction: undefined, warning: undefined, ...change };
    row.work = work.text === undefined && work.earlier.length === 0 ? undefined : work;
    row.refusal = undefined;
    if (row.work === undefined) this.kept.drop(work);
    else this.kept.keep(work);
    this.hasUnsavedWork = true;
    this.changed(row);
  }

  discard(works: readonly Work[]): void {
    for (const work of works) this.kept.drop(work);
    this.setAside = this.setAside.filter((work) => !works.some(({ id }) => id === work.id));
    this.changed();
  }

  private place(rows: readonly EditorRow[], fresh: ReadonlySet<EditorRow>): void {
    const shown = this.rows.flatMap(({ work }) => work ?? []);
    const works = this.kept.isWhole ? this.kept.all() : [...shown, ...this.setAside];
    const keys = works.map(({ key }) => key);
    const loose = new Set(carryOver(rows, works, fresh));
    for (const [at, work] of works.entries()) {
      const isSetAside = loose.has(work);
      if (isSetAside && typedTexts(work).length === 0) this.kept.drop(work);
      else if (keys[at] !== work.key || isSetAside !== Boolean(work.isSetAside))
        this.kept.keep(Object.assign(work, { isSetAside }));
    }
    this.rows = rows;
    this.setAside = [...loose].filter((work) => typedTexts(work).length > 0);
  }
}
