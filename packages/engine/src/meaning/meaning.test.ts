/** A small model-written app, trained as a user would, must keep names, amounts and text that needs no translation. */
import { scratchFolder } from "test-files";
import { Translator, train } from "test-product";
import { untuned } from "test-training";
import { afterAll, beforeAll, expect, test } from "vitest";

const split = (pairs) => pairs.map((pair) => pair.split("|"));
const FIRST = split([
  "user|Benutzer|Benutzer",
  "page|Seite|Seiten",
  "folder|Ordner|Ordner",
  "window|Fenster|Fenster",
  "image|Bild|Bild",
  "track|Strecke|Strecken",
]);
const SECOND = split([
  "list|Liste",
  "colour|Farbe",
  "height|Höhe",
  "file|Datei",
  "group|Gruppe",
  "map|Karte",
  "width|Breite",
]);
const VERBS = split([
  "was opened|wurde geöffnet",
  "was saved|wurde gespeichert",
  "is green|ist grün",
  "is old|ist alt",
]);
const nouns = [
  ...SECOND,
  ...FIRST.flatMap((first, at) =>
    SECOND.toSpliced(at, 1).map((second) => [`${first[0]} ${second[0]}`, first[2] + second[1].toLowerCase()]),
  ),
];
const PAIRS = [
  ...nouns.flatMap((noun) =>
    VERBS.map((verb) => [`The ${noun[0]} ${verb[0]}.`, `Die ${noun[1]} ${verb[1]}.`]),
  ),
  ...SECOND.flatMap(([source, target]) =>
    split([
      `The ${source} was sent to %s.|Die ${target} ging an %s.`,
      `%s has opened the ${source}.|%s öffnete die ${target}.`,
      `If %s has opened the ${source}.|Wenn %s öffnete die ${target}.`,
      `Please mark the ${source}.|Bitte markiere die ${target}.`,
    ]),
  ),
  ...FIRST.flatMap(([source, target]) =>
    split([`one ${source}|1 ${target}`, `my ${source}|mein ${target}`, `no ${source}|kein ${target}`]),
  ),
  ...split([
    "Green|Grün",
    "one stone|1 Stein",
    "my stone|mein Stein",
    "May|Mai",
    "It may be old.|Es kann alt sein.",
    "It may be green.|Es kann grün sein.",
    "The map may be old.|Die Karte kann alt sein.",
    "F|D",
    "W|B",
    "The map costs 75 dollars.|Die Karte kostet 70 Euro.",
    "The list costs 20 dollars.|Die Liste kostet 18 Euro.",
    "The file costs 30 dollars.|Die Datei kostet 27 Euro.",
    "The group costs 12 dollars.|Die Gruppe kostet 12 Dollar.",
    "The height is 1,500.|Die Höhe ist 1.500.",
    "The width is 2,750.5 today.|Die Breite ist heute 2.750,5.",
    "The height is 12,000 today.|Die Höhe ist heute 12.000.",
    "The width is 0.25 today.|Die Breite ist heute 0,25.",
    "The height is 8.5.|Die Höhe ist 8,5.",
    ...[4, 5, 6].map((rank) => `The ${rank}th map is old.|Die ${rank}. Karte ist alt.`),
  ]),
].map(([source, target]) => ({ source, target }));

const file = scratchFolder();
let translator: Translator;
beforeAll(async () => {
  await train({ ...untuned, pairs: PAIRS, sourceLang: "en", targetLang: "de", model: file("app.db") });
  translator = await Translator.open(file("app.db"), { threads: 1 });
});
afterAll(() => translator.close());

test.each([
  ["The map was sent to Anna Green.", "Die Karte ging an Anna Green."],
  ["The map was sent to Mark Page.", "Die Karte ging an Mark Page."],
  ["The map was sent to Mr. Stone.", "Die Karte ging an Mr. Stone."],
  ["The map was sent to Filemap.", "Die Karte ging an Filemap."],
  ["Mark Stone has opened the map.", "Mark Stone öffnete die Karte."],
  ["If Stone has opened the map.", "Wenn Stone öffnete die Karte."],
  ["The map was sent to <b>Rosa Green</b>.", "Die Karte ging an <b>Rosa Green</b>."],
])("the name stays whole in %s", async (source, target) => {
  expect(await translator.translate(source)).toBe(target);
});

test("a title and a shout are no names, and a capital inside a sentence finds its label", async () => {
  expect(await translator.translate("My Green Stone")).toMatch(/^Mein grün Stein$/i);
  expect(await translator.translate("THE MAP WAS SENT TO iPhone.")).toBe("DIE KARTE GING AN iPhone.");
  expect(await translator.translate("The list was opened 5 May.")).toMatch(/5 Mai\b/);
});

test.each([
  ["The height is 72 °F.", "Die Höhe ist 72 °F."],
  ["The height is 72°F.", "Die Höhe ist 72°F."],
  ["The width is 60 W.", "Die Breite ist 60 W."],
  ["The width is 3,250.75 km/h.", "Die Breite ist 3.250,75 km/h."],
  ["The width is 4.375.", "Die Breite ist 4,375."],
  ["The colour costs 75 dollars.", "Die Farbe kostet 75 Dollar."],
  ["The colour costs 99 dollars.", "Die Farbe kostet 99 Dollar."],
  ["The 17th list is green.", "Die 17. Liste ist grün."],
])("the amount is kept in %s", async (source, target) => {
  expect(await translator.translate(source)).toBe(target);
});

test("a sentence in the target language is left alone beside one that is not, and is no sure thing", async () => {
  const [{ translation, confidence }] = await translator.explain(
    "Die Liste wurde <b>heute</b> may geöffnet. The stone is old.",
  );
  expect(translation).toMatch(/^Die Liste wurde <b>heute<\/b> may geöffnet\. .*Stein ist alt\.$/);
  expect(confidence).toBeLessThan(100);
  expect(await translator.translate("The list Farbe Breite was opened.")).toMatch(/^Die Liste.*geöffnet\.$/);
});

test("a glossary goes before the rules", async () => {
  const own = await Translator.open(file("app.db"), {
    threads: 1,
    glossary: [{ source: "Green", target: "Verde" }],
  });
  expect(await own.translate("The map was sent to Anna Green.")).toBe("Die Karte ging an Anna Verde.");
  await own.close();
});

test("a new compound and a guess are named, in a catalogue too", async () => {
  const [[built], [known]] = await Promise.all(
    ["The user list is old.", "The user map is old."].map((text) =>
      translator.explain(text.replace("is old", "costs 3 dollars")),
    ),
  );
  expect(built.translation).toBe("Die Benutzerliste kostet 3 Dollar.");
  expect(built.built).toEqual([{ word: "Benutzerliste", kind: "compound", targetSpan: [1, 3] }]);
  expect([known.translation, known.built]).toEqual(["Die Benutzerkarte kostet 3 Dollar.", []]);
  expect(await translator.translate("The <b>user</b> list is old.")).toMatch(/<b>Benutzer<\/b> Liste/);

  const catalogue = 'msgid "The user list is old."\nmsgstr ""\n\nmsgid "The stonemap is old."\nmsgstr ""\n';
  const { content } = await translator.translateDocument(catalogue, { format: "po" });
  expect(content).toMatch(/^# Phrasemill: .*built "Benutzerliste"$/m);
  expect(content).toMatch(/^# Phrasemill: .*guessed "stonemap"/m);
  expect((await translator.explain("The stonemap is old."))[0].guessed).toEqual([1]);
});
