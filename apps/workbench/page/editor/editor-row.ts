import type { Draft, Row } from "../../src/api-types.js";
import type { Work } from "./work.js";

export type RowState = "waiting" | "draft" | "edited" | "stale" | "confirmed";

/** A row of the document, with the model's draft and the person's work. */
export class EditorRow {
  /** It is the row's place in the document, from 1. */
  number = 0;
  work: Work | undefined;
  draft: Draft | undefined;
  /** The draft was made after so many changes to the model. */
  revision = -1;
  /** It says why the model gave no draft. */
  draftFailure: string | undefined;
  /** It says why the last confirmation, or its undoing, came to nothing. */
  refusal: string | undefined;
  isConfirming = false;

  /** The key stays the same while the source does, wherever the row moves. */
  constructor(
    readonly key: string,
    public place: Row,
  ) {}

  get source(): string {
    return this.place.message.text;
  }

  /** The row shows this until somebody touches it. */
  get untouchedText(): string | undefined {
    const text = this.place.inFile?.text ?? this.draft?.translation;
    return text && this.shown(text);
  }

  /** An entry's first and last line breaks belong to its format. Nobody should have to see or type them. */
  get margins(): [string, string] {
    const [, before, after] = /^(\n*)(?:.*[^\n])?(\n*)$/s.exec(this.source) as RegExpExecArray;
    return [before, after];
  }

  shown(written: string): string {
    const [before, after] = this.margins;
    const text = before === "" ? written : written.replace(/^\n+/, "");
    return after === "" ? text : text.replace(/\n+$/, "");
  }

  written(shown: string): string {
    const [before, after] = this.margins;
    return before + this.shown(shown) + after;
  }

  get text(): string {
    return this.work?.text ?? this.untouchedText ?? "";
  }

  get state(): RowState {
    const { work } = this;
    if (work?.text === undefined) return this.untouchedText === undefined ? "waiting" : "draft";
    if (work.source !== this.source) return "stale";
    return work.isConfirmed ? "confirmed" : "edited";
  }

  /** The model's draft, if that is what the row shows. */
  get shownDraft(): Draft | undefined {
    const { draft } = this;
    return draft && this.state === "draft" && this.text === this.shown(draft.translation) ? draft : undefined;
  }

  get isExactMatch(): boolean {
    return this.shownDraft?.match?.kind === "exact";
  }

  get needsReview(): boolean {
    return this.state !== "confirmed" && !this.isExactMatch;
  }

  get hasWarnings(): boolean {
    const {
      omittedWords = [],
      unknownWords = [],
      guessedWords = [],
      builtWords = [],
    } = this.shownDraft ?? {};
    const doubts = omittedWords.length + unknownWords.length + guessedWords.length + builtWords.length;
    return (
      doubts > 0 || this.state === "stale" || Boolean(this.refusal ?? this.draftFailure ?? this.work?.warning)
    );
  }
}

/** Rows with the same text and context are told apart by their order. */
export function keysOf(rows: readonly Row[]): string[] {
  const seen = new Map<string, number>();
  return rows.map(({ message: { text, context, count } }) => {
    const identity = JSON.stringify([text, context, count]);
    const repeats = seen.get(identity) ?? 0;
    seen.set(identity, repeats + 1);
    return identity + repeats;
  });
}

/** Gives the source and context of the row that had a key. */
export function readKey(key: string): { text: string; context: string | null } {
  const [text, context] = JSON.parse(key.replace(/\d+$/, ""));
  return { text, context };
}
