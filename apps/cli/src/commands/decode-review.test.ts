import { scratchFolder } from "test-files";
import { asFlags, cheaply } from "test-training";
import { beforeAll, expect, it } from "vitest";
import { phrasemill } from "../cli.fixture.js";

const scratch = scratchFolder();
const decode = (args, input?) => phrasemill(["decode", "--model", scratch("model.db"), ...args], input);

// Model-written.
const MEMORY = String.raw`msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\nLanguage: pl\n"
"Plural-Forms: nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2;\n"

msgid "Open the file in a new window"
msgstr "Otwórz plik w nowym oknie"

msgid "Close the folder"
msgstr "Zamknij folder"

msgid "Close the file"
msgstr "Zamknij plik"

#, c-format
msgid "%d file"
msgid_plural "%d files"
msgstr[0] "%d plik"
msgstr[1] "%d pliki"
msgstr[2] "%d plików"
`;
const NEW = '\nmsgid "Open the folder in a new window"\nmsgstr ""\n\nmsgid "Zebras gallop"\nmsgstr ""\n';
const TEMPLATE = MEMORY.replace(/^(msgstr\S*) "(?!Content).*"/gm, '$1 ""') + NEW;

beforeAll(() => {
  const files = ["--corpus", scratch("pl.po", MEMORY), "--model", scratch("model.db")];
  expect(phrasemill(["train", ...files, ...asFlags(cheaply)]).status).toBe(0);
});

it("gives a catalogue its approved translations back, marks the rest, and reports on it", () => {
  const { stdout, stderr } = decode(["--format", "po"], TEMPLATE);
  expect(stdout.replaceAll("# Phrasemill: 100% match\n", "").slice(0, MEMORY.length)).toBe(MEMORY);
  expect(stdout).toMatch(
    /# Phrasemill: 8\d% match, confidence \d+.*\n#, fuzzy\n#\| msgid "Open the file in a new window"\n/,
  );
  expect(stdout).toMatch(/# Phrasemill: confidence \d+\n#, fuzzy\nmsgid "Zebras gallop"/);
  expect(stderr).toMatch(/^100% +4 +15$/m);
  expect(stderr).toMatch(/^Under 70% or none +1 +2\n.* 6 +24\nNeed review +2 +9\nLeft untranslated +0 +0$/m);
});

it("leaves the entries below --min-confidence as they were", () => {
  const { stdout, stderr } = decode(["--format", "po", "--min-confidence", "100"], TEMPLATE);
  expect(stdout.replaceAll("# Phrasemill: 100% match\n", "")).toBe(MEMORY + NEW);
  expect(stderr).toMatch(/^Need review +0 +0\nLeft untranslated +2 +9$/m);
  const json = '{"a": "Close the file", "b": "Close zebras"}';
  expect(decode(["--format", "json", "--min-confidence", "100"], json).stdout).toBe(
    '{"a": "Zamknij plik", "b": "Close zebras"}',
  );
});

it.each(["train", "learn"])("does not take one pair from %s for all of a language's plurals", (command) => {
  const pairs = scratch("pairs.txt", "%d dog ||| %d pies\n%d dogs ||| %d psy\n");
  const model = ["--model", scratch(`${command}.db`)];
  const corpus = command === "train" ? pairs : scratch("pl.po");
  phrasemill(["train", "--corpus", corpus, ...model, ...asFlags(cheaply)]);
  if (command === "learn") phrasemill(["learn", "--corpus", pairs, ...model]);
  const { stdout } = phrasemill(
    ["decode", ...model, "--format", "po"],
    TEMPLATE.replaceAll("%d file", "%d dog"),
  );
  expect(stdout).toMatch(/99% match.*\n#, fuzzy, c-format\n(?:#\|.*\n)+msgid "%d dog"/);
});

it("refuses --min-confidence for plain lines", () => {
  expect(decode(["--min-confidence", "50"], "Close the file\n")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("could not be told from a translation"),
  });
});
