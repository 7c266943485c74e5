import { existsSync, readFileSync } from "node:fs";
import { scratchFolder, testData } from "test-files";
import { expect, it } from "vitest";
import { phrasemill } from "../cli.fixture.js";

const scratch = scratchFolder();
const fixture = (name) => testData(`formats/${name}`);
const contentOf = (path) => readFileSync(path, "utf8");

it("reports what was read, and what was skipped where", () => {
  const { stdout } = phrasemill(["corpus", fixture("pairs.po"), fixture("pairs.xlsx")]);
  expect(stdout).toMatch(/Languages +en → de\nRead +15 pairs\nKept +12 pairs/);
  expect(stdout).toMatch(/Skipped +1 fuzzy, first in .*pairs.po, line 29/);
});

it("converts to TMX and back to parallel files", () => {
  const memory = scratch("memory.tmx");
  const report = JSON.parse(
    phrasemill(["corpus", fixture("pairs.csv"), "--output", memory, "--json"]).stdout,
  );
  expect(report).toMatchObject({ kept: 6, sourceLang: "en", targetLang: "de" });
  phrasemill(["corpus", memory, "--output-source", scratch("en"), "--output-target", scratch("de")]);
  expect(contentOf(scratch("en"))).toBe(contentOf(fixture("pairs.en")));
  expect(contentOf(scratch("de"))).toBe(contentOf(fixture("pairs.de")));
});

it("writes pairs alone to standard output", () => {
  const { stdout } = phrasemill([
    "corpus",
    "--source",
    fixture("pairs.en"),
    "--target",
    fixture("pairs.de"),
    "--to",
    "text",
  ]);
  expect(stdout).toBe(contentOf(fixture("pairs.txt")));
});

it("writes no TMX without languages", () => {
  const { status, stderr } = phrasemill(["corpus", fixture("pairs.txt"), "--output", scratch("none.tmx")]);
  expect([status, existsSync(scratch("none.tmx"))]).toEqual([2, false]);
  expect(stderr).toContain("give --source-lang and --target-lang");
});

it("lists the rejected pairs as text for a spreadsheet, and converts the others", () => {
  const good = ["der Hund läuft ||| the dog runs", "der Hund schläft ||| the dog sleeps"];
  const corpus = scratch(
    "noisy.txt",
    `${good.join("\n")}\n= der Hund läuft ||| = der Hund läuft\nallein |||\n`,
  );
  const [table, sheet] = [scratch("rejected.tsv"), scratch("rejected.csv")];
  expect(phrasemill(["corpus", corpus, "--rejected", table, "--to", "text"]).stdout).toBe(
    `${good.join("\n")}\n`,
  );
  expect(contentOf(table).split("\n").slice(1)).toEqual([
    `${corpus}\t3\tuntranslated\t'= der Hund läuft\t'= der Hund läuft`,
    `${corpus}\t4\tempty\tallein\t`,
    "",
  ]);
  expect(phrasemill(["corpus", table, "--to", "text"]).stdout).toBe(
    "= der Hund läuft ||| = der Hund läuft\n",
  );
  phrasemill(["corpus", corpus, "--rejected", sheet, "--keep-all"]);
  expect(contentOf(sheet)).toBe(
    `\ufeff"file","line","reason","source","target"\n"${corpus}","4","empty","allein",""\n`,
  );
  expect(phrasemill(["corpus", corpus, "--rejected", corpus]).status).toBe(2);
});
