import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { scratchFolder } from "test-files";
import { sampleModel } from "test-training";
import { beforeAll, expect, test } from "vitest";
import { phrasemill } from "../cli.fixture.js";

const file = scratchFolder();
beforeAll(() => sampleModel(file("de-en.db")));

const exportTo = (folder, ...flags) =>
  phrasemill(["export", "--to", "site", "--output", file(folder), ...flags]);
const contentOf = (folder) =>
  readdirSync(file(folder)).map((name) => [name, readFileSync(file(`${folder}/${name}`), "base64")]);
const modelsIn = (folder) => readdirSync(file(folder)).filter((name) => name.endsWith(".db"));

test("a site warns of its sentences, and a later export replaces only its own files", () => {
  mkdirSync(file("site"));
  file("site/.nojekyll", "");
  expect(exportTo("site", "--model", file("de-en.db")).stderr).toMatch(
    /warning: .*sentences: [\d,]+ training pairs; --no-memory/,
  );
  file("site/CNAME", "mine");
  const [before, [first]] = [contentOf("site"), modelsIn("site")];
  const damaged = file("damaged.db", readFileSync(file("de-en.db")).subarray(0, 50_000));
  for (const [flags, reason] of [
    [[], "holds an earlier site; use --force"],
    [["--force", "--model", damaged], "cut short"],
    [["--force", "--model", file(`site/${first}`)], "is also an input"],
  ])
    expect(exportTo("site", ...flags).stderr).toContain(reason);
  expect(contentOf("site")).toEqual(before);

  expect(exportTo("site", "--model", file("de-en.db"), "--no-memory", "--force").stderr).toContain(
    "can be pieced together",
  );
  expect(modelsIn("site")).toEqual([expect.not.stringContaining(first)]);
  expect(readFileSync(file("site/CNAME"), "utf8")).toBe("mine");
});

test("another's folder is never written over", () => {
  mkdirSync(file("theirs"));
  file("theirs/index.html", "mine");
  file("theirs/site.json", '{ "files": ["index.html"] }');
  const before = contentOf("theirs");
  expect(exportTo("theirs").stderr).toContain("holds other files");
  expect(exportTo("theirs", "--force").stderr).toContain("index.html: is not from an earlier export");
  expect(exportTo("theirs/index.html").stderr).toContain("is not a folder");
  expect(contentOf("theirs")).toEqual(before);
  expect(exportTo("new", "--model", file("missing.db")).status).toBe(1);
  expect(existsSync(file("new"))).toBe(false);
});

test("without --to, a model is required, and --no-memory is refused", () => {
  for (const flags of [[], ["--model", file("de-en.db"), "--no-memory"]])
    expect(phrasemill(["export", "--output", file("moses"), ...flags]).status).toBe(2);
});
