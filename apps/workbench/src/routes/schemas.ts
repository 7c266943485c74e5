/** Shorthand for the JSON Schemas that check requests, shape answers and make up the OpenAPI description. */

export type Schema = Record<string, unknown>;

export const TEXT: Schema = { type: "string" };
export const NUMBER: Schema = { type: "number" };
export const INTEGER: Schema = { type: "integer" };
export const BOOLEAN: Schema = { type: "boolean" };
export const NAMED_NUMBERS: Schema = { type: "object", additionalProperties: NUMBER };
export const POSITIONS: Schema = {
  type: "array",
  items: { type: "integer", minimum: 0 },
  minItems: 2,
  maxItems: 2,
};
export const MODEL_ID: Schema = text("An id from /api/models, such as de-en. By default the first model");

export function text(description: string): Schema {
  return { type: "string", description };
}

export function listOf(items: Schema): Schema {
  return { type: "array", items };
}

/** All properties are required, but those whose name ends in a question mark. */
export function object(properties: Record<string, Schema>): Schema {
  const entries = Object.entries(properties);
  return {
    type: "object",
    properties: Object.fromEntries(entries.map(([name, schema]) => [name.replace(/\?$/, ""), schema])),
    required: Object.keys(properties).filter((name) => !name.endsWith("?")),
  };
}

export function answers(success: Schema): Record<string, Schema> {
  const refusal = "400 a wrong request, 403 host, origin or key, 404 not found, 413 too large, 429 busy";
  return {
    200: { description: "Done", ...success },
    "4xx": { description: refusal, ...object({ error: TEXT }) },
  };
}

export const BODY_TYPES: readonly string[] = [
  "application/json",
  "application/x-www-form-urlencoded",
  "multipart/form-data",
];
