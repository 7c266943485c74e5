import type { Translator } from "../host.js";
import { pageWording } from "../ui/messages.js";
import type { EditorRow } from "./editor-row.js";

/** A host may be unable to complete a word during a batch, so one grows only while it takes under so many milliseconds. */
const BATCH_TIME = 120;
const [SMALL_BATCH, LARGE_BATCH] = [6, 64];
/** Milliseconds after a keystroke during which the rows out of sight wait. */
const TYPING_REST = 700;
/** After so many failures in a row, the fault is the host's and not the rows'. */
const MOST_FAILURES = 3;
/** Besides the rows on show, a correction renews so many of those that share its rarer words. */
const MOST_RELATED = 60;

export interface DraftedRows {
  readonly translator: Translator;
  readonly rows: readonly EditorRow[];
  changed(row?: EditorRow): void;
}

/** Fetches drafts, first for the rows on show. Any other row that a correction has outdated waits until it is shown. */
export class Drafter {
  /** It says why drafts are missing or outdated. */
  failure: string | undefined;
  private revision = 0;
  private shown: readonly EditorRow[] = [];
  private readonly related = new Set<EditorRow>();
  private running: Promise<void> | undefined;
  private failures = 0;
  private batch = SMALL_BATCH;
  private restsUntil = 0;
  private isPaused = true;

  constructor(private readonly sheet: DraftedRows) {}

  /** So many rows are still to get their first draft. */
  get missing(): number {
    return this.failures < MOST_FAILURES
      ? this.sheet.rows.filter((row) => !row.draft && !row.draftFailure).length
      : 0;
  }

  /** The rows are in the order in which they are needed. */
  show(rows: readonly EditorRow[]): void {
    this.shown = rows;
    this.isPaused = false;
    void this.run();
  }

  pause(): void {
    this.isPaused = true;
  }

  noteTyping(): void {
    this.restsUntil = performance.now() + TYPING_REST;
  }

  /** The model has changed, perhaps by learning the source of one row. */
  outdate(learnt?: EditorRow): void {
    this.revision++;
    for (const row of learnt ? relatedRows(learnt, this.sheet.rows) : []) this.related.add(row);
    this.retry();
  }

  retry(): void {
    for (const row of this.sheet.rows) row.draftFailure = undefined;
    [this.failure, this.failures] = [undefined, 0];
    this.sheet.changed();
    void this.run();
  }

  /** Ends when no draft is due, or none can be had. */
  run(): Promise<void> {
    this.running ??= this.draftAll();
    return this.running;
  }

  async draft(rows: readonly EditorRow[], signal: AbortSignal = new AbortController().signal): Promise<void> {
    const { revision } = this;
    const drafts = await this.sheet.translator.drafts(
      rows.map(({ place }) => place.message),
      signal,
    );
    for (const [at, row] of rows.entries()) [row.draft, row.revision] = [drafts[at], revision];
  }

  /** Drafts again those of the rows that the model may now translate otherwise. */
  async renew(rows: readonly EditorRow[]): Promise<void> {
    const outdated = rows.filter(({ revision }) => revision < this.revision);
    for (let first = 0; first < outdated.length; first += LARGE_BATCH)
      await this.draft(outdated.slice(first, first + LARGE_BATCH));
    this.sheet.changed();
  }

  private async draftAll(): Promise<void> {
    // `run` must have its promise before this ends.
    await undefined;
    while (!this.isPaused && this.failures < MOST_FAILURES) {
      const urgent = this.shown.filter((row) => this.isDue(row));
      const due = urgent.length > 0 ? urgent : this.dueOutOfSight();
      if (due.length === 0) break;
      const rest = this.restsUntil - performance.now();
      if (urgent.length === 0 && rest > 0)
        await new Promise((resolve) => setTimeout(resolve, Math.min(rest, 100)));
      else
        await this.draftBatch(
          due.slice(0, urgent.length > 0 ? Math.min(this.batch, SMALL_BATCH) : this.batch),
        );
    }
    this.running = undefined;
  }

  private isDue(row: EditorRow): boolean {
    const isOutdated = row.revision < this.revision && row.work?.text === undefined;
    return (row.draft === undefined || isOutdated) && row.draftFailure === undefined;
  }

  private dueOutOfSight(): EditorRow[] {
    for (const row of this.related) if (!this.isDue(row)) this.related.delete(row);
    if (this.related.size > 0) return [...this.related];
    return this.sheet.rows.filter((row) => row.draft === undefined && this.isDue(row));
  }

  /** One row, such as a very long one, can fail a whole batch. Its rows are then tried singly. */
  private async draftBatch(rows: readonly EditorRow[]): Promise<void> {
    const start = performance.now();
    try {
      await this.draft(rows);
      const fitting = Math.floor((rows.length * BATCH_TIME) / (1 + performance.now() - start));
      [this.failures, this.batch] = [0, Math.max(SMALL_BATCH, Math.min(LARGE_BATCH, fitting))];
    } catch (error) {
      this.batch = 1;
      if (rows.length > 1) return;
      this.failures++;
      this.failure = rows[0].draftFailure = pageWording(error);
    }
    for (const row of rows) this.sheet.changed(row);
  }
}

/** A correction changes little where its words are common, since training has counted them so much more often. */
function relatedRows(learnt: EditorRow, rows: readonly EditorRow[]): EditorRow[] {
  const words = new Set(learnt.source.toLowerCase().match(/\p{Ideographic}|[\p{L}\p{M}]+/gu));
  const sources = rows.map(({ source }) => source.toLowerCase());
  const scores = sources.map((source): number => (source === learnt.source.toLowerCase() ? Infinity : 0));
  for (const word of words) {
    const holders = [...sources.keys()].filter((at) => sources[at].includes(word));
    for (const at of holders) scores[at] += 1 / holders.length;
  }
  return [...rows.keys()]
    .filter((at) => scores[at] > 0)
    .sort((one, other) => scores[other] - scores[one] || one - other)
    .filter((at, rank) => rank < MOST_RELATED || scores[at] === Infinity)
    .map((at) => rows[at]);
}
