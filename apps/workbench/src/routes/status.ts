import swagger from "@fastify/swagger";
import type { FastifyInstance } from "fastify";
import { answers, INTEGER, object, TEXT } from "./schemas.js";
import type { Services } from "./services.js";

const tags: string[] = ["Server"];

/** Comes before all other routes, since the description is gathered from them as they are added. */
export async function statusRoutes(
  app: FastifyInstance,
  { models, queue, needsKey }: Services,
): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: "3.1.0",
      info: {
        title: "Phrasemill",
        description: "LibreTranslate's API, and routes that explain translations and manage corrections.",
        version: "1",
      },
      components: {
        securitySchemes: {
          bearer: { type: "http", scheme: "bearer" },
          field: { type: "apiKey", in: "query", name: "api_key", description: "Or a field of the body" },
        },
      },
      security: needsKey ? [{ bearer: [] }, { field: [] }] : [],
    },
  });

  app.get("/openapi.json", { schema: { tags, summary: "Describe this API", security: [] } }, async () =>
    app.swagger(),
  );

  app.get(
    "/health",
    {
      schema: {
        tags,
        summary: "Show that the server is up, and how many requests are under way",
        security: [],
        response: answers(object({ status: TEXT, queue: INTEGER })),
      },
    },
    async () => ({ status: models.all.some(({ isStale }) => isStale) ? "stale" : "ok", queue: queue.length }),
  );
}
