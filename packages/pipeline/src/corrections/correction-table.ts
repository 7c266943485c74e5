/** The table `corrections`, which a model file gets with its first correction. */
import * as v from "valibot";
import type { ModelFile } from "../model/model-file.js";
import { checkStored, parseStored } from "../model/schemas.js";
import type { AlignedCorrection, Correction } from "./correction.js";

const SCHEMA = `CREATE TABLE IF NOT EXISTS corrections (
  id INTEGER PRIMARY KEY AUTOINCREMENT, source TEXT NOT NULL, target TEXT NOT NULL, time TEXT NOT NULL,
  sentences TEXT NOT NULL
)`;

const words = v.array(v.string());
const sentences = v.array(
  v.object({
    source: v.string(),
    target: v.string(),
    sourceWords: words,
    targetWords: words,
    links: v.pipe(v.string(), v.regex(/^(?:\d+-\d+(?: |$))*$/)),
  }),
);

export type NewCorrection = Omit<AlignedCorrection, "id">;

function hasTable({ database }: ModelFile): boolean {
  return database.prepare("SELECT 1 FROM sqlite_schema WHERE name = 'corrections'").get() !== undefined;
}

export function countCorrections(file: ModelFile): number {
  if (!hasTable(file)) return 0;
  return file.database.prepare("SELECT count(*) FROM corrections").pluck().get() as number;
}

/** Oldest first. */
export function listCorrections(file: ModelFile): Correction[] {
  if (!hasTable(file)) return [];
  return file.database
    .prepare<[], Correction>("SELECT id, source, target, time FROM corrections ORDER BY id")
    .all();
}

export function correctionsAfter(file: ModelFile, id: number): AlignedCorrection[] {
  if (!hasTable(file)) return [];
  return file.database
    .prepare<[number], Correction & { sentences: string }>(
      "SELECT * FROM corrections WHERE id > ? ORDER BY id",
    )
    .all(id)
    .map((row) => {
      const part = `correction ${row.id}`;
      return {
        ...row,
        sentences: checkStored(sentences, parseStored(row.sentences, file.path, part), file.path, part),
      };
    });
}

/** The caller provides the transaction. */
export function insertCorrections(
  { database }: ModelFile,
  corrections: readonly NewCorrection[],
): Correction[] {
  database.exec(SCHEMA);
  const insert = database.prepare(
    "INSERT INTO corrections (source, target, time, sentences) VALUES (?, ?, ?, ?)",
  );
  return corrections.map(({ source, target, time, sentences }) => {
    const id = Number(insert.run(source, target, time, JSON.stringify(sentences)).lastInsertRowid);
    return { id, source, target, time };
  });
}

export function hasCorrection(file: ModelFile, id: number): boolean {
  return (
    hasTable(file) && file.database.prepare("SELECT 1 FROM corrections WHERE id = ?").get(id) !== undefined
  );
}

export function deleteCorrection({ database }: ModelFile, id: number): void {
  database.prepare("DELETE FROM corrections WHERE id = ?").run(id);
}
