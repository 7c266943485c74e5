import { DIALECTS, evidentDialect } from "@phrasemill/text/dialects";
import type { DocumentOptions } from "../document.js";
import type { FileDialect } from "../file-dialect.js";
import { allText, type XmlElement } from "../xml/xml.js";
import { segmentsOf } from "./xliff-segments.js";

/** Any framework may have written an XLIFF file. Angular says so, and the others show in their texts. */
export function xliffDialect(
  xml: string,
  units: readonly XmlElement[],
  { dialect }: DocumentOptions,
): FileDialect {
  if (/\soriginal="ng2?\.template"/.test(xml)) return { stated: dialect, evident: DIALECTS.angular };
  const texts = units.flatMap((unit) => segmentsOf(unit).map(({ source }) => allText(source)));
  return { stated: dialect, evident: evidentDialect(texts) };
}
