/** The table `arrays`: a component's typed arrays, in chunks. */

import type { Database } from "@phrasemill/runtime";
import { type ArrayType, crc32, DamagedData, type NumericArray, sharedArray } from "@phrasemill/runtime";

const CHUNK_BYTES = 1 << 20;

const ARRAY_TYPES: ReadonlyMap<string, ArrayType<NumericArray>> = new Map(
  Object.entries({ Uint8Array, Uint16Array, Int32Array, Uint32Array, Float32Array, Float64Array }),
);

interface Chunk {
  name: string;
  type: string;
  length: number;
  byte_offset: number;
  data: Buffer;
}

export type NamedArrays = Record<string, NumericArray>;

/** A component's checksum is the sum of its chunks', so that their order does not matter. */
function addChecksum(sum: number | undefined, { name, type, length, byte_offset, data }: Chunk): number {
  return ((sum ?? 0) + crc32(data, crc32(`${name} ${type} ${length} ${byte_offset} `))) >>> 0;
}

/** Returns their checksum, unless there are none. */
export function putArrays(
  database: Database.Database,
  component: string,
  arrays: NamedArrays,
): number | undefined {
  database.prepare("DELETE FROM arrays WHERE component = ?").run(component);
  const insert = database.prepare(
    "INSERT INTO arrays VALUES (?, @name, @type, @length, @byte_offset, @data)",
  );
  let checksum: number | undefined;
  for (const [name, array] of Object.entries(arrays)) {
    const bytes = Buffer.from(array.buffer, array.byteOffset, array.byteLength);
    for (let offset = 0; offset === 0 || offset < bytes.length; offset += CHUNK_BYTES) {
      const data = bytes.subarray(offset, offset + CHUNK_BYTES);
      const chunk = { name, type: array.constructor.name, length: array.length, byte_offset: offset, data };
      insert.run(component, chunk);
      checksum = addChecksum(checksum, chunk);
    }
  }
  return checksum;
}

/** Reads them into shared memory. The chunks must fit together, which is all that format 1 can show. */
export function readArrays(
  database: Database.Database,
  component: string,
  withChecksum: boolean,
): { arrays: NamedArrays; checksum: number | undefined } {
  const misfit = (): DamagedData => new DamagedData(`the arrays of "${component}" do not fit together`);
  const fileBytes = database
    .prepare("SELECT page_count * page_size FROM pragma_page_count, pragma_page_size")
    .pluck()
    .get() as number;
  const chunks = database.prepare<[string], Chunk>(
    "SELECT * FROM arrays WHERE component = ? ORDER BY name, byte_offset",
  );
  const arrays: NamedArrays = {};
  let checksum: number | undefined;
  let bytes: Uint8Array = new Uint8Array(0);
  let filled = 0;
  for (const chunk of chunks.iterate(component)) {
    const { name, length, data } = chunk;
    if (!Object.hasOwn(arrays, name)) {
      const type = ARRAY_TYPES.get(chunk.type);
      if (filled < bytes.length || type === undefined || !(length >= 0 && length <= fileBytes))
        throw misfit();
      arrays[name] = sharedArray(type, Math.floor(length));
      bytes = new Uint8Array(arrays[name].buffer);
      filled = 0;
    }
    if (!Buffer.isBuffer(data) || chunk.byte_offset !== filled || filled + data.length > bytes.length)
      throw misfit();
    bytes.set(data, filled);
    filled += data.length;
    if (withChecksum) checksum = addChecksum(checksum, chunk);
  }
  if (filled < bytes.length) throw misfit();
  return { arrays, checksum };
}
