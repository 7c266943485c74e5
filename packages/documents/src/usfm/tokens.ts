import { hasMeaning, NOTE_PARTS, NOTES, STYLES } from "./markers.js";

export interface Token {
  kind: "text" | "marker" | "closer" | "milestone";
  /** A marker's own space belongs to it, and so does the number of a chapter or a verse, or the caller of a note. */
  source: string;
  offset: number;
  name: string;
  /** That number or caller. */
  argument?: string;
  /** For a marker and its closer, or two milestones: the other one's place among the tokens. */
  partner?: number;
}

const MARKER = new RegExp(
  [
    String.raw`\\(?<milestone>[a-z][\w-]*)\s*(?:\|[^\\]*)?\\\*`,
    String.raw`\\\+?(?<closer>[a-z][\w-]*)?\*`,
    String.raw`\\(?<numbered>[cv])\s*(?<number>\p{Nd}[^\s\\]*)(?:\r\n|\s)?`,
    String.raw`\\(?<note>${[...NOTES].join("|")})\s+(?<caller>[^\s\\]{1,4}(?=[\s\\]))\s*`,
    String.raw`\\\+?(?<marker>[a-z][\w-]*)(?:\r\n|\s)?`,
  ].join("|"),
  "giu",
);

/** The tokens' sources make up the whole text. */
export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  let taken = 0;
  const takeText = (end: number): void => {
    if (end > taken) tokens.push({ kind: "text", source: text.slice(taken, end), offset: taken, name: "" });
  };
  for (const { 0: source, index: offset, groups = {} } of text.matchAll(MARKER)) {
    takeText(offset);
    const opener = groups.marker ?? groups.numbered ?? groups.note;
    const kind = opener !== undefined ? "marker" : groups.milestone !== undefined ? "milestone" : "closer";
    const name = (opener ?? groups.milestone ?? groups.closer ?? "").toLowerCase();
    tokens.push({ kind, source, offset, name, argument: groups.number ?? groups.caller });
    taken = offset + source.length;
  }
  takeText(text.length);
  pairUp(tokens);
  return tokens;
}

/** Pairs nest properly. A style may run on past a verse's number, but nothing does past a paragraph, and a note past neither. */
function pairUp(tokens: Token[]): void {
  let unclosed: number[] = [];
  for (const [index, token] of tokens.entries()) {
    const { kind, name, source } = token;
    if (kind === "closer" || (kind === "milestone" && name.endsWith("-e"))) {
      const opener = name.replace(/-e$/, "-s");
      const depth = unclosed.findLastIndex((open) => tokens[open].name === opener);
      if (depth < 0) continue;
      [token.partner, tokens[unclosed[depth]].partner] = [unclosed[depth], index];
      unclosed.length = depth;
    } else if (kind === "milestone" && name.endsWith("-s")) {
      unclosed.push(index);
    } else if (kind === "marker") {
      if (name === "v") unclosed = unclosed.filter((open) => STYLES.has(tokens[open].name));
      else if (startsParagraph(name)) unclosed = [];
      // A marker that comes again was not closed the first time.
      else unclosed = [...unclosed.filter((open) => tokens[open].source.trim() !== source.trim()), index];
    }
  }
}

function startsParagraph(name: string): boolean {
  return (
    !hasMeaning(NOTE_PARTS, name) && /^(?:c|id|p|m|b|nb|pi|pm|mi|li|q|qm|s|ms|d|r|ip|tr|rem)\d?$/.test(name)
  );
}
