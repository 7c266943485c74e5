import { readFile } from "node:fs/promises";
import { builtFile } from "@phrasemill/runtime";
import type { FastifyInstance } from "fastify";

const FILE_TYPES: Record<string, string> = {
  "index.html": "text/html",
  "main.js": "text/javascript",
  "style.css": "text/css",
  "icon.svg": "image/svg+xml",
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
  for (const [name, type] of Object.entries(FILE_TYPES)) {
    const content = await readFile(new URL(builtFile(import.meta.url, `page/${name}`)));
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
