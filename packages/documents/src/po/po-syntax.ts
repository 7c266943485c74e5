/**
 * The syntax of gettext catalogues. Libraries for it return a table of messages; this keeps each entry's
 * lines, which error messages and editing in place both need.
 */
import { FileError, fromUtf8, LONGEST_LINE, TOO_LONG } from "@phrasemill/runtime/portable";

/** A keyword's text, and the lines from `first` to `last` that hold it, counted from 0. */
export interface PoField {
  text: string;
  first: number;
  last: number;
}

export interface PoEntry {
  context?: PoField;
  id?: PoField;
  plural?: PoField;
  translations: PoField[];
  flags: string[];
  flagsLine?: number;
  /** The lines of its comments, of all kinds. */
  commentLines: number[];
  /** The line before which a new line of flags belongs. */
  bodyLine?: number;
  isObsolete: boolean;
}

const ESCAPES: Record<string, string> = { n: "\n", t: "\t", r: "\r", a: "\x07", b: "\b", f: "\f", v: "\v" };
const STATEMENT = /^(msgctxt|msgid_plural|msgid|msgstr(?:\s*\[\s*\d+\s*\])?)?\s*"(.*)"$/s;

function unquote(quoted: string): string {
  if (!quoted.includes("\\")) return quoted;
  return quoted.replace(
    /((?:\\[0-7]{1,3}|\\x[\da-fA-F]{1,2})+)|\\(.)/gs,
    (_, numbers?: string, letter = "") => {
      if (numbers === undefined) return ESCAPES[letter] ?? letter;
      const codes = numbers.split("\\").slice(1);
      return fromUtf8(Uint8Array.from(codes, (code) => Number(code[0] === "x" ? `0${code}` : `0o${code}`)));
    },
  );
}

export function quote(text: string): string {
  const escaped = text.replace(/["\\\p{Cc}]/gu, (character) => {
    if (character === '"' || character === "\\") return `\\${character}`;
    const letter = Object.keys(ESCAPES).find((key) => ESCAPES[key] === character);
    return letter === undefined ? character : `\\${letter}`;
  });
  return `"${escaped}"`;
}

function emptyEntry(): PoEntry {
  return { translations: [], flags: [], commentLines: [], isObsolete: false };
}

export class PoParser {
  private entry = emptyEntry();
  private field: PoField | undefined;
  private index = -1;
  private finished: PoEntry[] = [];

  constructor(private readonly file: string) {}

  /** Takes the next lines, and returns the entries that they complete. */
  write(lines: readonly string[]): PoEntry[] {
    for (const line of lines) {
      this.index++;
      this.readLine(line.trim());
    }
    return this.finished.splice(0);
  }

  end(): PoEntry[] {
    if (this.entry.translations.length > 0) return [this.entry];
    if (this.entry.id !== undefined && !this.entry.isObsolete)
      throw this.fault("the last msgid has no msgstr");
    return [];
  }

  private readLine(line: string): void {
    const isObsolete = /^#~\s*(?:msg|")/.test(line);
    if (line === "" || line.startsWith("domain ")) return;
    if (line[0] === "#" && !isObsolete) {
      this.finishEntry();
      this.entry.commentLines.push(this.index);
      if (line[1] === "|") this.entry.bodyLine ??= this.index;
      if (line[1] !== "," && line[1] !== "=") return;
      this.entry.flags.push(
        ...line
          .slice(2)
          .trim()
          .split(/[\s,]+/),
      );
      // "#=" holds the flags that stay for good, which "fuzzy" is not.
      if (line[1] === ",") this.entry.flagsLine ??= this.index;
      return;
    }
    const [, keyword, quoted] = STATEMENT.exec(isObsolete ? line.slice(2).trim() : line) ?? [];
    if (quoted === undefined || (keyword === undefined && this.field === undefined)) {
      if (isObsolete) return;
      throw this.fault("expected msgid, msgstr or a quoted string");
    }
    if (keyword !== undefined) this.startField(keyword, isObsolete);
    if (this.field === undefined) return;
    this.field.text += unquote(quoted);
    this.field.last = this.index;
    if (this.field.text.length > LONGEST_LINE) throw this.fault(`the message ${TOO_LONG}`);
  }

  private startField(keyword: string, isObsolete: boolean): void {
    if (keyword === "msgctxt" || keyword === "msgid") {
      this.finishEntry();
      if (this.entry.id !== undefined && !this.entry.isObsolete)
        throw this.fault("the msgid before has no msgstr");
    } else if (this.entry.id === undefined && !isObsolete) {
      throw this.fault(`${keyword} has no msgid before it`);
    }
    this.field = { text: "", first: this.index, last: this.index };
    this.entry.bodyLine ??= this.index;
    this.entry.isObsolete = isObsolete;
    if (keyword === "msgctxt") this.entry.context = this.field;
    else if (keyword === "msgid") this.entry.id = this.field;
    else if (keyword === "msgid_plural") this.entry.plural = this.field;
    else this.entry.translations.push(this.field);
  }

  private finishEntry(): void {
    if (this.entry.translations.length === 0) return;
    this.finished.push(this.entry);
    this.entry = emptyEntry();
    this.field = undefined;
  }

  private fault(reason: string): FileError {
    return new FileError(this.file, reason, this.index + 1);
  }
}

export function isHeader(entry: PoEntry): boolean {
  return entry.id?.text === "" && entry.context === undefined && !entry.isObsolete;
}
