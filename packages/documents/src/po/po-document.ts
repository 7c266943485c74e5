import type { Document, DocumentOptions, Output } from "../document.js";
import { headerLanguage } from "./po-header.js";
import { isHeader, type PoEntry, PoParser, quote } from "./po-syntax.js";

/** Directives as gettext reads them in an entry flagged as a format: "% d" is one too. */
const DIRECTIVE =
  /%(?:\d+\$|\([^)]{0,60}\))?[-+ #0'I]{0,5}[\d*$]{0,8}(?:\.[\d*$]{0,8})?(?:hh|ll|[hlLqjzt])?(?:<PRI\w+>|[a-zA-Z%@])?/g;

function directives(text: string): string {
  return (text.match(DIRECTIVE) ?? []).sort().join("\n");
}

/** The text to translate for each of an entry's forms. */
function originalsOf({ id, plural, translations }: PoEntry): string[] {
  const singular = id?.text ?? "";
  if (plural === undefined) return [singular];
  // In many languages the first form also serves numbers other than one, and so needs the plural's directives.
  const hasSingular = translations.length > 1 && directives(singular) === directives(plural.text);
  const singularForm = translations.length === 6 ? 1 : 0;
  return translations.map((_, form) => (hasSingular && form === singularForm ? singular : plural.text));
}

export async function poDocument(text: string, { file, onWarning }: DocumentOptions): Promise<Document> {
  // Each line keeps its own end, so that those left alone come out as they went in.
  const lines = text.split(text.includes("\n") ? /(?<=\n)/ : /(?<=\r)/);
  const lineEnd = /\r?\n|\r$/.exec(lines[0])?.[0] ?? "\n";
  const parser = new PoParser(file);
  const entries = [...parser.write(lines), ...parser.end()];
  const header = entries.find(isHeader)?.translations[0];
  const open = entries.filter(
    (entry) => !entry.isObsolete && entry.id?.text && entry.translations.every((form) => form.text === ""),
  );

  const assemble = (translations: readonly string[], output?: Output): string => {
    let next = 0;
    let written = "";
    for (const entry of open) {
      const originals = originalsOf(entry);
      const forms = originals.map(() => translations[next++]);
      const isFormat = entry.flags.some((flag) => /^(?:c|objc|python|php|perl|awk)-format$/.test(flag));
      if (isFormat && forms.some((form, index) => directives(form) !== directives(originals[index]))) {
        output?.leftUntranslated(
          (entry.id?.first ?? 0) + 1,
          "the translation would change its format directives",
        );
        continue;
      }
      writeEntry(lines, entry, forms, lineEnd);
      written += forms.join("");
    }
    const charset = /charset=([\w.:-]+)/i.exec(header?.text ?? "")?.[1] ?? "UTF-8";
    const fits = /^(?:CHARSET|(?:US-)?ASCII)$/i.test(charset)
      ? !/\P{ASCII}/u.test(written)
      : (output?.canEncode(written) ?? true);
    if (!fits && header !== undefined) {
      for (let index = header.first; index <= header.last; index++) {
        lines[index] = lines[index].replace(/(?<=charset=)[\w.:-]+/i, "UTF-8");
      }
      onWarning?.(`${file}: the charset ${charset} cannot hold the translations, so the output is in UTF-8`);
    }
    if (!fits) output?.switchToUtf8();
    return lines.join("");
  };
  return {
    language: headerLanguage(header?.text ?? ""),
    messages: open.flatMap(originalsOf).map((text) => ({ text })),
    assemble,
  };
}

/** Edits the lines in place. Their number stays the same, though one may then hold several or none. */
function writeEntry(lines: string[], entry: PoEntry, forms: readonly string[], lineEnd: string): void {
  for (const [index, form] of forms.entries()) {
    const { first, last } = entry.translations[index];
    const pieces = form.split(/(?<=\n)/).map(quote);
    const keyword = lines[first].slice(0, lines[first].indexOf('"'));
    const end = /[\r\n]*$/.exec(lines[last])?.[0] ?? "";
    lines.fill("", first, last + 1);
    lines[first] = keyword + (pieces.length > 1 ? ['""', ...pieces] : pieces).join(lineEnd) + end;
  }
  if (entry.flags.includes("fuzzy")) return;
  const { flagsLine, bodyLine = 0 } = entry;
  if (flagsLine !== undefined) lines[flagsLine] = lines[flagsLine].replace("#,", "#, fuzzy,");
  else lines[bodyLine] = lines[bodyLine].replace(/^\ufeff?/, `$&#, fuzzy${lineEnd}`);
}
