/** The directives of each format that gettext knows. */
import {
  DIALECTS,
  type Dialect,
  type Directives,
  directiveDialect,
  QT_ARGUMENT,
  QT_COUNT,
} from "@phrasemill/text/dialects";

/** Its pattern also matches each stray character that would begin an invalid directive. */
export interface StringFormat extends Directives {
  /** How many of the plural's directives the form for exactly 1 may lack, if not all. Those with names always may. */
  mayOmit?: number;
}

const NUMBER = String.raw`(?:\d{1,9}\$)?`;
const SIZE = String.raw`(?:\*${NUMBER}|\d{1,9})?`;
const WIDTH = String.raw`${SIZE}(?:\.${SIZE})?`;
const FLAGS = "[-+ #0]{0,9}";

const printf = (flags: string, conversion: string): StringFormat => ({
  pattern: `%(?:${NUMBER}${flags}${WIDTH}(?:${conversion}|[a-zA-Z%]))?`,
  doubled: "%",
  numbersArguments: true,
});

const C = printf("[-+ #0'I]{0,9}", String.raw`<PRI\w{1,20}>|[hlLqjzZt]{1,3}[a-zA-Z]|@`);
const PLAIN_PRINTF = printf("[-+ #0^]{0,9}", "%");
const SIZED_PRINTF = printf(FLAGS, "[hl]{1,2}[a-zA-Z]");
const BRACES = {
  pattern: String.raw`\{\{(?:[^{}\s]{1,60}\}\})?|\}\}|\{(?:[^{}]|\{[^{}]*\}){0,200}\}|[{}]`,
  doubled: "{}",
};
const LISP = {
  pattern: String.raw`~(?:[-+\d,#vV]|'[^]){0,40}[:@]{0,4}(?:/[^/]{0,100}/|[^])?`,
  doubled: "~",
  mayOmit: 0,
};
const ONE_DIGIT = { pattern: "%[1-9%]?", doubled: "%" };
const KDE = String.raw`%[1-9]\d{0,8}`;

const FORMATS: ReadonlyMap<string, StringFormat> = new Map(
  Object.entries({
    awk: PLAIN_PRINTF,
    boost: {
      pattern: String.raw`%\d{1,9}%|%\|[^|]{0,40}\||${printf("[-+ #0'_=hl]{0,9}", "[hlL]{1,3}[a-zA-Z]|T[^]").pattern}`,
      doubled: "%",
      numbersArguments: true,
    },
    c: C,
    "c++": BRACES,
    csharp: { pattern: String.raw`\{\{(?:[^{}\s]{1,60}\}\})?|\}\}|\{[^{}]{0,200}\}|[{}]`, doubled: "{}" },
    d: { pattern: `%-?[()|]|${PLAIN_PRINTF.pattern}`, doubled: "%" },
    elisp: PLAIN_PRINTF,
    "gcc-internal": printf("[q+#lw]{0,5}", "<[^%]{0,60}%>|[<>'{}@]"),
    "gfc-internal": { ...printf("", "l[diu]"), mayOmit: 0 },
    go: { pattern: String.raw`%(?:${FLAGS}(?:\[\d{1,9}\]|[\d.*]){0,20}[a-zA-Z%])?`, doubled: "%" },
    "java-printf": printf("<?[-+ #0,(]{0,9}", "[tT][a-zA-Z]"),
    javascript: printf("[-+ 0I]{0,9}", "%"),
    kde: { pattern: KDE, mayOmit: 1 },
    // Its messages must also be well-formed XML.
    "kde-kuit": { pattern: String.raw`${KDE}|<[^<>]{0,500}>|<|&#?\w{1,30};`, mayOmit: 1 },
    librep: PLAIN_PRINTF,
    lisp: LISP,
    lua: { pattern: PLAIN_PRINTF.pattern, doubled: "%", mayOmit: 0 },
    objc: C,
    "object-pascal": { pattern: String.raw`%(?:(?:\d{0,9}:|\*:)?-?${WIDTH}[a-zA-Z%])?`, doubled: "%" },
    perl: printf(String.raw`${FLAGS}(?:(?:\*${NUMBER})?v)?`, "(?:ll|I64|I32|[hlLqVI])[a-zA-Z]|_"),
    "perl-brace": { pattern: String.raw`\{[A-Za-z_]\w{0,200}\}` },
    php: printf("(?:[-+ 0]|'[^]){0,9}", "l[a-zA-Z]"),
    python: {
      pattern: String.raw`%(?:(?:\((?:[^()]|\([^()]*\)){0,200}\))?${FLAGS}${WIDTH}[hlL]?[a-zA-Z%])?`,
      doubled: "%",
      mayOmit: 0,
    },
    "python-brace": BRACES,
    qt: { pattern: QT_ARGUMENT, mayOmit: 0 },
    "qt-plural": { pattern: QT_COUNT },
    ruby: {
      pattern: String.raw`%(?:(?:[-+ #\d$.*]|<[^<>]{0,200}>){0,30}(?:\{[^{}]{0,200}\}|[a-zA-Z%]))?`,
      doubled: "%",
      numbersArguments: true,
      mayOmit: 0,
    },
    rust: BRACES,
    scheme: LISP,
    sh: { pattern: String.raw`\$(?:\{[^{}]{0,200}\}|\w*)` },
    smalltalk: ONE_DIGIT,
    tcl: SIZED_PRINTF,
    ycp: ONE_DIGIT,
  }),
);

/** The names in an entry's flags, such as "c" for `c-format`. */
export function formatNames(flags: readonly string[]): string[] {
  return flags.flatMap((flag) => /^(?!no-|impossible-)(?:possible-)?(.+)-format$/.exec(flag)?.[1] ?? []);
}

/** Java's MessageFormat is no matter of patterns, and is not among them. */
export function formatsOf(flags: readonly string[]): StringFormat[] {
  return formatNames(flags).flatMap((name) => FORMATS.get(name) ?? []);
}

const dialects = new Map<string, Dialect>();

/** An entry with several format flags must be valid in all of them. */
export function flaggedDialect(flags: readonly string[]): Dialect | undefined {
  const [names, formats] = [formatNames(flags), formatsOf(flags)];
  if (names.includes("java")) return DIALECTS.java;
  if (formats.length === 0) return undefined;
  const all: Directives = {
    pattern: formats.map(({ pattern }) => pattern).join("|"),
    doubled: formats.map(({ doubled = "" }) => doubled).join(""),
    numbersArguments: formats.every(({ numbersArguments }) => numbersArguments),
  };
  const dialect = dialects.get(names.join()) ?? directiveDialect(all, true);
  dialects.set(names.join(), dialect);
  return dialect;
}

/** What looks like an argument where no flag names the format. */
const ANY_ARGUMENT = /%(?:\d+\$|\(\w+\))?[-+#0']*[\d.]*[hlz]*[a-zA-Z@]|%L?\d+|[$%]?\{[^{}]*\}|\$\w+/g;

/** Without `%%`, which any message may have more or fewer of. */
export function directivesOf(text: string, format: StringFormat | undefined): string[] {
  const found = text.match(format ? new RegExp(format.pattern, "g") : ANY_ARGUMENT) ?? [];
  return found.filter((directive) => directive !== "%%");
}

export function haveSameItems(first: readonly string[], second: readonly string[]): boolean {
  return first.toSorted().join("\0") === second.toSorted().join("\0");
}
