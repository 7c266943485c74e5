/** Tells from the header of an SQLite file whether it is a whole model that this release can read. */
import { FileError, fromLatin1, viewOf } from "@phrasemill/runtime/portable";
import { NOT_A_MODEL } from "./model-errors.js";

/** The id spells "PhrM" in ASCII. */
export const APPLICATION_ID = 0x5068724d;
export const FORMAT_VERSION = 3;
export const HEADER_BYTES = 100;

export interface Header {
  applicationId: number;
  version: number;
  bytes: number;
}

/** `size` is that of the file as it is. */
export function checkHeader(path: string, { applicationId, version, bytes }: Header, size: number): void {
  if (applicationId !== APPLICATION_ID) throw new FileError(path, NOT_A_MODEL);
  if (version === 0) throw new FileError(path, "the model is unfinished");
  if (version > FORMAT_VERSION) {
    const reason = `the model has format ${version}, and this release reads up to ${FORMAT_VERSION}`;
    throw new FileError(path, `${reason}; upgrade Phrasemill`);
  }
  if (size < bytes) throw new FileError(path, `the model is cut short: it has ${size} of its ${bytes} bytes`);
}

/** `start` holds a file's first bytes, and may be too short. */
export function parseHeader(start: Uint8Array): Header {
  const header = new Uint8Array(HEADER_BYTES);
  header.set(start.subarray(0, HEADER_BYTES));
  const view = viewOf(header);
  return {
    applicationId: fromLatin1(header).startsWith("SQLite format 3") ? view.getInt32(68) : 0,
    version: view.getInt32(60),
    bytes: view.getUint16(16) * view.getUint32(28),
  };
}
