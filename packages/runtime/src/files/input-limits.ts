/** Bounds on input, far above what real files need. Past them a file is refused before it fills the memory. */

/** Characters in a line, a table's row, or a translation unit of an XML file. */
export const LONGEST_LINE = 4_000_000;
/** Characters between two XML tags elsewhere: Trados files embed whole documents there. */
export const LONGEST_XML_TEXT = 100_000_000;
export const DEEPEST_XML = 200;
/** Bytes of a file that cannot be streamed: MO, xlsx and its shared strings, a catalogue being filled. */
export const LARGEST_WHOLE_FILE: number = 256 * 2 ** 20;

const FREE_UNPACKED_BYTES = 16 * 2 ** 20;
const LARGEST_PACKING_RATIO = 400;

export function unpacksTooFar(packedBytes: number, unpackedBytes: number): boolean {
  return unpackedBytes > FREE_UNPACKED_BYTES + LARGEST_PACKING_RATIO * packedBytes;
}

export const UNPACKS_TOO_FAR: string = `unpacks to over ${LARGEST_PACKING_RATIO} times its size, which no text does`;
export const TOO_LONG: string = `is longer than the limit of ${LONGEST_LINE / 1e6} million characters`;
export const TOO_LARGE: string = `is larger than the limit of ${LARGEST_WHOLE_FILE / 2 ** 20} MB for its format`;
