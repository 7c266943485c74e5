/** Moses2 at its fastest: a binary language model, and a ProbingPT table with the reordering scores inside. */
import { readdirSync, statSync } from "node:fs";
import { readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { readLineBatches } from "@phrasemill/corpus";
import { FileError } from "@phrasemill/runtime";
import type { MosesModel, TextModel } from "./moses.js";

const TRANSLATIONS_PER_PHRASE = 100;
const SEPARATOR = " ||| ";
/** Among a phrase pair's four scores. */
const TARGET_GIVEN_SOURCE = 2;

function likeliest(entries: string[]): string[] {
  if (entries.length <= TRANSLATIONS_PER_PHRASE) return entries;
  return entries
    .map((entry) => ({ entry, score: Number(entry.split(SEPARATOR)[2].split(" ")[TARGET_GIVEN_SOURCE]) }))
    .sort((first, second) => second.score - first.score)
    .slice(0, TRANSLATIONS_PER_PHRASE)
    .map(({ entry }) => entry);
}

/**
 * Yields the text of a table with each phrase's likeliest translations, and their reordering scores as the
 * `LexRO` property. Moses writes the two tables in the same order. Its own tools for this need the CMPH library.
 */
export async function* joinTables(phraseTable: string, reorderingTable: string): AsyncGenerator<string> {
  const reorderingBatches = readLineBatches(reorderingTable);
  let reorderings: string[] = [];
  let next = 0;
  let phrase = "";
  let entries: string[] = [];
  for await (const batch of readLineBatches(phraseTable)) {
    let text = "";
    for (const line of batch) {
      const [source, target, scores, links, counts] = line.split(SEPARATOR);
      const key = source + SEPARATOR + target + SEPARATOR;
      let reordering = "";
      while (!reordering.startsWith(key)) {
        if (next === reorderings.length) {
          const more = await reorderingBatches.next();
          if (more.done) throw new FileError(reorderingTable, `has no line for ${key}in its place`);
          reorderings = more.value;
          next = 0;
        }
        reordering = reorderings[next++];
      }
      if (source !== phrase) {
        text += likeliest(entries).join("");
        entries = [];
        phrase = source;
      }
      const property = `{{LexRO ${reordering.slice(key.length).trim()}}}`;
      entries.push(`${key}${[scores, links, counts, "", property].join(SEPARATOR)}\n`);
    }
    yield text;
  }
  await reorderingBatches.return(undefined);
  yield likeliest(entries).join("");
}

/** Returns the converted model's configuration file and size. */
export async function convertForMoses2(
  model: MosesModel,
  text: TextModel,
): Promise<{ ini: string; modelBytes: number }> {
  const table = await model.emptyFolder("probing");
  const joined = model.file("joined-table");
  const languageModel = model.file("moses2-lm.binary");
  await writeFile(joined, joinTables(text.phraseTable, text.reorderingTable));
  await model.run("conversion", [
    ...[model.program("CreateProbingPT2"), "--input-pt", joined, "--log-prob"],
    ...["--output-dir", table, "--num-scores", "4", "--num-lex-scores", "6"],
  ]);
  await rm(joined);
  await model.run("conversion-lm", [model.program("build_binary"), text.arpa, languageModel]);
  const ini = model.file("moses2.ini");
  await writeFile(
    ini,
    (await readFile(text.ini, "utf8"))
      .replace(/^PhraseDictionaryMemory(.*) path=\S+/m, (_, rest) => `ProbingPT${rest} path=${table}`)
      .replace(/^(LexicalReordering .*) path=\S+/m, "$1 property-index=0")
      .replace(/^(KENLM.*) path=\S+/m, (_, start) => `${start} path=${languageModel}`),
  );
  const files = [languageModel, ...readdirSync(table).map((name) => join(table, name))];
  return { ini, modelBytes: files.reduce((sum, path) => sum + statSync(path).size, 0) };
}
