/** What Qt's and Xcode's catalogues share: `decode` and `sync` make the same changes, and check them alike. */
import { FileError } from "@phrasemill/runtime/portable";
import type { Message } from "@phrasemill/text";
import { type FormatString, writeEach } from "@phrasemill/text/dialects";
import { assessEntry, isApproved } from "../assessment.js";
import { asDraft, type Document, type DocumentOptions, type Output } from "../document.js";
import type { EntryChange, Localisation, LocalisedEntry, LocalisedPair } from "../localisation.js";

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

/** Throws unless the edited file parses, and every entry without a change reads as it did. */
export function verify(before: Localisation, read: () => Localisation, changes: Changes, file: string): void {
  const refusal = (cause: string, line?: number): FileError =>
    new FileError(file, `was left as it is, since the changes would ${cause}`, line);
  let after: Localisation;
  try {
    after = read();
  } catch (error) {
    throw error instanceof FileError ? refusal(`break it: it then ${error.reason}`) : error;
  }
  const reading = (entry: LocalisedEntry | undefined): string =>
    JSON.stringify([entry?.source, entry?.translation, entry?.isDraft, entry?.isStale]);
  const entries = new Map(after.entries.map((entry) => [entry.key, entry]));
  const lost = new Set(after.lost.map(({ key }) => key));
  const harmed =
    before.entries.find((old) => !changes.has(old.key) && reading(old) !== reading(entries.get(old.key))) ??
    before.lost.find(({ key }) => !changes.has(key) && !lost.has(key));
  if (harmed !== undefined) throw refusal(`also alter "${harmed.key}"`, harmed.line);
}
