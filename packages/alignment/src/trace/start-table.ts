import { readLines } from "@phrasemill/corpus";
import { FileError } from "@phrasemill/runtime";
import { splitWords } from "@phrasemill/text";

/** t(target | source), where the source `null` is NULL. */
export interface StartProbability {
  source: string | null;
  target: string;
  probability: number;
}

/** Reads lines of `source target probability`, in which the source word `NULL` is NULL. */
export async function readStartTable(path: string): Promise<StartProbability[]> {
  const table = (await readLines(path)).flatMap((line, index) => {
    const fields = splitWords(line);
    if (fields.length === 0) return [];
    const probability = Number(fields[2]);
    if (fields.length !== 3 || !(probability >= 0 && probability <= 1))
      throw new FileError(
        path,
        "expected a source word, a target word and a probability from 0 to 1",
        index + 1,
      );
    return [{ source: fields[0] === "NULL" ? null : fields[0], target: fields[1], probability }];
  });
  if (table.length === 0) throw new FileError(path, "is empty");
  return table;
}
