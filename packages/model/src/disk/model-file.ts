import { statSync } from "node:fs";
import { stat } from "node:fs/promises";
import { Database, errorCode, FileError, uninterrupted, writeAtomically } from "@phrasemill/runtime";
import { APPLICATION_ID, checkHeader, FORMAT_VERSION } from "../file/header.js";
import { ModelData } from "../file/model-data.js";
import { asModelError } from "../file/model-errors.js";
import { PAGES_SCHEMA } from "../file/paged-arrays.js";
import { WORDS_SCHEMA } from "../file/stored-words.js";
import {
  connect,
  explainRefusal,
  lockOutWriters,
  removeJournal,
  undoInterruptedWrite,
} from "./model-access.js";

const LONGEST_LOCK_MILLISECONDS = 10;

const SCHEMA = `
CREATE TABLE IF NOT EXISTS settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);
${WORDS_SCHEMA}
${PAGES_SCHEMA}
CREATE TABLE IF NOT EXISTS arrays (
  component TEXT NOT NULL, name TEXT NOT NULL, type TEXT NOT NULL, length INTEGER NOT NULL,
  byte_offset INTEGER NOT NULL, data BLOB NOT NULL, PRIMARY KEY (component, name, byte_offset)
);`;

/** A model on a disk, which other threads and programs may read and change at the same time. */
export class ModelFile extends ModelData {
  private lockedAt = 0;
  private predecessorLock: Database.Database | undefined;

  private constructor(
    path: string,
    override readonly database: Database.Database,
  ) {
    super(path, database);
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
  override yieldToWriters(): void {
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
      checkHeader(
        this.path,
        {
          applicationId: number("application_id"),
          version: number("user_version"),
          bytes: number("page_size") * number("page_count"),
        },
        statSync(this.path).size,
      ),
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
}
