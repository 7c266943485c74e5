import { stat } from "node:fs/promises";
import { FIRST_WORD, Vocabulary } from "@phrasemill/corpus";
import {
  type ArrayType,
  Database,
  errorCode,
  FileError,
  type NumericArray,
  sharedArray,
  writeAtomically,
} from "@phrasemill/runtime";
import { type GenericSchema, looseObject } from "valibot";
import {
  APPLICATION_ID,
  asModelError,
  checkHeader,
  connect,
  explainRefusal,
  FORMAT_VERSION,
  removeJournal,
  undoInterruptedWrite,
} from "./model-access.js";
import { checkStored, parseStored } from "./schemas.js";

const CHUNK_BYTES = 1 << 20;
const LONGEST_LOCK_MILLISECONDS = 10;

const SCHEMA = `
CREATE TABLE IF NOT EXISTS settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE IF NOT EXISTS words (side TEXT NOT NULL, id INTEGER NOT NULL, word TEXT NOT NULL, PRIMARY KEY (side, id)) WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS arrays (
  component TEXT NOT NULL, name TEXT NOT NULL, type TEXT NOT NULL, length INTEGER NOT NULL,
  byte_offset INTEGER NOT NULL, data BLOB NOT NULL, PRIMARY KEY (component, name, byte_offset)
);`;

const ARRAY_TYPES: Record<string, ArrayType<NumericArray>> = {
  Uint8Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
};

export type Side = "source" | "target";

interface ArrayChunk {
  name: string;
  type: string;
  length: number;
  byte_offset: number;
  data: Buffer;
}

/** The SQLite file that holds a model; docs/model-file.md gives its schema. */
export class ModelFile {
  private lockedAt = 0;

  private constructor(
    readonly path: string,
    readonly database: Database.Database,
  ) {}

  /**
   * Has `fill` write a new model, which takes the name `path` only when it is complete. With `resume`, it
   * starts from what an interrupted attempt had committed.
   */
  static async create<Result>(
    path: string,
    force: boolean,
    fill: (model: ModelFile) => Promise<Result>,
    resume = false,
  ): Promise<Result> {
    const existing = await stat(path).catch(() => undefined);
    if (existing !== undefined && !existing.isFile()) throw new FileError(path, "is not a plain file");
    if (existing !== undefined && !force)
      throw new FileError(path, "already exists; use --force to replace it");
    const write = async (temporaryPath: string): Promise<Result> => {
      const database = new Database(temporaryPath);
      try {
        database.exec(`PRAGMA page_size = 8192; PRAGMA synchronous = NORMAL;
          BEGIN; PRAGMA application_id = ${APPLICATION_ID}; ${SCHEMA} COMMIT;`);
        const result = await fill(new ModelFile(temporaryPath, database));
        database.pragma(`user_version = ${FORMAT_VERSION}`);
        await removeJournal(path);
        return result;
      } finally {
        database.close();
      }
    };
    return writeAtomically(path, write, resume);
  }

  /** Opens, read-only, the part of a model that its writer has committed so far. */
  static openDraft(path: string): ModelFile {
    return new ModelFile(path, connect(path, true));
  }

  /** Opens a finished model, read-only. */
  static open(path: string): ModelFile {
    let model: ModelFile | undefined;
    try {
      model = ModelFile.openDraft(path);
      model.checkHeader();
      return model;
    } catch (error) {
      model?.close();
      throw explainRefusal(error, path);
    }
  }

  /** Makes a change to a finished model: all of it or nothing, and on the disk when this returns. */
  static change<Result>(path: string, write: (model: ModelFile) => Result): Result {
    let database: Database.Database | undefined;
    try {
      database = connect(path, false);
      // EXTRA also flushes the journal's removal, which is the commit.
      database.pragma("synchronous = EXTRA");
      // A model is passed on as a file, so removed text must not linger in its free pages.
      database.pragma("secure_delete = ON");
      return database.transaction(write).immediate(new ModelFile(path, database));
    } catch (error) {
      if (!/^SQLITE_(READONLY|CANTOPEN)/.test(errorCode(error) ?? "")) throw asModelError(error, path);
      throw new FileError(path, "cannot be changed: the file or its folder is read-only");
    } finally {
      database?.close();
    }
  }

  /** Lends a finished model to `use`. */
  static read<Result>(path: string, use: (model: ModelFile) => Result): Result {
    const model = ModelFile.open(path);
    try {
      return model.reading(() => use(model));
    } catch (error) {
      throw asModelError(error, path);
    } finally {
      model.close();
    }
  }

  close(): void {
    this.database.close();
  }

  /** Runs `read` with writers locked out, which also spares SQLite from locking the file for every query. */
  reading<Result>(read: () => Result): Result {
    this.lock();
    try {
      return read();
    } finally {
      if (this.database.inTransaction) this.database.exec("COMMIT");
    }
  }

  /** In a long `reading`, lets a waiting writer have its turn. */
  yieldToWriters(): void {
    if (performance.now() - this.lockedAt < LONGEST_LOCK_MILLISECONDS) return;
    this.database.exec("COMMIT");
    this.lock();
  }

  private lock(): void {
    for (;;) {
      try {
        this.database.exec("BEGIN; PRAGMA user_version");
        this.lockedAt = performance.now();
        return;
      } catch (error) {
        if (this.database.inTransaction) this.database.exec("ROLLBACK");
        if (errorCode(error) !== "SQLITE_READONLY_ROLLBACK") throw error;
        undoInterruptedWrite(this.path);
      }
    }
  }

  private checkHeader(): void {
    const number = (name: string): number => this.database.pragma(name, { simple: true }) as number;
    this.reading(() =>
      checkHeader(this.path, {
        applicationId: number("application_id"),
        version: number("user_version"),
        bytes: number("page_size") * number("page_count"),
      }),
    );
  }

  /** Keeps all that `write` does, or nothing of it. */
  async transaction<Result>(write: () => Promise<Result>): Promise<Result> {
    this.database.exec("BEGIN");
    try {
      const result = await write();
      this.database.exec("COMMIT");
      return result;
    } catch (error) {
      if (this.database.inTransaction) this.database.exec("ROLLBACK");
      throw error;
    }
  }

  putSetting(name: string, value: unknown): void {
    this.database.prepare("INSERT OR REPLACE INTO settings VALUES (?, ?)").run(name, JSON.stringify(value));
  }

  setting<Value>(name: string, schema: GenericSchema<unknown, Value>): Value | undefined {
    const value = this.uncheckedSetting(name);
    return value === undefined ? undefined : checkStored(schema, value, this.path, `the setting "${name}"`);
  }

  private uncheckedSetting(name: string): unknown {
    const json = this.database.prepare("SELECT value FROM settings WHERE name = ?").pluck().get(name);
    return json === undefined ? undefined : parseStored(json as string, this.path, `the setting "${name}"`);
  }

  putVocabulary(side: Side, vocabulary: Vocabulary): void {
    const insert = this.database.prepare("INSERT OR REPLACE INTO words VALUES (?, ?, ?)");
    this.database.transaction(() => {
      for (let id = FIRST_WORD; id < vocabulary.size; id++) insert.run(side, id, vocabulary.words[id]);
    })();
  }

  vocabulary(side: Side): Vocabulary {
    // One JSON value crosses into JavaScript several times faster than a row for each word.
    const json = this.database
      .prepare("SELECT json_group_array(word) FROM (SELECT word FROM words WHERE side = ? ORDER BY id)")
      .pluck()
      .get(side);
    return Vocabulary.restore(JSON.parse(json as string));
  }

  /** Stores a flat object: its typed arrays as chunked blobs, and its other fields as one setting. Returns the arrays' size. */
  putComponent(component: string, fields: object): number {
    let size = 0;
    const insert = this.database.prepare("INSERT INTO arrays VALUES (?, ?, ?, ?, ?, ?)");
    const plainFields: Record<string, unknown> = {};
    this.database.transaction(() => {
      this.database.prepare("DELETE FROM arrays WHERE component = ?").run(component);
      for (const [name, value] of Object.entries(fields)) {
        if (!ArrayBuffer.isView(value)) {
          plainFields[name] = value;
          continue;
        }
        const bytes = Buffer.from(value.buffer, value.byteOffset, value.byteLength);
        size += bytes.length;
        const { length } = value as NumericArray;
        for (let offset = 0; offset === 0 || offset < bytes.length; offset += CHUNK_BYTES) {
          const chunk = bytes.subarray(offset, offset + CHUNK_BYTES);
          insert.run(component, name, value.constructor.name, length, offset, chunk);
        }
      }
      this.putSetting(component, plainFields);
    })();
    return size;
  }

  /** What `putComponent` stored, with the arrays in shared memory. */
  component<Fields extends object>(
    component: string,
    schema: GenericSchema<unknown, Fields>,
  ): Fields | undefined {
    const fields: Record<string, unknown> | undefined = this.setting(component, looseObject({}));
    if (fields === undefined) return undefined;
    const chunks = this.database.prepare<[string], ArrayChunk>("SELECT * FROM arrays WHERE component = ?");
    for (const chunk of chunks.iterate(component)) {
      fields[chunk.name] ??= sharedArray(ARRAY_TYPES[chunk.type], chunk.length);
      new Uint8Array((fields[chunk.name] as NumericArray).buffer).set(chunk.data, chunk.byte_offset);
    }
    return checkStored(schema, fields, this.path, `the component "${component}"`);
  }
}
