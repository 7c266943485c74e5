import { childrenNamed, readRecords, segmentText, type XmlElement } from "@phrasemill/documents";
import type { RawPair } from "../corpus-input.js";
import { pairsOfUnits, type ReadContext, type Unit } from "./reader.js";

/** Translation memories: TMX 1.1 to 1.4b. */
export function read(texts: AsyncIterable<string>, context: ReadContext): AsyncGenerator<RawPair[]> {
  let declaredSource: string | undefined;
  async function* units(): AsyncGenerator<Unit[]> {
    for await (const records of readRecords(texts, context.file, ["header", "tu"])) {
      declaredSource ??= records[0].attributes.srclang;
      yield records.filter(({ name }) => name === "tu").map(unitOf);
    }
  }
  return pairsOfUnits(units(), context, () => declaredSource);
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
