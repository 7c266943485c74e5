/** What each `msgstr` of an entry is a translation of. */
import type { Message } from "@phrasemill/text";
import { type FormatString, namesItsArgument } from "@phrasemill/text/dialects";
import { catalogueString, type FileDialect } from "../file-dialect.js";
import { directivesOf, flaggedDialect, formatNames, formatsOf, haveSameItems } from "./format-directives.js";
import { countsOf, type PluralForm } from "./plural-forms.js";
import type { PoEntry } from "./po-syntax.js";

/** One string for each `msgstr` that the entry is to have. */
export function formsToFill(
  entry: PoEntry,
  pluralForms: readonly PluralForm[],
  dialect: FileDialect,
): FormatString[] {
  const singular = entry.id?.text ?? "";
  const plural = entry.plural?.text;
  if (plural === undefined) return [formOf(entry, singular, dialect, {})];
  const originals = pluralForms.map((form) =>
    form.isSingular && fitsSingular(entry, singular, plural, form) ? singular : plural,
  );
  const counts = countsOf(pluralForms, originals);
  return originals.map((original, form) =>
    formOf(entry, original, dialect, {
      count: counts[form],
      ...(pluralForms[form].isSingular && { isSingular: true }),
    }),
  );
}

/** msgfmt holds every form against the plural. "One file" would also be wrong in a form that serves 21. */
function fitsSingular({ flags }: PoEntry, singular: string, plural: string, form: PluralForm): boolean {
  const formats = formatsOf(flags);
  return (formats.length === 0 ? [undefined] : formats).every((format) => {
    const [own, all] = [singular, plural].map((text) => directivesOf(text, format));
    const areNamed = all.every(namesItsArgument);
    if (areNamed ? haveSameItems(own, all) : own.join("\0") === all.join("\0")) return true;
    if (!form.isOnlyForOne) return false;
    if (formatNames(flags).length === 0) return true;
    const haveNames = areNamed && all.every((directive) => /[({<]/.test(directive));
    if (!haveNames && all.length - own.length > (format?.mayOmit ?? all.length)) return false;
    // C cannot pass over a numbered argument.
    const mayBeDropped = areNamed && !all.some((directive) => /^%\d+[$%]/.test(directive));
    return own.length === 0 || (mayBeDropped && own.every((directive) => all.includes(directive)));
  });
}

function formOf(
  { flags, context, id }: PoEntry,
  original: string,
  dialect: FileDialect,
  form: Pick<Message, "count" | "isSingular">,
): FormatString {
  const { messages, write } = catalogueString(original, dialect, flaggedDialect(flags));
  return {
    messages: messages.map((message) => ({ ...message, context: context?.text, ...form, isWrapped: true })),
    write(translations: readonly string[]): string | undefined {
      // gettext ends a string at NUL, and a context at EOT.
      if (translations.some((text) => text.trim() === "" || text.includes("\0") || text.includes("\x04")))
        return original.trim() === "" ? original : undefined;
      const [first, ...others] = translations;
      return write(first === undefined ? [] : [withNewlinesOf(id?.text ?? "", first), ...others]);
    },
  };
}

/** msgfmt demands that a translation begin and end with a newline if, and only if, its `msgid` does. */
export function withNewlinesOf(id: string, translation: string): string {
  let text = translation;
  if (id.startsWith("\n") !== text.startsWith("\n"))
    text = id.startsWith("\n") ? `\n${text}` : text.trimStart();
  if (id.endsWith("\n") !== text.endsWith("\n")) text = id.endsWith("\n") ? `${text}\n` : text.trimEnd();
  return text;
}
