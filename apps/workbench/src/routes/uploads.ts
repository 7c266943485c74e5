/** What the routes that take a file have in common. */
import { formatNamed } from "@phrasemill/documents";
import { FileError } from "@phrasemill/runtime";
import type { FastifyReply } from "fastify";
import type { DocumentWorkers } from "../documents/document-workers.js";
import { HttpError } from "../http/errors.js";
import type { Upload } from "../http/fields.js";
import { FILES_UNDER_WAY, LARGEST_TEXT_UPLOAD, LARGEST_UPLOAD } from "../http/limits.js";
import type { Services } from "./services.js";

/** For the other fields of the form. */
export const FORM_BYTES: number = 2 ** 14;

/** Admits work on a file while there is room, stops it if the client hangs up, and blames the file's faults on the client. */
export async function withUpload<Result>(
  upload: Upload,
  reply: FastifyReply,
  { queue, documents }: Services,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  if (documents.filesUnderWay >= FILES_UNDER_WAY)
    throw new HttpError(429, "The server is busy with other files; try again shortly");
  const hangUp = new AbortController();
  reply.raw.once("close", () => hangUp.abort(new HttpError(400, "The client has hung up")));
  documents.filesUnderWay++;
  try {
    return await queue.run([], () => work(hangUp.signal));
  } catch (error) {
    throw error instanceof FileError && error.file.startsWith(upload.name)
      ? new HttpError(400, error.message)
      : error;
  } finally {
    documents.filesUnderWay--;
  }
}

export async function checkedFormat(upload: Upload, documents: DocumentWorkers): Promise<string> {
  const { name, bytes } = upload;
  // What it unpacks to would escape the limits.
  if (bytes[0] === 0x1f && bytes[1] === 0x8b)
    throw new HttpError(400, `${name} is packed with gzip; unpack it first`);
  const format = await documents.formatOf(upload);
  const limit = formatNamed(format).isBinary ? LARGEST_UPLOAD : LARGEST_TEXT_UPLOAD;
  if (bytes.length > limit)
    throw new HttpError(
      413,
      `${name} has ${bytes.length} bytes, and the limit for its format is ${limit} bytes`,
    );
  return format;
}
