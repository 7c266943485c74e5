import { type Assessments, isApproved, WITHHELD } from "../assessment.js";
import type { Document, DocumentOptions, Output } from "../document.js";
import type { FileDialect } from "../file-dialect.js";
import { contentEndOf, readRecords, type XmlElement } from "../xml/xml.js";
import { segmentText } from "./inline-codes.js";
import { xliffDialect } from "./xliff-dialect.js";
import { isDraft } from "./xliff-drafts.js";
import { type FilledSegment, fillUnits } from "./xliff-fill.js";
import { SegmentMarkup } from "./xliff-markup.js";
import {
  isHeaderUnit,
  isLocked,
  isUntranslated,
  languagesOf,
  type Segment,
  segmentsOf,
  tradosSegment,
  UNIT_NAMES,
  unitKey,
} from "./xliff-segments.js";
import { withEdits } from "./xml-edits.js";

interface OpenSegment extends Segment {
  markup: SegmentMarkup;
  /** A reopened segment has the XML of its present target. */
  present?: string;
}

export async function xliffDocument(xml: string, options: DocumentOptions): Promise<Document> {
  const { file, targetLang, reopensDrafts } = options;
  const batches: XmlElement[][] = [];
  for await (const batch of readRecords([xml], file, UNIT_NAMES)) batches.push(batch);
  const dialect = xliffDialect(xml, batches.flat(), options);
  const units: { unit: XmlElement; segments: OpenSegment[] }[] = [];
  for (const unit of batches.flat()) {
    const segments = segmentsOf(unit)
      .filter((segment) => isEditable(unit, segment))
      .filter(
        (segment) =>
          isUntranslated(segment) || (reopensDrafts && isDraft(unit, segment) && !isHeaderUnit(unit)),
      )
      .map((segment) => ({
        ...segment,
        markup: new SegmentMarkup(xml, segment.source, dialect),
        present:
          segment.target && !isUntranslated(segment)
            ? xml.slice(segment.target.contentStart, contentEndOf(xml, segment.target))
            : undefined,
      }));
    if (segments.length > 0) units.push({ unit, segments });
  }
  const messages = units.flatMap(({ unit, segments }) =>
    segments.map(({ markup }) => ({ ...markup.message, context: unitKey(unit) })),
  );

  const assemble = (
    translations: readonly string[],
    output?: Output,
    assessments: Assessments = [],
  ): string => {
    let next = 0;
    const filled = units.map(({ unit, segments }) => {
      const all = segments.map((segment): FilledSegment => {
        const [translation, given] = [translations[next], assessments[next++]];
        const content = given?.isWithheld ? undefined : segment.markup.toXml(translation);
        if (content === undefined && !given?.isWithheld)
          output?.leftUntranslated(segment.source.line, "its translation has other tags or arguments");
        const assessment = content === undefined ? WITHHELD : given;
        return {
          ...segment,
          assessment,
          isTrusted: isApproved(assessment) && !assessment?.isWithheld,
          content: content ?? segment.present ?? "",
        };
      });
      return { unit, segments: all };
    });
    return withEdits(xml, fillUnits(xml, filled, targetLang), output);
  };
  const entries = units.flatMap(({ segments }) =>
    segments.map((segment) => ({
      line: segment.source.line,
      messageCount: 1,
      ...(segment.present !== undefined && { drafts: [presentText(xml, segment, dialect)] }),
    })),
  );
  return { language: units[0] && languagesOf(units[0].unit)[1], messages, entries, assemble };
}

/** The target numbers its stand-ins in its own order, so its text serves only if it leads back to the same elements. */
function presentText(
  xml: string,
  { target, markup, present = "" }: OpenSegment,
  dialect: FileDialect,
): string | undefined {
  const { text } = new SegmentMarkup(xml, target as XmlElement, dialect).message;
  const tagsOf = (content: string): string => (content.match(/<(?!!\[CDATA)[^<>]*>/g) ?? []).join("");
  return tagsOf(markup.toXml(text) ?? "<>") === tagsOf(present.replace(/<!\[CDATA\[.*?\]\]>/gs, ""))
    ? text
    : undefined;
}

function isEditable(unit: XmlElement, segment: Segment): boolean {
  if (isLocked(unit) || unit.attributes["mq:locked"] === "locked") return false;
  if (tradosSegment(unit, segment)?.attributes.locked === "true") return false;
  // Where a segmented target lacks one segment, a translator has joined it to another.
  if (segment.target === undefined && unit.name !== "unit" && segmentText(segment.stateHolder).trim() !== "")
    return false;
  return segmentText(segment.source).trim() !== "";
}
