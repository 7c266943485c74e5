import { type FormatString, writeEach } from "@phrasemill/text/dialects";
import type { Assessments } from "../assessment.js";
import { asDraft, type Document, type DocumentOptions, type Output } from "../document.js";
import { defaultForms } from "./plural-forms.js";
import {
  isOpen,
  lineOf,
  NO_VALID_TRANSLATION,
  obstacleOf,
  readCatalogue,
  updateHeader,
} from "./po-catalogue.js";
import { formsToFill } from "./po-forms.js";
import { PoLines } from "./po-lines.js";
import { marksOf } from "./po-marks.js";
import type { PoEntry } from "./po-syntax.js";

export async function poDocument(text: string, options: DocumentOptions): Promise<Document> {
  const catalogue = readCatalogue(text, options.file, options.targetLang, options.dialect);
  const { entries, language, plurals } = catalogue;
  const isReopened = (entry: PoEntry): boolean =>
    Boolean(options.reopensDrafts && entry.id?.text) && entry.flags.includes("fuzzy") && !isOpen(entry);
  const open = entries
    .filter((entry) => isOpen(entry) || isReopened(entry))
    .map((entry) => {
      const obstacle = obstacleOf(entry, plurals);
      const pluralForms = plurals.rule?.forms ?? defaultForms(entry.translations.length);
      const forms = obstacle === undefined ? formsToFill(entry, pluralForms, catalogue.dialect) : [];
      return { entry, obstacle, forms, messages: forms.flatMap(({ messages }) => messages) };
    });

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
        const reason = obstacle ?? NO_VALID_TRANSLATION;
        if (!isWithheld) output?.leftUntranslated(lineOf(entry), reason, messages.length);
        if (!obstacle && isOpen(entry) && forms.length !== entry.translations.length)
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
    updateHeader(lines, catalogue, written, options, output);
    return lines.lines.join("");
  };
  return {
    language,
    messages: open.flatMap(({ messages }) => messages),
    entries: open.map(({ entry, forms, messages }) => ({
      line: lineOf(entry),
      messageCount: messages.length,
      ...(isReopened(entry) && {
        drafts: forms.flatMap((form, at) => draftsOf(form, entry.translations[at]?.text)),
      }),
    })),
    assemble,
  };
}

/** A text that the form would write otherwise, as Java's does with quotes, cannot stand as its own draft. */
function draftsOf(form: FormatString, text: string | undefined): (string | undefined)[] {
  return asDraft(form.messages, text).map((draft) =>
    draft !== undefined && (form.write([draft]) ?? text) === text ? draft : undefined,
  );
}
