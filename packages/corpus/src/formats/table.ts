import type { RawPair } from "../corpus-input.js";
import { peek, totalLength } from "../files/bytes.js";
import { chooseColumns, filledCount, findHeader } from "./columns.js";
import { type ReadContext, skippedPair } from "./reader.js";

export interface Row {
  /** Trimmed. */
  cells: string[];
  line: number;
  isMalformed?: boolean;
}

const SAMPLE_ROWS = 500;

/** The most frequent of some counts, and the larger where two tie. */
export function mostFrequent(counts: readonly number[]): number {
  const times = new Map<number, number>();
  for (const count of counts) times.set(count, (times.get(count) ?? 0) + 1);
  return [...times].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** A pair for each row below the header. With `isWidthFixed`, a wider row has a stray separator in its text. */
export async function* pairsOfRows(
  batches: AsyncIterable<Row[]>,
  context: ReadContext,
  isWidthFixed = false,
): AsyncGenerator<RawPair[]> {
  const { file } = context;
  const { head, all } = await peek(
    batches,
    (read) => totalLength(read) >= SAMPLE_ROWS && read.some((rows) => rows.some(isFilled)),
  );
  const sample = head.flat().filter(isFilled).slice(0, SAMPLE_ROWS);
  if (sample.length === 0) return;
  const rows = sample.map(({ cells }) => cells);
  const { start, header } = findHeader(rows, context);
  const [source, target] = chooseColumns(header, rows.slice(start), context);
  const width = Math.max(
    header?.length ?? mostFrequent(rows.map((cells) => cells.length)),
    source + 1,
    target + 1,
  );
  const lastLineAbove = header === undefined ? 0 : sample[start - 1].line;
  for await (const batch of all) {
    yield batch
      .filter(({ line }) => line > lastLineAbove)
      .map(({ cells, line, isMalformed }) => {
        if (isMalformed || (isWidthFixed && filledCount(cells.slice(width)) > 0))
          return skippedPair(file, line, "malformed");
        if (header?.every((cell, column) => cell === cells[column])) return skippedPair(file, line, "header");
        return { source: cells[source] ?? "", target: cells[target] ?? "", file, line };
      });
  }
}

function isFilled({ cells }: Row): boolean {
  return filledCount(cells) > 0;
}
