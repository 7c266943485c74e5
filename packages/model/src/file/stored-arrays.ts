/** The table `arrays` holds a component's typed arrays, in chunks. */

import {
  type ArrayType,
  DamagedData,
  type NumericArray,
  type SqlDatabase,
  sharedArray,
} from "@phrasemill/runtime/portable";
import { crc32 } from "@phrasemill/runtime/zlib";
import { fromBytePlanes, toBytePlanes } from "./byte-planes.js";

/** A chunk has this size before it is coded. */
const CHUNK_BYTES = 1 << 20;
/** This suffix follows the type of a chunk that is stored as byte planes. Format 1 stores the raw bytes. */
const IN_PLANES = " in planes";

export const ARRAY_TYPES: ReadonlyMap<string, ArrayType<NumericArray>> = new Map(
  Object.entries({ Int8Array, Uint8Array, Uint16Array, Int32Array, Uint32Array, Float32Array, Float64Array }),
);

interface Chunk {
  name: string;
  type: string;
  length: number;
  byte_offset: number;
  data: Uint8Array;
}

export type NamedArrays = Record<string, NumericArray>;

/** A component's checksum is the sum of its chunks', so that their order does not matter. */
function addChecksum(sum: number | undefined, { name, type, length, byte_offset, data }: Chunk): number {
  return ((sum ?? 0) + crc32(data, crc32(`${name} ${type} ${length} ${byte_offset} `))) >>> 0;
}

function chunkAt(array: NumericArray, byteOffset: number): NumericArray {
  return array.subarray(
    byteOffset / array.BYTES_PER_ELEMENT,
    (byteOffset + CHUNK_BYTES) / array.BYTES_PER_ELEMENT,
  );
}

function fromMemory(data: Uint8Array, { buffer, byteOffset, byteLength }: NumericArray): boolean {
  if (data.length === byteLength) new Uint8Array(buffer).set(data, byteOffset);
  return data.length === byteLength;
}

/** Stores the arrays, and returns their checksum, unless there are none, and their size as stored. */
export function putArrays(
  database: SqlDatabase,
  component: string,
  arrays: NamedArrays,
): { checksum: number | undefined; bytes: number } {
  database.prepare("DELETE FROM arrays WHERE component = ?").run(component);
  const insert = database.prepare("INSERT INTO arrays VALUES (?, ?, ?, ?, ?, ?)");
  let checksum: number | undefined;
  let bytes = 0;
  for (const [name, array] of Object.entries(arrays)) {
    const type = array.constructor.name + IN_PLANES;
    for (let offset = 0; offset === 0 || offset < array.byteLength; offset += CHUNK_BYTES) {
      const data = toBytePlanes(chunkAt(array, offset));
      const chunk = { name, type, length: array.length, byte_offset: offset, data };
      insert.run(component, name, type, array.length, offset, data);
      checksum = addChecksum(checksum, chunk);
      bytes += data.length;
    }
  }
  return { checksum, bytes };
}

/** Reads a component's arrays into shared memory. The chunks must fit together, which is format 1's only check. */
export function readArrays(
  database: SqlDatabase,
  component: string,
  withChecksum: boolean,
): { arrays: NamedArrays; checksum: number | undefined } {
  const misfit = (): DamagedData => new DamagedData(`the arrays of "${component}" do not fit together`);
  const chunkCount = database
    .prepare<[string], number>("SELECT count(*) FROM arrays WHERE component = ?")
    .pluck()
    .get(component) as number;
  const chunks = database.prepare<[string], Chunk>(
    "SELECT * FROM arrays WHERE component = ? ORDER BY name, byte_offset",
  );
  const arrays: NamedArrays = {};
  let checksum: number | undefined;
  let array: NumericArray = new Uint8Array(0);
  let filled = 0;
  for (const chunk of chunks.iterate(component)) {
    const { name, length, data } = chunk;
    const typeName = String(chunk.type).replace(IN_PLANES, "");
    if (!Object.hasOwn(arrays, name)) {
      const type = ARRAY_TYPES.get(typeName);
      const isPossible = length >= 0 && length <= chunkCount * CHUNK_BYTES;
      if (filled < array.byteLength || type === undefined || !isPossible) throw misfit();
      array = arrays[name] = sharedArray(type, Math.floor(length));
      filled = 0;
    }
    if (!(data instanceof Uint8Array) || chunk.byte_offset !== filled) throw misfit();
    const part = chunkAt(array, filled);
    const fill = typeName === chunk.type ? fromMemory : fromBytePlanes;
    if (!fill(data, part)) throw misfit();
    filled += part.byteLength;
    if (withChecksum) checksum = addChecksum(checksum, chunk);
  }
  if (filled < array.byteLength) throw misfit();
  return { arrays, checksum };
}
