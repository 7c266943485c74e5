import { isLockedError } from "@phrasemill/model";
import { PhrasemillError, UsageError } from "@phrasemill/runtime";
import type { FastifyError, FastifyInstance, FastifySchemaValidationError } from "fastify";

/** A refusal whose message is meant for the client. */
export class HttpError extends Error {
  constructor(
    readonly statusCode: number,
    message: string,
  ) {
    super(message);
  }
}

/** Words a schema's complaint as LibreTranslate does. */
export function invalidRequest([problem]: FastifySchemaValidationError[]): Error {
  const { missingProperty, allowedValues } = problem.params;
  const field = problem.instancePath.slice(1).replaceAll("/", ".");
  const complaint = Array.isArray(allowedValues) ? `must be ${allowedValues.join(" or ")}` : problem.message;
  const reason =
    field === "" && missingProperty !== undefined
      ? `missing ${missingProperty} parameter`
      : `${field || "the body"} ${complaint}`;
  return new HttpError(400, `Invalid request: ${reason}`);
}

/** Makes every failure an answer of the form `{"error": …}`. The server's own faults go to `onWarning`. */
export function answerErrors(app: FastifyInstance, onWarning?: (message: string) => void): void {
  app.setNotFoundHandler((request) => {
    throw new HttpError(404, `There is no route ${request.method} ${request.url.split("?")[0]}`);
  });
  app.setErrorHandler((error: FastifyError, request, reply) => {
    const status = error instanceof UsageError ? 400 : (error.statusCode ?? 500);
    if (status === 429) reply.header("retry-after", "1");
    if (status < 500)
      return reply.code(status).send({ error: reword(error, request.routeOptions.bodyLimit) });
    onWarning?.(`${request.method} ${request.routeOptions.url} failed: ${error.message}`);
    if (isLockedError(error))
      return reply.code(503).header("retry-after", "10").send({ error: error.message });
    return reply
      .code(500)
      .send({ error: error instanceof PhrasemillError ? error.message : "Internal error" });
  });
}

function reword(error: FastifyError, bodyLimit: number): string {
  switch (error.code) {
    case "FST_ERR_CTP_BODY_TOO_LARGE":
      return `The body is larger than the limit of ${bodyLimit} bytes`;
    case "FST_ERR_CTP_INVALID_MEDIA_TYPE":
      return "Send application/json, application/x-www-form-urlencoded or multipart/form-data";
    default:
      return error.message;
  }
}
