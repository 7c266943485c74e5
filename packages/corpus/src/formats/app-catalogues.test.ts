import { writeFileSync } from "node:fs";
import { scratchFolder } from "test-files";
import { expect, test } from "vitest";
import { readPairs } from "../index.js";

const scratch = scratchFolder();

async function read(
  content: string,
  languages: { sourceLang?: string; targetLang?: string },
): Promise<string[]> {
  const corpus = scratch("catalogue");
  writeFileSync(corpus, content);
  const found: string[] = [];
  for await (const batch of readPairs({ corpus, ...languages }))
    found.push(
      ...batch.map(({ source, target, context, skipped }) => skipped ?? `${context}: ${source} > ${target}`),
    );
  return found;
}

test("a Qt file gives its finished messages, in either direction", async () => {
  const messages = ["", ' type="unfinished"', ' type="vanished"'].map(
    (type) =>
      `<message><source>Open</source><comment>verb</comment><translation${type}>Öffnen</translation></message>`,
  );
  const xml = `<TS language="de_DE"><context><name>App</name>${messages.join("")}</context></TS>`;
  expect(await read(xml, {})).toEqual(["App|verb: Open > Öffnen", "fuzzy", "obsolete"]);
  expect(await read(xml, { sourceLang: "de", targetLang: "en" })).toContain("App|verb: Öffnen > Open");
  await expect(read(xml, { sourceLang: "en", targetLang: "fr" })).rejects.toThrow("has de_de, not en and fr");
});

test("a string catalog gives the approved texts of any two of its languages", async () => {
  const unit = (value: string, state = "translated"): object => ({ stringUnit: { state, value } });
  const json = JSON.stringify({
    sourceLanguage: "en",
    strings: {
      Open: { localizations: { de: unit("Öffnen"), fr: unit("Ouvrir") } },
      Save: { localizations: { de: unit("Sichern", "needs_review"), fr: unit("Enregistrer") } },
    },
  });
  expect(await read(json, { targetLang: "de" })).toEqual(["Open: Open > Öffnen", "fuzzy"]);
  expect(await read(json, { sourceLang: "de", targetLang: "fr" })).toEqual([
    "Open: Öffnen > Ouvrir",
    "fuzzy",
  ]);
  await expect(read(json, {})).rejects.toThrow("has the languages en, de, fr");
});
