/** The table `word_lists` holds vocabularies as JSON lists, which take half the room of a row for each word. */
import { FIRST_WORD } from "@phrasemill/corpus/portable";
import type { SqlDatabase } from "@phrasemill/runtime/portable";

const WORDS_PER_LIST = 64;

export const WORDS_SCHEMA = `
CREATE TABLE IF NOT EXISTS word_lists (side TEXT NOT NULL, first_id INTEGER NOT NULL, words TEXT NOT NULL, PRIMARY KEY (side, first_id));
CREATE VIEW IF NOT EXISTS words AS SELECT side, first_id + key AS id, value AS word FROM word_lists, json_each(words);`;

/** A word's place in `words` is its id. The caller provides the transaction. */
export function putWords(database: SqlDatabase, side: string, words: readonly string[]): void {
  database.prepare("DELETE FROM word_lists WHERE side = ?").run(side);
  const insert = database.prepare("INSERT INTO word_lists VALUES (?, ?, ?)");
  for (let id = FIRST_WORD; id < words.length; id += WORDS_PER_LIST)
    insert.run(side, id, JSON.stringify(words.slice(id, id + WORDS_PER_LIST)));
}

/** Returns the words from FIRST_WORD on. One JSON value reaches JavaScript several times faster than many rows. */
export function wordsAsJson(database: SqlDatabase, side: string): string {
  const hasLists = database.prepare("SELECT 1 FROM sqlite_schema WHERE name = 'word_lists'").get();
  // In format 1, `words` is a table.
  const query = hasLists
    ? `SELECT '[' || ifnull(group_concat(substr(words, 2, length(words) - 2)), '') || ']'
       FROM (SELECT words FROM word_lists WHERE side = ? ORDER BY first_id)`
    : "SELECT json_group_array(word) FROM (SELECT word FROM words WHERE side = ? ORDER BY id)";
  return database.prepare<[string], string>(query).pluck().get(side) as string;
}
