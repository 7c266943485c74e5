/** Changes to one unit that `sync` needs besides filling it. */
import { childrenNamed, contentEndOf, elementsIn, startOf, type XmlElement } from "../xml/xml.js";
import { withoutAnnotations } from "./xliff-annotations.js";
import { isDraft } from "./xliff-drafts.js";
import { holdersOf, type XliffFile } from "./xliff-matching.js";
import { isUntranslated, segmentsOf, tradosSegment } from "./xliff-segments.js";
import {
  type Attributes,
  type Edit,
  edited,
  indentOf,
  insertion,
  refill,
  removal,
  retag,
} from "./xml-edits.js";

const NO_ORIGIN: Attributes = { "state-qualifier": undefined, subState: undefined };

/** Changes only the attributes that the element has. */
function revised(xml: string, element: XmlElement, attributes: Attributes): Edit {
  const present = Object.entries(attributes).filter(([name]) => name in element.attributes);
  return retag(xml, element, Object.fromEntries(present));
}

/** A target goes altogether, since Angular and Symfony would show an empty one in place of the source. */
export function emptied(xml: string, unit: XmlElement): Edit[] {
  const unset = { ...NO_ORIGIN, state: undefined, approved: undefined, "mq:status": "NotStarted" };
  return [
    ...withoutAnnotations(xml, unit),
    ...holdersOf(unit).flatMap((holder) => [
      revised(xml, holder, unset),
      ...childrenNamed(holder, "target").map((target) => removal(xml, target)),
    ]),
  ];
}

export function approved(xml: string, unit: XmlElement): Edit[] {
  const drafts = segmentsOf(unit).filter((segment) => !isUntranslated(segment) && isDraft(unit, segment));
  // In XLIFF 1.2, all segments share one holder of their state.
  const holders = new Set(drafts.flatMap(({ stateHolder }) => stateHolder ?? []));
  const definitions = drafts.flatMap((segment) => tradosSegment(unit, segment) ?? []);
  return [
    ...withoutAnnotations(xml, unit),
    revised(xml, unit, { approved: "yes", ...(drafts.length > 0 && { "mq:status": "ManuallyConfirmed" }) }),
    ...[...holders].map((holder) => retag(xml, holder, { ...NO_ORIGIN, state: "translated" })),
    ...definitions.map((definition) => retag(xml, definition, { conf: "Translated" })),
  ];
}

/** Gives a unit today's source, and keeps its targets. The two must be segmented alike. */
export function withSourceOf(xml: string, unit: XmlElement, from: XliffFile, original: XmlElement): Edit[] {
  const partsOf = (element: XmlElement): XmlElement[] =>
    holdersOf(element)
      .flatMap(elementsIn)
      .filter(({ name }) => name === "source" || name === "seg-source");
  const contentOf = (element: XmlElement): string =>
    from.xml.slice(element.contentStart, contentEndOf(from.xml, element));
  const parts = partsOf(original);
  const edits = partsOf(unit).map((part, index) => refill(xml, part, contentOf(parts[index])));
  // The inline codes of XLIFF 2 may refer to this element.
  const [[data], [oldData]] = [original, unit].map((element) => childrenNamed(element, "originalData"));
  if (data === undefined) return edits;
  if (oldData !== undefined) return [...edits, refill(xml, oldData, contentOf(data))];
  const [first] = holdersOf(unit);
  const copy = from.xml.slice(startOf(from.xml, data), data.end);
  return [...edits, insertion(startOf(xml, first), copy + indentOf(xml, first))];
}

/** Gives a unit today's source and its segments, with no targets. Its notes stay. */
export function resegmented(xml: string, unit: XmlElement, from: XliffFile, original: XmlElement): Edit[] {
  const bodyOf = (element: XmlElement): XmlElement[] =>
    elementsIn(element).filter(({ name }) =>
      /^(?:source|seg-source|target|originalData|segment|ignorable)$/.test(name),
    );
  const [first, ...others] = bodyOf(unit);
  const indent = first ? indentOf(xml, first) : "";
  const copies = bodyOf(original)
    .filter(({ name }) => name !== "target")
    .map((part) => {
      const targets = childrenNamed(part, "target").map((target) => removal(from.xml, target));
      return edited(from.xml, targets, startOf(from.xml, part), part.end);
    });
  const place = first
    ? { start: startOf(xml, first), end: first.end }
    : { start: unit.contentStart, end: unit.contentStart };
  return [{ ...place, text: copies.join(indent) }, ...others.map((part) => removal(xml, part))];
}
