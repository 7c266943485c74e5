/** Writes translations into units, with the states and notes that tell a reviewer how far to trust them. */
import { languageTag } from "@phrasemill/text";
import { childrenNamed, contentEndOf, type XmlElement } from "../xml/xml.js";
import {
  type AssessedSegment,
  annotateUnit1,
  annotateUnit2,
  MATCHES_NAMESPACE,
  withIds,
} from "./xliff-annotations.js";
import { isUntranslated, segmentsOf, tradosSegment } from "./xliff-segments.js";
import {
  type Attributes,
  type Edit,
  edited,
  indentOf,
  insertion,
  nameLike,
  newElement,
  refill,
  retag,
} from "./xml-edits.js";

export interface FilledSegment extends AssessedSegment {
  content: string;
  /** Whether it is written as translated, with no need for a review. */
  isTrusted: boolean;
}

export interface FilledUnit {
  unit: XmlElement;
  segments: FilledSegment[];
}

/** The marks of an exact match, an unreviewed translation and a confirmed one, in XLIFF 1.2, 2 and two dialects. */
const EXACT_1: Attributes = { state: "translated", "state-qualifier": "exact-match" };
const UNREVIEWED_1: Attributes = { state: "needs-review-translation", "state-qualifier": "mt-suggestion" };
const EXACT_2: Attributes = { state: "translated", subState: "phrasemill:exact-match" };
const UNREVIEWED_2: Attributes = { state: "translated", subState: "phrasemill:needs-review" };
const CONFIRMED_1: Attributes = { state: "translated", "state-qualifier": undefined };
const CONFIRMED_2: Attributes = { state: "translated", subState: undefined };
const TRADOS_CONFIRMED: Attributes = { conf: "Translated", origin: "interactive", percent: undefined };
const MEMOQ_CONFIRMED: Attributes = { "mq:status": "ManuallyConfirmed" };
const TRADOS_EXACT: Attributes = { conf: "Translated", origin: "tm", percent: "100" };
const TRADOS_UNREVIEWED: Attributes = { conf: "Draft", origin: "mt" };
const MEMOQ_EXACT: Attributes = { "mq:status": "PreTranslated", "mq:percent": "100" };
const MEMOQ_UNREVIEWED: Attributes = { "mq:status": "PartiallyEdited" };

export function fillUnits(xml: string, units: readonly FilledUnit[], targetLang: string | undefined): Edit[] {
  const edits = units.flatMap(({ unit, segments }) => {
    const filled = segments.filter(({ assessment }) => !assessment?.isWithheld);
    if (filled.length === 0) return [];
    return unit.name === "unit"
      ? fillSegments(xml, unit, filled)
      : [...fillUnit(xml, unit, segments), ...annotateUnit1(xml, unit, filled)];
  });
  let root = units[0]?.unit;
  while (root?.parent !== undefined) root = root.parent;
  if (root !== undefined) {
    const added: Record<string, string> = {};
    // XLIFF 2 allows targets only in a file that names their language.
    if (root.attributes.srcLang && !root.attributes.trgLang && targetLang)
      added.trgLang = languageTag(targetLang) ?? targetLang;
    const hasMatches = units.some(({ segments }) =>
      segments.some(({ assessment }) => assessment?.match && !assessment.isWithheld),
    );
    if (hasMatches && units[0].unit.name === "unit" && root.attributes["xmlns:mtc"] === undefined)
      added["xmlns:mtc"] = MATCHES_NAMESPACE;
    edits.push(retag(xml, root, added));
  }
  return edits;
}

/** XLIFF 2: the state belongs to the segment. */
function fillSegments(xml: string, unit: XmlElement, segments: readonly FilledSegment[]): Edit[] {
  const named = withIds(unit, segments);
  const edits = named.flatMap(({ source, target, stateHolder, content, isTrusted, assessment, id }) => {
    const edit = target ? refill(xml, target, content) : addTarget(xml, source, content, {});
    const state = assessment?.isConfirmed ? CONFIRMED_2 : isTrusted ? EXACT_2 : UNREVIEWED_2;
    const isNewId = id !== undefined && id !== stateHolder?.attributes.id;
    return stateHolder ? [retag(xml, stateHolder, isNewId ? { id, ...state } : state), edit] : [edit];
  });
  return [...annotateUnit2(xml, unit, named), ...edits];
}

/** XLIFF 1.2: one target holds all the unit's segments. The state covers a withheld one too. */
function fillUnit(xml: string, unit: XmlElement, segments: readonly FilledSegment[]): Edit[] {
  const edits: Edit[] = [];
  const [target] = childrenNamed(unit, "target");
  const [segmented] = childrenNamed(unit, "seg-source");
  const isSegmented = segments[0].source.name === "mrk";
  const areExact = segments.every(({ isTrusted }) => isTrusted);
  // An exact match says nothing of the segments that were translated before.
  const isWhole = segmentsOf(unit).every(isUntranslated);
  const areConfirmed = segments.every(({ assessment }) => assessment?.isConfirmed);
  const state = areConfirmed ? CONFIRMED_1 : !areExact ? UNREVIEWED_1 : isWhole ? EXACT_1 : {};
  if (isSegmented && segments.every((segment) => segment.target !== undefined)) {
    edits.push(retag(xml, target, state));
    for (const segment of segments)
      if (segment.target) edits.push(refill(xml, segment.target, segment.content));
  } else {
    const marks = isSegmented ? segments.map(({ source, content }) => refill(xml, source, content)) : [];
    const content = isSegmented
      ? edited(xml, marks, segmented.contentStart, contentEndOf(xml, segmented))
      : segments[0].content;
    edits.push(
      target
        ? refill(xml, target, content, state)
        : addTarget(xml, segmented ?? segments[0].source, content, state),
    );
  }
  const status: Record<string, string> = {};
  if (unit.attributes.approved === "yes") status.approved = "no";
  if (unit.attributes["mq:status"] !== undefined)
    Object.assign(
      status,
      areConfirmed ? MEMOQ_CONFIRMED : areExact && isWhole ? MEMOQ_EXACT : MEMOQ_UNREVIEWED,
    );
  edits.push(retag(xml, unit, status));
  for (const segment of segments) {
    const definition = isSegmented ? tradosSegment(unit, segment) : undefined;
    if (definition === undefined || segment.assessment?.isWithheld) continue;
    const trusted = segment.assessment?.isConfirmed ? TRADOS_CONFIRMED : TRADOS_EXACT;
    edits.push(retag(xml, definition, segment.isTrusted ? trusted : TRADOS_UNREVIEWED));
  }
  return edits;
}

/** A new target after `source`, on a line of its own if that has one. */
function addTarget(xml: string, source: XmlElement, content: string, attributes: Attributes): Edit {
  const space = source.attributes["xml:space"];
  const all = space ? { "xml:space": space, ...attributes } : attributes;
  return insertion(
    source.end,
    indentOf(xml, source) + newElement(nameLike(xml, source, "target"), all, content),
  );
}
