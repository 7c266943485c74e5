import { type FastifyInstance, fastify } from "fastify";
import { type AccessOptions, AccessRules } from "./access.js";
import { drainOnClose } from "./drain.js";
import { answerErrors, invalidRequest } from "./errors.js";
import { acceptForms } from "./fields.js";
import { type Limits, largestBody, MILLISECONDS_TO_RECEIVE } from "./limits.js";
import { servePage } from "./page.js";
import { correctionRoutes } from "./routes/corrections.js";
import { explanationRoutes } from "./routes/explanations.js";
import { languageRoutes } from "./routes/languages.js";
import type { Services } from "./routes/services.js";
import { statusRoutes } from "./routes/status.js";
import { translateRoute } from "./routes/translate.js";
import type { ModelOptions } from "./served-model.js";
import { ServedModels } from "./served-models.js";
import { WorkQueue } from "./work-queue.js";

export interface AppOptions extends AccessOptions, ModelOptions {
  /** Model files, one for each language pair. */
  models: readonly string[];
  limits: Limits;
}

/** Opens the models and sets up the routes, but does not listen. Closing the app closes the models. */
export async function buildApp(options: AppOptions): Promise<{ app: FastifyInstance; models: ServedModels }> {
  const access = new AccessRules(options);
  const models = await ServedModels.open(options.models, options);
  const app = fastify({
    bodyLimit: largestBody(options.limits),
    requestTimeout: MILLISECONDS_TO_RECEIVE,
    // Clients join their base address and a route without looking at the slashes.
    routerOptions: { ignoreTrailingSlash: true, ignoreDuplicateSlashes: true },
    ajv: { customOptions: { coerceTypes: true, allowUnionTypes: true } },
    schemaErrorFormatter: invalidRequest,
    // A request that is already arriving is answered.
    return503OnClosing: false,
  });
  app.addHook("onClose", () => models.close());
  app.addHook("onRequest", (_, reply, done) => {
    reply.header("x-content-type-options", "nosniff").header("cache-control", "no-store");
    done();
  });
  answerErrors(app, options.onWarning);
  acceptForms(app);
  access.guard(app);
  drainOnClose(app);

  const services: Services = { models, queue: new WorkQueue(options.limits), needsKey: access.needsKey };
  await statusRoutes(app, services);
  for (const addRoutes of [translateRoute, languageRoutes, explanationRoutes, correctionRoutes])
    addRoutes(app, services);
  await servePage(app);
  return { app, models };
}
