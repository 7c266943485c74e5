import { checkpoint, type RunOptions } from "@phrasemill/runtime";
import type Database from "better-sqlite3";
import { RowReader } from "../storage/packed-row.js";
import {
  PhrasePair,
  type PhraseTable,
  TARGET_GIVEN_SOURCE,
  type TableLayout,
} from "../storage/phrase-pair.js";
import { PhraseWriter } from "../storage/phrase-writer.js";
import { COARSE_STEPS_PER_NAT } from "./build-table.js";

const ROWS_PER_REPORT = 10_000;
/** Enough to meet a pair to which smoothing gives next to nothing back. */
const ROWS_FOR_DISCOUNT = 20_000;

/**
 * Writes a table into `database`, and returns its layout there. With `quantize`, which is for trained tables only,
 * the scores are rounded as training rounds them. The caller provides the transaction.
 */
export async function copyPhraseTable(
  table: PhraseTable,
  database: Database.Database,
  options: RunOptions & { quantize: boolean },
): Promise<TableLayout> {
  const layout = options.quantize
    ? { ...table.layout, scoring: { discount: discountOf(table), stepsPerNat: COARSE_STEPS_PER_NAT } }
    : table.layout;
  const writer = new PhraseWriter(database, layout);
  const total = table.count();
  let done = 0;
  for (const { source, pairs } of table.rows()) {
    writer.add(source, pairs);
    if (++done % ROWS_PER_REPORT !== 0) continue;
    options.onProgress?.({ stage: "Copying phrases", done, total });
    await checkpoint(options.signal);
  }
  writer.finish();
  return layout;
}

/** A table without `scoring` does not record its discount, which is the most that any pair has lost from its count. */
function discountOf(table: PhraseTable): number {
  const reader = new RowReader(table.layout);
  const pair = new PhrasePair(table.layout);
  let discount = 0;
  let rows = 0;
  for (const { pairs } of table.rows()) {
    for (reader.open(pairs); reader.next(pair); ) {
      // A larger count would magnify the rounding of its score.
      if (pair.count === 1)
        discount = Math.max(discount, 1 - pair.sourceCount * Math.exp(pair.scores[TARGET_GIVEN_SOURCE]));
    }
    if (++rows === ROWS_FOR_DISCOUNT) break;
  }
  return discount;
}
