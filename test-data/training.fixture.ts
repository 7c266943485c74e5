// How tests train. Those that are not about training take their settings and their models from here.
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { inject } from "vitest";
import { testData } from "./files.fixture.js";

/** As a user trains, but for the number of rounds. */
export const tuned = { tuningRounds: 2, threads: 2 } as const;
/** For a test that needs the default features. */
export const untuned = { tuningRounds: 0, threads: 1 } as const;
/** For a test that needs just some model. */
export const cheaply = { ...untuned, preset: "fast" } as const;

/** The first lines of the sample corpus, as `pairs`. */
export function samplePairs(count: number, from = "de", to = "en") {
  const { source, target, ...languages } = sampleCorpus(from, to);
  const [sources, targets] = [source, target].map((path) => readFileSync(path, "utf8").split("\n", count));
  return { ...languages, pairs: sources.map((text, line) => ({ source: text, target: targets[line] })) };
}

/** Options as flags for the command line. */
export const asFlags = (options: object) =>
  Object.entries(options).flatMap(([name, value]) => [
    `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`,
    String(value),
  ]);

export const sampleCorpus = (from = "de", to = "en") => ({
  source: testData(`sample/train.${from}`),
  target: testData(`sample/train.${to}`),
  sourceLang: from,
  targetLang: to,
});

/** Puts at `path` a model of the sample corpus. Each set of options is trained once in a run, and then copied. */
export async function sampleModel(path: string, options: object = cheaply) {
  const all = { ...sampleCorpus(), ...options };
  const key = createHash("sha256").update(JSON.stringify(Object.entries(all).sort())).digest("hex");
  const shared = join(inject("sharedModels"), key);
  if (!existsSync(shared)) {
    const { train } = await import("../packages/pipeline/dist/index.js");
    // Another test file may be training the same model.
    const own = `${shared}.${process.pid}`;
    await train({ ...all, model: own });
    renameSync(own, shared);
  }
  copyFileSync(shared, path);
  return path;
}
