import type { SqlDatabase } from "@phrasemill/runtime/portable";
import { Block } from "./phrase-block.js";

/** Returns the block that the index gives for a phrase, or nothing if it fails its checksum. */
export type BlockReader = (source: string) => Block | undefined;

/** Each thread has these caches. SQLite's need only hold the index, and the blocks take up to 12 MB. */
const PAGE_CACHE_KIB = 2000;
const CACHED_BLOCKS = 8192;

export function blockReader(database: SqlDatabase, table: string): BlockReader {
  const holdingPhrase = `FROM ${table} WHERE first <= ? ORDER BY first DESC LIMIT 1`;
  // A table that is being written may change, and a browser has the whole file in RAM already.
  if (!database.readonly) {
    const select = database.prepare<[string]>(`SELECT data ${holdingPhrase}`).pluck();
    return (source) => Block.checked(select.get(source));
  }
  database.exec(`PRAGMA cache_size = -${PAGE_CACHE_KIB}`);
  // Searching the index takes an eighth of the time of fetching a block, and common words lead to the same blocks.
  const selectNumber = database.prepare<[string], number>(`SELECT rowid ${holdingPhrase}`).pluck();
  const selectData = database.prepare<[number]>(`SELECT data FROM ${table} WHERE rowid = ?`).pluck();
  const numbers = new Float64Array(CACHED_BLOCKS);
  const blocks = new Array<Block | undefined>(CACHED_BLOCKS);
  return (source) => {
    const number = selectNumber.get(source);
    if (number === undefined) return undefined;
    const slot = number & (CACHED_BLOCKS - 1);
    if (numbers[slot] !== number) {
      blocks[slot] = Block.checked(selectData.get(number));
      numbers[slot] = number;
    }
    return blocks[slot];
  };
}
