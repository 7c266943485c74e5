/** The server's routes. Addresses are relative, so the page also works below a proxy's path. */
import type {
  BleuExplanation,
  Correction,
  ForcedPhrase,
  LinkedPair,
  ModelSummary,
  PhraseExample,
  PhraseSearch,
  SearchTrace,
  SpanVerdict,
  TextbookAlignment,
  TextPair,
  TranslatedFile,
  Translation,
} from "../src/api-types.js";
import { LARGEST_UPLOAD } from "../src/http/limits.js";
import { recall, remember } from "./storage.js";

interface Call {
  method?: string;
  query?: Record<string, string>;
  body?: object;
  signal?: AbortSignal;
}

const NBEST = 10;
let key = recall("sessionStorage", "key");

export function hasKey(): boolean {
  return key !== undefined;
}

export function useKey(newKey: string): void {
  key = newKey;
  remember("sessionStorage", "key", newKey);
}

async function send(path: string, { method, query, body, signal }: Call): Promise<Response> {
  const isForm = body instanceof FormData;
  const headers = new Headers(body && !isForm ? { "content-type": "application/json" } : {});
  if (key !== undefined) headers.set("authorization", `Bearer ${key}`);
  const address = query === undefined ? path : `${path}?${new URLSearchParams(query)}`;
  const init = {
    method: method ?? (body ? "POST" : "GET"),
    headers,
    body: isForm ? body : JSON.stringify(body),
    signal,
  };
  const response = await fetch(address, init).catch(() => {
    signal?.throwIfAborted();
    throw new Error("The server does not answer. Is it still running?");
  });
  if (response.ok) return response;
  const { error } = await response.json().catch(() => ({}));
  throw new Error(error ?? `The server answered with status ${response.status}`);
}

async function call<Answer>(path: string, options: Call = {}): Promise<Answer> {
  const answer = await (await send(path, options)).json();
  options.signal?.throwIfAborted();
  return answer;
}

export async function needsKey(): Promise<boolean> {
  return (await call<{ keyRequired: boolean }>("frontend/settings")).keyRequired;
}

export function models(): Promise<ModelSummary[]> {
  return call("api/models");
}

export async function translate(
  { source, target }: ModelSummary,
  q: string,
  signal: AbortSignal,
): Promise<string> {
  const body = { q, source: source.code, target: target.code };
  return (await call<{ translatedText: string }>("translate", { body, signal })).translatedText;
}

export async function translateFile(
  { source, target }: ModelSummary,
  file: File,
  signal: AbortSignal,
): Promise<TranslatedFile & { content: Blob }> {
  // A browser may show a refusal that comes during the upload as a lost connection.
  if (file.size > LARGEST_UPLOAD)
    throw new Error(`${file.name} is larger than the limit of ${LARGEST_UPLOAD / 2 ** 20} MB`);
  const body = new FormData();
  body.set("file", file);
  body.set("source", source.code);
  body.set("target", target.code);
  const answer = await call<TranslatedFile>("translate_file", { body, signal });
  const path = `download_file/${answer.translatedFileUrl.split("/").pop()}`;
  return { ...answer, content: await (await send(path, { signal })).blob() };
}

export function explain(
  model: string,
  q: string,
  force: readonly ForcedPhrase[],
  signal: AbortSignal,
): Promise<Translation[]> {
  return call("api/explain", { body: { model, q, force, nbest: NBEST }, signal });
}

export function phrases(model: string, q: string, signal: AbortSignal): Promise<PhraseSearch> {
  return call("api/phrases", { query: { model, q }, signal });
}

export function examples(
  model: string,
  { source, target }: TextPair,
  signal: AbortSignal,
): Promise<PhraseExample[]> {
  return call("api/examples", { query: { model, source, target }, signal });
}

export function corrections(model: string, signal: AbortSignal): Promise<Correction[]> {
  return call("api/corrections", { query: { model }, signal });
}

export function learn(model: string, pair: TextPair): Promise<{ warning?: string }[]> {
  return call("api/corrections", { body: { model, ...pair } });
}

export function forget(model: string, id: number): Promise<unknown> {
  return call(`api/corrections/${id}`, { method: "DELETE", query: { model } });
}

export async function exportCorrections(model: string, format: string): Promise<Blob> {
  return (await send("api/corrections/export", { query: { model, format } })).blob();
}

function asText({ source, target, links }: LinkedPair): object {
  return { source: source.join(" "), target: target.join(" "), links };
}

export function traceAlignment(
  pairs: readonly TextPair[],
  options: { noNull: boolean; hardEm: boolean },
  signal: AbortSignal,
): Promise<TextbookAlignment> {
  return call("api/trace/alignment", { body: { pairs, ...options }, signal });
}

export function traceExtraction(pair: LinkedPair, signal: AbortSignal): Promise<SpanVerdict[]> {
  return call("api/trace/extraction", { body: asText(pair), signal });
}

export function traceSearch(
  pairs: readonly LinkedPair[],
  sentence: string,
  beam: number,
  signal: AbortSignal,
): Promise<SearchTrace> {
  return call("api/trace/search", { body: { pairs: pairs.map(asText), sentence, beam }, signal });
}

export function traceBleu(
  hypothesis: string,
  references: readonly string[],
  signal: AbortSignal,
): Promise<BleuExplanation> {
  return call("api/trace/bleu", { body: { hypothesis, references }, signal });
}
