import { NOTE_PREFIX } from "../assessment.js";
import { type PoEntry, type PoField, quote } from "./po-syntax.js";

export interface Marks {
  isFuzzy: boolean;
  /** A translator's comment. */
  note?: string;
  /** The keywords and texts of the `#|` comments. */
  previous: [string, string][];
}

/** A catalogue's lines, edited in place. Their number stays the same, though one may then hold several or none. */
export class PoLines {
  /** Each keeps its own end, so that those left alone come out as they went in. */
  readonly lines: string[];
  readonly lineEnd: string;

  constructor(text: string) {
    this.lines = text.split(text.includes("\n") ? /(?<=\n)/ : /(?<=\r)/);
    this.lineEnd = /\r?\n|\r$/.exec(this.lines[0])?.[0] ?? "\n";
  }

  /** Replaces an entry's translations, which may be more or fewer than it had. */
  setTranslations({ translations, plural }: PoEntry, forms: readonly string[]): void {
    const isSameShape = forms.length === translations.length;
    const statements = forms.map((form, index) => {
      if (isSameShape) return this.statement(this.keywordOf(translations[index]), form);
      return this.statement(plural ? `msgstr[${index}] ` : "msgstr ", form);
    });
    if (isSameShape)
      for (const [index, field] of translations.entries()) this.replace(field, statements[index]);
    else {
      const { last } = translations[translations.length - 1];
      this.replace({ first: translations[0].first, last }, statements.join(this.lineEnd));
    }
  }

  /** Sets `msgid_plural` together with the translations, whose keywords depend on whether there is one. */
  setPlural(entry: PoEntry, plural: string | undefined, forms: readonly string[]): void {
    const { translations } = entry;
    const statements = forms.map((form, index) =>
      this.statement(plural === undefined ? "msgstr " : `msgstr[${index}] `, form),
    );
    if (plural !== undefined) statements.unshift(this.statement("msgid_plural ", plural));
    const [{ first }, { last }] = [entry.plural ?? translations[0], translations[translations.length - 1]];
    this.replace({ first, last }, statements.join(this.lineEnd));
  }

  /** Changes the text of one field, and keeps its keyword. */
  setText(field: PoField, text: string): void {
    this.replace(field, this.statement(this.keywordOf(field), text));
  }

  /** Empties an entry's lines, with the blank one before them, and returns what the entry's own held. */
  cut({ commentLines, bodyLine = 0, translations }: PoEntry): string[] {
    const [first, { last }] = [
      Math.min(commentLines[0] ?? bodyLine, bodyLine),
      translations[translations.length - 1],
    ];
    const taken = this.lines.slice(first, last + 1);
    this.lines.fill("", /^\s+$/.test(this.lines[first - 1] ?? "") ? first - 1 : first, last + 1);
    return taken;
  }

  /** Sets a filled entry's `fuzzy` flag and comments, in place of those of an earlier run. */
  mark(entry: PoEntry, { isFuzzy, note, previous }: Marks): void {
    const { flags, flagsLine, commentLines, bodyLine = 0, context, id } = entry;
    const comments = (test: (comment: string) => boolean): number[] =>
      commentLines.filter((index) => test(this.lines[index].trim()));
    const oldNotes = comments((comment) => comment.startsWith(`# ${NOTE_PREFIX}`));
    const isPreviousStale = previous.length > 0 || oldNotes.length > 0 || !isFuzzy;
    const oldPrevious = isPreviousStale ? comments((comment) => comment.startsWith("#|")) : [];
    // Translators' comments come before those of all other kinds.
    const [noteLine = bodyLine] = comments((comment) => /^#[.:,=|]/.test(comment));
    if (!isFuzzy)
      for (const index of comments((comment) => /^#[,=]/.test(comment)))
        this.lines[index] = withoutFuzzy(this.lines[index]);
    for (const index of [...oldNotes, ...oldPrevious]) this.lines[index] = "";

    // From the bottom up, since several may go before the same line.
    for (const [keyword, text] of previous.toReversed())
      this.insertBefore((context ?? id)?.first ?? bodyLine, this.statement(`${keyword} `, text, "#| "));
    if (isFuzzy && !flags.includes("fuzzy")) {
      if (flagsLine === undefined) this.insertBefore(bodyLine, "#, fuzzy");
      else this.lines[flagsLine] = this.lines[flagsLine].replace("#,", "#, fuzzy,");
    }
    if (note !== undefined) this.insertBefore(noteLine, `# ${note}`);
  }

  /** Changes the header's text. Where each of its fields has a line, the other fields keep their bytes. */
  setHeader(header: PoField | undefined, text: string): void {
    if (header === undefined) {
      this.insertBefore(0, ['msgid ""', this.statement("msgstr ", text), ""].join(this.lineEnd));
      return;
    }
    this.setText(header, text);
  }

  private keywordOf({ first }: PoField): string {
    return this.lines[first].slice(0, this.lines[first].indexOf('"'));
  }

  private statement(keyword: string, text: string, prefix = ""): string {
    const pieces = text.split(/(?<=\n)/).map(quote);
    return prefix + keyword + (pieces.length > 1 ? ['""', ...pieces] : pieces).join(this.lineEnd + prefix);
  }

  private replace({ first, last }: Pick<PoField, "first" | "last">, text: string): void {
    const end = /[\r\n]*$/.exec(this.lines[last])?.[0] ?? "";
    this.lines.fill("", first, last + 1);
    this.lines[first] = text + end;
  }

  private insertBefore(index: number, text: string): void {
    this.lines[index] = this.lines[index].replace(/^\ufeff?/, (mark) => mark + text + this.lineEnd);
  }
}

function withoutFuzzy(line: string): string {
  const [, start, list, end] = /^(\s*#.)(.*?)([\r\n]*)$/s.exec(line) as RegExpExecArray;
  const flags = list.split(",").map((flag) => flag.replace(/(?<!\S)fuzzy(?!\S)/g, "").trim());
  if (!/(?<![^\s,])fuzzy(?![^\s,])/.test(list)) return line;
  return flags.some(Boolean) ? `${start} ${flags.filter(Boolean).join(", ")}${end}` : "";
}
