import type { LocalisedPair } from "../localisation.js";
import { childrenNamed, descendants, inherited, type XmlElement } from "../xml/xml.js";
import { segmentText } from "./inline-codes.js";

export const UNIT_NAMES: readonly string[] = ["trans-unit", "unit"];

export interface Segment {
  source: XmlElement;
  target: XmlElement | undefined;
  /** The element that holds its state: <target> in XLIFF 1.2, <segment> in XLIFF 2. */
  stateHolder: XmlElement | undefined;
}

function segmentMarks(element: XmlElement | undefined): XmlElement[] {
  return descendants(element, ({ name, attributes }) => name === "mrk" && attributes.mtype === "seg");
}

export function segmentsOf(unit: XmlElement): Segment[] {
  if (unit.name === "unit") {
    return childrenNamed(unit, "segment").flatMap((segment) =>
      childrenNamed(segment, "source").map((source) => ({
        source,
        target: childrenNamed(segment, "target")[0],
        stateHolder: segment,
      })),
    );
  }
  const [target] = childrenNamed(unit, "target");
  const sourceMarks = segmentMarks(childrenNamed(unit, "seg-source")[0]);
  const targetMarks = new Map(segmentMarks(target).map((mark) => [mark.attributes.mid, mark]));
  if (sourceMarks.length === 0 || (targetMarks.size === 0 && segmentText(target).trim() !== "")) {
    return childrenNamed(unit, "source").map((source) => ({ source, target, stateHolder: target }));
  }
  return sourceMarks.map((source) => ({
    source,
    target: targetMarks.get(source.attributes.mid),
    stateHolder: target,
  }));
}

/** Tools often copy the source into a target that is yet to be translated. */
export function isUntranslated({ source, target, stateHolder }: Segment): boolean {
  const text = segmentText(target).trim();
  const isNew = /^(?:new|needs-translation|initial)$/.test(stateHolder?.attributes.state ?? "");
  return text === "" || (isNew && text === segmentText(source).trim());
}

export function isLocked(unit: XmlElement): boolean {
  return inherited(unit, "translate") === "no";
}

/** A file made from a gettext catalogue keeps that one's header in a unit. */
export function isHeaderUnit(unit: XmlElement): boolean {
  return inherited(unit, "restype") === "x-gettext-domain-header";
}

/** What a segment teaches. Training and `sync` must agree on it. */
export function segmentPair(unit: XmlElement, { source, target }: Segment): LocalisedPair {
  return { source: segmentText(source), target: segmentText(target), context: unitKey(unit) };
}

export function languagesOf(unit: XmlElement): [string | undefined, string | undefined] {
  const target = inherited(unit, "target-language") ?? inherited(unit, "trgLang");
  return [
    (inherited(unit, "source-language") ?? inherited(unit, "srcLang")) || undefined,
    (target ?? childrenNamed(unit, "target")[0]?.attributes["xml:lang"]) || undefined,
  ];
}

/** Where Trados keeps the status of a segment. */
export function tradosSegment(unit: XmlElement, { source }: Segment): XmlElement | undefined {
  const id = source.attributes.mid?.replaceAll("_x0020_", " ");
  return descendants(unit, ({ name, attributes }) => name === "sdl:seg" && attributes.id === id)[0];
}

/** What tells a unit from others with the same text. */
export function unitKey({ attributes }: XmlElement): string | undefined {
  return attributes.resname ?? attributes.name ?? attributes.id;
}
