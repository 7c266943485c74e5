import type { Assessments } from "../assessment.js";
import type { Document, DocumentOptions, Output } from "../document.js";
import { writeEach } from "./format-string.js";
import { PluralFormsError } from "./plural-expression.js";
import { defaultForms, languageRule, type PluralRule, statedRule } from "./plural-forms.js";
import { formsToFill, withNewlinesOf } from "./po-forms.js";
import { gettextCode, headerLanguage, withField } from "./po-header.js";
import { PoLines } from "./po-lines.js";
import { marksOf } from "./po-marks.js";
import { isHeader, type PoEntry, PoParser } from "./po-syntax.js";

const NEW_HEADER = "Content-Type: text/plain; charset=UTF-8\n";

interface Plurals {
  rule?: PluralRule;
  /** Whether the header lacks the rule. */
  isNew?: boolean;
  /** Why the header's rule cannot be used. */
  fault?: string;
}

export async function poDocument(text: string, options: DocumentOptions): Promise<Document> {
  const { file, targetLang, onWarning } = options;
  const parser = new PoParser(file);
  const entries = [...parser.write(new PoLines(text).lines), ...parser.end()].filter(
    (entry) => !entry.isObsolete,
  );
  const header = entries.find(isHeader)?.translations[0];
  const headerText = header?.text ?? "";
  const language = headerLanguage(headerText);
  const plurals = pluralsOf(headerText, language ?? targetLang, entries);
  const open = entries.filter(isOpen).map((entry) => {
    const obstacle = obstacleOf(entry, plurals);
    const pluralForms = plurals.rule?.forms ?? defaultForms(entry.translations.length);
    const forms = obstacle === undefined ? formsToFill(entry, pluralForms) : [];
    return { entry, obstacle, forms, messages: forms.flatMap(({ messages }) => messages) };
  });

  /** What `msginit` would do to a template. */
  const completedHeader = (): string => {
    const needsRule = /^Plural-Forms:/im.test(headerText) || entries.some(({ plural }) => plural);
    const rule = plurals.isNew && needsRule ? plurals.rule : undefined;
    let completed = header === undefined && rule ? NEW_HEADER : headerText;
    const lacksLanguage = /^Language:[ \t]*$/im.test(completed) || (rule && !/^Language:/im.test(completed));
    if (lacksLanguage && targetLang)
      completed = withField(completed, "Language", gettextCode(language ?? targetLang));
    return rule ? withField(completed, "Plural-Forms", rule.text) : completed;
  };

  const assemble = (
    translations: readonly string[],
    output?: Output,
    assessments: Assessments = [],
  ): string => {
    const lines = new PoLines(text);
    let next = 0;
    let written = "";
    for (const { entry, obstacle, forms, messages } of open) {
      const parts = messages.map((_, index) => assessments[next + index]);
      const isWithheld = parts.some((part) => part?.isWithheld);
      const texts =
        obstacle || isWithheld
          ? undefined
          : writeEach(forms, translations.slice(next, next + messages.length));
      next += messages.length;
      if (texts === undefined) {
        const reason = obstacle ?? "no translation was found that keeps its format directives";
        if (!isWithheld) output?.leftUntranslated(lineOf(entry), reason, messages.length);
        if (!obstacle && forms.length !== entry.translations.length)
          lines.setTranslations(
            entry,
            forms.map(() => ""),
          );
        continue;
      }
      lines.setTranslations(entry, texts);
      const marks = marksOf(entry, forms.length, parts);
      lines.mark(entry, marks);
      written += [...texts, marks.note, ...marks.previous.flat()].join("");
    }
    if (open.length === 0) return text;
    let newHeader = completedHeader();
    const charset = /charset=([\w.:-]+)/i.exec(newHeader)?.[1] ?? "UTF-8";
    const fits = /^(?:CHARSET|(?:US-)?ASCII)$/i.test(charset)
      ? !/\P{ASCII}/u.test(written)
      : (output?.canEncode(written) ?? true);
    if (!fits && header !== undefined) {
      newHeader = newHeader.replace(/(?<=charset=)[\w.:-]+/i, "UTF-8");
      if (charset !== "CHARSET")
        onWarning?.(
          `${file}: the charset ${charset} cannot hold the translations, so the output is in UTF-8`,
        );
    }
    if (!fits || (header === undefined && newHeader !== "")) output?.switchToUtf8();
    if (newHeader !== headerText) lines.setHeader(header, newHeader);
    return lines.lines.join("");
  };
  return {
    language,
    messages: open.flatMap(({ messages }) => messages),
    entries: open.map(({ entry, messages }) => ({ line: lineOf(entry), messageCount: messages.length })),
    assemble,
  };
}

function lineOf({ id }: PoEntry): number {
  return (id?.first ?? 0) + 1;
}

function isOpen({ id, translations }: PoEntry): boolean {
  return Boolean(id?.text) && translations.every((form) => form.text === "");
}

function pluralsOf(header: string, language: string | undefined, entries: readonly PoEntry[]): Plurals {
  try {
    const stated = statedRule(header);
    if (stated !== undefined) return { rule: stated };
  } catch (error) {
    if (error instanceof PluralFormsError) return { fault: `the header's Plural-Forms ${error.message}` };
    throw error;
  }
  const rule = languageRule(language);
  // Plurals that a person has translated must keep their meaning.
  const contradicts = (entry: PoEntry): boolean =>
    entry.plural !== undefined && !isOpen(entry) && entry.translations.length !== rule?.forms.length;
  return entries.some(contradicts) ? {} : { rule, isNew: true };
}

/** Why no translation of the entry could be valid. */
function obstacleOf({ id, plural }: PoEntry, { fault }: Plurals): string | undefined {
  if (plural === undefined) return undefined;
  if (withNewlinesOf(id?.text ?? "", plural.text) === plural.text) return fault;
  return "only one of its msgid and msgid_plural begins or ends with a newline";
}
