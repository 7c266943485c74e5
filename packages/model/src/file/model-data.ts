import { Vocabulary } from "@phrasemill/corpus/portable";
import type { Side } from "@phrasemill/engine";
import { FileError, fromUtf8, type NumericArray, type SqlDatabase } from "@phrasemill/runtime/portable";
import { crc32 } from "@phrasemill/runtime/zlib";
import { array, type GenericSchema, looseObject, optional } from "valibot";
import { Checksums } from "./checksums.js";
import {
  type PagedComponent,
  pagedShape,
  putPages,
  readWhole,
  removePages,
  unreadArray,
} from "./paged-arrays.js";
import { type NamedArrays, putArrays, readArrays } from "./stored-arrays.js";
import { checkStored, parseStored } from "./stored-json.js";
import { putWords, wordsAsJson } from "./stored-words.js";

/** Reads and writes the parts of a model, wherever its database lies. docs/model-file.md gives the schema. */
export class ModelData {
  readonly checksums: Checksums;

  /** Errors call the model `path`. */
  constructor(
    readonly path: string,
    readonly database: SqlDatabase,
  ) {
    this.checksums = new Checksums(path, database);
  }

  get format(): number {
    return this.database.pragma("user_version", { simple: true }) as number;
  }

  /** Returns a number that differs between two trainings, and stays the same through corrections. */
  identity(): number {
    const parts = Object.entries(this.checksums.all()).filter(([part]) => /^(words|arrays) /.test(part));
    const texts = ["decoding", "report"].map((name) => fromUtf8(this.settingText(name) ?? new Uint8Array(0)));
    return crc32([...texts, parts].join());
  }

  close(): void {
    this.database.close();
  }

  /** Only a model on a disk has other writers. */
  yieldToWriters(): void {}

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
    return checkStored(schema, parseStored(fromUtf8(json), this.path, part), this.path, part);
  }

  protected settingText(name: string): Uint8Array | undefined {
    return this.database
      .prepare<[string], Uint8Array>("SELECT CAST(ifnull(value, '') AS BLOB) FROM settings WHERE name = ?")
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
