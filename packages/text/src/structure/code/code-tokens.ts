/** Finds the code that must be known before a line is cut into words, since it would be cut in the wrong places. */
import { INNER_SPACE } from "../../tokenizing/token-patterns.js";
import type { Token } from "../inline-markdown.js";
import { type BracketTag, bracketTags, END_TAG } from "./bracket-tags.js";
import { codeToken } from "./code-runs.js";
import { datePatternsIn, isDatePattern, SURE_FIELD } from "./date-patterns.js";
import { styleCodes } from "./style-codes.js";

const SIGNS = /[\\=^|~#$@%*+§£{}[<>]|\S[:/(]\S|\w\/|\d["”]|(?<![\w!?])!\w|&[\da-fk-or][A-Z&]/;

/** Most lines are plain words and punctuation, which need no closer look. */
export function mayHoldCode(line: string): boolean {
  return SIGNS.test(line) || SURE_FIELD.test(line) || isDatePattern(line.trim());
}

export function codeTokens(line: string): Token[] {
  return [
    ...(END_TAG.test(line) ? bracketTags(line).map((tag) => tagToken(tag, line)) : []),
    ...datePatternsIn(line).map(({ start, end }) => codeToken(line, start, end)),
    ...(line.includes("\\") ? spelledBreaks(line) : []),
    ...styleCodes(line),
    ...Array.from(line.matchAll(VALUE_CODE), ({ 0: text, index }) =>
      codeToken(line, index, index + text.length),
    ),
  ];
}

/** RPG Maker's names and icons, such as `\I[5]`, may touch a word. GOV.UK Notify has `((name))`, Mailchimp `*|NAME|*` and Slack `<@name>`. */
const VALUE_CODE =
  /(?<![\\:]\S{0,40}[^\]\s])\\(?![Cc]\[)[A-Za-z]{1,2}\[\d{1,4}\]|\(\([a-z][\w ]{1,40}\)\)|\*\|[\w:]{1,60}\|\*|<[#@!][!&]?[a-z][\w.|-]{1,60}>/g;

function tagToken({ start, end, name, role, pair }: BracketTag, line: string): Token {
  if (role !== "single") return { word: `<${role === "close" ? "/" : ""}bracket-${pair}>`, start, end };
  if (/^(?:br|hr|\*)$/.test(name)) return { word: "<br>", start, end };
  const isHalfOfPair = line[start + 1] === "/" || /^(?:[bius]|color|size|font|url)$/.test(name);
  const isVerbatim = END_TAG.test(line.slice(start + 2, end));
  return isHalfOfPair && !isVerbatim
    ? { word: `<bracket${INNER_SPACE}order="kept"/>`, start, end }
    : codeToken(line, start, end);
}

const BREAKS = /(?:\\[nrt])+/g;
const PATH = /(?:\b[A-Za-z]:|%|\\)\\/;
/** A path may go on past a space, with `\new folder`. */
const BREAKS_BESIDE_PATHS = /(?:\\[nrt])+(?!\p{Ll})/gu;
/** A path, a command such as `\newline`, or an escape that the text speaks of. */
const NO_BREAKS =
  /\\[^nrt]|^\W*(?:[A-Za-z]:|\w+%|\.)\\|\.[a-z\d]{1,4}\W*$|^\W*\\[nrt][a-z]|^\W*(?:\\[nrt])+\W*$/;

/** Many files spell a line break as a backslash and an n, which the program replaces. */
function spelledBreaks(line: string): Token[] {
  const breaks = PATH.test(line) ? BREAKS_BESIDE_PATHS : BREAKS;
  return [...line.matchAll(/\S+/g)].flatMap(({ 0: run, index: offset }) =>
    !run.includes("\\") || NO_BREAKS.test(run)
      ? []
      : Array.from(run.matchAll(breaks), ({ 0: text, index }) => ({
          word: "<br>",
          start: offset + index,
          end: offset + index + text.length,
        })),
  );
}
