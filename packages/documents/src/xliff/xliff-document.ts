import { type Assessments, isExact } from "../assessment.js";
import type { Document, DocumentOptions, Output } from "../document.js";
import { readRecords, type XmlElement } from "../xml/xml.js";
import { segmentText } from "./inline-codes.js";
import { type FilledSegment, fillUnits } from "./xliff-fill.js";
import { SegmentMarkup } from "./xliff-markup.js";
import {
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
}

export async function xliffDocument(xml: string, { file, targetLang }: DocumentOptions): Promise<Document> {
  const units: { unit: XmlElement; segments: OpenSegment[] }[] = [];
  for await (const batch of readRecords([xml], file, UNIT_NAMES)) {
    for (const unit of batch) {
      const segments = segmentsOf(unit)
        .filter((segment) => isOpen(unit, segment))
        .map((segment) => ({ ...segment, markup: new SegmentMarkup(xml, segment.source) }));
      if (segments.length > 0) units.push({ unit, segments });
    }
  }
  const messages = units.flatMap(({ unit, segments }) =>
    segments.map(({ markup }) => ({ text: markup.text, context: unitKey(unit) })),
  );

  const assemble = (
    translations: readonly string[],
    output?: Output,
    assessments: Assessments = [],
  ): string => {
    let next = 0;
    const filled = units.map(({ unit, segments }) => {
      const all = segments.map((segment): FilledSegment => {
        const [translation, assessment] = [translations[next], assessments[next++]];
        return {
          ...segment,
          assessment,
          isTrusted: isExact(assessment) && !assessment?.isWithheld,
          content: assessment?.isWithheld ? "" : segment.markup.toXml(translation),
        };
      });
      return { unit, segments: all };
    });
    return withEdits(xml, fillUnits(xml, filled, targetLang), output);
  };
  const entries = units.flatMap(({ segments }) =>
    segments.map(({ source }) => ({ line: source.line, messageCount: 1 })),
  );
  return { language: units[0] && languagesOf(units[0].unit)[1], messages, entries, assemble };
}

function isOpen(unit: XmlElement, segment: Segment): boolean {
  if (isLocked(unit) || unit.attributes["mq:locked"] === "locked") return false;
  if (tradosSegment(unit, segment)?.attributes.locked === "true") return false;
  // Where a segmented target lacks one segment, a translator has joined it to another.
  if (segment.target === undefined && unit.name !== "unit" && segmentText(segment.stateHolder).trim() !== "")
    return false;
  return isUntranslated(segment) && segmentText(segment.source).trim() !== "";
}
