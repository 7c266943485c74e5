import type { Document, DocumentOptions, Output } from "../document.js";
import { childrenNamed, readRecords, type XmlElement } from "../xml/xml.js";
import { escapeAttribute } from "../xml/xml-escape.js";
import { segmentText } from "./inline-codes.js";
import { contentEndOf, SegmentMarkup, startOf } from "./xliff-markup.js";
import {
  isLocked,
  isUntranslated,
  languagesOf,
  type Segment,
  segmentsOf,
  tradosSegment,
  UNIT_NAMES,
  UNREVIEWED_1,
  UNREVIEWED_2,
  unitKey,
} from "./xliff-segments.js";

/** Puts `text` in the place of the characters from `start` to `end`. */
interface Edit {
  start: number;
  end: number;
  text: string;
}

interface OpenSegment extends Segment {
  markup: SegmentMarkup;
}

type Attributes = Readonly<Record<string, string>>;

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

  const assemble = (translations: readonly string[], output?: Output): string => {
    let next = 0;
    const contentOf = ({ markup }: OpenSegment): string =>
      markup
        .toXml(translations[next++])
        .replace(/\P{ASCII}/gu, (character) =>
          (output?.canEncode(character) ?? true) ? character : `&#${character.codePointAt(0)};`,
        );
    const edits = units.flatMap(({ unit, segments }) =>
      unit.name === "unit"
        ? segments.flatMap((segment) => fillSegment(xml, segment, contentOf(segment)))
        : fillUnit(xml, unit, segments, segments.map(contentOf)),
    );
    let root = units[0]?.unit;
    while (root?.parent !== undefined) root = root.parent;
    // XLIFF 2 allows targets only in a file that names their language.
    if (root?.attributes.srcLang && !root.attributes.trgLang && targetLang)
      edits.push(retag(xml, root, { trgLang: targetLang }));
    return edited(xml, edits, 0, xml.length);
  };
  return { language: units[0] && languagesOf(units[0].unit)[1], messages, assemble };
}

function isOpen(unit: XmlElement, segment: Segment): boolean {
  if (isLocked(unit) || unit.attributes["mq:locked"] === "locked") return false;
  if (tradosSegment(unit, segment)?.attributes.locked === "true") return false;
  // Where a segmented target lacks one segment, a translator has joined it to another.
  if (segment.target === undefined && unit.name !== "unit" && segmentText(segment.stateHolder).trim() !== "")
    return false;
  return isUntranslated(segment) && segmentText(segment.source).trim() !== "";
}

/** XLIFF 2: the state belongs to the segment. */
function fillSegment(xml: string, { source, target, stateHolder }: Segment, content: string): Edit[] {
  const edit = target ? refill(xml, target, content) : addTarget(xml, source, content, {});
  return stateHolder ? [retag(xml, stateHolder, UNREVIEWED_2), edit] : [edit];
}

/** XLIFF 1.2: one target holds all the unit's segments. */
function fillUnit(
  xml: string,
  unit: XmlElement,
  segments: readonly Segment[],
  contents: readonly string[],
): Edit[] {
  const edits: Edit[] = [];
  const [target] = childrenNamed(unit, "target");
  const [segmented] = childrenNamed(unit, "seg-source");
  const isSegmented = segments[0].source.name === "mrk";
  if (isSegmented && segments.every((segment) => segment.target !== undefined)) {
    edits.push(retag(xml, target, UNREVIEWED_1));
    for (const [index, segment] of segments.entries())
      if (segment.target) edits.push(refill(xml, segment.target, contents[index]));
  } else {
    const marks = isSegmented
      ? segments.map(({ source }, index) => refill(xml, source, contents[index]))
      : [];
    const content = isSegmented
      ? edited(xml, marks, segmented.contentStart, contentEndOf(xml, segmented))
      : contents[0];
    edits.push(
      target
        ? refill(xml, target, content, UNREVIEWED_1)
        : addTarget(xml, segmented ?? segments[0].source, content, UNREVIEWED_1),
    );
  }
  const status: Record<string, string> = {};
  if (unit.attributes.approved === "yes") status.approved = "no";
  if (unit.attributes["mq:status"] !== undefined) status["mq:status"] = "PartiallyEdited";
  edits.push(retag(xml, unit, status));
  for (const segment of segments) {
    const definition = isSegmented ? tradosSegment(unit, segment) : undefined;
    if (definition !== undefined) edits.push(retag(xml, definition, { conf: "Draft", origin: "mt" }));
  }
  return edits;
}

function withAttributes(startTag: string, attributes: Attributes): string {
  let tag = startTag;
  for (const [name, value] of Object.entries(attributes)) {
    const written = `${name}="${escapeAttribute(value)}"`;
    let isPresent = false;
    tag = tag.replace(/(?<=\s)([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/g, (whole, other) => {
      isPresent ||= other === name;
      return other === name ? written : whole;
    });
    if (!isPresent) tag = tag.replace(/\s?\/?>$/, (end) => ` ${written}${end}`);
  }
  return tag;
}

function retag(xml: string, element: XmlElement, attributes: Attributes): Edit {
  const start = startOf(xml, element);
  return {
    start,
    end: element.contentStart,
    text: withAttributes(xml.slice(start, element.contentStart), attributes),
  };
}

function writtenName(xml: string, element: XmlElement): string {
  return xml.slice(startOf(xml, element) + 1, element.contentStart).split(/[\s/>]/)[0];
}

function refill(xml: string, element: XmlElement, content: string, attributes: Attributes = {}): Edit {
  const { start, text } = retag(xml, element, attributes);
  return {
    start,
    end: element.end,
    text: `${text.replace(/\s?\/>$/, ">")}${content}</${writtenName(xml, element)}>`,
  };
}

/** A new target after `source`, on a line of its own if that has one. */
function addTarget(xml: string, source: XmlElement, content: string, attributes: Attributes): Edit {
  const start = startOf(xml, source);
  const indent = /(?:\r?\n|\r)[ \t]*$/.exec(xml.slice(Math.max(0, start - 200), start))?.[0] ?? "";
  const name = writtenName(xml, source).replace(/[^:]+$/, "target");
  const space = source.attributes["xml:space"];
  const tag = withAttributes(`<${name}>`, space ? { "xml:space": space, ...attributes } : attributes);
  return { start: source.end, end: source.end, text: `${indent}${tag}${content}</${name}>` };
}

/** The text from `from` to `to`, with the edits made. */
function edited(xml: string, edits: readonly Edit[], from: number, to: number): string {
  let result = "";
  let position = from;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += xml.slice(position, start) + text;
    position = end;
  }
  return result + xml.slice(position, to);
}
