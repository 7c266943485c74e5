/** The routes by which the page's editor opens and saves a document. The server keeps nothing between the two. */
import type { FilledRow } from "@phrasemill/documents";
import type { SentenceSpan } from "@phrasemill/engine";
import type { RowsOriginal } from "@phrasemill/pipeline";
import type { Message } from "@phrasemill/text";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import type { SavedFile } from "../api-types.js";
import { HttpError } from "../http/errors.js";
import { uploadOf } from "../http/fields.js";
import { LARGEST_ROWS, LARGEST_TEXT_UPLOAD, LARGEST_UPLOAD } from "../http/limits.js";
import { BOOLEAN, INTEGER, listOf, MODEL_ID, NUMBER, object, TEXT } from "./schemas.js";
import type { Services } from "./services.js";
import { checkedFormat, FORM_BYTES, withUpload } from "./uploads.js";

interface Fields {
  model?: string;
  isText: boolean;
}

const FIELDS = { "model?": MODEL_ID, file: TEXT, isText: BOOLEAN };
const WORDS = listOf(TEXT);
const ROWS = listOf(
  object({
    part: INTEGER,
    start: INTEGER,
    end: INTEGER,
    source: TEXT,
    "translation?": TEXT,
    "isConfirmed?": BOOLEAN,
    "assessment?": object({
      confidence: NUMBER,
      omittedWords: WORDS,
      "guessedWords?": WORDS,
      "builtWords?": WORDS,
      "match?": object({ kind: TEXT, percent: NUMBER, source: TEXT, target: TEXT }),
    }),
  }),
);

export function editorFileRoutes(app: FastifyInstance, services: Services): void {
  const { models, documents } = services;
  const withOriginal = <Result>(
    request: FastifyRequest<{ Body: Fields }>,
    reply: FastifyReply,
    work: (original: RowsOriginal, signal: AbortSignal) => Promise<Result>,
  ): Promise<Result> => {
    const upload = uploadOf(request);
    return withUpload(upload, reply, services, async (signal) => {
      if (!request.body.isText) await checkedFormat(upload, documents);
      else if (upload.bytes.length > LARGEST_TEXT_UPLOAD)
        throw new HttpError(413, `The text is larger than the limit of ${LARGEST_TEXT_UPLOAD} bytes`);
      return work(request.body.isText ? upload.bytes.toString() : upload, signal);
    });
  };

  app.post<{ Body: Fields }>(
    "/api/editor/rows",
    {
      bodyLimit: LARGEST_UPLOAD + FORM_BYTES,
      config: { takesFile: true },
      schema: { hide: true, body: object(FIELDS) },
    },
    async (request, reply) => {
      const model = models.withId(request.body.model);
      const cut = (texts: Message[], isPlainText: boolean): Promise<SentenceSpan[][]> =>
        model.use((workers) => workers.run("sentencesOfTexts", { texts, isPlainText }));
      return withOriginal(request, reply, (original, signal) =>
        documents.openRows({ original, ...model.documentOptions }, cut, signal),
      );
    },
  );

  app.post<{ Body: Fields & { rows: string } }>(
    "/api/editor/save",
    {
      bodyLimit: LARGEST_UPLOAD + LARGEST_ROWS,
      config: { takesFile: true },
      schema: { hide: true, body: object({ ...FIELDS, rows: TEXT }) },
    },
    async (request, reply): Promise<SavedFile> => {
      const { documentOptions } = models.withId(request.body.model);
      const rows = parsed(request.body.rows);
      if (!request.validateInput(rows, ROWS))
        throw new HttpError(400, "Invalid request: rows must be a list of rows");
      const { bytes, ...remarks } = await withOriginal(request, reply, (original, signal) =>
        documents.saveRows({ original, rows: rows as FilledRow[], ...documentOptions }, signal),
      );
      return { content: Buffer.from(bytes).toString("base64"), ...remarks };
    },
  );
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
