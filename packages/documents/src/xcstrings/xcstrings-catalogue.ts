/** Sets one language of an Xcode string catalog beside its source language. */
import { FileError } from "@phrasemill/runtime/portable";
import { type DialectName, type Message, primaryLanguage, standardCode } from "@phrasemill/text";
import type { FormatString } from "@phrasemill/text/dialects";
import {
  type Catalogue,
  type Change,
  type Changes,
  draftTexts,
  fillingDocument,
  readingsOf,
} from "../catalogue/catalogue.js";
import { verifyEdits } from "../catalogue-checks.js";
import type { Document, DocumentOptions, Output } from "../document.js";
import type { Localise, LocalisedEntry, LocalisedPair } from "../localisation.js";
import { localeOf } from "../resources/resource.js";
import { type Edit, edited } from "../xliff/xml-edits.js";
import { JsonEditor } from "./json-edits.js";
import {
  type CatalogString,
  isUnreviewed,
  member,
  readXcstrings,
  type StringCatalog,
  unitsOf,
  type Wording,
} from "./xcstrings-file.js";
import { drafted, missingForms, pairsOf } from "./xcstrings-forms.js";

export function xcstringsDocument(json: string, options: DocumentOptions): Document {
  const { file, sourceLang, targetLang, onWarning } = options;
  const catalog = readXcstrings(json, file);
  const [own, ...others] = catalog.languages;
  if (targetLang === undefined)
    throw new FileError(file, "holds all languages, and the model does not name its target language");
  if (sourceLang !== undefined && primaryLanguage(sourceLang) !== primaryLanguage(own))
    throw new FileError(file, `has its source in ${own}, but the model translates from ${sourceLang}`);
  const language = spellingIn(catalog, targetLang);
  const variants = others.filter((code) => primaryLanguage(code) === primaryLanguage(language));
  if (variants.length > 0 && !variants.includes(language))
    onWarning?.(`${file}: gets ${language} as a new language, beside ${variants.join(", ")}`);
  return fillingDocument(catalogueOf(catalog, language, options.dialect), language, options);
}

export const localiseXcstrings: Localise = async (
  source,
  target,
  { file, targetFile, targetLang, dialect },
) => {
  const catalog = target === undefined ? readXcstrings(source, file) : readXcstrings(target, targetFile);
  return catalogueOf(catalog, spellingIn(catalog, targetLang), dialect);
};

function spellingIn({ file, languages }: StringCatalog, language: string): string {
  const spelling =
    languages.find((code) => code === language) ??
    languages.find((code) => standardCode(code) === standardCode(language));
  if (spelling === languages[0]) throw new FileError(file, `has ${spelling} as its source language`);
  return spelling ?? localeOf(language);
}

function allTexts(wording: Wording | undefined): string | undefined {
  const texts = unitsOf(wording).map(([path, { text }]) => (path === "" ? text : `${path}\0${text}`));
  return texts.join("\0") || undefined;
}

function catalogueOf(catalog: StringCatalog, targetLang: string, dialect?: DialectName): Catalogue {
  const { json, file, root, strings } = catalog;
  const editor = new JsonEditor(json, root);
  const formsOf = ({ key, source }: CatalogString): FormatString[] => {
    const forms: FormatString[] = [];
    drafted(source, { key, targetLang, dialect }, (form) => forms.push(form));
    return forms;
  };

  const entryOf = (string: CatalogString): LocalisedEntry => {
    const { key, source, localizations } = string;
    const target = localizations.get(targetLang);
    const translation = allTexts(target);
    return {
      key,
      sourceLine: string.line,
      line: target?.line,
      source: allTexts(source) as string,
      translation,
      get pairs(): LocalisedPair[] {
        return target ? pairsOf(source, target, { key, targetLang }) : [];
      },
      missingForms: target && translation ? missingForms(target, targetLang) : [],
      get messages(): Message[] {
        return formsOf(string).flatMap(({ messages }) => messages);
      },
      isDraft: isUnreviewed(target),
    };
  };

  const editsFor = (string: CatalogString, change: Change, output: Output | undefined): Edit[] => {
    const { key, node, source, line, localizations } = string;
    const all = member(node, "localizations");
    const own = member(all, targetLang);
    if (change.kind === "approve")
      return unitsOf(localizations.get(targetLang)).flatMap(([, { state }]) =>
        state ? editor.replace(state, "translated") : [],
      );
    // A stale key stays, since other languages may still have it.
    if (change.kind === "remove")
      return all && own ? [editor.remove(localizations.size === 1 ? all : own)] : [];
    const texts = draftTexts(formsOf(string), change.translations, line, output);
    if (texts === undefined) return [];
    const state = change.isApproved ? "translated" : "needs_review";
    const value = drafted(source, { key, targetLang, dialect }, () => ({ state, value: texts.shift() }));
    if (own !== undefined) return [editor.replace(own, value)];
    return [
      all ? editor.add(all, targetLang, value) : editor.add(node, "localizations", { [targetLang]: value }),
    ];
  };

  const write = (changes: Changes, output?: Output): string => {
    const edits = strings.flatMap((string) => {
      const change = changes.get(string.key);
      return change === undefined ? [] : editsFor(string, change, output);
    });
    const text = edited(json, edits, 0, json.length);
    verifyEdits(file, readingsOf(catalogue), changes, () =>
      readingsOf(catalogueOf(readXcstrings(text, file), targetLang)),
    );
    return text;
  };
  const catalogue: Catalogue = {
    entries: strings
      .filter(
        ({ isTranslatable, isObsolete, source }) => isTranslatable && !isObsolete && allTexts(source)?.trim(),
      )
      .map(entryOf),
    lost: strings.flatMap(({ key, isObsolete, localizations }) => {
      const line = localizations.get(targetLang)?.line;
      return isObsolete && line !== undefined ? { key, line } : [];
    }),
    write,
  };
  return catalogue;
}
