/** Gives routes one object of fields, whether a client sent JSON, a form or a query string. */
import { win32 } from "node:path";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { HttpError } from "./errors.js";

export type Fields = Record<string, unknown>;

export interface Upload {
  name: string;
  bytes: Buffer;
}

declare module "fastify" {
  interface FastifyContextConfig {
    /** Whether the field `file` is kept as bytes, for `uploadOf`. Among the fields it is then the file's name. */
    takesFile?: boolean;
  }
}

const uploads = new WeakMap<object, Upload>();

export function uploadOf(request: FastifyRequest): Upload {
  const upload = uploads.get(request);
  if (upload === undefined)
    throw new HttpError(400, "Invalid request: file must be an upload in a multipart form");
  return upload;
}

export function acceptForms(app: FastifyInstance): void {
  app.removeContentTypeParser("text/plain");
  app.addContentTypeParser(
    "application/x-www-form-urlencoded",
    { parseAs: "string" },
    async (_: FastifyRequest, body: string) => gather(new URLSearchParams(body)),
  );
  app.addContentTypeParser("multipart/form-data", { parseAs: "buffer" }, readMultipart);
  app.addHook("preValidation", (request, _, done) => {
    if (request.method === "POST") request.body = withQuery(request.body ?? {}, request.query as Fields);
    done();
  });
}

async function readMultipart(request: FastifyRequest, body: Buffer): Promise<Fields> {
  const headers = { "content-type": request.headers["content-type"] ?? "" };
  const form = await new Response(body, { headers }).formData().catch(() => {
    throw new HttpError(400, "Invalid request: the multipart form is malformed");
  });
  const entries: [string, string][] = [];
  for (const [name, value] of form) {
    if (typeof value !== "string" && name === "file" && request.routeOptions.config.takesFile) {
      uploads.set(request, {
        name: win32.basename(value.name),
        bytes: Buffer.from(await value.arrayBuffer()),
      });
      entries.push([name, value.name]);
    } else {
      entries.push([name, typeof value === "string" ? value : await value.text()]);
    }
  }
  return gather(entries);
}

/** A name that is repeated, or that ends in [], makes a list. */
function gather(entries: Iterable<[string, string]>): Fields {
  const fields = new Map<string, string | string[]>();
  for (const [written, value] of entries) {
    const name = written.replace(/\[\d*\]$/, "");
    const earlier = fields.get(name);
    if (Array.isArray(earlier)) earlier.push(value);
    else if (earlier !== undefined) fields.set(name, [earlier, value]);
    else fields.set(name, name === written ? value : [value]);
  }
  return Object.fromEntries(fields);
}

/** Clients send null or "" for what they leave out. */
function withQuery(body: unknown, query: Fields): Fields {
  if (typeof body !== "object" || Array.isArray(body))
    throw new HttpError(400, "Invalid request: the body must be an object");
  const entries = [...Object.entries(query), ...Object.entries(body as Fields)];
  return Object.fromEntries(entries.filter(([, value]) => value !== null && value !== ""));
}
