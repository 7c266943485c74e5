/** What Qt's and Xcode's catalogues share: `decode` and `sync` make the same changes, and check them alike. */
import type { Message } from "@phrasemill/text";
import { type FormatString, writeEach } from "@phrasemill/text/dialects";
import { assessEntry, isApproved } from "../assessment.js";
import type { Reading } from "../catalogue-checks.js";
import { asDraft, type Document, type DocumentOptions, type Output } from "../document.js";
import type { EntryChange, Localisation, LocalisedPair } from "../localisation.js";

/** A translation is written as approved if `decode` has found an exact match, or a person has confirmed it. */
export type Change = EntryChange & { isApproved?: boolean };
export type Changes = ReadonlyMap<string, Change>;

export interface Catalogue extends Localisation {
  write(changes: Changes, output?: Output): string;
}

/** Training takes an entry's pairs, or is told why there are none. */
export interface TrainingEntry {
  line: number;
  pairs: LocalisedPair[];
  skipped?: string;
}

/** Fills the entries that have no translation. */
export function fillingDocument(
  catalogue: Catalogue,
  language: string | undefined,
  { reopensDrafts }: DocumentOptions,
): Document {
  const open = catalogue.entries
    .filter(({ translation, isDraft }) => translation === undefined || (reopensDrafts && isDraft))
    .map((entry) => {
      const { key, sourceLine: line, messages, translation } = entry;
      return {
        key,
        line,
        messages,
        drafts: translation === undefined ? undefined : draftsOf(messages, entry.pairs),
      };
    });
  return {
    language,
    messages: open.flatMap(({ messages }) => messages),
    entries: open.map(({ line, messages, drafts }) => ({
      line,
      messageCount: messages.length,
      ...(drafts && { drafts }),
    })),
    assemble(all, output, allAssessments = []): string {
      const changes = new Map<string, Change>();
      let next = 0;
      for (const { key, messages } of open) {
        const translations = all.slice(next, next + messages.length);
        const assessments = messages.map((_, index) => allAssessments[next + index]);
        next += messages.length;
        if (assessments.some((part) => part?.isWithheld)) continue;
        const whole = assessEntry(assessments);
        changes.set(key, { kind: "draft", translations, assessments, isApproved: isApproved(whole) });
      }
      return catalogue.write(changes, output);
    },
  };
}

function draftsOf(messages: readonly Message[], pairs: readonly LocalisedPair[]): (string | undefined)[] {
  return messages.flatMap((message) => {
    const own = pairs.filter(({ source, count }) => source === message.text && count === message.count);
    return asDraft([message], own.length === 1 ? own[0].target : undefined);
  });
}

export function withDetails(form: FormatString, details: Omit<Message, "text">): FormatString {
  return { ...form, messages: form.messages.map((message) => ({ ...message, ...details })) };
}

/** Gives one text for each form, or tells `output` why it cannot. */
export function draftTexts(
  forms: readonly FormatString[],
  translations: readonly string[],
  line: number,
  output: Output | undefined,
): string[] | undefined {
  const size = forms.flatMap(({ messages }) => messages).length;
  const isEmpty = translations.length !== size || translations.some((text) => text.trim() === "");
  const texts = isEmpty ? undefined : writeEach(forms, translations);
  const reason = isEmpty ? "its draft is empty" : "no translation was found that keeps its placeholders";
  if (texts === undefined) output?.leftUntranslated(line, reason, size);
  return texts;
}

/** What each entry says, for `verifyEdits`. */
export function readingsOf({ entries, lost }: Localisation): Map<string, Reading> {
  return new Map([
    ...lost.map(({ key, line }): [string, Reading] => [key, { line, text: "" }]),
    ...entries.map(({ key, line, sourceLine, source, translation, isDraft, isStale }): [string, Reading] => [
      key,
      { line: line ?? sourceLine, text: JSON.stringify([source, translation, isDraft, isStale]) },
    ]),
  ]);
}
