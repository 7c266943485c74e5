import type { FastifyInstance } from "fastify";
import { HttpError } from "../http/errors.js";
import { LONGEST_EXPLAINED_TEXT, LONGEST_PREFIX, MOST_ALTERNATIVES } from "../http/limits.js";
import { answers, listOf, MODEL_ID, object, TEXT, text } from "./schemas.js";
import type { Services } from "./services.js";

export function completionRoute(app: FastifyInstance, { models, queue }: Services): void {
  app.post<{ Body: { model?: string; q: string; prefix?: string; count: number } }>(
    "/api/complete",
    {
      schema: {
        tags: ["Completion"],
        summary: "Give the best whole translations that start with what has been typed",
        body: object({
          "model?": MODEL_ID,
          q: TEXT,
          "prefix?": text("The beginning of the translation, which may end inside a word"),
          "count?": { type: "integer", minimum: 1, maximum: MOST_ALTERNATIVES, default: 1 },
        }),
        response: answers(object({ completions: listOf(TEXT) })),
      },
    },
    async ({ body: { model: id, q, prefix = "", count = 1 } }) => {
      const model = models.withId(id);
      if (prefix.length > LONGEST_PREFIX)
        throw new HttpError(
          413,
          `The prefix has ${prefix.length} characters, and the limit is ${LONGEST_PREFIX}`,
        );
      // A model of tokenised text would take a line break for part of a word.
      const line = model.summary.tokenized ? q.replace(/[\r\n]/g, " ") : q;
      const complete = (): Promise<string[][]> =>
        model.use((workers) => workers.run("complete", { messages: [{ text: line }], prefix, count }));
      return { completions: (await queue.run([q], complete, LONGEST_EXPLAINED_TEXT))[0] };
    },
  );
}
