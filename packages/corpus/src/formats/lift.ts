import { allText, childrenNamed, descendants, readRecords, type XmlElement } from "@phrasemill/documents";
import type { RawPair } from "../corpus-input.js";
import { pairsOfUnits, type ReadContext, type Unit } from "./reader.js";

/** Such a form says how a word sounds, or names a recording of it. */
const NO_SPELLING = /-(?:fonipa|fonxsamp|audio)\b/i;
/** An entry of these types is no word of its own. */
const PART_OF_WORD = /fix|clitic|bound/i;
/** A longer definition explains a word, and does not translate it. */
const LONGEST_DEFINITION = 3;

/** LIFT dictionaries, from FieldWorks or WeSay. Each sense pairs its entry's headword with its glosses. */
export function read(texts: AsyncIterable<string>, context: ReadContext): AsyncGenerator<RawPair[]> {
  let vernacular: string | undefined;
  let count = 0;
  async function* units(): AsyncGenerator<Unit[]> {
    for await (const entries of readRecords(texts, context.file, ["entry"])) {
      yield entries.flatMap((entry) => {
        const headwords = headwordsOf(entry);
        vernacular ??= [...headwords.keys()][0];
        return headwords.size === 0
          ? []
          : sensesOf(entry).map((sense) => unitOf(headwords, sense, String(++count)));
      });
    }
  }
  return pairsOfUnits(units(), context, () => vernacular);
}

function sensesOf(parent: XmlElement): XmlElement[] {
  return ["sense", "subsense"]
    .flatMap((name) => childrenNamed(parent, name))
    .flatMap((sense) => [sense, ...sensesOf(sense)]);
}

/** By language. The citation form is the whole word where the lexical unit is only its stem. */
function headwordsOf(entry: XmlElement): Map<string, string> {
  if (entry.attributes.dateDeleted !== undefined) return new Map();
  const isPart = childrenNamed(entry, "trait").some(
    ({ attributes }) =>
      /^morph-?type$/i.test(attributes.name ?? "") && PART_OF_WORD.test(attributes.value ?? ""),
  );
  const forms = [...(isPart ? [] : formsOf(entry, "lexical-unit")), ...formsOf(entry, "citation")];
  return new Map(forms.filter(([, text]) => !/^[-=*]|[-=]$/.test(text)));
}

function unitOf(headwords: ReadonlyMap<string, string>, sense: XmlElement, context: string): Unit {
  const words = new Map(Array.from(headwords, ([code, text]) => [code, [text]]));
  const add = (code: string, texts: readonly string[]): void => {
    if (!headwords.has(code) && texts.length > 0) words.set(code, [...(words.get(code) ?? []), ...texts]);
  };
  const glosses = textsOf(childrenNamed(sense, "gloss"));
  for (const [code, text] of glosses) add(code, wordsOfGloss(text));
  for (const [code, text] of formsOf(sense, "definition")) {
    const short = wordsOfGloss(text).filter((part) => part.split(" ").length <= LONGEST_DEFINITION);
    if (!glosses.some(([glossed]) => glossed === code) && !/,/.test(text)) add(code, short);
  }
  const lists = [...words.values()];
  return {
    codes: [...words.keys()],
    texts: lists.map(([first]) => first),
    synonyms: lists.map((list) => list.slice(1)),
    line: sense.line,
    context,
  };
}

/** Linguists write "go.out" for a gloss of two words, put remarks in brackets, and name grammar in capitals, as in "1SG". */
function wordsOfGloss(gloss: string): string[] {
  return gloss
    .replace(/\([^()]*\)/g, "")
    .split(/[;,]/)
    .map((part) =>
      part
        .replace(/(?<=\S)[._](?=\S)|\s+/g, " ")
        .replace(/\.$/, "")
        .trim(),
    )
    .filter((part) => /\p{L}/u.test(part) && !/(?:^| )(?:[123][A-Za-z]{1,2}|[A-Z]{2,})(?: |$)/.test(part));
}

function formsOf(parent: XmlElement, name: string): [string, string][] {
  return textsOf(childrenNamed(parent, name).flatMap((element) => childrenNamed(element, "form")));
}

/** Each text with its language. */
function textsOf(forms: readonly XmlElement[]): [string, string][] {
  return forms.flatMap((form): [string, string][] => {
    const code = form.attributes.lang ?? "";
    const [element] = descendants(form, ({ name }) => name === "text");
    const text =
      element === undefined
        ? ""
        : allText(element)
            .replace(/[ \t\r\n]+/g, " ")
            .trim();
    return code === "" || text === "" || NO_SPELLING.test(code) ? [] : [[code, text]];
  });
}
