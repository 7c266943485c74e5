/** The patterns by which programs write dates: Unicode's `MMM d, yyyy 'at' h:mm a`, Moment's `[Today at] LT`, PHP's `F j, Y`, C's `%B %d`. */

const FIELD =
  "(?:y{1,4}|Y{2,4}|M{1,5}|LTS?|L{1,4}|d{1,4}|Do|D{1,2}|E{1,5}|[Hhkms]{1,2}|S{3}|aa?|A|[zZX]{1,5})";
const LITERAL = String.raw`'[^'\n]{1,30}'|\[[^[\]\n]{1,30}\]`;
const FIELDS = String.raw`${FIELD}(?:(?:[-/.,: \u00a0\u202fT]|${LITERAL}){1,6}${FIELD}){0,20}`;
/** No language has such words, so one of these shows that the letters around it are fields. */
export const SURE_FIELD: RegExp =
  /\b(?:yy|YY|MMM|EEE|dddd?\b|LTS?\b|[hH]{1,2}:mm|mm:ss|(?:dd?|DD?)[-/. ]MM|MM?[-/. ](?:dd|DD))/;
/** At the start, "a" is rather an article. */
const WITHIN_TEXT = new RegExp(String.raw`(?<![\p{LC}\d%])(?![aA] )${FIELDS}(?![\p{LC}\d])`, "gu");
const WHOLE_TEXT = new RegExp(`^(?:(?:${LITERAL}) ?)?${FIELDS}(?: ?(?:${LITERAL})|\\.)?$`);
const PHP_FIELD = "(?:jS|[dDjlNwFmMnYyaAgGhHisT])";
const PHP_PATTERN = new RegExp(
  String.raw`^(?=.*[YjFHgG])${PHP_FIELD}(?:(?:[-/.,: ]|\\.){1,10}${PHP_FIELD}){1,12}$`,
);
/** A date names each field once, and a word in spaced letters seldom does. */
const REPEATED_LETTER = /(?<!\\)([a-zA-Z]).*(?<!\\)\1/;
const DIRECTIVE = "%[-_0^#]?[EO]?[a-zA-Z]";
const STRFTIME = new RegExp(String.raw`${DIRECTIVE}(?:[-/.,: T]{1,3}${DIRECTIVE}){1,12}(?![\p{LC}%])`, "gu");
/** printf has no such conversions. */
const STRFTIME_FIELD = /%[-_0^#]?[EO]?[bBHIjkmMTyY]/;
const LONGEST_PATTERN = 80;

export function isDatePattern(text: string): boolean {
  if (text.length > LONGEST_PATTERN) return false;
  return (
    (PHP_PATTERN.test(text) && !REPEATED_LETTER.test(text)) ||
    (SURE_FIELD.test(text) && WHOLE_TEXT.test(text))
  );
}

/** One that reads as a single word, such as `YYYY-MM-DD`, is left to the model, which copies it or knows better. */
export function datePatternsIn(line: string): { start: number; end: number }[] {
  const whole = line.trim();
  const start = line.indexOf(whole);
  if (isDatePattern(whole)) return /[^\w.-]/.test(whole) ? [{ start, end: start + whole.length }] : [];
  const fields = (SURE_FIELD.test(line) ? [...line.matchAll(WITHIN_TEXT)] : [])
    .map(({ 0: text, index }) => ({ text: text.replace(/(?<!mm|ss)[,. ]+[aA]$/, ""), index }))
    .filter(({ text }) => SURE_FIELD.test(text) && /[^\w.-]/.test(text));
  const directives = (STRFTIME_FIELD.test(line) ? [...line.matchAll(STRFTIME)] : [])
    .map(({ 0: text, index }) => ({ text, index }))
    .filter(({ text }) => STRFTIME_FIELD.test(text));
  return [...fields, ...directives].map(({ text, index }) => ({ start: index, end: index + text.length }));
}
