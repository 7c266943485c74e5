import { mkdirSync } from "node:fs";
import { scratchFolder } from "test-files";
import { expect, it } from "vitest";
import { readAll } from "./pairs.fixture.js";
import { readPairs } from "./read-pairs.js";

const scratch = scratchFolder();

async function read(source, target) {
  const result = { pairs: [], languages: [] };
  const onLanguages = (...languages) => Object.assign(result, { languages });
  for await (const batch of readPairs({ source, target }, { onLanguages })) result.pairs.push(...batch);
  return result;
}

it("pairs texts by key, across formats, and reports the keys of one side", async () => {
  const source = scratch(
    "en.json",
    '{"menu": {"open": "Open",\n"close": "Close"},\n"new": "New", "url": "https://a.org"}',
  );
  const target = scratch("de.yml", "de:\n  old: Alt\n  menu:\n    close: Schließen\n    open: Öffnen\n");
  expect((await read(source, target)).pairs).toMatchObject([
    { source: "Open", target: "Öffnen", context: "menu.open", file: source, line: 1 },
    { source: "Close", target: "Schließen", context: "menu.close", line: 2 },
    { skipped: "unpaired", file: source, line: 3 },
    { skipped: "unpaired", file: target, line: 2 },
  ]);
});

it("pairs each plural form that the target has with the source's form for its numbers", async () => {
  const { pairs } = await read(
    scratch("en.json", '{"a_one": "%d dog", "a_other": "%d dogs"}'),
    scratch("pl.json", '{"a_one": "%d pies", "a_few": "%d psy", "a_other": "%d psa"}'),
  );
  expect(pairs.map(({ source, target, count }) => [source, target, count])).toEqual([
    ["%d dog", "%d pies", 1],
    ["%d dogs", "%d psy", 2],
    ["%d dogs", "%d psa", 1.5],
  ]);
});

it("pairs the files of two folders, and takes the language from their names", async () => {
  for (const folder of ["values", "values-fr"]) mkdirSync(scratch(folder));
  const strings = (text) => `<resources><string name="a">${text}</string></resources>`;
  scratch("values/strings.xml", strings("The image"));
  scratch("values-fr/strings.xml", strings("L\\'image"));
  scratch("values/messages.properties", "a=The tool {0}");
  scratch("values-fr/messages_fr.properties", "a=L''outil {0}");
  scratch("values/extra.json", '{"a": "Extra"}');
  scratch("values/notes.txt", "A note");
  const [source, target] = [scratch("values"), scratch("values-fr")];
  expect(await readAll({ source, target })).toEqual({
    pairs: [
      ["The image", "L'image"],
      ["The tool {0}", "L'outil {0}"],
    ],
    skipped: ["unpaired"],
    warnings: [expect.stringMatching(/passed over .*notes\.txt/)],
  });
  expect((await read(source, target)).languages).toEqual([undefined, "fr"]);
});

it("pairs RESX files, and lets the source decide what is text", async () => {
  const resx = (text) =>
    `<root><data name="a"><value>${text}</value></data><data name="b" type="T"><value>Top, Left</value></data></root>`;
  const { pairs } = await read(
    scratch("a.resx", resx("Node.js build error")),
    scratch("a.de.resx", resx("Node.js-Baufehler")),
  );
  expect(pairs).toMatchObject([{ source: "Node.js build error", target: "Node.js-Baufehler", context: "a" }]);
});

it("refuses a resource file beside lines", async () => {
  await expect(read(scratch("a.en", "Open\n"), scratch("a.json", '{"a": "Öffnen"}'))).rejects.toThrow(
    /a\.json: is a resource file with keys, but .*a\.en is not/,
  );
});
