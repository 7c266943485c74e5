/** The shapes of tokens that are no ordinary words. Every repeat is bounded or final, so scans stay linear. */

/** Stands for white space inside a token, such as a tag with attributes or "20 000". */
export const INNER_SPACE = "␣";

export const UNSPACED_SCRIPTS =
  "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}ーｰ";

const PRINTF_SIZE = String.raw`(?:\d{1,4}|\*(?:\d{1,2}\$)?)`;
// The space flag is left out: "20 % of" is far more common than "% d".
const PRINTF = String.raw`%(?:\d{1,2}\$|\([\w.]{1,60}\))?[-+#0'I]{0,3}${PRINTF_SIZE}?(?:\.${PRINTF_SIZE}?)?(?:(?:hh|ll|[hlLqjzt])?[diouxXn]|[lL]?[eEfFgGaAcs]|<PRI\w{1,12}>|[a-zA-Z@])`;

/** Mentions, hash tags and the like stand at the start of a word. */
const WORD_START = String.raw`(?<![^\s([„“‘«"'*>（「、。])`;

export const PLACEHOLDER: string = [
  // Windows' %NAME%, Symfony's %name%, and Apple's %#@name@.
  String.raw`%[A-Z][A-Z\d_]{2,60}%|%(?!ll[du]%)[A-Za-z][\w.]{2,60}%(?![%\w])|%(?:\d{1,2}\$)?#@\w{1,60}@`,
  PRINTF,
  // Qt's and Ruby's.
  String.raw`%\d{1,2}(?!\d)|%\{[\w.]{1,60}\}|%<(?!PRI)\w{1,60}>[-+#0]{0,3}\d{0,4}(?:\.\d{1,4})?[a-zA-Z]`,
  String.raw`\{\{\{[^{}\n]{1,100}\}\}\}|\{\{[^{}\n]{1,100}\}\}|\{%[^{}\n]{1,100}%\}|<%[^<>\n]{1,100}%>`,
  String.raw`[$#]?\{[\p{L}\p{N}_.$\[\]-]{0,60}(?:[:!,][^{}\n]{1,40})?\}`,
  // Fluent's variables, terms and functions.
  String.raw`\{ (?:[$-]?[\w.-]{1,60}|[A-Z]{2,20}\([^{}\n]{1,100}\)) \}`,
  // Chrome's $NAME$ may touch a word.
  String.raw`\$[A-Z][A-Z\d_]{1,60}\$(?![A-Z_]{2}|[{(])`,
  String.raw`\$t?\([\w.:-]{1,100}(?:,[^()\n]{1,100})?\)|\$[A-Za-z_]\w{0,60}(?:\$(?![\w{(]))?`,
  // "$1,000" and "$15" are money.
  String.raw`\$\d(?![\p{L}\d]|[.,]\d)|\[[A-Z]{1,3}\d{1,4}[A-Z]{1,3}\]`,
  String.raw`${WORD_START}(?::[a-z\d_+-]{2,40}:(?!\w)|:[a-z][a-z_]{2,40}(?![\w:]))`,
  String.raw`${WORD_START}(?:@\w{1,60}(?:[.@-]\w{1,60}){0,6}|#(?=[\p{L}_])[\p{L}\p{M}\p{N}_]{2,100})`,
].join("|");

/** They take no room and change no letter: soft hyphens, word joiners and marks of direction. */
export const INVISIBLE = "\\u00ad\\u061c\\u200e\\u200f\\u202a-\\u202e\\u2060\\u2066-\\u2069";
/** These change a word's shape in Persian and Indic scripts, so they are part of its spelling. */
export const JOINERS = "\\u200c\\u200d";

/** Unity's tags have a value of their own: `<color=#FF0000>`. */
const TAG_VALUE = String.raw`(?:=(?:"[^"<]{0,200}"|[^\s"<>]{1,200}))?`;

export const TAG: string = String.raw`<\/?(?:[A-Za-z][\w:.-]{0,60}${TAG_VALUE}|\d{1,3}|#[\dA-Fa-f]{3,8})(?:\s+[\w:.@-]{1,60}\s*=\s*(?:"[^"<]{0,2000}"|'[^'<]{0,2000}'|[^\s"'<>]{1,2000})(?:\s+[\w-]{1,30}(?=[\s>])(?!\s*=)){0,4}){0,30}\s?\/?>`;

export const SMILEY = "[:;]-?[()DP]|<3";

export const ENTITY: string = String.raw`&(?:[A-Za-z]{2,10}|#\d{1,7}|#x[\dA-Fa-f]{1,6});`;

const URL_CHARACTER = String.raw`[^\s<>"()«»“”„‘’\u3000-\u303f\uff00-\uffef]`;
const URL_BRACKETS = String.raw`\(${URL_CHARACTER}{0,200}\)`;

export const ADDRESS: string = [
  String.raw`(?:[A-Za-z][A-Za-z+]{1,12}:\/\/|www\.|mailto:)(?:${URL_CHARACTER}|${URL_BRACKETS}){1,4000}(?<![.,;:!?'\]])`,
  String.raw`\w[\w.+-]{0,63}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,8}`,
].join("|");
