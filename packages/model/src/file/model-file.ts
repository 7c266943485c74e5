import { stat } from "node:fs/promises";
import { Vocabulary } from "@phrasemill/corpus";
import type { Side } from "@phrasemill/engine";
import {
  crc32,
  Database,
  errorCode,
  FileError,
  type NumericArray,
  uninterrupted,
  writeAtomically,
} from "@phrasemill/runtime";
import { array, type GenericSchema, looseObject, optional } from "valibot";
import { Checksums } from "./checksums.js";
import {
  APPLICATION_ID,
  asModelError,
  checkHeader,
  connect,
  explainRefusal,
  FORMAT_VERSION,
  lockOutWriters,
  removeJournal,
  undoInterruptedWrite,
} from "./model-access.js";
import {
  PAGES_SCHEMA,
  type PagedComponent,
  pagedShape,
  putPages,
  readWhole,
  removePages,
  unreadArray,
} from "./paged-arrays.js";
import { type NamedArrays, putArrays, readArrays } from "./stored-arrays.js";
import { checkStored, parseStored } from "./stored-json.js";
import { putWords, WORDS_SCHEMA, wordsAsJson } from "./stored-words.js";

const LONGEST_LOCK_MILLISECONDS = 10;

const SCHEMA = `
CREATE TABLE IF NOT EXISTS settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);
${WORDS_SCHEMA}
${PAGES_SCHEMA}
CREATE TABLE IF NOT EXISTS arrays (
  component TEXT NOT NULL, name TEXT NOT NULL, type TEXT NOT NULL, length INTEGER NOT NULL,
  byte_offset INTEGER NOT NULL, data BLOB NOT NULL, PRIMARY KEY (component, name, byte_offset)
);`;

/** A model is held in one SQLite file, whose schema docs/model-file.md gives. */
export class ModelFile {
  readonly checksums: Checksums;
  private lockedAt = 0;
  private predecessorLock: Database.Database | undefined;

  private constructor(
    readonly path: string,
    readonly database: Database.Database,
  ) {
    this.checksums = new Checksums(path, database);
  }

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
    let draft: ModelFile | undefined;
    const write = async (temporaryPath: string): Promise<Result> => {
      const database = new Database(temporaryPath);
      try {
        database.exec(`PRAGMA page_size = 8192; PRAGMA synchronous = NORMAL;
          BEGIN; PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = 0; ${SCHEMA} COMMIT;`);
        draft = new ModelFile(temporaryPath, database);
        if (draft.settingText("checksums") === undefined) draft.clear();
        const result = await fill(draft);
        database.pragma(`user_version = ${FORMAT_VERSION}`);
        await removeJournal(path);
        return result;
      } finally {
        database.close();
        // Windows cannot replace an open file.
        if (process.platform === "win32") draft?.predecessorLock?.close();
      }
    };
    try {
      return await writeAtomically(path, write, { resume, sparesNewcomer: true });
    } finally {
      draft?.predecessorLock?.close();
    }
  }

  /** Keeps changes out of the model at `path` until this draft has replaced it, since they would be lost. */
  freezePredecessor(path: string): void {
    this.predecessorLock ??= lockOutWriters(path);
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
  static change<Result>(
    path: string,
    write: (model: ModelFile) => Result,
    waitMilliseconds?: number,
  ): Result {
    let database: Database.Database | undefined;
    try {
      database = connect(path, false, waitMilliseconds);
      // EXTRA also flushes the journal's removal, which is the commit.
      database.pragma("synchronous = EXTRA");
      // A model is passed on as a file, so removed text must not linger in its free pages.
      database.pragma("secure_delete = ON");
      // All waiting is done here, before there is a journal that Ctrl-C could leave behind.
      const model = new ModelFile(path, database.exec("BEGIN EXCLUSIVE"));
      return uninterrupted(() => {
        const result = write(model);
        model.database.exec("COMMIT");
        return result;
      });
    } catch (error) {
      if (!/^SQLITE_(READONLY(?!_DBMOVED)|CANTOPEN)/.test(errorCode(error) ?? ""))
        throw asModelError(error, path);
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

  get format(): number {
    return this.database.pragma("user_version", { simple: true }) as number;
  }

  /** Returns a number that differs between two trainings, and stays the same through corrections. */
  identity(): number {
    const parts = Object.entries(this.checksums.all()).filter(([part]) => /^(words|arrays) /.test(part));
    return crc32([this.settingText("decoding"), this.settingText("report"), parts].join());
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

  /** Empties a draft. */
  clear(): void {
    this.database.transaction(() => {
      this.database.exec(
        "DELETE FROM settings; DELETE FROM word_lists; DELETE FROM arrays; DELETE FROM array_pages",
      );
      const views = "SELECT name FROM sqlite_schema WHERE type = 'table' AND name GLOB 'phrase_blocks_[0-9]'";
      for (const table of this.database.prepare(views).pluck().all())
        this.database.exec(`DROP TABLE ${table}`);
      this.checksums.store({});
    })();
  }

  putSetting(name: string, value: unknown): void {
    const json = JSON.stringify(value);
    this.database.transaction(() => {
      this.database.prepare("INSERT OR REPLACE INTO settings VALUES (?, ?)").run(name, json);
      this.checksums.record(`setting ${name}`, crc32(json));
    })();
  }

  /** The caller provides the transaction. */
  removeSetting(name: string): void {
    this.database.prepare("DELETE FROM settings WHERE name = ?").run(name);
    this.checksums.record(`setting ${name}`, undefined);
  }

  setting<Value>(name: string, schema: GenericSchema<unknown, Value>): Value | undefined {
    const json = this.settingText(name);
    const part = `the setting "${name}"`;
    this.checksums.verify(`setting ${name}`, json === undefined ? undefined : crc32(json), part);
    if (json === undefined) return undefined;
    return checkStored(schema, parseStored(json.toString(), this.path, part), this.path, part);
  }

  private settingText(name: string): Buffer | undefined {
    return this.database
      .prepare<[string], Buffer>("SELECT CAST(ifnull(value, '') AS BLOB) FROM settings WHERE name = ?")
      .pluck()
      .get(name);
  }

  putVocabulary(side: Side, vocabulary: Vocabulary): void {
    this.database.transaction(() => {
      putWords(this.database, side, vocabulary.words);
      this.checksums.record(`words ${side}`, checksumOfWords(wordsAsJson(this.database, side)));
    })();
  }

  vocabulary(side: Side): Vocabulary {
    const json = wordsAsJson(this.database, side);
    this.checksums.verify(`words ${side}`, checksumOfWords(json), `the ${side} words`);
    return Vocabulary.restore(parseStored(json, this.path, `the list of ${side} words`) as string[]);
  }

  /**
   * Stores a flat object: its typed arrays as chunked blobs, or in pages if `paged` names them, and its other fields
   * as one setting. Returns the chunks' size.
   */
  putComponent(component: string, fields: object, paged: readonly string[] = []): number {
    const arrays: NamedArrays = {};
    const plainFields: Record<string, unknown> = {};
    for (const [name, value] of Object.entries(fields)) {
      if (ArrayBuffer.isView(value)) arrays[name] = value as NumericArray;
      else plainFields[name] = value;
    }
    return this.database.transaction(() => {
      removePages(this.database, component);
      if (paged.length > 0)
        plainFields.paged = paged.map((name) => putPages(this.database, component, name, arrays[name]));
      for (const name of paged) delete arrays[name];
      const { checksum, bytes } = putArrays(this.database, component, arrays);
      this.checksums.record(`arrays ${component}`, checksum);
      this.putSetting(component, plainFields);
      return bytes;
    })();
  }

  /** The caller provides the transaction. */
  removeComponent(component: string): void {
    this.putComponent(component, {});
    this.removeSetting(component);
  }

  /** Reads a component that a whole model must have, and throws if it is missing. */
  requiredComponent<Fields extends object>(
    component: string,
    schema: GenericSchema<unknown, Fields>,
  ): Fields {
    const fields = this.component(component, schema);
    if (fields === undefined)
      throw new FileError(this.path, `the model is damaged: it lacks its ${component}`);
    return fields;
  }

  /** Reads what `putComponent` stored, and puts the arrays in shared memory. */
  component<Fields extends object>(
    component: string,
    schema: GenericSchema<unknown, Fields>,
  ): Fields | undefined {
    const stored = this.pagedComponent(component, schema);
    return stored && readWhole(this.database, stored);
  }

  /** Works like `component`, but leaves the arrays in pages unread. */
  pagedComponent<Fields extends object>(
    component: string,
    schema: GenericSchema<unknown, Fields>,
  ): PagedComponent<Fields> | undefined {
    const setting = this.setting(component, looseObject({ paged: optional(array(pagedShape)) }));
    if (setting === undefined) return undefined;
    const { paged: shapes = [], ...plainFields } = setting;
    const part = `the component "${component}"`;
    const { arrays, checksum } = readArrays(this.database, component, this.checksums.exist);
    this.checksums.verify(`arrays ${component}`, checksum, part);
    const paged = shapes.map((shape) => unreadArray(component, shape));
    for (const { name, items } of paged) arrays[name] = items;
    return { fields: checkStored(schema, { ...plainFields, ...arrays }, this.path, part), paged };
  }
}

function checksumOfWords(json: string): number | undefined {
  return json === "[]" ? undefined : crc32(json);
}
