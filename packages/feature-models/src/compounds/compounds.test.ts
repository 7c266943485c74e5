import { parseLinks } from "@phrasemill/alignment";
import { sentenceAt } from "@phrasemill/corpus";
import { expect, test } from "vitest";
import { corpusOf } from "../corpus.fixture.js";
import { withCompoundLinks } from "./links.js";
import { joinedWord } from "./model.js";
import { Splitter } from "./splitter.js";
import { trainCompounds } from "./train.js";

const pairsOf = (text) => text.split(" ").map((pair) => pair.split(":"));
const FIRST = pairsOf(
  "user:Benutzer:Benutzer meeting:Sitzung:Sitzungs page:Seite:Seiten warning:Warnung:Warnungs map:Karte:Karten folder:Ordner:Ordner window:Fenster:Fenster JPEG:JPEG:JPEG- HTML:HTML:HTML-",
);
const SECOND = pairsOf(
  "list:Liste size:Größe name:Name colour:Farbe menu:Menü height:Höhe title:Titel filter:Filter",
);
const ADJECTIVES = pairsOf("new:neue old:alte small:kleine empty:leere");
const compound = (first, second) => first[2] + (first[2].endsWith("-") ? second[1] : second[1].toLowerCase());
const alone = [...FIRST, ...SECOND].map(([source, target]) => `${source}|${target}|0-0`);
const apart = (firsts) =>
  firsts.flatMap((first) =>
    SECOND.map((second) => `${first[0]} ${second[0]}|${first[1]} ${second[1]}|0-0 1-1`),
  );
// Each first part is left out with one second part.
const joined = FIRST.flatMap((first, at) =>
  SECOND.toSpliced(at % SECOND.length, 1).map(
    (second) => `${first[0]} ${second[0]}|${compound(first, second)}|0-0 1-0`,
  ),
);
const train = (lines) => {
  const corpus = corpusOf(lines);
  return trainCompounds(corpus, corpus.links);
};
const model = train([...alone, ...joined, ...apart(ADJECTIVES)]);
const join = ([sourceFirst, first], [sourceSecond, second]) =>
  joinedWord(model, { first, second, sourceFirst, sourceSecond });

test("nouns that were never seen together are joined with their link or hyphen, and an adjective is not", () => {
  expect(FIRST.map((first, at) => join(first, SECOND[at % SECOND.length]))).toEqual(
    FIRST.map((first, at) => compound(first, SECOND[at % SECOND.length])),
  );
  expect(join(["big", "große"], SECOND[0])).toBeUndefined();
});

test("a word whose link is not known takes a hyphen, and a copied name stays two words", () => {
  expect(join(["work", "Arbeit"], SECOND[0])).toBe("Arbeit-Liste");
  expect(join(["Anna", "Anna"], ["Weber", "Weber"])).toBeUndefined();
});

test("linking letters that only one word has are not believed", () => {
  const odd = SECOND.map((second) => `source ${second[0]}|Quellebe${second[1].toLowerCase()}|0-0 1-0`);
  const own = train([...alone, "source|Quelle|0-0", ...joined, ...odd, ...apart(ADJECTIVES)]);
  expect(
    joinedWord(own, { first: "Quelle", second: "Konto", sourceFirst: "source", sourceSecond: "account" }),
  ).toBe("Quelle-Konto");
});

test("a language that seldom joins its words, or does so at random, gets no model", () => {
  expect(train([...alone, ...apart(FIRST), ...joined.slice(0, 10)])).toBeUndefined();
  expect(train([...alone, ...joined, ...apart(FIRST), ...apart(FIRST)])).toBeUndefined();
});

test("a compound is linked to the unlinked word that its other part translates", () => {
  const corpus = corpusOf([
    "the folder list|die Ordnerliste|0-0 2-1",
    "size of folder|Ordnergröße|2-0",
    "my list|Ordnerliste|1-0",
    ...alone,
  ]);
  const links = withCompoundLinks(corpus.links, corpus);
  expect([0, 1, 2].map((pair) => [...sentenceAt(links, pair)])).toEqual(
    ["0-0 1-1 2-1", "0-0 2-0", "1-0"].map((text) => [...parseLinks(text)]),
  );
});

test("only new words are cut into their known parts", () => {
  const { target, targetVocabulary } = corpusOf([...alone, "x|Ordnerliste"]);
  expect(
    new Splitter(target, targetVocabulary).inKnownParts([
      "Sitzungstitel",
      "Ordnerliste",
      "HTML-Seitenfarbe",
      "Unsinn",
    ]),
  ).toEqual("Sitzung Titel Ordnerliste HTML Seite Farbe Unsinn".split(" "));
});
