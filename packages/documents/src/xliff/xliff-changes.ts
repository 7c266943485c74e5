/** Writes the changes of `sync` into an XLIFF file. Units are first put in place, and then filled as `decode` fills them. */
import { FileError } from "@phrasemill/runtime/portable";
import { type Reading, verifyEdits } from "../catalogue-checks.js";
import type { Output } from "../document.js";
import type { FileDialect } from "../file-dialect.js";
import type { EntryChange } from "../localisation.js";
import { startOf, type XmlElement } from "../xml/xml.js";
import { copyUnits } from "./unit-copies.js";
import { approved, emptied, resegmented, withSourceOf } from "./unit-edits.js";
import { withoutAnnotations } from "./xliff-annotations.js";
import { type FilledUnit, fillUnits } from "./xliff-fill.js";
import { SegmentMarkup } from "./xliff-markup.js";
import {
  areSegmentedAlike,
  isStale,
  readXliff,
  textSegments,
  type UnitMatch,
  type XliffFile,
  type XliffMatching,
} from "./xliff-matching.js";
import { type Edit, removal, withEdits } from "./xml-edits.js";

/** A draft has the XML of each segment's target.  */
type Draft = Extract<EntryChange, { kind: "draft" }> & { contents: string[] };

export function writeXliffChanges(
  matching: XliffMatching,
  changes: ReadonlyMap<string, EntryChange>,
  language: string,
  dialect: FileDialect,
  output?: Output,
): string {
  const { source, target, matches, lost, indexOf } = matching;
  const changed = new Set<string>();
  const drafts: [UnitMatch, Draft][] = [];
  const edits: Edit[] = [];
  for (const match of matches) {
    const change = changes.get(match.key);
    if (change === undefined) continue;
    if (change.kind === "draft") {
      const { translations } = change;
      const contents = textSegments(match.source).flatMap(
        (segment, index) =>
          new SegmentMarkup(source.xml, segment.source, dialect).toXml(translations[index]) ?? [],
      );
      const isEmpty = translations.some((text) => text.trim() === "");
      if (isEmpty || contents.length < translations.length) {
        const reason = isEmpty ? "its draft is empty" : "its draft has other tags or arguments";
        output?.leftUntranslated(match.source.line, reason, translations.length);
        continue;
      }
      drafts.push([match, { ...change, contents }]);
    }
    changed.add(match.identity);
    if (match.target !== undefined) edits.push(...unitEdits(matching, match.source, match.target, change));
  }
  for (const { key, identity, target: unit } of lost) {
    if (changes.get(key)?.kind !== "remove") continue;
    changed.add(identity);
    edits.push(removal(target.xml, unit));
  }
  if (changed.size === 0) return target.xml;
  const absent = new Set(drafts.flatMap(([match]) => (match.target ? [] : match.source)));
  const lineEnd = /\r?\n/.exec(target.xml)?.[0] ?? "\n";
  const apply = (xml: string, own: readonly Edit[]): string =>
    withEdits(
      xml,
      own.map((edit) => ({ ...edit, text: edit.text.replace(/\r?\n/g, lineEnd) })),
      output,
    );
  let xml = apply(target.xml, [...edits, ...copyUnits(matching, absent, language)]);
  const readingsOf = (file: XliffFile): Map<string, Reading> =>
    new Map(
      [...indexOf(file)].map(([identity, unit]) => [
        identity,
        { line: unit.line, text: file.xml.slice(startOf(file.xml, unit), unit.end) },
      ]),
    );
  verifyEdits(target.file, readingsOf(target), changed, () => {
    const units = indexOf(readXliff(xml, target.file));
    const filled = drafts.map(([match, draft]) =>
      filledUnit(source, match, units.get(match.identity), draft),
    );
    xml = apply(xml, fillUnits(xml, filled, language));
    return readingsOf(readXliff(xml, target.file));
  });
  return xml;
}

/** For a draft, these edits only make the unit ready to be filled. */
function unitEdits(
  { source, target }: XliffMatching,
  original: XmlElement,
  unit: XmlElement,
  { kind }: EntryChange,
): Edit[] {
  const { xml, file } = target;
  if (kind === "remove") return emptied(xml, unit);
  const edits = kind === "approve" ? approved(xml, unit) : withoutAnnotations(xml, unit);
  const isOutdated = isStale(original, unit);
  if (areSegmentedAlike(original, unit))
    return isOutdated ? [...edits, ...withSourceOf(xml, unit, source, original)] : edits;
  if (kind === "draft") return [...edits, ...resegmented(xml, unit, source, original)];
  if (!isOutdated) return edits;
  throw new FileError(
    file,
    "cannot be approved, since its source has other segments now; edit it, or empty it",
    unit.line,
  );
}

function filledUnit(
  source: XliffFile,
  match: UnitMatch,
  unit: XmlElement | undefined,
  { contents, assessments }: Draft,
): FilledUnit {
  const [originals, segments] = [textSegments(match.source), unit ? textSegments(unit) : []];
  if (unit === undefined || segments.length !== originals.length || isStale(match.source, unit))
    throw new FileError(source.file, "this unit reads differently once it is copied", match.source.line);
  return {
    unit,
    segments: segments.map((segment, index) => ({
      ...segment,
      assessment: assessments[index],
      content: contents[index],
      isTrusted: false,
    })),
  };
}
