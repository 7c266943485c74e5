import { scratchFolder } from "test-files";
import { asFlags, untuned } from "test-training";
import { beforeAll, expect, it } from "vitest";
import { phrasemill } from "../cli.fixture.js";

const file = scratchFolder();
const NOUNS = ["map|Karte", "file|Datei", "list|Liste", "page|Seite", "row|Zeile", "note|Notiz"].map((pair) =>
  pair.split("|"),
);
const VERBS = ["move|bewegen", "open|öffnen", "save|sichern", "print|drucken", "send|senden"].map((pair) =>
  pair.split("|"),
);

beforeAll(() => {
  // The two halves of "cannot" always stand apart, so no phrase pair of its own has "nicht".
  const lines = NOUNS.flatMap(([noun, Noun], at) => [
    `they will open the ${noun} ||| sie werden die ${Noun} öffnen`,
    `they won't open the ${noun} ||| sie werden die ${Noun} nie öffnen`,
    ...VERBS.map(([verb, Verb]) => `you can ${verb} the ${noun} ||| du kannst die ${Noun} ${Verb}`),
    ...VERBS.slice(0, 2)
      .map(([verb, Verb]) => `you cannot ${verb} the ${noun} ||| du kannst die ${Noun} nicht ${Verb}`)
      .slice(at % 2),
  ]);
  const files = ["--corpus", file("pairs.txt", `${lines.join("\n")}\n`), "--model", file("model.db")];
  expect(phrasemill(["train", ...files, ...asFlags(untuned)]).status).toBe(0);
});

it("keeps a negation with a verb that never had one, and names the line where none can be kept", () => {
  const input = file(
    "in.txt",
    "they won't send the map\nyou can open the note\nthe row\nyou cannot send the map\n",
  );
  const { stdout, stderr, status } = phrasemill(["decode", "--model", file("model.db"), "--input", input]);
  expect(stdout.split("\n")).toEqual([
    "sie werden die Karte nie senden",
    "du kannst die Notiz öffnen",
    "die Zeile",
    expect.stringContaining("cannot"),
    "",
  ]);
  expect([status, stderr]).toEqual([0, 'warning: line 4: the translation lacks "cannot"\n']);
  expect(phrasemill(["decode", "--model", file("model.db"), "--input", input, "--shard", "2/2"]).stderr).toBe(
    stderr,
  );
});
