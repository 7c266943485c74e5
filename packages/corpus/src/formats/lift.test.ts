import { scratchFolder } from "test-files";
import { fuzz } from "test-fuzz";
import { expect, test } from "vitest";
import { readTermRows } from "../direction/term-rows.js";
import { readAll } from "../pairs/pairs.fixture.js";

const file = scratchFolder();
const form = (lang, text) => `<form lang="${lang}"><text>${text}</text></form>`;
const gloss = (lang, text) => `<gloss lang="${lang}"><text>${text}</text></gloss>`;
const entry = (word, rest, attributes = "") =>
  `<entry${attributes}><lexical-unit>${form("sw", word)}${form("sw-fonipa", "x")}</lexical-unit>${rest}</entry>\n`;
const LIFT = `<?xml version="1.0" encoding="UTF-8"?>
<lift version="0.13"><header><fields><field tag="a">${form("en", "A field")}</field></fields></header>
${entry("mbwa", `<sense>${gloss("en", "dog; hound (old)")}${gloss("fr", "chien")}<example>${form("sw", "Mbwa!")}</example></sense>`)}
${entry("toka", `<citation>${form("sw", "kutoka")}</citation><sense>${gloss("en", "go.out")}<subsense>${gloss("en", "<span>leave</span>")}</subsense></sense>`)}
${entry("maji", `<sense><definition>${form("en", "water")}</definition></sense><sense><definition>${form("en", "any drink that is not strong")}</definition></sense>`)}
${entry("ni", `<trait name="morph-type" value="prefix"/><sense>${gloss("en", "I")}</sense>`)}
${entry("mimi", `<sense>${gloss("en", "1SG")}</sense>`)}
${entry("paka", `<sense>${gloss("en", "cat")}</sense>`, ' dateDeleted="2020-01-01"')}
</lift>`;

test("senses give their glosses, but affixes, grammar, explanations and deleted entries give nothing", async () => {
  const { pairs } = await readAll({ corpus: file("a.lift", LIFT), targetLang: "en" });
  expect(pairs).toEqual([
    ["mbwa", "dog"],
    ["mbwa", "hound"],
    ["kutoka", "go out"],
    ["kutoka", "leave"],
    ["maji", "water"],
  ]);
});

test("a dictionary is a termbase, and is read in the model's direction", async () => {
  const sides = { path: "model", languages: { source: "fr", target: "sw" }, words: () => [[], []] };
  const { rows, isTermbase } = await readTermRows({ corpus: file("a.lift", LIFT) }, sides, {});
  expect(isTermbase).toBe(true);
  expect(rows.filter(({ skipped }) => !skipped)).toMatchObject([
    { source: "chien", target: "mbwa", line: 3 },
  ]);
});

test("a damaged dictionary is read or refused", async () => {
  await fuzz([LIFT], "FileError", (text) => readAll({ corpus: file("b.lift", text), targetLang: "en" }), 60);
});
