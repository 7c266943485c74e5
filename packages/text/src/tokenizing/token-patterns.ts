/** The shapes of tokens that are no ordinary words. Every repeat is bounded or final, so scans stay linear. */

/** Stands for white space inside a token, such as a tag with attributes or "20 000". */
export const INNER_SPACE = "␣";

export const UNSPACED_SCRIPTS =
  "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}ーｰ";

const PRINTF_SIZE = String.raw`(?:\d{1,4}|\*(?:\d{1,2}\$)?)`;
// The space flag is left out: "20 % of" is far more common than "% d".
const PRINTF = String.raw`%(?:\d{1,2}\$|\([\w.]{1,60}\))?[-+#0'I]{0,3}${PRINTF_SIZE}?(?:\.${PRINTF_SIZE}?)?(?:(?:hh|ll|[hlLqjzt])?[diouxXn]|[lL]?[eEfFgGaAcs]|<PRI\w{1,12}>|[a-zA-Z@])`;

export const PLACEHOLDER: string = [
  PRINTF,
  String.raw`%\d{1,2}(?!\d)|%\{[\w.]{1,60}\}`,
  String.raw`\{\{\{[^{}\n]{1,100}\}\}\}|\{\{[^{}\n]{1,100}\}\}`,
  String.raw`[$#]?\{[\p{L}\p{N}_.$\[\]-]{0,60}(?:[:!,][^{}\n]{1,40})?\}`,
  String.raw`\$[A-Za-z_]\w{0,60}`,
].join("|");

export const TAG: string = String.raw`<\/?(?:[A-Za-z][\w:.-]{0,60}|\d{1,3})(?:\s+[\w:.@-]{1,60}\s*=\s*(?:"[^"<]{0,2000}"|'[^'<]{0,2000}'|[^\s"'<>]{1,2000})(?:\s+[\w-]{1,30}(?=[\s>])(?!\s*=)){0,4}){0,30}\s?\/?>`;

export const ENTITY: string = String.raw`&(?:[A-Za-z]{2,10}|#\d{1,7}|#x[\dA-Fa-f]{1,6});`;

const URL_CHARACTER = String.raw`[^\s<>"()«»“”„‘’\u3000-\u303f\uff00-\uffef]`;
const URL_BRACKETS = String.raw`\(${URL_CHARACTER}{0,200}\)`;

export const ADDRESS: string = [
  String.raw`(?:[A-Za-z][A-Za-z+]{1,12}:\/\/|www\.|mailto:)(?:${URL_CHARACTER}|${URL_BRACKETS}){1,4000}(?<![.,;:!?'\]])`,
  String.raw`\w[\w.+-]{0,63}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,8}`,
].join("|");
