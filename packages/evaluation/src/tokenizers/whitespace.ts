/** Python's whitespace, which sacreBLEU splits on. Unlike `\s` it has U+001C–1F and U+0085, and lacks U+FEFF. */
const SPACES = "\\t-\\r\\x1c-\\x20\\x85\\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000";
const SPACE = new RegExp(`[${SPACES}]`);
const WORD = new RegExp(`[^${SPACES}]+`, "g");

export function splitOnWhitespace(text: string): string[] {
  return text.match(WORD) ?? [];
}

export function stripEnd(text: string): string {
  let end = text.length;
  while (end > 0 && SPACE.test(text[end - 1])) end--;
  return text.slice(0, end);
}

export function strip(text: string): string {
  let start = 0;
  while (start < text.length && SPACE.test(text[start])) start++;
  return stripEnd(text.slice(start));
}
