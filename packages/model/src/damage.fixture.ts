import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { Worker } from "node:worker_threads";

/** A copy with 1 to 8 flipped bits anywhere; every tenth is cut short instead. */
export function damaged(bytes: Buffer, seed: number): Buffer {
  let state = seed;
  const below = (limit: number) => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x7feb352d);
    return (Math.imul(mixed ^ (mixed >>> 15), 0x846ca68b) >>> 0) % limit;
  };
  if (seed % 10 === 0) return bytes.subarray(0, below(bytes.length));
  const copy = Buffer.from(bytes);
  for (let flips = 1 + below(8); flips > 0; flips--) {
    // A third go to the starts of pages, where the b-trees keep their structure.
    const at = below(3) === 0 ? 8192 * below(bytes.length / 8192) + below(40) : below(bytes.length);
    copy[at] ^= 1 << below(8);
  }
  return copy;
}

const PROGRAM = `
const { parentPort, workerData: { libraries, path, lines } } = require("node:worker_threads");
const failure = (error) => ({ error: error.name + ": " + (error.reason ?? error.message) });
parentPort.on("message", async () => {
  const [{ Translator }, { checkModel }] = await Promise.all(libraries.map((url) => import(url)));
  const translate = async () => {
    const translator = await Translator.open(path, { threads: 1 });
    return { lines: await translator.translate(lines).finally(() => translator.close()) };
  };
  const check = await (async () => checkModel(path))().catch(failure);
  parentPort.postMessage({ ...(await translate().catch(failure)), check: check.error });
});`;
const MILLISECONDS_UNTIL_HUNG = 60_000;

/**
 * Translates `lines` with damaged copies of a model, written to `path`. That happens in a worker, so that a
 * hang fails the test.
 */
export async function tryDamagedCopies(model: string, path: string, lines: string[], copies: number) {
  const libraries = ["../../pipeline", ".."].map(
    (folder) => new URL(`${folder}/dist/index.js`, import.meta.url).href,
  );
  const worker = new Worker(PROGRAM, { eval: true, workerData: { libraries, path, lines }, execArgv: [] });
  const attempt = async (bytes: Buffer) => {
    writeFileSync(path, bytes);
    worker.postMessage(null);
    return (await once(worker, "message", { signal: AbortSignal.timeout(MILLISECONDS_UNTIL_HUNG) }))[0];
  };
  const outcome = { same: 0, refused: 0, wrong: [], unclear: [], missedByCheck: [] };
  try {
    const bytes = readFileSync(model);
    const whole = await attempt(bytes);
    if (whole.error ?? whole.check) throw new Error(whole.error ?? whole.check);
    for (let seed = 1; seed <= copies; seed++) {
      const { lines, error, check } = await attempt(damaged(bytes, seed));
      for (const message of [error, check])
        if (message && !message.startsWith("FileError")) outcome.unclear.push([seed, message]);
      if (error && !check) outcome.missedByCheck.push([seed, error]);
      if (error) outcome.refused++;
      else if (lines.join("\n") === whole.lines.join("\n")) outcome.same++;
      else outcome.wrong.push(seed);
    }
  } finally {
    await worker.terminate();
  }
  return outcome;
}
