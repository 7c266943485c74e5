/** What is done to a paragraph's pieces, so that they read as a sentence however Word has cut it into runs. */
import type { Piece } from "../markup/pieces.js";

export interface RunFormat {
  /** The run's `rPr` element. */
  xml: string;
  /** Equal for runs that look alike. */
  look: string;
}

export interface WordPiece extends Piece {
  /** Of text; or, for the start of a pair, of the text within it. */
  format?: RunFormat;
  /** Whether it ends a pair. */
  endsFormat?: boolean;
}

/** A stretch of pieces that is finished, such as a hyperlink, or a single piece. */
export type Group = WordPiece[];

/** The commonest format goes without tags, and each stretch in another becomes a pair. */
export function paired(open: string, content: readonly Group[], close: string): Group {
  const groups = withWholeWords(content);
  const lengths = new Map<string, { format: RunFormat; length: number }>();
  for (const [{ format, text }] of groups) {
    if (format === undefined || text === undefined) continue;
    lengths.set(format.look, { format, length: text.length + (lengths.get(format.look)?.length ?? 0) });
  }
  const base = [...lengths.values()].sort((first, second) => second.length - first.length)[0]?.format ?? {
    xml: "",
    look: "",
  };
  const pieces: Group = [{ kind: "open", source: open, format: base }];
  let current = base;
  const change = (format: RunFormat): void => {
    if (format.look === current.look) return;
    if (current.look !== base.look) pieces.push({ kind: "close", source: "", endsFormat: true });
    if (format.look !== base.look) pieces.push({ kind: "open", source: "", format });
    current = format;
  };
  for (const [index, group] of groups.entries()) {
    const [{ kind, format }] = group;
    const next = groups[index + 1]?.[0];
    if (kind === "text") change(format ?? base);
    else if (kind !== "mark" || next?.kind !== "text" || next.format?.look !== current.look) change(base);
    for (const piece of group) pieces.push(piece);
  }
  change(base);
  return [...pieces, { kind: "close", source: close, endsFormat: true }];
}

/** A bookmark or a deletion within a word moves to the word's end. */
function withWholeWords(groups: readonly Group[]): Group[] {
  const result: Group[] = [];
  let waiting: Group[] = [];
  for (const group of groups) {
    const [piece] = group;
    if (piece.kind === "mark" && /[\p{L}\p{M}]$/u.test(result.at(-1)?.[0].text ?? "")) {
      waiting.push(group);
    } else if (waiting.length === 0) {
      result.push(group);
    } else {
      // Scripts without spaces are left alone, since their words' ends are not known here.
      const ending = /^[\p{Lu}\p{Ll}\p{M}]*/u.exec(piece.text ?? "")?.[0] ?? "";
      if (ending !== "") result.push([{ ...piece, text: ending }]);
      if (ending === piece.text) continue;
      result.push(...waiting, ending === "" ? group : [{ ...piece, text: piece.text?.slice(ending.length) }]);
      waiting = [];
    }
  }
  return [...result, ...waiting];
}
