import { FORMATS } from "@phrasemill/documents";
import type { FastifyInstance } from "fastify";
import { answers, BODY_TYPES, BOOLEAN, INTEGER, listOf, object, type Schema, TEXT } from "./schemas.js";
import type { Services } from "./services.js";
import { DETECTION } from "./translate.js";

export const LANGUAGE: Schema = object({ code: TEXT, name: TEXT });
const tags: string[] = ["LibreTranslate"];

/** What LibreTranslate's clients ask before they translate. They send no key for the two GET routes. */
export function languageRoutes(app: FastifyInstance, { models, queue, needsKey }: Services): void {
  app.get(
    "/languages",
    {
      schema: {
        tags,
        summary: "List the languages, and what each can be translated into",
        security: [],
        response: answers(listOf(object({ code: TEXT, name: TEXT, targets: listOf(TEXT) }))),
      },
    },
    async () => models.languages(),
  );

  app.post<{ Body: { q: string | string[] } }>(
    "/detect",
    {
      schema: {
        tags,
        summary: "Rank the served languages by how likely a text is to be in them",
        consumes: BODY_TYPES,
        body: object({ q: { type: ["string", "array"], items: TEXT, minItems: 1 } }),
        response: answers(listOf(DETECTION)),
      },
    },
    ({ body }) => {
      // As in LibreTranslate, a list gets one ranking.
      const texts = [body.q].flat();
      return queue.run(texts, async () => models.detect(texts.join("\n")));
    },
  );

  app.get(
    "/frontend/settings",
    {
      schema: {
        tags,
        summary: "Tell a client the limits and the default languages",
        security: [],
        response: answers(
          object({
            apiKeys: BOOLEAN,
            keyRequired: BOOLEAN,
            charLimit: INTEGER,
            frontendTimeout: INTEGER,
            "language?": object({ source: LANGUAGE, target: LANGUAGE }),
            suggestions: BOOLEAN,
            filesTranslation: BOOLEAN,
            supportedFilesFormat: listOf(TEXT),
          }),
        ),
      },
    },
    async () => ({
      apiKeys: needsKey,
      keyRequired: needsKey,
      charLimit: queue.limits.characters,
      frontendTimeout: 150,
      language: models.all.map(({ source, target }) => ({ source, target })).at(0),
      suggestions: true,
      filesTranslation: true,
      supportedFilesFormat: [...new Set(Object.values(FORMATS).flatMap(({ extensions }) => extensions))].map(
        (ending) => `.${ending}`,
      ),
    }),
  );
}
