import { copyFileSync } from "node:fs";
import { train } from "@phrasemill/pipeline";
import { testData } from "test-files";
import { startServer } from "./server.js";

export const limits = { characters: 5000, queue: 64 };

/** A quick model of the sample corpus, German to English unless `from` is "en". */
export async function sampleModel(model: string, from = "de", options = {}) {
  const to = from === "de" ? "en" : "de";
  const files = { source: testData(`sample/train.${from}`), target: testData(`sample/train.${to}`) };
  await train({
    ...files,
    model,
    sourceLang: from,
    targetLang: to,
    preset: "fast",
    tuningRounds: 0,
    threads: 1,
    ...options,
  });
  return model;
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
