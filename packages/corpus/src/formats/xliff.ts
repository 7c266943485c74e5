import {
  isDraft,
  isHeaderUnit,
  isLocked,
  isUntranslated,
  languagesOf,
  readRecords,
  type Segment,
  segmentPair,
  segmentsOf,
  UNIT_NAMES,
  type XmlElement,
} from "@phrasemill/documents";
import type { RawPair } from "../corpus-input.js";
import { lacksLanguages, type ReadContext, skippedPair } from "./reader.js";

function faultOf(unit: XmlElement, segment: Segment): string | undefined {
  if (isLocked(unit)) return "not for translation";
  if (isHeaderUnit(unit)) return "header";
  const marks = segment.stateHolder?.attributes ?? {};
  if (isUntranslated(segment) || marks.state === "needs-translation") return "untranslated";
  return isDraft(unit, segment) ? "fuzzy" : undefined;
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
        const pair = { ...segmentPair(unit, segment), file, line };
        return direction === "swapped" ? { ...pair, source: pair.target, target: pair.source } : pair;
      });
    });
  }
  if (!hasLanguages && otherCodes.size > 0) throw lacksLanguages(context, [...otherCodes]);
}
