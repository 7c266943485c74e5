/** A model file gets the table `corrections` with its first correction. */
import type { AlignedCorrection, Correction, EntryPair } from "@phrasemill/engine";
import { crc32 } from "@phrasemill/runtime/zlib";
import * as v from "valibot";
import type { ModelData } from "../file/model-data.js";
import { checkStored, parseStored } from "../file/stored-json.js";

const schema = (hasChecksums: boolean): string => `CREATE TABLE IF NOT EXISTS corrections (
  id INTEGER PRIMARY KEY AUTOINCREMENT, source TEXT NOT NULL, target TEXT NOT NULL, time TEXT NOT NULL,
  sentences TEXT NOT NULL${hasChecksums ? ", checksum INTEGER" : ""}
)`;

const words = v.array(v.string());
const sentences = v.array(
  v.object({
    source: v.string(),
    target: v.string(),
    sourceWords: words,
    targetWords: words,
    // Each sentence repeats the entry of its correction, which spares the table two columns that older models lack.
    context: v.optional(v.string()),
    count: v.optional(v.number()),
    links: v.pipe(v.string(), v.regex(/^(?:\d+-\d+(?: |$))*$/)),
  }),
);

export type NewCorrection = Omit<AlignedCorrection, "id">;

function hasTable({ database }: ModelData): boolean {
  return database.prepare("SELECT 1 FROM sqlite_schema WHERE name = 'corrections'").get() !== undefined;
}

interface Row extends Correction {
  sentences: string;
  checksum?: number;
}

function checksumOfRow({ id, source, target, time, sentences }: Row): number {
  return crc32([id, source, target, time, sentences].join("\n"));
}

function checksumOfIds(ids: readonly number[]): number | undefined {
  return ids.length === 0 ? undefined : crc32(ids.join("\n"));
}

function storedIds(file: ModelData): number[] {
  if (!hasTable(file)) return [];
  return file.database.prepare<[], number>("SELECT id FROM corrections ORDER BY id").pluck().all();
}

/** The list of ids has a checksum of its own, which shows a row that has vanished. */
function checkedIds(file: ModelData): number[] {
  const ids = storedIds(file);
  file.checksums.verify("corrections", checksumOfIds(ids), "the list of corrections");
  return ids;
}

function rowsAfter(file: ModelData, lastId: number): Row[] {
  const ids = checkedIds(file).filter((id) => id > lastId);
  if (ids.length === 0) return [];
  const select = file.database.prepare<[number], Row>("SELECT * FROM corrections WHERE id = ?");
  return ids.map((id) => {
    const row = select.get(id);
    if (row === undefined || (file.checksums.exist && row.checksum !== checksumOfRow(row)))
      throw file.checksums.mismatch(`correction ${id}`);
    return row;
  });
}

export function countCorrections(file: ModelData): number {
  return checkedIds(file).length;
}

/** Lists the corrections, oldest first. */
export function listCorrections(file: ModelData): Correction[] {
  return correctionsAfter(file, 0).map(({ sentences: _, ...correction }) => correction);
}

export function correctionsAfter(file: ModelData, lastId: number): AlignedCorrection[] {
  return rowsAfter(file, lastId).map(({ checksum: _, ...row }) => {
    const part = `correction ${row.id}`;
    const stored = checkStored(sentences, parseStored(row.sentences, file.path, part), file.path, part);
    return { ...row, ...entryOf(stored[0] ?? {}), sentences: stored };
  });
}

/** Returns those of a pair's context and count that it has. */
export function entryOf({ context, count }: Partial<EntryPair>): Pick<EntryPair, "context" | "count"> {
  return { ...(context !== undefined && { context }), ...(count !== undefined && { count }) };
}

/** The caller provides the transaction, here and below. Any `givenIds` must rise, from above all stored ones. */
export function insertCorrections(
  file: ModelData,
  corrections: readonly NewCorrection[],
  givenIds: readonly number[] = [],
): Correction[] {
  const { database, checksums } = file;
  const ids = checkedIds(file);
  database.exec(schema(checksums.exist));
  const insert = database.prepare<unknown[], Row>(
    "INSERT INTO corrections (id, source, target, time, sentences) VALUES (?, ?, ?, ?, ?) RETURNING *",
  );
  const seal = checksums.exist
    ? database.prepare("UPDATE corrections SET checksum = ? WHERE id = ?")
    : undefined;
  const inserted = corrections.map((correction, at) => {
    const { source, target, time } = correction;
    const sentences = correction.sentences.map((sentence) => ({ ...sentence, ...entryOf(correction) }));
    const row = insert.get(givenIds[at] ?? null, source, target, time, JSON.stringify(sentences)) as Row;
    seal?.run(checksumOfRow(row), row.id);
    ids.push(row.id);
    return { id: row.id, source, target, time, ...entryOf(correction) };
  });
  checksums.record("corrections", checksumOfIds(ids));
  return inserted;
}

/** Removes these corrections. If some do not exist, it removes none and returns the missing ids. */
export function deleteCorrections(file: ModelData, ids: readonly number[]): number[] {
  const kept = new Set(checkedIds(file));
  const missing = ids.filter((id) => !kept.has(id));
  if (missing.length > 0) return missing;
  for (const id of ids) {
    file.database.prepare("DELETE FROM corrections WHERE id = ?").run(id);
    kept.delete(id);
  }
  file.checksums.record("corrections", checksumOfIds([...kept]));
  return [];
}

/** Copies the corrections into a model that has none. They keep their ids, and a removed one's id is not reused. */
export function copyCorrections(from: ModelData, to: ModelData): void {
  if (!hasTable(from)) return;
  to.database.exec(schema(true));
  const lastId = from.database
    .prepare("SELECT seq FROM sqlite_sequence WHERE name = 'corrections'")
    .pluck()
    .get();
  to.database.prepare("INSERT INTO sqlite_sequence VALUES ('corrections', ?)").run(lastId ?? 0);
  const insert = to.database.prepare("INSERT INTO corrections VALUES (?, ?, ?, ?, ?, ?)");
  for (const row of rowsAfter(from, 0))
    insert.run(row.id, row.source, row.target, row.time, row.sentences, checksumOfRow(row));
  to.checksums.record("corrections", checksumOfIds(storedIds(to)));
}

export function dropCorrections(file: ModelData): void {
  file.database.exec("DROP TABLE IF EXISTS corrections");
  file.checksums.record("corrections", undefined);
}
