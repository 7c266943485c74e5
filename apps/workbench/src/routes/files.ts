import { extname, parse } from "node:path";
import type { LineResult } from "@phrasemill/engine";
import type { FileReport } from "@phrasemill/pipeline";
import type { Message } from "@phrasemill/text";
import type { FastifyInstance } from "fastify";
import type { TranslatedFile } from "../api-types.js";
import { HttpError } from "../http/errors.js";
import { type Upload, uploadOf } from "../http/fields.js";
import { HeldFiles } from "../http/held-files.js";
import { LARGEST_UPLOAD } from "../http/limits.js";
import { FILE_REPORT, PERCENT } from "./assessments.js";
import { answers, listOf, object, TEXT, text } from "./schemas.js";
import type { Services } from "./services.js";
import { checkedFormat, FORM_BYTES, withUpload } from "./uploads.js";

interface Request {
  source: string;
  target: string;
  min_confidence?: number;
}

const tags: string[] = ["LibreTranslate"];

export function fileRoutes(app: FastifyInstance, services: Services): void {
  const held = new HeldFiles();

  app.post<{ Body: Request }>(
    "/translate_file",
    {
      bodyLimit: LARGEST_UPLOAD + FORM_BYTES,
      config: { takesFile: true },
      schema: {
        tags,
        summary: "Translate a file in any format that decode knows",
        consumes: ["multipart/form-data"],
        body: object({
          file: { type: "string", format: "binary" },
          source: text("A code from /languages, or auto"),
          target: text("A code from /languages"),
          "min_confidence?": { ...PERCENT, description: "Entries with a lower confidence stay untranslated" },
        }),
        response: answers(
          object({ translatedFileUrl: TEXT, fileName: TEXT, warnings: listOf(TEXT), "report?": FILE_REPORT }),
        ),
      },
    },
    async (request, reply): Promise<TranslatedFile> => {
      const upload = uploadOf(request);
      const { bytes, ...remarks } = await withUpload(upload, reply, services, (signal) =>
        translateUpload(upload, request.body, services, signal),
      );
      const fileName = translatedName(upload.name, request.body.target);
      const scheme = request.headers["x-forwarded-proto"] === "https" ? "https" : "http";
      const id = held.add({ name: fileName, bytes }, extname(fileName));
      return { translatedFileUrl: `${scheme}://${request.host}/download_file/${id}`, fileName, ...remarks };
    },
  );

  app.get<{ Params: { id: string } }>(
    "/download_file/:id",
    // LibreTranslate's clients send no key here. The id, which cannot be guessed, stands in for it.
    { schema: { tags, summary: "Fetch a translated file", security: [], params: object({ id: TEXT }) } },
    async ({ params }, reply) => {
      const file = held.get(params.id);
      if (file === undefined) throw new HttpError(404, "There is no such file, or it is no longer held");
      // Never shown as a page, since its scripts would have the server's origin.
      return reply
        .type("application/octet-stream")
        .header("content-disposition", attachment(file.name))
        .send(file.bytes);
    },
  );
}

async function translateUpload(
  upload: Upload,
  { source, target, min_confidence: minConfidence }: Request,
  { models, queue, documents }: Services,
  signal: AbortSignal,
): Promise<{ bytes: Buffer; warnings: string[]; report?: FileReport }> {
  const task = { file: upload, format: await checkedFormat(upload, documents) };
  const { model } = await models.route(source, target, () => documents.textOfFile(task, signal));
  if (model === undefined) return { bytes: upload.bytes, warnings: [] };
  const translate = (messages: Message[]): Promise<LineResult[]> => {
    const { characters } = queue.limits;
    if (messages.some(({ text }) => text.length > characters))
      throw new HttpError(
        413,
        `${upload.name} has a paragraph longer than the limit of ${characters} characters`,
      );
    return model.assess(messages, () => !signal.aborted);
  };
  return documents.translateFile({ ...task, ...model.documentOptions, minConfidence }, translate, signal);
}

/** guide.md becomes guide.de.md. A template that has been filled is a catalogue. */
function translatedName(original: string, target: string): string {
  const { name, ext } = parse(original);
  return `${name}.${target.replace(/[^\w-]/g, "")}${ext === ".pot" ? ".po" : ext}`;
}

/** RFC 6266: a name in ASCII, and the real one. */
function attachment(name: string): string {
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  );
  return `attachment; filename="${name.replace(/[^\w .-]/g, "_")}"; filename*=UTF-8''${encoded}`;
}
