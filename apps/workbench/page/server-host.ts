/** The host that `phrasemill serve` is. Addresses are relative, so the page also works below a proxy's path. */
import type { ModelSummary, RowFault, SavedFile } from "../src/api-types.js";
import { LARGEST_UPLOAD } from "../src/http/limits.js";
import type { Host, Opening, Original, Translator } from "./host.js";
import { recall, remember } from "./storage.js";

interface Call {
  method?: string;
  query?: Record<string, string | number>;
  body?: object;
  signal?: AbortSignal;
}

class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

const NO_ANSWER = "The server does not answer. Is it still running?";
/** Milliseconds. The server itself waits up to ten seconds for a model that another program has locked. */
const PATIENCE = 60_000;
let key = recall("sessionStorage", "key");

async function send(path: string, { method, query, body, signal }: Call): Promise<Response> {
  const isForm = body instanceof FormData;
  const headers = new Headers(body && !isForm ? { "content-type": "application/json" } : {});
  if (key !== undefined) headers.set("authorization", `Bearer ${asLatin1(key)}`);
  const fields = Object.entries(query ?? {}).map(([name, value]) => [name, String(value)]);
  const response = await fetch(query === undefined ? path : `${path}?${new URLSearchParams(fields)}`, {
    method: method ?? (body ? "POST" : "GET"),
    headers,
    body: isForm ? body : JSON.stringify(body),
    signal: AbortSignal.any([AbortSignal.timeout(PATIENCE), ...(signal ? [signal] : [])]),
  }).catch(() => {
    signal?.throwIfAborted();
    throw new Error(NO_ANSWER);
  });
  if (response.ok) return response;
  const { error } = await response.json().catch(() => ({}));
  throw new Refusal(response.status, error ?? NO_ANSWER);
}

/** A header cannot hold other characters, and a key that has some is wrong in any case. */
function asLatin1(text: string): string {
  return text.replace(/[^ -~\xa0-\xff]/g, "?");
}

async function call<Answer>(path: string, options: Call = {}): Promise<Answer> {
  return (await send(path, options)).json().catch(() => {
    options.signal?.throwIfAborted();
    throw new Error(NO_ANSWER);
  });
}

/** Pasted text goes as a file too, since a form would change its line ends. */
function formOf(model: string, original: Original): FormData {
  const isText = typeof original === "string";
  // A browser may show a refusal that comes during the upload as a lost connection.
  if (!isText && original.size > LARGEST_UPLOAD)
    throw new Error(`${original.name} is larger than the limit of ${LARGEST_UPLOAD / 2 ** 20} MB`);
  const form = new FormData();
  form.set("model", model);
  form.set("file", isText ? new File([original], "The text") : original);
  form.set("isText", String(isText));
  return form;
}

function translatorOf(summary: ModelSummary): Translator {
  const model = summary.id;
  const post = <Answer>(route: string, fields: object, signal?: AbortSignal): Promise<Answer> =>
    call(`api/editor/${route}`, { body: { model, ...fields }, signal });
  return {
    model: summary,
    rows: async (original, signal) => call("api/editor/rows", { body: formOf(model, original), signal }),
    async save(original, rows, signal) {
      const body = formOf(model, original);
      body.set("rows", new Blob([JSON.stringify(rows)]));
      const { content, ...remarks } = await call<SavedFile>("api/editor/save", { body, signal });
      const bytes = Uint8Array.from(atob(content), (byte) => byte.charCodeAt(0));
      return { content: new Blob([bytes]), ...remarks };
    },
    drafts: (messages, signal) => post("drafts", { messages }, signal),
    complete: (message, prefix, count, signal) => post("complete", { message, prefix, count }, signal),
    explain: (message, count, forced, signal) => post("explain", { message, count, forced }, signal),
    check: async (message, translation) =>
      (await post<{ fault?: RowFault }>("check", { message, translation })).fault,
    learn: (pairs) => post("learn", { pairs }),
    async forget(id) {
      await call(`api/corrections/${id}`, { method: "DELETE", query: { model } }).catch((error) => {
        if (!(error instanceof Refusal && error.status === 404)) throw error;
      });
    },
    corrections: (signal) => call("api/corrections", { query: { model }, signal }),
    exportCorrections: async (format) =>
      (await send("api/corrections/export", { query: { model, format } })).blob(),
    phrases: (q, signal) => call("api/phrases", { query: { model, q }, signal }),
    examples: ({ source, target }, limit, signal) =>
      call("api/examples", { query: { model, source, target, limit }, signal }),
    sentences: (q, offset, limit, signal) =>
      call("api/sentences", { query: { model, q, offset, limit }, signal }),
  };
}

async function open({ askForKey }: Opening): Promise<Translator[]> {
  const { keyRequired } = await call<{ keyRequired: boolean }>("frontend/settings");
  for (let refusal: string | undefined; ; ) {
    if (keyRequired && (key === undefined || refusal !== undefined)) {
      key = await askForKey(refusal);
      remember("sessionStorage", "key", key);
    }
    try {
      return (await call<ModelSummary[]>("api/models")).map(translatorOf);
    } catch (error) {
      if (!(keyRequired && error instanceof Refusal && error.status === 403)) throw error;
      refusal = error.message;
    }
  }
}

export const serverHost: Host = { keepsCorrectionsIn: "model", exportFormats: ["tmx", "jsonl"], open };
