/** Which elements get the direction of the target language. */
import { languageTag } from "@phrasemill/text";
import { type Attributes, primaryLanguage } from "./html-attributes.js";

const RIGHT_TO_LEFT = /^(?:Adlm|Arab|Aran|Hebr|Mand|Mend|Nkoo|Rohg|Samr|Syrc|Thaa|Yezi)$/;

/** By the script that the code names, or else its usual one. Nothing for an unknown language. */
export function directionOf(code: string | undefined): "ltr" | "rtl" | undefined {
  const tag = languageTag(code ?? "");
  const script = tag && new Intl.Locale(tag).maximize().script;
  if (!script) return undefined;
  return RIGHT_TO_LEFT.test(script) ? "rtl" : "ltr";
}

/**
 * For a translated element that runs against the target. The page turns, and so does what names its language. Any
 * other `dir` may be there for a number or an address, or for a quotation that ran against the source as well.
 */
export function whenToTurn(
  element: string,
  attributes: Attributes,
  languagesDiffer: boolean,
): "always" | "withText" | undefined {
  if (element === "bdi" || element === "bdo" || attributes.dir === "") return undefined;
  if (element === "html" || element === "body" || primaryLanguage(attributes.lang)) return "always";
  return attributes.dir !== undefined && languagesDiffer ? "withText" : undefined;
}
