import {
  allText,
  childrenNamed,
  descendants,
  inherited,
  readRecords,
  type XmlElement,
} from "@phrasemill/documents";
import type { RawPair } from "../corpus-input.js";
import { pairsOfUnits, type ReadContext, type Unit } from "./reader.js";

const LANGUAGE_PARTS: readonly string[] = ["langSet", "langSec"];
const TERM_PARTS: readonly string[] = ["tig", "ntig", "termSec"];
const STATUS_TYPES = /^(?:administrativeStatus|normativeAuthorization|usageStatus)$/;

/** Termbases: TBX of 2008 (`<martif>`) and of 2019 (`<tbx>`). */
export function read(texts: AsyncIterable<string>, context: ReadContext): AsyncGenerator<RawPair[]> {
  let declaredSource: string | undefined;
  let count = 0;
  async function* units(): AsyncGenerator<Unit[]> {
    for await (const entries of readRecords(texts, context.file, ["termEntry", "conceptEntry"])) {
      declaredSource ??= inherited(entries[0], "xml:lang");
      yield entries.map((entry) => unitOf(entry, entry.attributes.id ?? String(++count)));
    }
  }
  return pairsOfUnits(units(), context, () => declaredSource);
}

function unitOf(entry: XmlElement, context: string): Unit {
  const languages = LANGUAGE_PARTS.flatMap((name) => childrenNamed(entry, name))
    .map((part) => ({
      code: part.attributes["xml:lang"] ?? part.attributes.lang ?? "",
      terms: termsOf(part),
    }))
    .filter(({ code, terms }) => code !== "" && terms.length > 0);
  return {
    codes: languages.map(({ code }) => code),
    texts: languages.map(({ terms }) => terms[0]),
    synonyms: languages.map(({ terms }) => terms.slice(1)),
    line: entry.line,
    context,
  };
}

/** The terms that may be used, with the preferred ones first. */
function termsOf(language: XmlElement): string[] {
  const terms = descendants(language, ({ name }) => TERM_PARTS.includes(name)).map((part) => ({
    text: allText(descendants(part, ({ name }) => name === "term")[0])
      .replace(/[ \t\r\n]+/g, " ")
      .trim(),
    status: descendants(part, ({ name, attributes }) =>
      STATUS_TYPES.test(attributes.type ?? name.replace(/.*:/, "")),
    )
      .map(allText)
      .join(" "),
  }));
  const rank = ({ status }: { status: string }): number => Number(!/preferred/i.test(status));
  return terms
    .filter(
      ({ text, status }) =>
        text !== "" && !/deprecated|superseded|obsolete|not ?recommended|forbidden/i.test(status),
    )
    .sort((first, second) => rank(first) - rank(second))
    .map(({ text }) => text);
}
