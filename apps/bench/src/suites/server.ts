import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { readLines } from "@phrasemill/corpus";
import { PhrasemillError } from "@phrasemill/runtime";
import { splitWords } from "@phrasemill/text";
import type { Command } from "commander";
import { copySubset, findCorpus } from "../corpora.js";
import { applyLoad, jsonRequest, type Load, percentile } from "../http-load.js";
import { startPhrasemill, train } from "../phrasemill.js";
import { residentBytes } from "../process-tree.js";
import { type Columns, formatBytes, formatNumber, formatSeconds } from "../report.js";
import {
  existingPath,
  positiveNumber,
  type SuiteFlags,
  startReport,
  suiteCommand,
  workFolder,
} from "../suite.js";
import { measureFairness } from "./server-fairness.js";

interface Flags extends SuiteFlags {
  corpus: string;
  model?: string;
  clients: number;
  seconds: number;
  fairness?: boolean;
}

interface Row {
  system: string;
  sentences: number;
  seconds: number;
  /** Answers with another status than 200. */
  failures?: number;
  median?: number;
  percentile95?: number;
  slowest?: number;
}

const TIMED_WORDS = 15;
const WARM_UP_PASSES = 3;
const MEMORY_SAMPLES = 6;

const milliseconds = (value: number | undefined): string =>
  value === undefined ? "–" : `${formatNumber(value, 1)} ms`;
const COLUMNS: Columns<Row> = {
  System: (row) => row.system,
  Sentences: (row) => row.sentences.toLocaleString("en"),
  Time: (row) => formatSeconds(row.seconds),
  "Per second": (row) => formatNumber(row.sentences / row.seconds, 0),
  "Not 200": (row) => formatNumber(row.failures, 0),
  Median: (row) => milliseconds(row.median),
  "95%": (row) => milliseconds(row.percentile95),
  Slowest: (row) => milliseconds(row.slowest),
};

export function register(program: Command): void {
  suiteCommand(program, "server", "throughput, latency and memory of serve, beside decode")
    .option("--corpus <name>", "a folder of <data>", "multi30k-de-en")
    .option("--model <file>", "a model of that corpus, instead of training one", existingPath)
    .option("--clients <n>", "clients at once", positiveNumber, 32)
    .option("--seconds <n>", "how long they send", positiveNumber, 60)
    .option("--fairness", "only measure how far the largest requests delay sentences")
    .addHelpText("after", "\nExample:\n  npm run bench -- server --data data")
    .action(run);
}

async function run(flags: Flags): Promise<void> {
  const report = startReport("server", flags);
  const folder = workFolder(flags, "server");
  const corpus = await copySubset(findCorpus(flags.data, flags.corpus), {}, folder);
  const model = flags.model ?? join(folder, "model.db");
  const threads = ["--threads", String(flags.threads)];
  if (flags.model === undefined) await train(corpus, model, threads);
  const sentences = await readLines(corpus.test.source);
  const add = report.table(`The test sentences of ${corpus.name}, one to a request`, COLUMNS);

  const server = startPhrasemill(["serve", "--model", model, "--port", "0", ...threads]);
  await report.attempt("serve and decode", async () => {
    const { value: greeting = "" } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    if (!greeting.includes("http://")) throw new PhrasemillError("serve did not start");
    const url = new URL("/translate", greeting.slice(greeting.indexOf("http://")));
    const requests = sentences.map((q) => jsonRequest(url, { q, ...corpus.languages }));
    const sendAll = (clients: number, list: Buffer[]): Promise<Load> =>
      applyLoad(url, clients, () => list.pop());

    if (flags.fairness) {
      await sendAll(flags.clients, [...requests]);
      await measureFairness(report, url, sentences, corpus.languages);
      return void server.kill("SIGINT");
    }

    // First, so that the server has seen none of these sentences.
    const timed = requests.filter((_, index) => splitWords(sentences[index]).length === TIMED_WORDS);
    add(loadRow(`serve, 1 client, ${TIMED_WORDS} words, just started`, await sendAll(1, [...timed])));
    await sendAll(flags.clients, repeated(requests, WARM_UP_PASSES));

    const memory = [residentBytes(server.pid as number)];
    const sampler = setInterval(
      () => memory.push(residentBytes(server.pid as number)),
      (1000 * flags.seconds) / MEMORY_SAMPLES,
    );
    const end = performance.now() + 1000 * flags.seconds;
    let next = 0;
    const load = await applyLoad(url, flags.clients, () =>
      performance.now() < end ? requests[next++ % requests.length] : undefined,
    ).finally(() => clearInterval(sampler));
    const served = loadRow(`serve, ${flags.clients} clients`, load);
    add(served);
    add(loadRow(`serve, 1 client, ${TIMED_WORDS} words, warm`, await sendAll(1, repeated(timed, 10))));
    await measureFairness(report, url, sentences, corpus.languages);
    server.kill("SIGINT");
    await once(server, "exit");

    const lines = Array.from({ length: served.sentences }, (_, index) => sentences[index % sentences.length]);
    const seconds = await timeDecode(
      ["--model", model, ...threads],
      repeated(sentences, WARM_UP_PASSES),
      lines,
    );
    add({ system: "decode", sentences: lines.length, seconds });
    report.note(`serve has ${formatNumber((100 * seconds) / served.seconds, 0)}% of decode's throughput.`);
    report.note(`Its memory from the start of the load to the end: ${memory.map(formatBytes).join(", ")}.`);
  });
  server.kill();
}

function repeated<Item>(items: readonly Item[], times: number): Item[] {
  return Array.from({ length: times }, () => items).flat();
}

function loadRow(system: string, { seconds, statuses, milliseconds }: Load): Row {
  return {
    system,
    sentences: statuses.length,
    seconds,
    failures: statuses.filter((status) => status !== 200).length,
    median: percentile(milliseconds, 0.5),
    percentile95: percentile(milliseconds, 0.95),
    slowest: percentile(milliseconds, 1),
  };
}

/** Seconds for `lines` in a `decode` that has already answered `warmUp`, so that loading does not count. */
async function timeDecode(
  args: string[],
  warmUp: readonly string[],
  lines: readonly string[],
): Promise<number> {
  const decode = startPhrasemill(["decode", ...args]);
  const output = createInterface(decode.stdout)[Symbol.asyncIterator]();
  const translate = async (batch: readonly string[]): Promise<void> => {
    decode.stdin.write(`${batch.join("\n")}\n`);
    for (const _ of batch) if ((await output.next()).done) throw new PhrasemillError("decode ended early");
  };
  await translate(warmUp);
  const started = performance.now();
  await translate(lines);
  const seconds = (performance.now() - started) / 1000;
  decode.stdin.end();
  return seconds;
}
