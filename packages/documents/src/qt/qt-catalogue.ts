/** Sets a Qt Linguist file beside its source. For `decode`, a file is its own source. */
import { FileError } from "@phrasemill/runtime/portable";
import { type DialectName, type Message, primaryLanguage } from "@phrasemill/text";
import { DIALECTS, type FormatString } from "@phrasemill/text/dialects";
import { assessEntry, noteOf } from "../assessment.js";
import {
  type Catalogue,
  type Changes,
  draftTexts,
  fillingDocument,
  readingsOf,
  withDetails,
} from "../catalogue/catalogue.js";
import { verifyEdits } from "../catalogue-checks.js";
import type { Document, DocumentOptions, Output } from "../document.js";
import { catalogueString } from "../file-dialect.js";
import type { Localise, LocalisedEntry, LocalisedPair } from "../localisation.js";
import { flaggedDialect } from "../po/format-directives.js";
import { defaultForms, type PluralForm } from "../po/plural-forms.js";
import { lineEndOf } from "../resources/outline.js";
import { localeOf } from "../resources/resource.js";
import { edited, refill } from "../xliff/xml-edits.js";
import { type Filling, QtEditor } from "./qt-edits.js";
import { formDetails, isTranslated, pairsOf, type QtFile, type QtMessage, readQt } from "./qt-file.js";
import { numerusForms } from "./qt-plurals.js";

export function qtDocument(xml: string, options: DocumentOptions): Document {
  const { file, targetLang, onWarning } = options;
  const qt = readQt(xml, file);
  for (const message of qt.messages)
    if (!message.source && !message.isObsolete && !isTranslated(message))
      onWarning?.(`${file}, line ${message.element.line}: left untranslated, since it has no source text`);
  return fillingDocument(catalogueOf(qt, qt, targetLang, options.dialect), qt.language, options);
}

export const localiseQt: Localise = async (
  sourceText,
  targetText,
  { file, targetFile, targetLang, dialect },
) => {
  const source = readQt(sourceText, file);
  let target = readQt(targetText?.trim() ? targetText : emptyFile(source, targetLang), targetFile);
  // Nothing can be inserted into `<TS/>`.
  if (target.root.contentStart === target.root.end)
    target = readQt(emptyFile(target, target.language ?? targetLang), targetFile);
  const [own, original] = [target, source].map(({ language }) => language && primaryLanguage(language));
  // A copy of the source would get the plural forms of the wrong language.
  if (own !== undefined && own === original && own !== primaryLanguage(targetLang)) {
    const reason = `has language="${target.language}", but is the file for ${targetLang}`;
    throw new FileError(targetFile, reason, target.root.line);
  }
  return catalogueOf(source, target, targetLang, dialect);
};

const qtCode = (language: string): string => localeOf(language).replaceAll("-", "_");

function emptyFile({ xml, root }: QtFile, language: string): string {
  const edit = refill(xml, root, lineEndOf(xml) ?? "\n", { language: qtCode(language) });
  return edited(xml, [edit], 0, xml.length);
}

function catalogueOf(
  source: QtFile,
  target: QtFile,
  targetLang: string | undefined,
  dialect?: DialectName,
): Catalogue {
  const rule = numerusForms(target.language ?? targetLang);
  const inUse = ({ messages }: QtFile): QtMessage[] => messages.filter(({ isObsolete }) => !isObsolete);
  const originals = new Map(inUse(source).map((message) => [message.key, message]));
  // A message that has come back takes up its obsolete self, since Qt would drop a second one as a duplicate.
  const present = new Map([...target.messages, ...inUse(target)].map((message) => [message.key, message]));
  const formsFor = (original: QtMessage): FormatString[] =>
    formsToFill(original, rule ?? defaultForms(present.get(original.key)?.forms.length || 2), dialect);

  const entryOf = (original: QtMessage): LocalisedEntry => {
    const message = present.get(original.key);
    const done = message && isTranslated(message) ? message : undefined;
    return {
      key: original.key,
      sourceLine: original.element.line,
      line: message?.element.line,
      source: original.source,
      translation: done?.forms.map((variants) => variants.join("\x9c")).join("\0"),
      get pairs(): LocalisedPair[] {
        return done ? pairsOf(original, done, rule) : [];
      },
      missingForms:
        done && original.isPlural
          ? (rule ?? []).flatMap((_, form) => (done.forms[form]?.[0] ? [] : [`numerusform ${form + 1}`]))
          : [],
      get messages(): Message[] {
        return formsFor(original).flatMap(({ messages }) => messages);
      },
      isDraft: done !== undefined && (done.isUnfinished || done.isObsolete),
      isStale: done !== undefined && (done.source !== original.source || done.isPlural !== original.isPlural),
    };
  };

  const write = (changes: Changes, output?: Output): string => {
    const editor = new QtEditor(source, target, output);
    const added = new Map<string, Filling>();
    for (const [key, change] of changes) {
      const [original, message] = [originals.get(key), present.get(key)];
      if (original === undefined) {
        if (change.kind === "remove" && message?.isObsolete === false) editor.remove(message);
      } else if (change.kind === "draft") {
        const texts = draftTexts(formsFor(original), change.translations, original.element.line, output);
        if (texts === undefined) continue;
        const [whole, isFinished] = [assessEntry(change.assessments), change.isApproved === true];
        const filling: Filling = {
          texts,
          isFinished,
          note: whole && !isFinished ? noteOf(whole) : undefined,
        };
        if (message === undefined) added.set(key, filling);
        else editor.fill(original, message, filling);
      } else if (message !== undefined && isTranslated(message)) {
        if (change.kind === "approve") editor.approve(original, message);
        else editor.fill(original, message, { texts: formsFor(original).map(() => ""), isFinished: false });
      }
    }
    editor.insert(added, present);
    const xml = editor.result(targetLang && qtCode(targetLang));
    verifyEdits(target.file, readingsOf(catalogue), changes, () =>
      readingsOf(catalogueOf(source, readQt(xml, target.file), targetLang)),
    );
    return xml;
  };
  const catalogue: Catalogue = {
    entries: [...originals.values()].filter((message) => message.source.trim() !== "").map(entryOf),
    lost: inUse(target).flatMap(({ key, element }) =>
      originals.has(key) ? [] : { key, line: element.line },
    ),
    write,
  };
  return catalogue;
}

function formsToFill(
  { source, context, isPlural }: QtMessage,
  forms: readonly PluralForm[],
  stated?: DialectName,
): FormatString[] {
  const formOf = (needsCount: boolean): FormatString =>
    catalogueString(source, { stated }, needsCount ? DIALECTS.qt : flaggedDialect(["qt-format"]));
  if (!isPlural) return [withDetails(formOf(false), { context })];
  // A form for 1 alone may spell its number out.
  return formDetails(forms).map((details, form) =>
    withDetails(formOf(!forms[form].isOnlyForOne), {
      context,
      ...details,
    }),
  );
}
