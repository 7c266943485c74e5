import { childrenNamed, readRecords, segmentText, type XmlElement } from "@phrasemill/documents";
import type { RawPair } from "../corpus-input.js";
import { pairsOfUnits, type ReadContext, type Unit } from "./reader.js";

/** Translation memories: TMX 1.1 to 1.4b. */
export function read(texts: AsyncIterable<string>, context: ReadContext): AsyncGenerator<RawPair[]> {
  let ofHeader: string | undefined;
  /** How many units have each source language: their own, or else the header's. */
  const sources = new Map<string, number>();
  async function* units(): AsyncGenerator<Unit[]> {
    for await (const records of readRecords(texts, context.file, ["header", "tu"])) {
      for (const { name, attributes } of records) {
        if (name === "header") ofHeader = attributes.srclang;
        const code = attributes.srclang ?? ofHeader;
        if (name === "tu" && code && code !== "*all*") sources.set(code, (sources.get(code) ?? 0) + 1);
      }
      yield records.filter(({ name }) => name === "tu").map(unitOf);
    }
  }
  return pairsOfUnits(units(), context, () => [...sources].sort((one, other) => other[1] - one[1])[0]?.[0]);
}

function unitOf(element: XmlElement): Unit {
  const unit: Unit = { codes: [], texts: [], line: element.line };
  for (const variant of childrenNamed(element, "tuv")) {
    const code = variant.attributes["xml:lang"] ?? variant.attributes.lang;
    if (!code) continue;
    unit.codes.push(code);
    unit.texts.push(segmentText(childrenNamed(variant, "seg")[0]));
  }
  return unit;
}
