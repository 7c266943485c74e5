/** Structured formats that cannot be translated. Read as lines, they would come out broken. */
import { type Recognition, shareOfLines, xmlRoot } from "./signs.js";

const words = (list: string): string[] => list.split(" ");
const opensWith = (pattern: RegExp) => (start: string) => pattern.test(start);
const hasRoot = (name: string) => (start: string) =>
  xmlRoot(start) === name && /^\s*<[^<>]*>\s*</.test(start);
const isMarkup = (start: string): boolean => xmlRoot(start) !== undefined;

/** Prose may end in a semicolon or open with "use". It does not do these things on line after line. */
const CODE_LINE = new RegExp(
  [
    /^[\])}]+[;,]?$|^(?:end|fi|done|BEGIN|END)$|\{$/,
    /^(?:#\s*(?:include|define|if|pragma)|import|from [\w.]+ import|export|using|use|package|namespace|require)\b.*(?:[;"'>]|^\S+ [\w.]+|import [\w, ]+)$/,
    /^(?:def|class|function|func|fn|sub|if|for|while) .*\):?$|^(?:print|echo|puts|return) .*["';]$/,
    /^[\w$.:>-]+\(.*\);?$/,
    /^(?:[a-z]+ )*[\w$@%.[\]]+(?:: [\w<>[\]]+)? ?[-+:]?= ?(?:["'`[{(\d].*|.*[;)])$/,
    /^["']?[\w.-]+["']?\s*(?::|=>) .*["'`\d][,;]$|^[A-Z_\d]+,?\s+L?".*"$/,
    /^(?:SELECT|INSERT|CREATE|UPDATE|DELETE) .*[;(]$/,
  ]
    .map(({ source }) => source)
    .join("|"),
);
const isCode = (start: string): boolean => shareOfLines(start, CODE_LINE, /^(?:\/[/*]|\*|# |#$|--)/) >= 0.3;
const SETTING_LINE = /^(?:\[[^\]]+\]+$|["\w.[\]@-]+\s*=)/;
const shareOfSettings = (start: string): number => shareOfLines(start, SETTING_LINE, /^[#;]/);

/** Whether nearly all rows have the same number of fields, and more than one. */
function isTable(start: string): boolean {
  const rows = start
    .replace(/"[^"]*"/g, "")
    .split(/[\r\n]+/)
    .filter(Boolean);
  return [",", ";", "\t"].some((separator) => {
    const widths = rows.map((row) => row.split(separator).length);
    return (
      rows.length > 1 &&
      widths[0] > 1 &&
      widths.filter((width) => width === widths[0]).length > 0.8 * rows.length
    );
  });
}

/** By what a refusal calls them. Most extensions are some language's code too, so the content must agree. */
export const FOREIGN_TEXT: Readonly<Record<string, Recognition>> = {
  "a Windows resource script": {
    extensions: words("rc rc2 dlg"),
    fitsName: (start) => isCode(start) || /^STRINGTABLE/m.test(start),
  },
  "a property list": { extensions: words("plist stringsdict"), isEvident: hasRoot("plist") },
  "a TMX translation memory": { extensions: ["tmx"], fitsName: isMarkup, isEvident: hasRoot("tmx") },
  "a Jupyter notebook": { extensions: ["ipynb"] },
  "JSON Lines": {
    extensions: words("jsonl ndjson"),
    isEvident: (start) => /\}\s*\n\s*\{/.test(start) && shareOfLines(start, /^\{\s*"[^"]*"\s*:.*\}$/) > 0.9,
  },
  TOML: { extensions: ["toml"], fitsName: (start) => shareOfSettings(start) > 0 },
  "a SubStation subtitle file": { extensions: [], isEvident: opensWith(/^\[Script Info\]/) },
  "an INI file": {
    extensions: words("ini cfg conf desktop lang lng env inf"),
    fitsName: (start) => shareOfSettings(start) > 0.6,
    isEvident: (start) => /^\s*\[[\w. ]+\]\s*\n[\w.]+ ?=/.test(start) && shareOfSettings(start) === 1,
  },
  LaTeX: {
    extensions: words("tex ltx sty cls"),
    fitsName: (start) => /^[ \t]*\\[a-z]+\*?[{[]/m.test(start),
    isEvident: opensWith(/^(?:\s|%.*\n)*\\documentclass[{[]/),
  },
  "a Toolbox database": { extensions: words("sfm db"), fitsName: opensWith(/^\\(?:lx|_sh) /m) },
  RTF: { extensions: [], isEvident: opensWith(/^\{\\rtf\d/) },
  reStructuredText: { extensions: ["rst"], fitsName: opensWith(/^(?:\.\. \S|={3,}\s*$|-{3,}\s*$)/m) },
  AsciiDoc: { extensions: words("adoc asciidoc"), fitsName: opensWith(/^(?:=+ \S|:[\w-]+:|----)/m) },
  "a table": { extensions: words("csv tsv"), fitsName: isTable },
  "source code": {
    extensions: words(
      "c h cc cpp hpp cs java kt scala swift m go rs dart js mjs cjs jsx ts tsx vue svelte py rb pl pm php lua r sh ps1 sql css scss",
    ),
    fitsName: (start) => isCode(start) || /^<(?:template|script)\b/.test(start),
    isEvident: opensWith(/^(?:#! ?\/\w|<\?php\s)/),
  },
  XML: {
    extensions: words("svg xaml sgm sgml ttml dfxp dita tbx fodt ui storyboard xib"),
    fitsName: isMarkup,
    isEvident: (start, extension) =>
      /^\s*<(?:\?xml\s|!DOCTYPE\s)/.test(start) || (extension === "xml" && isMarkup(start)),
  },
};

const hasMark =
  (...marks: string[]) =>
  (start: string) =>
    marks.some((mark) => start.startsWith(mark));
const isZip = hasMark("PK\x03\x04");
const zipWith = (pattern: RegExp) => (start: string) => isZip(start) && pattern.test(start);

/** Recognised by their first bytes, read as Latin-1. */
export const FOREIGN_BINARY: Readonly<Record<string, Recognition>> = {
  "a PDF document": { extensions: [], isEvident: opensWith(/^%PDF-\d/) },
  "an OpenDocument file": {
    extensions: words("odt ods odp"),
    fitsName: isZip,
    isEvident: zipWith(/vnd\.oasis\.opendocument/),
  },
  "an Excel workbook": { extensions: words("xlsx xlsm"), fitsName: isZip, isEvident: zipWith(/xl\/work/) },
  "a PowerPoint presentation": { extensions: ["pptx"], fitsName: isZip },
  "an EPUB book": { extensions: ["epub"], fitsName: isZip },
  "a zip archive": { extensions: [], isEvident: isZip },
  "an old or encrypted Office file": { extensions: [], isEvident: hasMark("\xd0\xcf\x11\xe0") },
  "a compiled catalogue (MO)": {
    extensions: [],
    isEvident: hasMark("\xde\x12\x04\x95", "\x95\x04\x12\xde"),
  },
  "a binary property list": { extensions: [], isEvident: hasMark("bplist0") },
};
