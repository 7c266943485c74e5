/**
 * Who may call. The Host check stops a site that points its own name at this machine (DNS rebinding), the
 * Origin check stops a page that calls from elsewhere, and the key stops everyone else on the network.
 */
import { createHash, timingSafeEqual } from "node:crypto";
import { isIP } from "node:net";
import { hostname } from "node:os";
import { UsageError } from "@phrasemill/runtime";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { HttpError } from "./errors.js";
import type { Fields } from "./fields.js";

export interface AccessOptions {
  /** The address to listen on. */
  host: string;
  apiKey?: string;
  /** More names that the Host header may have. */
  allowedHosts?: readonly string[];
  /** Origins whose pages may call. */
  allowedOrigins?: readonly string[];
}

export class AccessRules {
  private readonly isLocal: boolean;
  private readonly hosts: ReadonlySet<string>;
  private readonly origins: ReadonlySet<string>;
  private readonly keyDigest: Buffer | undefined;

  constructor({ host, apiKey, allowedHosts = [], allowedOrigins = [] }: AccessOptions) {
    const ownName = checkedHost("--host", host);
    this.isLocal = isLoopback(ownName);
    if (apiKey?.trim() === "") throw new UsageError("--api-key must not be empty");
    if (!this.isLocal && apiKey === undefined)
      throw new UsageError(`--host ${host} lets other machines connect, so it needs --api-key`);
    this.hosts = new Set([
      ...(this.isLocal ? [] : [ownName, hostname().toLowerCase()]),
      ...allowedHosts.map((name) => checkedHost("--allow-host", name)),
    ]);
    this.origins = new Set(allowedOrigins.map(checkedOrigin));
    this.keyDigest = apiKey === undefined ? undefined : digest(apiKey);
  }

  get needsKey(): boolean {
    return this.keyDigest !== undefined;
  }

  /** A route needs the key unless its schema has an empty `security`, so that its description cannot differ. */
  guard(app: FastifyInstance): void {
    app.addHook("onRequest", (request, reply, done) => {
      this.checkHost(request.headers.host ?? "");
      this.checkOrigin(request, reply);
      if (request.method === "OPTIONS") answerPreflight(request, reply);
      else done();
    });
    if (!this.needsKey) return;
    app.addHook("preValidation", (request, _, done) => {
      if (!request.is404 && request.routeOptions.schema?.security?.length !== 0) this.checkKey(request);
      done();
    });
  }

  private checkHost(header: string): void {
    const name = hostName(header) ?? "";
    // An address, unlike a name, cannot be pointed somewhere else.
    if (isLoopback(name) || this.hosts.has(name) || (!this.isLocal && isAddress(name))) return;
    throw new HttpError(403, `The host "${header}" is not allowed; the server's --allow-host can name it`);
  }

  private checkOrigin({ headers, routeOptions }: FastifyRequest, reply: FastifyReply): void {
    const { origin } = headers;
    if (origin === undefined) {
      // Browsers name no origin for an image or a script, but do say that it is foreign. Links to the page work.
      if (/^(cross|same)-site$/.test(String(headers["sec-fetch-site"])) && routeOptions.url !== "/")
        throw new HttpError(403, "Requests from other sites are not allowed");
    } else if (this.origins.has(origin)) {
      reply.header("access-control-allow-origin", origin).header("vary", "origin");
    } else if (origin.replace(/^https?:\/\//, "") !== headers.host?.toLowerCase()) {
      throw new HttpError(
        403,
        `The origin "${origin}" is not allowed; the server's --allow-origin can name it`,
      );
    }
  }

  private checkKey({ headers, body, query }: FastifyRequest): void {
    const fields = (body ?? query) as Fields;
    const bearer = /^Bearer +(.+)$/i.exec(headers.authorization ?? "")?.[1];
    // The npm package libretranslate sends `apiKey`.
    const key = fields.api_key ?? fields.apiKey ?? bearer;
    if (key === undefined) throw new HttpError(403, "An API key is required");
    if (typeof key !== "string" || !timingSafeEqual(digest(key), this.keyDigest as Buffer))
      throw new HttpError(403, "Invalid API key");
  }
}

function answerPreflight({ headers }: FastifyRequest, reply: FastifyReply): void {
  reply.headers({
    "access-control-allow-methods": "GET, POST, DELETE",
    "access-control-allow-headers": headers["access-control-request-headers"] ?? "content-type",
    "access-control-allow-private-network": "true",
    "access-control-max-age": "600",
  });
  reply.code(204).send();
}

/** Digests have one length, as a comparison in constant time needs. */
function digest(key: string): Buffer {
  return createHash("sha256").update(key).digest();
}

/** The name or address without its port, spelt as browsers spell it. */
function hostName(authority: string): string | undefined {
  if (/[\s/\\@?#*]/.test(authority)) return undefined;
  try {
    return new URL(`http://${isIP(authority) === 6 ? `[${authority}]` : authority}`).hostname;
  } catch {
    return undefined;
  }
}

function isAddress(name: string): boolean {
  return name.startsWith("[") || isIP(name) !== 0;
}

function isLoopback(name: string): boolean {
  return name === "localhost" || name === "[::1]" || (name.startsWith("127.") && isAddress(name));
}

function checkedHost(flag: string, text: string): string {
  const name = hostName(text);
  if (name === undefined) throw new UsageError(`${flag} takes a name or an address, not "${text}"`);
  return name;
}

function checkedOrigin(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url === undefined || url.host === "" || url.host.includes("*") || url.pathname.length > 1)
    throw new UsageError(`--allow-origin takes an origin such as https://example.org, not "${text}"`);
  // URL's own `origin` is "null" for the schemes of browser plug-ins.
  return `${url.protocol}//${url.host}`;
}
