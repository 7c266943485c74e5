import { plainText } from "@phrasemill/documents";
import type { Correction, TextPair } from "@phrasemill/engine";
import { faultWarning } from "@phrasemill/text";
import type { FastifyInstance } from "fastify";
import { CORRECTION_FILE_TYPES, type CorrectionFormat, correctionFile } from "../correction-files.js";
import { HttpError } from "../http/errors.js";
import { LONGEST_CORRECTION } from "../http/limits.js";
import type { ServedModel } from "../models/served-model.js";
import { answers, BODY_TYPES, BOOLEAN, INTEGER, listOf, MODEL_ID, object, TEXT, text } from "./schemas.js";
import type { Services } from "./services.js";

const tags: string[] = ["Corrections"];
const WARNING = text("How a new correction fails to fit its source, such as by a lost placeholder");
const CORRECTIONS = answers(
  listOf(
    object({
      id: INTEGER,
      source: TEXT,
      target: TEXT,
      time: text("ISO 8601"),
      "context?": TEXT,
      "count?": { type: "number" },
      "warning?": WARNING,
      "replacedBy?": {
        ...listOf(INTEGER),
        description: "Later corrections of the text, or of its sentences",
      },
      "isPartlyReplaced?": BOOLEAN,
    }),
  ),
);
const SUCCESS = answers(object({ success: BOOLEAN }));

export function correctionRoutes(app: FastifyInstance, { models, queue }: Services): void {
  const learn = async (
    model: ServedModel,
    source: string,
    target: string,
  ): Promise<(Correction & { warning?: string })[]> => {
    const corrections = await queue.run(
      [source, target],
      () => model.use((workers) => workers.learn(linePairs(source, target))),
      LONGEST_CORRECTION,
    );
    const languages = { source: model.source.code, target: model.target.code };
    return Promise.all(
      corrections.map(async (pair) => ({ ...pair, warning: await faultWarning(pair, languages) })),
    );
  };
  app.post<{ Body: { q: string; s: string; source: string; target: string } }>(
    "/suggest",
    {
      schema: {
        tags: ["LibreTranslate"],
        summary: "Learn a corrected translation",
        consumes: BODY_TYPES,
        body: object({ q: text("The text"), s: text("Its translation"), source: TEXT, target: TEXT }),
        response: answers(object({ success: BOOLEAN, "warning?": WARNING })),
      },
    },
    async ({ body }) => {
      const { model } = await models.route(body.source, body.target, () => body.q);
      if (model === undefined) throw new HttpError(400, "The text is in the target language already");
      const corrections = await learn(model, body.q, body.s);
      return { success: true, warning: corrections.find(({ warning }) => warning)?.warning };
    },
  );

  app.post<{ Body: TextPair & { model?: string } }>(
    "/api/corrections",
    {
      schema: {
        tags,
        summary: "Learn a corrected translation, as one correction for each line",
        body: object({ "model?": MODEL_ID, source: text("The text"), target: text("Its translation") }),
        response: CORRECTIONS,
      },
    },
    async ({ body }) => learn(models.withId(body.model), body.source, body.target),
  );

  app.get<{ Querystring: { model?: string } }>(
    "/api/corrections",
    {
      schema: {
        tags,
        summary: "List the corrections, oldest first",
        querystring: object({ "model?": MODEL_ID }),
        response: CORRECTIONS,
      },
    },
    async ({ query }) => models.withId(query.model).use((workers) => workers.run("corrections", {})),
  );

  app.get<{ Querystring: { model?: string; format: CorrectionFormat } }>(
    "/api/corrections/export",
    {
      schema: {
        tags,
        summary: "Download the corrections as a file that train and learn read",
        produces: Object.values(CORRECTION_FILE_TYPES),
        querystring: object({
          "model?": MODEL_ID,
          "format?": { type: "string", enum: Object.keys(CORRECTION_FILE_TYPES), default: "tmx" },
        }),
        response: { 200: text("The file") },
      },
    },
    async ({ query }, reply) => {
      const model = models.withId(query.model);
      const corrections = await model.use((workers) => workers.run("corrections", {}));
      reply.type(`${CORRECTION_FILE_TYPES[query.format]}; charset=utf-8`);
      reply.header("content-disposition", `attachment; filename="corrections.${query.format}"`);
      return correctionFile(corrections, query.format, model);
    },
  );

  app.delete<{ Params: { id: number }; Querystring: { model?: string } }>(
    "/api/corrections/:id",
    {
      schema: {
        tags,
        summary: "Remove a correction, and all that was learnt from it",
        params: object({ id: INTEGER }),
        querystring: object({ "model?": MODEL_ID }),
        response: SUCCESS,
      },
    },
    async ({ params, query }) => {
      const wasThere = await queue.run([], () =>
        models.withId(query.model).use((workers) => workers.forget(params.id)),
      );
      if (!wasThere) throw new HttpError(404, `There is no correction ${params.id}`);
      return { success: true };
    },
  );
}

/** Text is translated line by line, and so has to be learnt. */
function linePairs(source: string, target: string): TextPair[] {
  const [sources, targets] = [source, target].map((side) => plainText(side).messages.map(({ text }) => text));
  if (sources.length === 0 || targets.length === 0)
    throw new HttpError(400, "A correction needs a text and its translation");
  if (sources.length !== targets.length)
    throw new HttpError(
      400,
      `A text and its correction need as many lines, not ${sources.length} and ${targets.length}`,
    );
  return sources.map((line, index) => ({ source: line, target: targets[index] }));
}
