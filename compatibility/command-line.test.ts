// Every command, flag, choice and JSON field of each release is still there. More are welcome.
import { readFileSync } from "node:fs";
import { scratchFolder, testData } from "test-files";
import { beforeAll, expect, test } from "vitest";
import {
  fieldTypes,
  jsonValues,
  phrasemill,
  releasedModel,
  releasedRecord,
  sampleLines,
} from "./published.fixture.js";

const file = scratchFolder();
const run = (line) => phrasemill(line, file("."));
const expectReleasedHelp = releasedRecord("commands");
const expectReleasedFields = releasedRecord("json-fields");

const CORPUS = "--source train.de --target train.en";
const TRAIN = `train ${CORPUS} --threads 1`;

beforeAll(async () => {
  for (const language of ["de", "en"]) {
    file(`train.${language}`, sampleLines(`train.${language}`, 20));
    file(`dev.${language}`, sampleLines(`dev.${language}`, 3));
  }
  for (const name of ["old.db", "taught.db"]) file(name, releasedModel("format-1"));
  for (const kind of ["imported", "lexicon"]) file(`${kind}.db`, releasedModel(`format-1-${kind}`));
  file("outdated.db", releasedModel("format-1-fast"));
  file("plain-2.db", releasedModel("format-2"));
  // These have an exact match, a fuzzy one and none, and only known words.
  file("known.de", "Der Saft ist für die Kinder.\nDas Frettchen ist krank.\nDie Lehrerin ist sehr alt.\n");
  // With so narrow a beam, the references are chosen, outscored, lost, unreachable and skipped.
  const wanted = [
    ["Mein Computer ist kaputt.", "My computer is broken."],
    ["Mein Computer ist kaputt.", "My computer broken is."],
    ["Der Kuchen ist für die Gäste.", "The cake is for the guests."],
    ["Mein Computer ist kaputt.", "My zebra is old."],
    ["Der Saft ist für die Kinder.", "The juice is for the children."],
  ];
  file("wanted.de", wanted.map(([source]) => `${source}\n`).join(""));
  file("wanted.en", wanted.map(([, target]) => `${target}\n`).join(""));
  file("books.txt", "das Haus ||| the house\ndas Buch ||| the book\nein Buch ||| a book\n");
  file("memory.tmx", readFileSync(testData("formats/pairs.tmx")));
  file("gaps.txt", "Der Saft ||| The juice\nDer Stuhl ||| \n");
  file("gold.links", "0-0 1-1\n");
  file("found.links", "0-0 1-2\n");
  await run("lm train --text train.en --order 2 --output en.arpa");
});

/** The entries under one heading of a help text, each as its term and its description. */
function helpEntries(help, heading) {
  const section = help.split(`\n${heading}:\n`)[1]?.split("\n\n")[0] ?? "";
  return section
    .split(/^ {2}(?=\S)/m)
    .slice(1)
    .map((entry) => {
      const [term, ...description] = entry.trim().split(/\s{2,}/);
      return [term, description.join(" ")];
    });
}

/** What follows a flag or a command. The placeholder's own name is free to change. */
function valueTaken(term) {
  const [placeholder] = /[<[][^>\]]+[>\]]/.exec(term.replace(/\[(options|command)\]/g, "")) ?? [];
  if (placeholder === undefined) return "no value";
  return `${placeholder.startsWith("[") ? "optional " : ""}${placeholder.includes("...") ? "values" : "value"}`;
}

/** Flags with their choices, and subcommands with their aliases. Help may list them under any headings. */
function offered(help) {
  const surface = {};
  for (const [, heading] of help.matchAll(/^(\w.*):$/gm)) {
    for (const [term, description] of helpEntries(help, heading)) {
      if (term.startsWith("-")) {
        const choices = /choices: ((?:"[^"]+"(?:, )?)+)/.exec(description)?.[1].match(/(?<=")[^", ]+(?=")/g);
        for (const flag of term.match(/(?<=^|, )-[\w-]+/g)) {
          surface[flag] = valueTaken(term);
          for (const choice of choices ?? []) surface[`${flag} ${choice}`] = "choice";
        }
      } else if (!/^(Arguments|Examples)/.test(heading)) {
        for (const name of term.split(" ")[0].split("|")) surface[name] = "command";
      }
    }
  }
  const usage = valueTaken(help.split("\n")[0]);
  return usage === "no value" ? surface : { arguments: usage, ...surface };
}

test.concurrent.each([
  "--help",
  ...[
    ...["train", "decode", "translate", "learn", "serve", "phrases", "info", "eval", "align", "corpus"],
    ...["lm", "lm train", "lm score", "lm mix", "lexicon", "lexicon train", "lexicon score"],
    ...["import", "export", "upgrade", "demo"],
  ].map((command) => `${command} --help`),
])("%s offers all that it did", async (line) => {
  expectReleasedHelp(line, offered(await run(line)));
});

// These flags take lists, whose names help does not give as choices.
test.concurrent.each([
  `${TRAIN} --model plain.db --without ${[
    ...["phrase-smoothing", "phrase-pruning", "ngram-pruning", "chosen-distortion-limit"],
    ...["unknown-word-repair", "hierarchical-reordering", "pair-evidence", "operation-sequence"],
    ...["class-language-model", "class-operation-sequence", "word-order", "word-choice", "consensus"],
  ]}`,
  `lexicon train ${CORPUS} --model sets.db --iterations 1 --threads 1 --features trans,targets,prev,zen`,
])("%s is accepted", async (line) => {
  await expect(run(line)).resolves.toBeTypeOf("string");
});

test.concurrent.each([
  `${TRAIN} --model tuned.db --preset fast --dev-source dev.de --dev-target dev.en --tuning-rounds 1`,
  "decode --model old.db --input dev.de --threads 1",
  "translate --model old.db --input dev.de --threads 1 --nbest 2",
  "learn --model taught.db --source dev.de --target dev.en",
  "learn --model old.db --list",
  "phrases --model old.db die Kinder",
  "info --model old.db",
  "info --model imported.db",
  "eval --reference dev.en --hypothesis dev.de --metric bleu,chrf,chrf++,ter --confidence --samples 20",
  "eval --reference dev.en --hypothesis dev.de --hypothesis dev.en --samples 20",
  "eval --reference dev.en --hypothesis dev.de --sentence-level",
  "eval --gold gold.links --hypothesis found.links",
  "eval --gold gold.links --hypothesis found.links --hypothesis gold.links",
  "align --corpus gaps.txt --threads 1",
  "lm score --lm en.arpa --text dev.en",
  `lexicon train ${CORPUS} --model new.db --dev-source dev.de --dev-target dev.en --iterations 1 --threads 1`,
  `lexicon score ${CORPUS} --model lexicon.db`,
  "corpus memory.tmx --source-lang de --target-lang en --threads 1",
  "corpus gaps.txt --threads 1",
  "decode --model plain-2.db --input known.de --threads 1 --nbest 2",
  "decode --model plain-2.db --input known.de --threads 1 --trace --trace-limit 3",
  "decode --model plain-2.db --input wanted.de --threads 1 --beam 1 --reference wanted.en",
  "upgrade --model outdated.db --exact",
  "phrases --extract er hat es gesehen ||| he has seen it ||| 0-0 1-1 2-3 3-2",
  "phrases --extract er hat es gesehen ||| he has seen it ||| 0-0 1-1 2-3 3-2 --span 1-2",
  "eval --reference dev.en --hypothesis dev.de --explain",
  "align --corpus books.txt --trace --schedule ibm1:2,hmm:1 --threads 1",
  "lm score --lm en.arpa --text dev.en --explain",
  "lm score --train train.en --order 2 --text dev.en --explain",
])("%s --json has the fields that it had", async (line) => {
  expectReleasedFields(line, fieldTypes(jsonValues(await run(`${line} --json`))));
});

test.concurrent("info --json has the fields that it had for a new model", async () => {
  const recipe =
    "--preset fast --schedule ibm1:2,hmm:2 --hard-em --symmetrization union --distortion-limit 4";
  await run(`${TRAIN} --model fresh.db --source-lang de --target-lang en ${recipe}`);
  const info = jsonValues(await run("info --model fresh.db --json"));
  expectReleasedFields("info --model fresh.db", fieldTypes(info));
});

test.concurrent.each([
  [1, "info --model missing.db"],
  [2, "info --no-such-flag"],
  // A missing corpus is found only once the flags are accepted, which spares a training.
  [1, "train --corpus missing.tmx --model never.db --units auto --without word-omission,fuzzy-matches"],
  [1, "train --corpus missing.tmx --model never.db --units words"],
  [1, "train --corpus missing.tmx --model never.db --units 8000,2000"],
  [2, "train --corpus missing.tmx --model never.db --units no-such-choice"],
  [2, `${TRAIN} --model never.db --without no-such-name`],
])("the exit code is %i for %s", async (code, line) => {
  await expect(run(line)).rejects.toMatchObject({ code });
});
