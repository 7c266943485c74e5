import { type FastifyInstance, fastify } from "fastify";
import { DocumentWorkers } from "./documents/document-workers.js";
import { type AccessOptions, AccessRules } from "./http/access.js";
import { drainOnClose } from "./http/drain.js";
import { answerErrors, invalidRequest } from "./http/errors.js";
import { acceptForms } from "./http/fields.js";
import { FILES_UNDER_WAY, type Limits, largestBody, MILLISECONDS_TO_RECEIVE } from "./http/limits.js";
import type { ModelOptions } from "./models/loaded-model.js";
import { ServedModels } from "./models/served-models.js";
import { WorkQueue } from "./models/work-queue.js";
import { completionRoute } from "./routes/completions.js";
import { correctionRoutes } from "./routes/corrections.js";
import { editorRoutes } from "./routes/editor.js";
import { editorFileRoutes } from "./routes/editor-files.js";
import { explanationRoutes } from "./routes/explanations.js";
import { fileRoutes } from "./routes/files.js";
import { languageRoutes } from "./routes/languages.js";
import { servePage } from "./routes/page.js";
import type { Services } from "./routes/services.js";
import { statusRoutes } from "./routes/status.js";
import { traceRoutes } from "./routes/traces.js";
import { translateRoute } from "./routes/translate.js";

export interface AppOptions extends AccessOptions, ModelOptions {
  /** Model files, one for each language pair. With none, only the traces are of use. */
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
  const documents = new DocumentWorkers(FILES_UNDER_WAY);
  app.addHook("onClose", () => Promise.all([models.close(), documents.close()]));
  app.addHook("onRequest", (_, reply, done) => {
    reply.header("x-content-type-options", "nosniff").header("cache-control", "no-store");
    done();
  });
  answerErrors(app, options.onWarning);
  acceptForms(app);
  access.guard(app);
  drainOnClose(app);

  const services: Services = {
    models,
    documents,
    queue: new WorkQueue(options.limits),
    needsKey: access.needsKey,
  };
  await statusRoutes(app, services);
  for (const addRoutes of [
    translateRoute,
    fileRoutes,
    languageRoutes,
    explanationRoutes,
    completionRoute,
    correctionRoutes,
    editorRoutes,
    editorFileRoutes,
    traceRoutes,
  ])
    addRoutes(app, services);
  await servePage(app);
  return { app, models };
}
