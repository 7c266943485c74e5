/**
 * The table `array_pages` holds large arrays of which a sentence needs little. A page is read when it is first
 * needed, so each has a checksum of its own.
 */

import { count } from "@phrasemill/engine";
import {
  type ArrayType,
  DamagedData,
  type NumericArray,
  type SqlDatabase,
  type SqlStatement,
  sharedArray,
} from "@phrasemill/runtime/portable";
import { crc32 } from "@phrasemill/runtime/zlib";
import * as v from "valibot";
import { fromBytePlanes, toBytePlanes } from "./byte-planes.js";
import { ARRAY_TYPES } from "./stored-arrays.js";

export const PAGES_SCHEMA = `
CREATE TABLE IF NOT EXISTS array_pages (
  component TEXT NOT NULL, name TEXT NOT NULL, page INTEGER NOT NULL, data BLOB NOT NULL, checksum INTEGER NOT NULL,
  PRIMARY KEY (component, name, page)
);`;

/** A page has this size before it is coded. */
const PAGE_BYTES = 1 << 16;

/** A component's setting records this much of each array in pages. */
export interface PagedShape {
  name: string;
  type: string;
  length: number;
}

export const pagedShape: v.GenericSchema<unknown, PagedShape> = v.object({
  name: v.string(),
  type: v.picklist([...ARRAY_TYPES.keys()]),
  length: count,
});

/** A paged array lies in shared memory. The items of a page that no thread has read are zeros. */
export interface PagedArray {
  component: string;
  name: string;
  items: NumericArray;
  isRead: Uint8Array;
}

/** A paged component must be used through `inRanges` or `readWhole`, since its arrays in pages are not filled. */
export interface PagedComponent<Fields> {
  fields: Fields;
  paged: PagedArray[];
}

/** An array in pages can only be asked for a range of its items. */
export interface Ranges<Items> {
  subarray(start: number, end: number): Items;
}

export type InRanges<Fields, Name extends keyof Fields> = Omit<Fields, Name> & {
  [Each in Name]: Ranges<Fields[Each]>;
};

const pageCount = (array: NumericArray): number => Math.ceil(array.byteLength / PAGE_BYTES);

function pageOf(array: NumericArray, page: number): NumericArray {
  const length = PAGE_BYTES / array.BYTES_PER_ELEMENT;
  return array.subarray(page * length, (page + 1) * length);
}

function checksumOf(component: string, name: string, page: number, data: Uint8Array): number {
  return crc32(data, crc32(`${component} ${name} ${page} `));
}

export function removePages(database: SqlDatabase, component: string): void {
  database.prepare("DELETE FROM array_pages WHERE component = ?").run(component);
}

export function putPages(
  database: SqlDatabase,
  component: string,
  name: string,
  array: NumericArray,
): PagedShape {
  const insert = database.prepare("INSERT INTO array_pages VALUES (?, ?, ?, ?, ?)");
  for (let page = 0; page < pageCount(array); page++) {
    const data = toBytePlanes(pageOf(array, page));
    insert.run(component, name, page, data, checksumOf(component, name, page, data));
  }
  return { name, type: array.constructor.name, length: array.length };
}

/** Makes the whole array at once, since pages that nothing has touched take no RAM. */
export function unreadArray(component: string, { name, type, length }: PagedShape): PagedArray {
  const items = sharedArray(ARRAY_TYPES.get(type) as ArrayType<NumericArray>, length);
  return { component, name, items, isRead: sharedArray(Uint8Array, pageCount(items)) };
}

export class PageReader implements Ranges<NumericArray> {
  private readonly select: SqlStatement<[string, string, number], { data: unknown; checksum: unknown }>;

  constructor(
    database: SqlDatabase,
    private readonly array: PagedArray,
  ) {
    this.select = database.prepare(
      "SELECT data, checksum FROM array_pages WHERE component = ? AND name = ? AND page = ?",
    );
  }

  subarray(start: number, end: number): NumericArray {
    const { items, isRead } = this.array;
    const length = PAGE_BYTES / items.BYTES_PER_ELEMENT;
    for (let page = Math.floor(start / length); page * length < end; page++)
      if (Atomics.load(isRead, page) === 0) this.read(page);
    return items.subarray(start, end);
  }

  /** Threads that race here write the same bytes. */
  private read(page: number): void {
    const { component, name, items, isRead } = this.array;
    const { data, checksum } = this.select.get(component, name, page) ?? {};
    const isWhole = data instanceof Uint8Array && checksum === checksumOf(component, name, page, data);
    if (!isWhole || !fromBytePlanes(data, pageOf(items, page)))
      throw new DamagedData(`the checksum of a page of the component "${component}" is wrong`);
    Atomics.store(isRead, page, 1);
  }
}

/** Opens a component for one thread. `Opened` is an `InRanges` that names all its arrays in pages. */
export function inRanges<Fields extends Opened, Opened>(
  database: SqlDatabase,
  { fields, paged }: PagedComponent<Fields>,
): Opened {
  const readers = paged.map((array) => [array.name, new PageReader(database, array)]);
  return { ...fields, ...Object.fromEntries(readers) };
}

/** Reads the pages that no thread has read yet. */
export function readWhole<Fields>(database: SqlDatabase, { fields, paged }: PagedComponent<Fields>): Fields {
  for (const array of paged) new PageReader(database, array).subarray(0, array.items.length);
  return fields;
}
