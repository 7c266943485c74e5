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
