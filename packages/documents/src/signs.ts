/** What the start of a file shows of its format, without a parser. */

/** The name of the first element, without its prefix, if the text opens with markup. */
export function xmlRoot(start: string): string | undefined {
  if (!start.trimStart().startsWith("<")) return undefined;
  return /<(?![?!])(?:[\w.-]+:)?([\w.-]+)/.exec(start.replace(/<!--.*?(?:-->|$)/gs, ""))?.[1];
}

export function isPo(start: string): boolean {
  const statement = /^[ \t]*([^#\s].*)/m.exec(start)?.[1] ?? "";
  return /^(?:msgid|msgctxt|domain)\s*"/.test(statement);
}
