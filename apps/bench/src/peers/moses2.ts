/** Moses2 at its fastest: a binary language model, and a ProbingPT table with the reordering scores inside. */
import { readdirSync, statSync } from "node:fs";
import { rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { readLineBatches } from "@phrasemill/corpus";
import { FileError } from "@phrasemill/runtime";
import type { MosesModel } from "./moses.js";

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

/** Converts a trained model, once, and returns its configuration file and size. */
export async function convertForMoses2(model: MosesModel): Promise<{ ini: string; modelBytes: number }> {
  const table = model.file("probing");
  await model.stage("conversion", async () => {
    const joined = model.file("joined-table");
    const tables = model.file("phrases", "model");
    await writeFile(
      joined,
      joinTables(
        join(tables, "phrase-table.gz"),
        join(tables, "reordering-table.wbe-msd-bidirectional-fe.gz"),
      ),
    );
    const cost = await model.run("conversion", [
      ...[model.program("CreateProbingPT2"), "--input-pt", joined, "--log-prob"],
      ...["--output-dir", await model.emptyFolder("probing"), "--num-scores", "4", "--num-lex-scores", "6"],
    ]);
    await rm(joined);
    return cost;
  });
  const ini = await model.configuration("moses2.ini", (text) =>
    text
      .replace(/^PhraseDictionaryMemory(.*) path=\S+/m, (_, rest) => `ProbingPT${rest} path=${table}`)
      .replace(/^(LexicalReordering .*) path=\S+/m, "$1 property-index=0"),
  );
  const files = [model.file("lm.binary"), ...readdirSync(table).map((name) => join(table, name))];
  return { ini, modelBytes: files.reduce((sum, path) => sum + statSync(path).size, 0) };
}
