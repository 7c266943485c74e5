/** Keeps an XLIFF file translated from the one that a framework extracts. */
import type { Message } from "@phrasemill/text";
import type { FileDialect } from "../file-dialect.js";
import type { Localisation, LocalisationOptions, LocalisedEntry, LocalisedPair } from "../localisation.js";
import { firstFile } from "./unit-copies.js";
import { writeXliffChanges } from "./xliff-changes.js";
import { xliffDialect } from "./xliff-dialect.js";
import { isDraft } from "./xliff-drafts.js";
import { SegmentMarkup } from "./xliff-markup.js";
import {
  areSegmentedAlike,
  isStale,
  matchUnits,
  readXliff,
  sideOf,
  textSegments,
  type UnitMatch,
} from "./xliff-matching.js";
import { isUntranslated, segmentPair, segmentsOf, unitKey } from "./xliff-segments.js";

export async function localiseXliff(
  sourceText: string,
  targetText: string | undefined,
  options: LocalisationOptions,
): Promise<Localisation> {
  const { file, targetFile, targetLang } = options;
  const language = targetLang.replaceAll("_", "-");
  const source = readXliff(sourceText, file);
  const existing = targetText?.trim() ? targetText : undefined;
  const matching = matchUnits(source, readXliff(existing ?? firstFile(source, language), targetFile));
  const dialect = xliffDialect(
    sourceText,
    matching.matches.map((match) => match.source),
    options,
  );
  return {
    entries: matching.matches.map((match) =>
      entryOf(sourceText, existing ? match : { ...match, target: undefined }, dialect),
    ),
    lost: matching.lost.map(({ key, target }) => ({ key, line: target.line })),
    write: (changes, output) => writeXliffChanges(matching, changes, language, dialect, output),
  };
}

function entryOf(xml: string, { key, source, target }: UnitMatch, dialect: FileDialect): LocalisedEntry {
  const translated = target ? segmentsOf(target).filter((segment) => !isUntranslated(segment)) : [];
  const isOutdated = target !== undefined && isStale(source, target);
  return {
    key,
    sourceLine: source.line,
    line: target?.line,
    source: sideOf(source, "source"),
    translation: target && translated.length > 0 ? sideOf(target, "target") : undefined,
    missingForms: [],
    isDraft: target !== undefined && translated.some((segment) => isDraft(target, segment)),
    isStale: isOutdated,
    get pairs(): LocalisedPair[] {
      if (target === undefined || (isOutdated && !areSegmentedAlike(source, target))) return [];
      // An approval would put today's source beside the translation.
      const originals = segmentsOf(isOutdated ? source : target);
      return segmentsOf(target).flatMap((segment, index) =>
        isUntranslated(segment) ? [] : segmentPair(target, { ...segment, source: originals[index].source }),
      );
    },
    get messages(): Message[] {
      return textSegments(source).map((segment) => ({
        ...new SegmentMarkup(xml, segment.source, dialect).message,
        context: unitKey(source),
      }));
    },
  };
}
