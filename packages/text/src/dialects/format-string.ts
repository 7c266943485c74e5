/** Hands a text to the translator without its dialect's syntax, and takes back only what parses to the same arguments. */
import { hasSelect } from "../selects/select-parsers.js";
import { isUnnumbered, modelForm, NUMBER_MASK, protectionOf } from "../structure/protected-words.js";
import { PLACEHOLDER } from "../tokenizing/token-patterns.js";
import { markupAt } from "../tokenizing/tokenizer.js";
import { type Dialect, type Escape, type FormatString, type Syntax, writeEach } from "./dialect.js";

export interface FormatOptions {
  /** A form of a plural may spell its number out, or show one that its source does not. */
  isForm?: boolean;
  /** A translation gets the stand-ins that the same syntax has in its source. */
  source?: string;
}

/** A directive that takes exactly one argument, and means the same with a number. */
export const NUMBERABLE: RegExp = /^%[-+#0',]*\d*(?:\.\d+)?([hlLjzt]*[diouxXeEfgGcs@]|<PRI\w+>)$/;

/** Gives nothing if the text is not valid in the dialect. */
export function formatString(
  text: string,
  dialect: Dialect,
  options: FormatOptions = {},
): FormatString | undefined {
  const syntax = dialect.parse(text);
  if (syntax === undefined) return undefined;
  const spelling = ({ start, end }: Syntax): string => text.slice(start, end);
  const tags = standIns(text, syntax, dialect, options.source);
  let shown = "";
  let position = 0;
  for (const own of syntax) {
    shown += text.slice(position, own.start) + (tags.get(own) ?? own.text ?? spelling(own));
    position = own.end;
  }
  const markup = Object.fromEntries(Array.from(tags, ([own, tag]) => [tag, spelling(own)]));
  const args = syntax.filter(({ kind }) => kind === "argument");
  const numbersArguments =
    dialect.numbersArguments === true &&
    args.every((own) => !tags.has(own) && NUMBERABLE.test(spelling(own)));
  const nested = syntax.filter(({ inner }) => inner !== undefined);
  const inners = nested.map(({ inner }) => inner as FormatString);
  const writer = new Writer(text, syntax, tags, dialect, options.isForm === true);
  return {
    messages: [
      {
        text: shown + text.slice(position),
        ...(numbersArguments && { numbersArguments }),
        ...(tags.size > 0 && { markup }),
      },
      ...inners.flatMap(({ messages }) => messages),
    ],
    write([translation, ...others]: readonly string[]): string | undefined {
      const written = writeEach(inners, others);
      return written && writer.write(translation, new Map(nested.map((own, at) => [own, written[at]])));
    },
  };
}

/** Gives a short tag to each piece of syntax that the tokenizer would not read rightly by itself. */
function standIns(
  text: string,
  syntax: readonly Syntax[],
  dialect: Dialect,
  source = text,
): Map<Syntax, string> {
  const isRead = ({ kind, start, end, isOrdered = false, inner }: Syntax): boolean => {
    const written = text.slice(start, end);
    if (kind === "break" || inner !== undefined || markupAt(text, start) !== written) return false;
    if (protectionOf(written) === "tag") return kind !== "argument" || isOrdered;
    return kind === "argument" && (!isOrdered || isUnnumbered(written));
  };
  const isSelect = hasSelect(text);
  const args = syntax.filter(({ kind }) => kind === "argument");
  // Placeholders keep their order, and so do stand-ins, but not the order between the two kinds.
  const keepsAll =
    args.some(({ isOrdered, start }) => isOrdered && text[start] !== "<") &&
    !args.every((own) => own.isOrdered && isRead(own));
  const needed = syntax.filter((own) => {
    if (own.kind !== "argument") return own.kind !== "escape" && !isRead(own);
    // The selects' own parser knows their arguments.
    return !isSelect && (keepsAll || !isRead(own));
  });
  const tags = new Map<Syntax, string>();
  if (needed.length === 0) return tags;
  let stem = "x";
  while (new RegExp(`</?${stem}\\d`).test(source + text)) stem += "x";
  const numbers = new Map<string, number>();
  const numberOf = (key: string): number => numbers.get(key) ?? numbers.set(key, numbers.size + 1).size;
  if (source !== text)
    for (const [own] of standIns(source, dialect.parse(source) ?? [], dialect))
      if (own.kind !== "close") numberOf(source.slice(own.start, own.end));
  const unclosed: string[] = [];
  for (const own of needed) {
    if (own.kind === "close") {
      tags.set(own, `</${unclosed.pop()}>`);
      continue;
    }
    const number = numberOf(text.slice(own.start, own.end));
    // A name that ends in a letter may be repeated in each branch of a select.
    const name = stem + number + (isSelect ? "r" : "");
    if (own.kind === "open") unclosed.push(name);
    const ending = own.kind === "open" ? "" : keepsAll || own.isOrdered ? ' order="kept"/' : "/";
    tags.set(own, own.kind === "break" ? `<br${"-".repeat(stem.length)}${number}/>` : `<${name}${ending}>`);
  }
  return tags;
}

class Writer {
  /** The syntax, by the way that the translator is shown it. */
  private readonly shown = new Map<string, Syntax>();
  private readonly facts: Facts;

  constructor(
    private readonly source: string,
    syntax: readonly Syntax[],
    tags: ReadonlyMap<Syntax, string>,
    private readonly dialect: Dialect,
    private readonly isForm: boolean,
  ) {
    for (const own of syntax)
      if (own.kind !== "escape") this.shown.set(tags.get(own) ?? source.slice(own.start, own.end), own);
    this.facts = factsOf(source, syntax);
  }

  /** `rewritten` has the new spelling of the arguments that have texts of their own. */
  write(translation: string, rewritten: ReadonlyMap<Syntax, string>): string | undefined {
    const { source, dialect, shown } = this;
    const known = [...shown.keys()].sort((one, other) => other.length - one.length);
    const alternatives = [...known.map((text) => text.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&")), PLACEHOLDER];
    // In `%%s`, the `%s` is no argument.
    const pieces = translation.split(new RegExp(`(%%|${alternatives.join("|")})`, "u"));
    const spelt = (spell: Escape = String): string => {
      let [written, plain] = ["", ""];
      const flush = (): string => written + spell(plain);
      for (const [index, piece] of pieces.entries()) {
        const own = index % 2 === 1 ? shown.get(piece) : undefined;
        if (own === undefined && (index % 2 === 0 || !this.isOtherSpelling(piece, pieces[index - 1]))) {
          plain += piece;
          continue;
        }
        const isTouched = /^\S/.test(pieces[index + 1] || (pieces[index + 2] ?? ""));
        const syntax =
          own &&
          (rewritten.get(own) ?? (isTouched ? own.closed : undefined) ?? source.slice(own.start, own.end));
        [written, plain] = [flush() + (syntax ?? piece), ""];
      }
      return flush();
    };
    // An approved text may spell its syntax in a way that only the dialect knows.
    return [spelt(dialect.escapeFor?.(source)), spelt()].find((candidate, attempt) => {
      const syntax = dialect.parse(candidate);
      if (syntax === undefined || (attempt > 0 && syntax.some(({ text }) => text !== undefined)))
        return false;
      return this.fits(factsOf(candidate, syntax));
    });
  }

  /** A translation may number an argument, or give it another format. After a digit, `%` is a percent sign. */
  private isOtherSpelling(placeholder: string, before: string): boolean {
    const syntax = this.dialect.parse(placeholder);
    if (syntax?.length !== 1 || syntax[0].kind !== "argument") return false;
    if (placeholder[0] === "%" && !placeholder.includes("$") && /\d$/.test(before)) return false;
    const [name] = factsOf(placeholder, syntax).names;
    return this.facts.names.has(name) || (this.isForm && modelForm(placeholder) === NUMBER_MASK);
  }

  private fits({ names, tags, breaks }: Facts): boolean {
    const added = [...names].filter((name) => !this.facts.names.has(name));
    // A select has other branches in another language, and each was checked as it was written.
    if (hasSelect(this.source)) return added.length === 0;
    const lost = [...this.facts.names].filter((name) => !names.has(name));
    const hasBreaks = this.facts.breaks === 0 || breaks === this.facts.breaks;
    return hasBreaks && tags === this.facts.tags && added.length + lost.length <= Number(this.isForm);
  }
}

/** An argument may be repeated, but not a tag. A bar matters only where it parts forms. */
interface Facts {
  names: Set<string>;
  tags: string;
  breaks: number;
}

function factsOf(text: string, syntax: readonly Syntax[]): Facts {
  const all = syntax.flatMap(({ kind, name, start, end }) =>
    kind === "escape" || kind === "break" ? [] : `${kind} ${name ?? text.slice(start, end)}`,
  );
  return {
    names: new Set(all),
    tags: all
      .filter((fact) => !fact.startsWith("argument"))
      .sort()
      .join("\0"),
    breaks: syntax.filter(({ kind }) => kind === "break").length,
  };
}
