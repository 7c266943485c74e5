import { scratchFolder } from "test-files";
import { Translator, train, translateMessages } from "test-product";
import { cheaply } from "test-training";
import { expect, it } from "vitest";

const model = scratchFolder()("project.db");

// The texts are model-written.
const ENTRIES = `
  home.label|home|Startseite
  home.route|home|home
  list.label|list|Liste
  list.route|list|list
  user.label|user|Benutzer
  user.route|user|user
  folder.label|folder|Ordner
  a|Open the folder|Den Ordner öffnen
  b|a smart list|eine kluge Liste
  c|a smart user|ein kluger Benutzer
  d|Start the shuffle|Das Mischen starten
  e|Open smart shuffle|smart shuffle öffnen
  f|Start smart shuffle|smart shuffle starten`;

it("leaves alone the keys and spans that the project's translators always left alone", async () => {
  const rows = ENTRIES.trim()
    .split(/\n\s*/)
    .map((row) => row.split("|"));
  await train({
    ...cheaply,
    model,
    pairs: rows.map(([context, source, target]) => ({ context, source, target })),
  });
  const translator = await Translator.open(model, { threads: 1 });
  const messages = [
    { text: "the folder", context: "folder.route" },
    { text: "folder", context: "folder.route" },
    { text: "folder", context: "other.label" },
    { text: "a smart shuffle folder" },
  ];
  const [phrase, word, label, span] = await translateMessages(translator, messages);
  await translator.close();
  expect([phrase, word, label]).toEqual(["the folder", "folder", "Ordner"]);
  expect(span).toContain("smart shuffle");
});
