import { PhrasePair, RowReader, TARGET_GIVEN_SOURCE } from "@phrasemill/phrase-table";
import { scratchFolder } from "test-files";
import { checkModel, decodingSettings, ModelFile, phraseTableOf, Translator, train } from "test-product";
import { beforeAll, expect, onTestFinished, test } from "vitest";

const file = scratchFolder();
const things = Object.entries({
  map: "Karte",
  list: "Liste",
  file: "Datei",
  page: "Seite",
  row: "Zeile",
  note: "Notiz",
  font: "Schrift",
  group: "Gruppe",
});
const verbs = Object.entries({ save: "speichern", open: "öffnen", print: "drucken", copy: "kopieren" });
const sentences = (some, you) =>
  some.flatMap(([thing, Ding]) =>
    verbs.flatMap(([verb, Verb]) => [
      { source: `${verb} ${thing}`, target: `${Ding} ${Verb}` },
      { source: `Now you can ${verb} the ${thing}.`, target: `Jetzt ${you} die ${Ding} ${Verb}.` },
    ]),
  );
const general = [...sentences(things, "können Sie"), { source: "Quit", target: "Beenden" }];
// The project says "du", has its own word for a map, and has never seen a font.
const own = [
  ...sentences([["map", "Landkarte"], ...things.slice(1, 4)], "kannst du").slice(1),
  { source: "Quit", target: "Verlassen" },
];
const common = { sourceLang: "en", targetLang: "de", threads: 1, tuningRounds: 0 };

beforeAll(async () => {
  await train({ ...common, pairs: general, model: file("general.db") });
  await train({ ...common, pairs: own, background: file("general.db"), model: file("app.db") });
});

async function open(name) {
  const translator = await Translator.open(file(name), { threads: 1 });
  onTestFinished(() => translator.close());
  return translator;
}

test("the project decides exact matches, terms and tone, and the background fills the gaps", async () => {
  const translator = await open("app.db");
  expect(await translator.translate(["Quit", "save map", "Now you can print the font."])).toEqual([
    "Verlassen",
    "Landkarte speichern",
    "Jetzt kannst du die Schrift drucken.",
  ]);
  const [{ match, confidence }] = await translator.explain("print font");
  expect(match).toMatchObject({
    kind: "fuzzy",
    percent: 99,
    origin: "background",
    target: "Schrift drucken",
  });
  expect(confidence).toBeLessThan(100);
  expect(checkModel(file("app.db")).checksums).toBe(true);
});

test("the ranked table lists each phrase of either table once, in order, and no row sums to more than 1", () => {
  ModelFile.read(file("app.db"), (model) => {
    const { layout } = decodingSettings(model);
    const [table, ...ranks] = [layout, layout.ranks.project, layout.ranks.background].map((one) =>
      phraseTableOf(model, one),
    );
    const sources = [...new Set(ranks.flatMap((rank) => Array.from(rank.rows(), ({ source }) => source)))];
    const rows = [...table.rows()];
    expect(rows.map(({ source }) => source)).toEqual(
      sources.sort((one, other) => Buffer.from(one).compare(Buffer.from(other))),
    );
    expect(table.count()).toBe(sources.length);
    const [reader, pair] = [new RowReader(layout), new PhrasePair(layout)];
    for (const { source, pairs } of rows) {
      expect(table.row(source)).toEqual(pairs);
      let sum = 0;
      for (reader.open(pairs); reader.next(pair); ) sum += Math.exp(pair.scores[TARGET_GIVEN_SOURCE]);
      expect(sum).toBeLessThan(1.001);
    }
  });
});

test("a corpus serves as its model does, and the result learns corrections", async () => {
  const corpus = file(
    "general.txt",
    general.map(({ source, target }) => `${source} ||| ${target}\n`).join(""),
  );
  await train({ ...common, pairs: own, background: [corpus], model: file("again.db") });
  const translator = await open("again.db");
  expect(await translator.translate("Now you can print the font.")).toBe(
    "Jetzt kannst du die Schrift drucken.",
  );
  await translator.learn([{ source: "open ferry", target: "Fähre öffnen" }]);
  expect(await translator.translate("print ferry")).toBe("Fähre drucken");
});

test.each([
  [{ targetLang: "fr" }, "translates en to de, but the corpus is en to fr"],
  [{ tokenized: true }, "both be trained with --tokenized, or neither"],
  [{ background: "app.db" }, "it has one of its own"],
  [{ background: ["general.db", "app.db"] }, "one model, or else any number of corpora"],
  [{ model: "general.db", force: true }, "is also an input"],
])("refuses %j", async (change, message) => {
  const { model = "never.db", background = "general.db", ...rest } = change;
  const paths = { model: file(model), background: [background].flat().map((name) => file(name)) };
  await expect(train({ ...common, pairs: own, ...rest, ...paths })).rejects.toThrow(message);
});
