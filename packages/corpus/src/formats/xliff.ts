import type { RawPair } from "../corpus-input.js";
import { segmentText } from "./inline-codes.js";
import { lacksLanguages, type ReadContext, skippedPair } from "./reader.js";
import { childrenNamed, descendants, inherited, readRecords, type XmlElement } from "./xml.js";

export const UNIT_NAMES: readonly string[] = ["trans-unit", "unit"];
/** The marks of a machine's translation that nobody has reviewed, in XLIFF 1.2 and 2. */
export const UNREVIEWED_1 = {
  state: "needs-review-translation",
  "state-qualifier": "mt-suggestion",
} as const;
export const UNREVIEWED_2 = { state: "translated", subState: "phrasemill:needs-review" } as const;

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

export function languagesOf(unit: XmlElement): [string | undefined, string | undefined] {
  const target = inherited(unit, "target-language") ?? inherited(unit, "trgLang");
  return [
    (inherited(unit, "source-language") ?? inherited(unit, "srcLang")) || undefined,
    (target ?? childrenNamed(unit, "target")[0]?.attributes["xml:lang"]) || undefined,
  ];
}

function faultOf(unit: XmlElement, segment: Segment): string | undefined {
  if (isLocked(unit)) return "not for translation";
  if (inherited(unit, "restype") === "x-gettext-domain-header") return "header";
  const marks = segment.stateHolder?.attributes ?? {};
  if (isUntranslated(segment) || marks.state === "needs-translation") return "untranslated";
  const isUnreviewed = [UNREVIEWED_1, UNREVIEWED_2].some((set) =>
    Object.entries(set).every(([name, value]) => marks[name] === value),
  );
  return isUnreviewed ? "fuzzy" : undefined;
}

/** XLIFF 1.0 to 2.x, with the dialects of Trados and memoQ. */
export async function* read(texts: AsyncIterable<string>, context: ReadContext): AsyncGenerator<RawPair[]> {
  const { file, languages } = context;
  const otherCodes = new Set<string>();
  let hasLanguages = false;
  for await (const units of readRecords(texts, file, UNIT_NAMES)) {
    yield units.flatMap((unit) => {
      const codes = languagesOf(unit);
      const direction = languages.orient(file, ...codes);
      if (direction === "other") for (const code of codes) otherCodes.add(code ?? "an unnamed language");
      else hasLanguages = true;
      return segmentsOf(unit).map((segment) => {
        const { line } = segment.source;
        const fault = direction === "other" ? "in other languages" : faultOf(unit, segment);
        if (fault !== undefined) return skippedPair(file, line, fault);
        const sides = [segmentText(segment.source), segmentText(segment.target)];
        if (direction === "swapped") sides.reverse();
        return { source: sides[0], target: sides[1], file, line };
      });
    });
  }
  if (!hasLanguages && otherCodes.size > 0) throw lacksLanguages(context, [...otherCodes]);
}
