import { type PoEntry, type PoField, quote } from "./po-syntax.js";

/** A catalogue's lines, edited in place. Their number stays the same, though one may then hold several or none. */
export class PoLines {
  /** Each keeps its own end, so that those left alone come out as they went in. */
  readonly lines: string[];
  private readonly lineEnd: string;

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

  markFuzzy({ flags, flagsLine, bodyLine = 0 }: PoEntry): void {
    if (flags.includes("fuzzy")) return;
    if (flagsLine === undefined) this.insertBefore(bodyLine, "#, fuzzy");
    else this.lines[flagsLine] = this.lines[flagsLine].replace("#,", "#, fuzzy,");
  }

  /** Changes the header's text. Where each of its fields has a line, the other fields keep their bytes. */
  setHeader(header: PoField | undefined, text: string): void {
    if (header === undefined) {
      this.insertBefore(0, ['msgid ""', this.statement("msgstr ", text), ""].join(this.lineEnd));
      return;
    }
    this.replace(header, this.statement(this.keywordOf(header), text));
  }

  private keywordOf({ first }: PoField): string {
    return this.lines[first].slice(0, this.lines[first].indexOf('"'));
  }

  private statement(keyword: string, text: string): string {
    const pieces = text.split(/(?<=\n)/).map(quote);
    return keyword + (pieces.length > 1 ? ['""', ...pieces] : pieces).join(this.lineEnd);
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
