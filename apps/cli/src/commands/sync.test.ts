import { spawnSync } from "node:child_process";
import { mkdirSync, openSync, readdirSync, readFileSync } from "node:fs";
import { scratchFolder } from "test-files";
import { expect, test } from "vitest";
import { cliPath } from "../cli.fixture.js";

const file = scratchFolder();
const run = (line, stdin = "pipe") =>
  spawnSync(process.execPath, [cliPath, ...line.split(" ")], {
    cwd: file("."),
    encoding: "utf8",
    stdio: [stdin],
  });
const read = (name) => readFileSync(file(name), "utf8");
const SYNC = "sync --source locales/en.json --target locales/{lang}.json";

test("a project goes from missing entries to a passing check, and decode spares its translations", () => {
  mkdirSync(file("locales"));
  const source = { a: "Save", b: "List", c: "Map", d: "Print", e: "The map", f: "map" };
  file("locales/en.json", `${JSON.stringify(source, null, 2)}\n`);
  file("locales/app.json", "{}");
  const german =
    '{\r\n\t"a": "Speichern",\r\n\t"b": "Liste",\r\n\t"d": "Drucken",\r\n\t"e": "Die Karte",\r\n\t"f": "Karte"\r\n}';
  file("locales/de.json", german);

  const failed = run(`${SYNC} --check`);
  expect([failed.status, failed.stdout]).toEqual([
    1,
    expect.stringContaining('locales/en.json, line 4, key "c": missing'),
  ]);
  expect(failed.stderr).toContain("passed over locales/app.json");
  expect(readdirSync(file("."))).toEqual(["locales"]);

  expect(JSON.parse(run(`${SYNC} --json`).stdout).languages).toMatchObject([
    { language: "de", approved: 5, drafts: 1, drafted: 1 },
  ]);
  expect(read("locales/de.json")).toBe(german.replace('\t"d"', '\t"c": "Karte",\r\n$&'));
  expect(read(".phrasemill/.gitignore")).toBe("*\n");
  expect(run(`${SYNC} --check`).status).toBe(0);
  expect(run("corpus --source locales/en.json --target locales/de.json").stdout).toMatch(
    /Kept +5 pairs.*Skipped +1 draft/s,
  );

  const model = `.phrasemill/${readdirSync(file(".phrasemill")).find((name) => name.endsWith(".db"))}`;
  const decode = `decode --model ${model} --input locales/en.json --output`;
  const edited = read("locales/de.json").replace('"c": "Karte"', '"c": "Landkarte"');
  file("locales/de.json", edited);
  expect(run(`${decode} locales/de.json`).stderr).toMatch(
    /kept as locales\/de\.json\.~1~; `phrasemill sync`/,
  );
  expect(read("locales/de.json.~1~")).toBe(edited);
  expect(run(`${decode} locales/de.json`).stderr).not.toContain("kept as");
  expect(JSON.parse(run(`${SYNC} --check --json`).stdout).languages[0].drafts).toBe(1);

  file("copy.db", readFileSync(file(model)));
  expect(run(`${decode} copy.db`).stderr).toContain("copy.db: is a model");
  const lines = openSync(file("lines.txt", "Open the map\n"), "r");
  expect(run(`decode --model ${model} --output lines.txt`, lines).stderr).toContain("is also an input");
});
