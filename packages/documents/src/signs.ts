/** What the start of a file shows of its format, without a parser. */

export interface Recognition {
  /** The file names' endings, without the dot. */
  extensions: readonly string[];
  /** Whether the start of a file shows the format, whatever its name. */
  isEvident?(start: string, extension: string): boolean;
  /** For an extension that is also a language's code: whether the start of the file bears the name out. */
  fitsName?(start: string, extension: string): boolean;
}

/** The name of the first element, without its prefix, if the text opens with markup. */
export function xmlRoot(start: string): string | undefined {
  if (!start.trimStart().startsWith("<")) return undefined;
  return /<(?![?!])(?:[\w.-]+:)?([\w.-]+)/.exec(start.replace(/<!--.*?(?:-->|$)/gs, ""))?.[1];
}

export function isPo(start: string): boolean {
  const statement = /^[ \t]*([^#\s].*)/m.exec(start)?.[1] ?? "";
  return /^(?:msgid|msgctxt|domain)\s*"/.test(statement);
}

/** The share of a text's lines that match `pattern`, once trimmed. Empty lines and comments do not count. */
export function shareOfLines(start: string, pattern: RegExp, comment?: RegExp): number {
  const lines = start
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line !== "" && !comment?.test(line));
  // The middle of a long line tells nothing, and would make the patterns slow.
  const shortened = lines.map((line) => (line.length > 300 ? line.slice(0, 150) + line.slice(-150) : line));
  return shortened.filter((line) => pattern.test(line)).length / Math.max(1, lines.length);
}

/** Whether it opens as JSON does, and has no word outside its strings and no second value after the first. */
export function isJson(start: string): boolean {
  if (!/^\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:/.test(start)) return false;
  const syntax = start.replace(/"[^"\\\n]*(?:\\.[^"\\\n]*)*(?:"|\\?$)|true|false|null/g, "");
  return /^[\s{}[\]:,\d.eE+-]*[a-z]{0,4}$/.test(syntax) && !/[}\]]\s*[{[]/.test(syntax);
}

/** Xcode sorts its keys, so these two open the file. */
export function isStringCatalog(start: string): boolean {
  return /^\s*\{\s*"sourceLanguage"\s*:\s*"[^"]*"\s*,\s*"strings"\s*:\s*\{\s*(?:\}|"(?:[^"\\]|\\.)*"\s*:\s*\{)/.test(
    start,
  );
}

/** Only a directive, or Rails' language with a key under it, is sure to be YAML. */
export function isYaml(start: string): boolean {
  const rails = /^(?:---\s*\n|#.*\r?\n|\r?\n)*[a-z]{2}(?:-[A-Z]{2})?: *\r?\n +[\w.]+:\s/;
  return start.startsWith("%YAML 1.") || (rails.test(start) && start.match(/^[^\s#-]/gm)?.length === 1);
}

export function isAndroid(start: string): boolean {
  return xmlRoot(start) === "resources" && /<resources\b[^<>]*(?:\/>|>\s*<)/.test(start);
}

export function isAppleStrings(start: string): boolean {
  return shareOfLines(start.replace(/\/\*.*?(?:\*\/|$)/gs, ""), /^".*"\s*=\s*".*";$/, /^\/\//) > 0.9;
}

/** Any text is valid Markdown, but a corpus has few empty lines and little markup. */
export function isMarkdown(start: string): boolean {
  const markup =
    /^\s*$|^\s*(?:#{1,6} |[-+*] |\d+[.)] |>|---|===|~~~|:::|!!! )|^ {4}|```|`\S[^`]*`|\*\S|^\||\b_\w|\][([:]|<[a-z!/]|\{[{%]/;
  const lines = start.trimEnd().split(/\r\n?|\n/);
  return start.trim() !== "" && lines.filter((line) => markup.test(line)).length > lines.length / 10;
}
