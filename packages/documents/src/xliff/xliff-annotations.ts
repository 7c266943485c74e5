/** A unit's matches and notes. Those of an earlier run give way to the new ones; all others stay. */
import { type Assessment, isApproved, noteOf } from "../assessment.js";
import {
  childrenNamed,
  contentEndOf,
  descendants,
  elementsIn,
  inherited,
  type XmlElement,
} from "../xml/xml.js";
import { escapeXml } from "../xml/xml-escape.js";
import type { Segment } from "./xliff-segments.js";
import {
  type Attributes,
  type Edit,
  indentOf,
  insertion,
  nameLike,
  newElement,
  removal,
} from "./xml-edits.js";

export interface AssessedSegment extends Segment {
  assessment: Assessment | undefined;
  /** In XLIFF 2, what its match and note refer to it by. */
  id?: string;
}

type Match = NonNullable<Assessment["match"]>;

/** It is the same in all of XLIFF 2. */
export const MATCHES_NAMESPACE = "urn:oasis:names:tc:xliff:matches:2.0";
const ORIGIN = "phrasemill";

/** XLIFF 1.2: `<note>` and `<alt-trans>` follow the target, and come before any other namespace's elements. */
export function annotateUnit1(xml: string, unit: XmlElement, segments: readonly AssessedSegment[]): Edit[] {
  const [last] = ["target", "seg-source", "source"].flatMap((name) => childrenNamed(unit, name));
  if (last === undefined) return [];
  const indent = indentOf(xml, last);
  return segments.flatMap(({ source, assessment }) => {
    const mid = source.name === "mrk" ? source.attributes.mid : undefined;
    const from = mid === undefined ? ORIGIN : `${ORIGIN}, segment ${mid}`;
    const old = [
      ...childrenNamed(unit, "note").filter(({ attributes }) => attributes.from === from),
      ...childrenNamed(unit, "alt-trans").filter(
        ({ attributes }) => attributes.origin === ORIGIN && attributes.mid === mid,
      ),
    ];
    const added = noteFor(xml, unit, assessment, { from });
    const { match } = assessment ?? {};
    if (match !== undefined) {
      const attributes = { ...(mid && { mid }), "match-quality": `${match.percent}%`, origin: ORIGIN };
      added.push(newElement(nameLike(xml, unit, "alt-trans"), attributes, pairOf(xml, unit, match)));
    }
    return [
      ...old.map((element) => removal(xml, element)),
      ...added.map((element) => insertion(last.end, indent + element)),
    ];
  });
}

/** Gives an id to each segment of XLIFF 2 that needs one. It must differ from those of the unit's inline codes. */
export function withIds<Own extends AssessedSegment>(unit: XmlElement, segments: readonly Own[]): Own[] {
  let count = 0;
  const isTaken = (id: string): boolean =>
    descendants(unit, ({ attributes }) => attributes.id === id).length > 0;
  return segments.map((segment) => {
    let id = segment.stateHolder?.attributes.id;
    if (id === undefined && segment.assessment !== undefined) {
      do id = `s${++count}`;
      while (isTaken(id));
    }
    return { ...segment, id };
  });
}

/** XLIFF 2: a unit has its modules' elements, then its notes, then all else. */
export function annotateUnit2(xml: string, unit: XmlElement, segments: readonly AssessedSegment[]): Edit[] {
  const children = unit.children.filter((child) => typeof child !== "string");
  const matches = children.find((child) => isInMatchesModule(child) && child.name.endsWith("matches"));
  const [notes] = childrenNamed(unit, "notes");
  const matchName = matches ? nameLike(xml, matches, "match") : "mtc:match";
  const newMatches = segments.flatMap(({ id, assessment }) => {
    const { match } = assessment ?? {};
    if (match === undefined) return [];
    const attributes = { ref: `#${id}`, type: "tm", similarity: `${match.percent}`, origin: ORIGIN };
    return [newElement(matchName, attributes, pairOf(xml, unit, match))];
  });
  const newNotes = segments.flatMap(({ id, assessment }) =>
    noteFor(xml, unit, assessment, { category: `${ORIGIN}:${id}` }),
  );
  const isOld = ({ attributes: { origin, ref, category } }: XmlElement): boolean =>
    segments.some(({ id }) => (origin === ORIGIN && ref === `#${id}`) || category === `${ORIGIN}:${id}`);

  /** Neither kind of list may be empty. */
  const updated = (list: XmlElement, added: readonly string[]): Edit[] => {
    const items = list.children.filter((child) => typeof child !== "string");
    if (added.length === 0 && items.length > 0 && items.every(isOld)) return [removal(xml, list)];
    const last = items.at(-1);
    const indent = last ? indentOf(xml, last) : "";
    return [
      ...items.filter(isOld).map((item) => removal(xml, item)),
      ...added.map((item) => insertion(last?.end ?? contentEndOf(xml, list), indent + item)),
    ];
  };
  const created = (name: string, attributes: Attributes, added: string[], after?: XmlElement): Edit[] => {
    const text = indentOf(xml, children[0]) + newElement(name, attributes, added.join(""));
    return added.length === 0 ? [] : [insertion(after?.end ?? unit.contentStart, text)];
  };
  const isPrefixTaken = (inherited(unit, "xmlns:mtc") ?? MATCHES_NAMESPACE) !== MATCHES_NAMESPACE;
  const lastModule =
    children[children.findIndex(({ name }) => /^(?:originalData|segment|ignorable)$/.test(name)) - 1];
  return [
    ...(matches
      ? updated(matches, newMatches)
      : created("mtc:matches", isPrefixTaken ? { "xmlns:mtc": MATCHES_NAMESPACE } : {}, newMatches)),
    ...(notes ? updated(notes, newNotes) : created(nameLike(xml, unit, "notes"), {}, newNotes, lastModule)),
  ];
}

/** Takes out all our notes and matches, and any list of XLIFF 2 that held nothing else. */
export function withoutAnnotations(xml: string, unit: XmlElement): Edit[] {
  const isOurs = ({ attributes: { origin, from, category } }: XmlElement): boolean =>
    (origin ?? from ?? category ?? "").split(/[,:]/)[0] === ORIGIN;
  return elementsIn(unit)
    .flatMap((child) => {
      if (child.name === "note" || child.name === "alt-trans") return isOurs(child) ? [child] : [];
      const items = child.name === "notes" || isInMatchesModule(child) ? elementsIn(child) : [];
      return items.length > 0 && items.every(isOurs) ? [child] : items.filter(isOurs);
    })
    .map((element) => removal(xml, element));
}

function isInMatchesModule(element: XmlElement): boolean {
  const [prefix, local] = element.name.split(":");
  return local !== undefined && inherited(element, `xmlns:${prefix}`) === MATCHES_NAMESPACE;
}

/** An approved translation needs none: its state says all. */
function noteFor(
  xml: string,
  unit: XmlElement,
  assessment: Assessment | undefined,
  attributes: Attributes,
): string[] {
  if (assessment === undefined || isApproved(assessment)) return [];
  return [newElement(nameLike(xml, unit, "note"), attributes, escapeXml(noteOf(assessment)))];
}

function pairOf(xml: string, unit: XmlElement, match: Match): string {
  return (["source", "target"] as const)
    .map((side) => newElement(nameLike(xml, unit, side), {}, escapeXml(match[side])))
    .join("");
}
