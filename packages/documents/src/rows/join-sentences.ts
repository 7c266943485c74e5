/** Puts the translations of a message's sentences in the places of their sources. */

export interface PlacedSentence {
  start: number;
  end: number;
  translation: string;
}

/** Chinese and Japanese put no space after such a mark, and other languages need one after theirs. */
const FULL_WIDTH_END = /[\u3001-\u303f\uff01-\uff60]$/;
const LINE_BREAK = /\r?\n[ \t]*/;

/** `isPlainText` wraps a paragraph again if its source was wrapped. */
export function joinSentences(
  source: string,
  sentences: readonly PlacedSentence[],
  isPlainText: boolean,
): string {
  let written = "";
  let line = "";
  let wrap: { width: number; lineBreak: string } | undefined;
  let position = 0;
  const endLine = (): void => {
    written += wrap === undefined ? line : wrapped(line, wrap.width, wrap.lineBreak);
    [line, wrap] = ["", undefined];
  };
  for (const { start, end, translation } of sentences) {
    let gap = source.slice(position, start);
    if (position > 0 && /^ ?$/.test(gap)) gap = FULL_WIDTH_END.test(line) ? "" : " ";
    const lineStart = gap.lastIndexOf("\n") + 1;
    if (lineStart > 0) {
      endLine();
      written += gap.slice(0, lineStart);
    }
    line += gap.slice(lineStart) + translation;
    const lineBreak = isPlainText ? LINE_BREAK.exec(source.slice(start, end))?.[0] : undefined;
    if (lineBreak !== undefined)
      wrap = { width: Math.max(wrap?.width ?? 0, widthAround(source, start, end)), lineBreak };
    position = end;
  }
  endLine();
  return written + source.slice(position);
}

function widthAround(source: string, start: number, end: number): number {
  const lines = source.slice(source.lastIndexOf("\n", start) + 1, end).split(/\r?\n/);
  return Math.max(...lines.map((line) => line.length));
}

function wrapped(line: string, width: number, lineBreak: string): string {
  const indent = lineBreak.length - lineBreak.indexOf("\n") - 1;
  let column = 0;
  return line.replace(/( *)([^ ]+)/g, (piece, space: string, word: string) => {
    const isBroken = column > 0 && space !== "" && column + piece.length > width;
    column = isBroken ? indent + word.length : column + piece.length;
    return isBroken ? lineBreak + word : piece;
  });
}
