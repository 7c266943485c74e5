import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { scratchFolder, testData } from "test-files";
import { expect, test } from "vitest";
import { phrasemill } from "../cli.fixture.js";

const file = scratchFolder();
// This model comes with one correction.
const newModel = (name) => [
  "--model",
  file(name, gunzipSync(readFileSync(testData("models/format-1.db.gz")))),
];

test("corrections are learnt, listed, exported to another model and removed", () => {
  const [first, second] = [newModel("first.db"), newModel("second.db")];
  const corpus = file("fixed.csv", "en,de\nGood <day> & all!,Guten Tag!\n,Leer\nBye.,Tschüss.\n");
  const learnt = phrasemill(["learn", ...first, "--corpus", corpus]);
  expect(learnt.stderr).toMatch(/skipped 1 pair .*line 3\nLearnt 2 corrections, ids 2 to 3\n$/);
  expect(phrasemill(["learn", ...first, "--list"]).stdout).toMatch(/^3\t[\d-]+\tTschüss\.\tBye\.$/m);
  expect(phrasemill(["info", ...first]).stdout).toMatch(/Corrections +3/);
  phrasemill(["learn", ...first, "--export", file("out.tmx")]);
  phrasemill(["learn", ...second, "--corpus", file("out.tmx")]);
  expect(phrasemill(["decode", ...second], "Guten Tag!\nTschüss.\n").stdout).toBe(
    "Good <day> & all!\nBye.\n",
  );

  const refused = phrasemill(["learn", ...first, "--remove", "1", "9"]);
  expect([refused.status, refused.stderr]).toEqual([1, expect.stringContaining("has no correction 9")]);
  phrasemill(["learn", ...first, "--remove", "3"]);
  expect(JSON.parse(phrasemill(["learn", ...first, "--list", "--json"]).stdout)).toMatchObject([
    { id: 1 },
    { id: 2 },
  ]);
  expect(phrasemill(["learn", ...first]).status).toBe(2);
  expect(phrasemill(["learn", ...first, "--list", "--corpus", corpus]).status).toBe(2);
});

test.each([
  ["in.po", 'msgid "Die %d Ferien"\nmsgstr ""\n', /msgstr ".*R&R Days/],
  [
    "in.xlf",
    `<xliff version="1.2"><file source-language="de"><body>
      <trans-unit id="1"><source>Die <g id="1">Ferien</g> enden</source></trans-unit></body></file></xliff>`,
    /<target.*<g id="1">R&amp;R Days<\/g>/,
  ],
])("a glossary holds in %s", (name, content, expected) => {
  const flags = ["--glossary", file("terms.tsv", "Ferien\tR&R Days\n"), "--input", file(name, content)];
  expect(phrasemill(["decode", ...newModel("terms.db"), ...flags]).stdout).toMatch(expected);
});
