/** Symfony, Laravel and Vue put the forms of a plural in one text: `{0} none | one file | {n} files`. */
import { hasSelect } from "../selects/select-parsers.js";
import {
  concatenated,
  type Dialect,
  type FormatString,
  type Syntax,
  syntaxOf,
  writeEach,
} from "./dialect.js";
import { type FormatOptions, formatString } from "./format-string.js";

const NUMBERS = String.raw`(?:\{\d[\d, ]*\}|[[\]][-\dInf*]+, ?[-+\dInf*]+[[\]]|(?:zero|none|one|few|some|many|other):(?= ))`;
/** A bar or the start, with the numbers that the form after it is for. */
const BAR = new RegExp(String.raw`(?:^(?=${NUMBERS})| ?\|+)\s*(?:${NUMBERS}\s*)?`, "g");
/** There a bar is a template's or a wiki's own. */
const BAR_IN_BRACKETS = /\{[^{}|]*\||\[\[[^[\]|]*\||<[^<>|]*\|/;

/** Adds the bars of a text to the rest of its syntax. */
export function withBars(text: string, syntax: readonly Syntax[]): Syntax[] {
  if (!text.includes("|") || BAR_IN_BRACKETS.test(text) || hasSelect(text)) return [...syntax];
  return withBreaks(
    syntaxOf(text, BAR, () => ({ kind: "break" })),
    syntax,
  );
}

export function withBreaks(breaks: readonly Syntax[], syntax: readonly Syntax[]): Syntax[] {
  let end = 0;
  return [...breaks, ...syntax]
    .sort((one, other) => one.start - other.start)
    .filter((own) => {
      if (own.start < end) return false;
      end = own.end;
      return true;
    });
}

/** The last form shows an argument, or is the one before it with another ending, as in `Entry | Entries`. */
function looksCounted(forms: readonly string[]): boolean {
  const [before, last] = forms.slice(-2);
  const stem = before.slice(0, -1);
  return (
    /[{%:]\s?\w/.test(last) ||
    (stem.length > 1 && last.startsWith(stem) && /^\p{L}{2,3}$/u.test(last.slice(stem.length)))
  );
}

/** As `formatString`, but each form is a message of its own, and the forms are those that `language` needs. */
export function formatForms(
  text: string,
  dialect: Dialect,
  options: FormatOptions,
  language?: string,
): FormatString | undefined {
  const syntax = dialect.parse(text);
  const breaks = syntax?.filter(({ kind }) => kind === "break") ?? [];
  if (breaks.length === 0) return syntax && formatString(text, dialect, options);
  let forms = [undefined, ...breaks].map((before, at) => text.slice(before?.end ?? 0, breaks[at]?.start));
  let bars = breaks.map(({ start, end }) => text.slice(start, end));
  // A bar may as well part a page's title from its site's.
  const isPlural = bars.every((bar) => bar.trim() === "|") && looksCounted(forms);
  const counts = isPlural && forms.length === 2 && language ? dialect.countsFor?.(text, language) : undefined;
  if (counts !== undefined) {
    const [singular, plural] = forms;
    // "One file" cannot serve Russian's first form, which is also that of 21.
    const hasNumber = dialect.parse(singular)?.length === dialect.parse(plural)?.length;
    forms = counts.map((count) => (count === 1 && hasNumber ? singular : plural));
    bars = counts.slice(1).map(() => bars[0]);
  }
  const source = options.source ?? text;
  const strings = forms.map((form, at) => {
    if (!/\p{L}/u.test(form)) return concatenated([form]);
    const string = formatString(form, dialect, { isForm: true, source });
    const details = {
      ...(counts && { count: counts[at] }),
      ...(isPlural && at < forms.length - 1 && { isSingular: true }),
    };
    return string && { ...string, messages: string.messages.map((message) => ({ ...message, ...details })) };
  });
  if (!strings.every((string) => string !== undefined)) return undefined;
  return {
    isPlural,
    messages: strings.flatMap(({ messages }) => messages),
    write(translations: readonly string[]): string | undefined {
      const written = writeEach(strings, translations);
      if (written === undefined) return undefined;
      const whole = written.map((form, at) => form + (bars[at] ?? "")).join("");
      return dialect.parse(whole)?.filter(({ kind }) => kind === "break").length === bars.length
        ? whole
        : undefined;
    },
  };
}
