/** Writes the changes of `sync` into a catalogue. */
import { FileError } from "@phrasemill/runtime/portable";
import { writeEach } from "@phrasemill/text/dialects";
import { NOTE_PREFIX } from "../assessment.js";
import { type Reading, verifyEdits } from "../catalogue-checks.js";
import type { Output } from "../document.js";
import type { EntryChange, LocalisationOptions } from "../localisation.js";
import {
  type Catalogue,
  lineOf,
  NO_VALID_TRANSLATION,
  obstacleOf,
  readCatalogue,
  updateHeader,
} from "./po-catalogue.js";
import { type Marks, PoLines } from "./po-lines.js";
import { marksOf } from "./po-marks.js";
import {
  draftForms,
  identityOf,
  isStale,
  messagesIn,
  type PoMatch,
  type PoMatching,
  textsOf,
} from "./po-matching.js";
import type { PoEntry } from "./po-syntax.js";

const UNMARKED: Marks = { isFuzzy: false, previous: [] };

export function writePoChanges(
  { sourceText, targetText, catalogue, matches, lost }: PoMatching,
  changes: ReadonlyMap<string, EntryChange>,
  options: LocalisationOptions,
  output?: Output,
): string {
  const { targetFile } = options;
  const [template, lines] = [new PoLines(sourceText), new PoLines(targetText)];
  const obsolete = new Map(catalogue.obsolete.map((entry) => [identityOf(entry), entry]));
  const changed = new Set<string>();
  /** New entries wait here, by the line that they follow, while the lines must keep their numbers. */
  const added = new Map<number, string>();
  let anchor = catalogue.header?.last ?? -1;
  let written = "";
  const plurals: PoEntry[] = [];
  for (const match of matches) {
    const { key, source, target } = match;
    const change = changes.get(key);
    anchor = target?.translations.at(-1)?.last ?? anchor;
    if (change === undefined) continue;
    if (change.kind === "draft") {
      const obstacle = obstacleOf(source, catalogue.plurals);
      const texts = obstacle ? undefined : writeEach(draftForms(match, catalogue), change.translations);
      if (texts === undefined) {
        output?.leftUntranslated(
          lineOf(source),
          obstacle ?? NO_VALID_TRANSLATION,
          change.translations.length,
        );
        continue;
      }
      // A new entry is filled in the template, and then moves over with its comments.
      const [own, entry] = target ? [lines, target] : [template, source];
      const marks = { ...marksOf(source, texts.length, change.assessments), isFuzzy: true };
      if (isStale(match)) own.setPlural(entry, source.plural?.text, texts);
      else own.setTranslations(entry, texts);
      own.mark(entry, marks);
      written += [...texts, marks.note, ...marks.previous.flat(), source.plural?.text].join("");
      if (source.plural) plurals.push(source);
      if (target === undefined) {
        const block = [...retire(lines, obsolete.get(identityOf(source))), ...template.cut(source)].join("");
        added.set(anchor, `${added.get(anchor) ?? ""}\n${block.trimEnd()}\n`);
        written += block;
      }
    } else if (target !== undefined) {
      if (change.kind === "remove") lines.setTranslations(target, textsOf(target).fill(""));
      else if (isStale(match)) written += adoptPlural(lines, match, target, targetFile);
      lines.mark(target, UNMARKED);
    }
    changed.add(identityOf(source));
  }
  for (const { key, target } of lost) {
    if (changes.get(key)?.kind !== "remove") continue;
    lines.cut(target);
    changed.add(identityOf(target));
  }
  if (changed.size === 0) return targetText;
  // Without a header, the first new entries open the file, and a header may yet go before them.
  const opening = added.get(-1)?.slice(1).concat("\n") ?? "";
  const inStyle = (text: string): string => text.replace(/\r\n?|\n/g, lines.lineEnd);
  lines.lines[0] = inStyle(opening) + lines.lines[0];
  if (written !== "") {
    const entries = [...catalogue.entries, ...plurals];
    updateHeader(lines, { ...catalogue, entries }, written, { ...options, file: targetFile }, output);
  }
  const isUnended = (index: number): boolean =>
    index === lines.lines.length - 1 && !/[\r\n]$/.test(targetText);
  const text = lines.lines
    .map((line, index) =>
      added.has(index) ? line + inStyle((isUnended(index) ? "\n" : "") + added.get(index)) : line,
    )
    .join("");
  verifyEdits(targetFile, readingsOf(catalogue, targetFile), changed, () =>
    readingsOf(readCatalogue(text, targetFile), targetFile),
  );
  return text;
}

/** msgfmt refuses an obsolete entry beside a live one. What a person wrote in it lives on as the new one's comments. */
function retire(lines: PoLines, entry: PoEntry | undefined): string[] {
  if (entry === undefined) return [];
  const translations = lines.lines
    .slice(entry.translations[0].first, entry.translations[entry.translations.length - 1].last + 1)
    .map((line) => `# Obsolete: ${line.replace("#~", "").trim()}\n`);
  const comments = lines
    .cut(entry)
    .filter((line) => /^# /.test(line) && !line.startsWith(`# ${NOTE_PREFIX}`));
  return textsOf(entry).some(Boolean) ? [...comments, ...translations] : comments;
}

/** Returns the text that it has written. */
function adoptPlural(lines: PoLines, { source }: PoMatch, target: PoEntry, file: string): string {
  if (source.plural === undefined || target.plural === undefined) {
    const cause = source.plural ? "has become a plural" : "is no longer a plural";
    throw new FileError(
      file,
      `cannot be approved, since its source ${cause}; edit it, or empty it`,
      lineOf(target),
    );
  }
  lines.setText(target.plural, source.plural.text);
  return source.plural.text;
}

function readingsOf(catalogue: Catalogue, file: string): Map<string, Reading> {
  return new Map(
    [...messagesIn(catalogue, file)].map(([identity, entry]) => {
      const text = JSON.stringify([
        entry.plural?.text,
        textsOf(entry),
        entry.flags,
        entry.commentLines.length,
      ]);
      return [identity, { line: lineOf(entry), text }];
    }),
  );
}
