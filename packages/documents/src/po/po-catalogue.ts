/** A whole catalogue, with what its header says, and what the header needs once translations are added. */
import type { DialectName } from "@phrasemill/text";
import { evidentDialect } from "@phrasemill/text/dialects";
import type { DocumentOptions, Output } from "../document.js";
import type { FileDialect } from "../file-dialect.js";
import { PluralFormsError } from "./plural-expression.js";
import { languageRule, type PluralRule, statedRule } from "./plural-forms.js";
import { withNewlinesOf } from "./po-forms.js";
import { gettextCode, headerLanguage, withField } from "./po-header.js";
import { PoLines } from "./po-lines.js";
import { isHeader, type PoEntry, type PoField, PoParser } from "./po-syntax.js";

const NEW_HEADER = "Content-Type: text/plain; charset=UTF-8\n";

interface Plurals {
  rule?: PluralRule;
  /** Whether the header lacks the rule. */
  isNew?: boolean;
  /** Why the header's rule cannot be used. */
  fault?: string;
}

export interface Catalogue {
  /** The header is among them. */
  entries: PoEntry[];
  obsolete: PoEntry[];
  header: PoField | undefined;
  language: string | undefined;
  plurals: Plurals;
  /** For the entries without a format flag. */
  dialect: FileDialect;
}

export const NO_VALID_TRANSLATION = "no translation was found that keeps its format directives";

export function readCatalogue(
  text: string,
  file: string,
  targetLang?: string,
  stated?: DialectName,
): Catalogue {
  const parser = new PoParser(file);
  const all = [...parser.write(new PoLines(text).lines), ...parser.end()];
  const entries = all.filter((entry) => !entry.isObsolete);
  const header = entries.find(isHeader)?.translations[0];
  const language = headerLanguage(header?.text ?? "");
  const plurals = pluralsOf(header?.text ?? "", language ?? targetLang, entries);
  // Only tools other than xgettext write no flags, and there the texts must tell.
  const hasFlags = entries.some(({ flags }) => flags.some((flag) => flag.endsWith("-format")));
  const evident = hasFlags ? undefined : evidentDialect(entries.map(({ id }) => id?.text ?? ""));
  return {
    entries,
    obsolete: all.filter((entry) => entry.isObsolete),
    header,
    language,
    plurals,
    dialect: { stated, evident },
  };
}

/** What `msginit` would do to a template. */
function completedHeader({ entries, header, language, plurals }: Catalogue, targetLang?: string): string {
  const headerText = header?.text ?? "";
  const needsRule = /^Plural-Forms:/im.test(headerText) || entries.some(({ plural }) => plural);
  const rule = plurals.isNew && needsRule ? plurals.rule : undefined;
  let completed = header === undefined && rule ? NEW_HEADER : headerText;
  const lacksLanguage = /^Language:[ \t]*$/im.test(completed) || (rule && !/^Language:/im.test(completed));
  if (lacksLanguage && targetLang)
    completed = withField(completed, "Language", gettextCode(language ?? targetLang));
  return rule ? withField(completed, "Plural-Forms", rule.text) : completed;
}

/** Completes the header, and gives it a charset that holds the `written` text. */
export function updateHeader(
  lines: PoLines,
  catalogue: Catalogue,
  written: string,
  { file, targetLang, onWarning }: DocumentOptions,
  output?: Output,
): void {
  const { header } = catalogue;
  let newHeader = completedHeader(catalogue, targetLang);
  const charset = /charset=([\w.:-]+)/i.exec(newHeader)?.[1] ?? "UTF-8";
  const fits = /^(?:CHARSET|(?:US-)?ASCII)$/i.test(charset)
    ? !/\P{ASCII}/u.test(written)
    : (output?.canEncode(written) ?? true);
  if (!fits && header !== undefined) {
    newHeader = newHeader.replace(/(?<=charset=)[\w.:-]+/i, "UTF-8");
    if (charset !== "CHARSET")
      onWarning?.(`${file}: the charset ${charset} cannot hold the translations, so the output is in UTF-8`);
  }
  if (!fits || (header === undefined && newHeader !== "")) output?.switchToUtf8();
  if (newHeader !== (header?.text ?? "")) lines.setHeader(header, newHeader);
}

export function lineOf({ id }: PoEntry): number {
  return (id?.first ?? 0) + 1;
}

export function isOpen({ id, translations }: PoEntry): boolean {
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
export function obstacleOf({ id, plural }: PoEntry, { fault }: Plurals): string | undefined {
  if (plural === undefined) return undefined;
  if (withNewlinesOf(id?.text ?? "", plural.text) === plural.text) return fault;
  return "only one of its msgid and msgid_plural begins or ends with a newline";
}
