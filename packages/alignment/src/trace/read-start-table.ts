import { readLines } from "@phrasemill/corpus";
import { FileError } from "@phrasemill/runtime";
import { splitWords } from "@phrasemill/text";
import type { StartProbability } from "./start-table.js";

/** Reads lines of `source target probability`, in which the source word `NULL` is NULL. */
export async function readStartTable(path: string): Promise<StartProbability[]> {
  const lineOf = new Map<string, number>();
  const table = (await readLines(path)).flatMap((line, index) => {
    const fields = splitWords(line);
    if (fields.length === 0) return [];
    const [source, target] = fields;
    const probability = fields.length === 3 ? parseProbability(fields[2]) : NaN;
    if (!(probability >= 0 && probability <= 1))
      throw new FileError(
        path,
        'expected a source word, a target word and a probability from 0 to 1, as in "das the 0.25"',
        index + 1,
      );
    const words = `${source} ${target}`;
    if (lineOf.has(words))
      throw new FileError(path, `"${words}" is on line ${lineOf.get(words)} too`, index + 1);
    lineOf.set(words, index + 1);
    return [{ source: source === "NULL" ? null : source, target, probability }];
  });
  if (table.length === 0) throw new FileError(path, "is empty");
  return table;
}

/** As in `0.25`, `0,25` or `1/4`. */
function parseProbability(text: string): number {
  const fraction = /^(\d+)\/(\d+)$/.exec(text);
  return fraction ? Number(fraction[1]) / Number(fraction[2]) : Number(text.replace(",", "."));
}
