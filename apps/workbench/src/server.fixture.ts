import { copyFileSync } from "node:fs";
import * as training from "test-training";
import { startServer } from "./server.js";

export const limits = { characters: 5000, queue: 64 };

/** A quick model of the sample corpus, German to English unless `from` is "en". */
export function sampleModel(model: string, from = "de", options = {}) {
  const corpus = training.sampleCorpus(from, from === "de" ? "en" : "de");
  return training.sampleModel(model, { ...corpus, ...training.cheaply, ...options });
}

export function copyOf(model: string, path: string) {
  copyFileSync(model, path);
  return path;
}

/** A server on a free port of loopback. */
export async function serve(models: string[], options = {}) {
  const server = await startServer({ models, host: "127.0.0.1", port: 0, threads: 1, limits, ...options });
  async function call(path: string, init: RequestInit = {}) {
    const response = await fetch(server.url + path, init);
    return { status: response.status, body: await response.json() };
  }
  const post = (path: string, body: unknown) =>
    call(path, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    });
  return { ...server, call, post };
}

export type TestServer = Awaited<ReturnType<typeof serve>>;
