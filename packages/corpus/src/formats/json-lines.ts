import type { RawPair } from "../corpus-input.js";
import { peek, totalLength } from "../files/bytes.js";
import { splitLines } from "../files/lines.js";
import { chooseColumns } from "./columns.js";
import { type ReadContext, skippedPair } from "./reader.js";

const SAMPLE_LINES = 500;

/** One JSON object a line. Its keys, or those of its `translation`, are chosen among as a table's headings are. */
export async function* read(texts: AsyncIterable<string>, context: ReadContext): AsyncGenerator<RawPair[]> {
  const { file } = context;
  const { head, all } = await peek(splitLines(texts, file), (read) => totalLength(read) >= SAMPLE_LINES);
  const sample = head
    .flat()
    .slice(0, SAMPLE_LINES)
    .map(fieldsOf)
    .filter((fields) => fields !== undefined);
  // The fullest records settle the order of the keys.
  const fullestFirst = sample.toSorted((a, b) => b.size - a.size);
  const keys = [...new Set(fullestFirst.flatMap((fields) => [...fields.keys()]))].slice(0, 1000);
  const rows = sample.map((fields) => keys.map((key) => fields.get(key) ?? ""));
  const [sourceKey, targetKey] = chooseColumns(keys, rows, context).map((column) => keys[column]);
  const isOwnExport = sourceKey === "source" && targetKey === "target";
  let line = 0;
  for await (const lines of all) {
    yield lines.map((text) => {
      line++;
      const fields = fieldsOf(text);
      if (fields === undefined) return skippedPair(file, line, text.trim() === "" ? "empty" : "malformed");
      const [source, target] = [fields.get(sourceKey), fields.get(targetKey)];
      if (source === undefined || target === undefined) return skippedPair(file, line, "untranslated");
      return { source, target, file, line, ...(isOwnExport && entryOf(text)) };
    });
  }
}

/** Exported corrections say which entry each is for, or else two keys with one text would get one translation. */
function entryOf(line: string): Pick<RawPair, "context" | "count"> {
  if (!line.includes('"context"') && !line.includes('"count"')) return {};
  const { context, count, ...others } = JSON.parse(line);
  // Beside further fields, as in a data set, these two names may mean anything.
  if (Object.keys(others).length > 2) return {};
  return { ...(typeof context === "string" && { context }), ...(typeof count === "number" && { count }) };
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function fieldsOf(line: string): Map<string, string> | undefined {
  let value: unknown;
  try {
    value = line.trim() === "" ? undefined : JSON.parse(line);
  } catch {
    return undefined;
  }
  if (!isRecord(value)) return undefined;
  const entries = Object.entries(isRecord(value.translation) ? value.translation : value);
  return new Map(entries.filter((entry): entry is [string, string] => typeof entry[1] === "string"));
}
