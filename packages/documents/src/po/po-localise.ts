/** Keeps a gettext catalogue translated from its template. */
import type { Message } from "@phrasemill/text";
import type { Localisation, LocalisationOptions, LocalisedEntry, LocalisedPair } from "../localisation.js";
import type { PluralForm } from "./plural-forms.js";
import { languageRule } from "./plural-forms.js";
import { type Catalogue, lineOf, readCatalogue } from "./po-catalogue.js";
import { writePoChanges } from "./po-changes.js";
import { firstHeader } from "./po-header.js";
import { PoLines } from "./po-lines.js";
import { draftForms, isStale, matchMessages, messagesIn, type PoMatch, textsOf } from "./po-matching.js";
import { gettextPairs } from "./po-pairs.js";

/** gettext assumes this where a catalogue states no rule. */
const DEFAULT_RULE = "nplurals=2; plural=(n != 1);";

export async function localisePo(
  sourceText: string,
  target: string | undefined,
  options: LocalisationOptions,
): Promise<Localisation> {
  const { file, targetFile, targetLang } = options;
  const template = readCatalogue(sourceText, file, undefined, options.dialect);
  const targetText = target?.trim() ? target : firstFile(sourceText, template, targetLang);
  const catalogue = { ...readCatalogue(targetText, targetFile, targetLang), dialect: template.dialect };
  const { matches, lost } = matchMessages(messagesIn(template, file), messagesIn(catalogue, targetFile));
  const forms = (catalogue.plurals.rule ?? languageRule(catalogue.language ?? targetLang))?.forms;
  return {
    entries: matches.map((match) => entryOf(match, catalogue, forms)),
    lost: lost.map(({ key, target }) => ({ key, line: lineOf(target) })),
    write(changes, output): string {
      if (targetText !== target) output?.switchToUtf8();
      return writePoChanges({ sourceText, targetText, catalogue, matches, lost }, changes, options, output);
    },
  };
}

function firstFile(sourceText: string, { header }: Catalogue, language: string): string {
  const lines = new PoLines("");
  const rule = languageRule(language)?.text ?? DEFAULT_RULE;
  lines.setHeader(undefined, firstHeader(header?.text ?? "", language, rule));
  return `${lines.lines.join("").trimEnd()}\n`.replaceAll("\n", sourceText.includes("\r\n") ? "\r\n" : "\n");
}

function entryOf(
  match: PoMatch,
  catalogue: Catalogue,
  forms: readonly PluralForm[] | undefined,
): LocalisedEntry {
  const { key, source, target } = match;
  const [id, plural] = [source.id?.text ?? "", source.plural?.text];
  const translations = target ? textsOf(target) : [];
  const isTranslated = translations.some(Boolean);
  const needed =
    isTranslated && target?.plural
      ? (catalogue.plurals.rule?.forms ?? translations.map(() => undefined))
      : [];
  return {
    key,
    sourceLine: lineOf(source),
    line: target && lineOf(target),
    source: plural === undefined ? id : `${id}\0${plural}`,
    translation: isTranslated ? translations.join("\0") : undefined,
    missingForms: needed.flatMap((form, index) =>
      form?.isUsed === false || translations[index] ? [] : `msgstr[${index}]`,
    ),
    isDraft: target?.flags.includes("fuzzy") ?? false,
    isStale: isStale(match),
    get pairs(): LocalisedPair[] {
      const texts = {
        id,
        context: source.context?.text,
        plural: target?.plural && (plural ?? target.plural.text),
        translations,
      };
      return gettextPairs(texts, forms)?.filter((pair) => pair.target) ?? [];
    },
    get messages(): Message[] {
      return draftForms(match, catalogue).flatMap(({ messages }) => messages);
    },
  };
}
