/** Sets the units of an extracted file beside those of one language's file. */
import { FileError } from "@phrasemill/runtime/portable";
import { byIdentity, keyMaker } from "../catalogue-checks.js";
import { childrenNamed, descendants, elementsIn, inherited, readRoot, type XmlElement } from "../xml/xml.js";
import { segmentText } from "./inline-codes.js";
import { isHeaderUnit, isLocked, type Segment, segmentsOf, UNIT_NAMES } from "./xliff-segments.js";

export interface XliffFile {
  xml: string;
  file: string;
  root: XmlElement;
  units: XmlElement[];
}

export interface UnitMatch {
  key: string;
  identity: string;
  source: XmlElement;
  target: XmlElement | undefined;
}

export interface XliffMatching {
  source: XliffFile;
  target: XliffFile;
  matches: UnitMatch[];
  lost: { key: string; identity: string; target: XmlElement }[];
  /** Indexes a file's units by their identities. */
  indexOf(file: XliffFile): Map<string, XmlElement>;
}

export function isUnit({ name }: XmlElement): boolean {
  return UNIT_NAMES.includes(name);
}

export function readXliff(xml: string, file: string): XliffFile {
  const root = readRoot(xml, file, "xliff");
  if (root === undefined) throw new FileError(file, "is not XLIFF, since its root is not <xliff>");
  return { xml, file, root, units: descendants(root, isUnit) };
}

export function isVersion2({ root }: XliffFile): boolean {
  return root.attributes.version?.startsWith("2") ?? false;
}

/** What tells a file or a group from its siblings. */
export function nameOf({ attributes }: XmlElement): string {
  return attributes.id ?? attributes.original ?? attributes.resname ?? "";
}

function fileNameOf(element: XmlElement): string {
  return element.name === "file" || !element.parent ? nameOf(element) : fileNameOf(element.parent);
}

export function matchUnits(source: XliffFile, target: XliffFile): XliffMatching {
  if (isVersion2(source) !== isVersion2(target))
    throw new FileError(target.file, `is in another version of XLIFF than ${source.file}`, target.root.line);
  // Tools name a sole <file> as they please, so its name counts only where there are several.
  const hasFiles = [source, target].some(({ root }) => childrenNamed(root, "file").length > 1);
  const idOf = ({ attributes }: XmlElement): string => attributes.id ?? attributes.resname ?? "";
  const fullName = (unit: XmlElement): string =>
    hasFiles ? `${fileNameOf(unit)}\0${idOf(unit)}` : idOf(unit);
  const indexOf = ({ units, file }: XliffFile): Map<string, XmlElement> =>
    byIdentity(units, fullName, ({ line }) => line, file);
  const [sources, targets] = [indexOf(source), indexOf(target)];
  const uses = new Map<string, number>();
  for (const unit of source.units) uses.set(idOf(unit), (uses.get(idOf(unit)) ?? 0) + 1);
  const newKey = keyMaker();
  const matches = [...sources].flatMap(([identity, unit]) => {
    const counterpart = targets.get(identity);
    if (isLocked(unit) || isHeaderUnit(unit) || (counterpart && isLocked(counterpart))) return [];
    if (textSegments(unit).length === 0) return [];
    const key = newKey(uses.get(idOf(unit)) === 1 ? idOf(unit) : identity.replace("\0", "|"));
    return { key, identity, source: unit, target: counterpart };
  });
  const lost = [...targets].flatMap(([identity, unit]) =>
    sources.has(identity) || isHeaderUnit(unit)
      ? []
      : { key: newKey(identity.replace("\0", "|")), identity, target: unit },
  );
  return { source, target, matches, lost, indexOf };
}

export function textSegments(unit: XmlElement): Segment[] {
  return segmentsOf(unit).filter(({ source }) => segmentText(source).trim() !== "");
}

/** These hold a unit's source and target: the unit itself in XLIFF 1.2, and its segments and gaps in XLIFF 2. */
export function holdersOf(unit: XmlElement): XmlElement[] {
  return unit.name === "unit"
    ? elementsIn(unit).filter(({ name }) => name === "segment" || name === "ignorable")
    : [unit];
}

/** One side of a unit with its inline codes, whatever its quoting, wrapping and segmentation. */
export function sideOf(unit: XmlElement, side: "source" | "target", layoutFrom: XmlElement = unit): string {
  const text = holdersOf(unit)
    .flatMap((holder) => childrenNamed(holder, side))
    .map(contentOf)
    .join("");
  const [first] = holdersOf(layoutFrom).flatMap((holder) => childrenNamed(holder, side));
  return inherited(first, "xml:space") === "preserve" ? text : text.replace(/[ \t\r\n]+/g, " ").trim();
}

function contentOf({ children }: XmlElement): string {
  return children
    .map((child) => {
      if (typeof child === "string") return child;
      if (child.attributes.mtype === "seg") return contentOf(child);
      return `\0${child.name}${JSON.stringify(Object.entries(child.attributes).sort())}${contentOf(child)}\0`;
    })
    .join("");
}

export function isStale(source: XmlElement, target: XmlElement): boolean {
  return sideOf(source, "source") !== sideOf(target, "source", source);
}

/** Whether each segment of one unit has its counterpart in the other. */
export function areSegmentedAlike(one: XmlElement, other: XmlElement): boolean {
  const shapeOf = (unit: XmlElement): string =>
    [
      holdersOf(unit).map(({ name }) => name),
      segmentsOf(unit).map(({ source }) => source.attributes.mid),
      childrenNamed(unit, "seg-source").length,
    ].join("\0");
  return shapeOf(one) === shapeOf(other);
}
