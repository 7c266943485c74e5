import { readdir, readFile } from "node:fs/promises";
import { extname } from "node:path";
import { builtFile } from "@phrasemill/runtime";
import type { FastifyInstance } from "fastify";

const FILE_TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** The page may load its own files and call its own server. Trusted Types forbid turning strings into markup. */
const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
].join("; ");

/** Serves the workbench. Its files hold nothing of the models, and so need no key. */
export async function servePage(app: FastifyInstance): Promise<void> {
  const folder = new URL(".", builtFile(import.meta.url, "page/index.html"));
  for (const name of await readdir(folder)) {
    const type = FILE_TYPES[extname(name)];
    if (type === undefined) continue;
    const content = await readFile(new URL(name, folder));
    const headers = {
      "content-type": `${type}; charset=utf-8`,
      "content-security-policy": CONTENT_POLICY,
      "referrer-policy": "same-origin",
    };
    app.get(name === "index.html" ? "/" : `/${name}`, { schema: { hide: true, security: [] } }, (_, reply) =>
      reply.headers(headers).send(content),
    );
  }
}
