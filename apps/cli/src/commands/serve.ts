import { UsageError } from "@phrasemill/runtime";
import { type Command, Option } from "commander";
import { collect, examples, protectOption, threadsOption, wholeNumber } from "../options/options.js";
import { print } from "../output/write.js";
import { stopRequested } from "../signals/stop.js";
import { tell, warn } from "../terminal/run-context.js";

interface Flags {
  model?: string[];
  port: number;
  host: string;
  apiKey?: string;
  allowHost?: string[];
  allowOrigin?: string[];
  glossary?: string;
  protect?: string[];
  memory: boolean;
  charLimit: number;
  queueLimit: number;
  threads?: number;
}

export function register(program: Command): void {
  program
    .command("serve")
    .description("serve LibreTranslate's API, and a page that explains translations")
    .option("--model <file>", "a model from train or import; repeat for more language pairs", collect)
    .option("--port <n>", "0 takes any free port", wholeNumber(0, 65_535), 5000)
    .option("--host <address>", "where to listen; any but loopback needs --api-key", "127.0.0.1")
    .addOption(new Option("--api-key <key>", "the key that clients must send").env("PHRASEMILL_API_KEY"))
    .option("--allow-host <name>", "also answer to this name, as behind a proxy; repeatable", collect)
    .option("--allow-origin <origin>", "let this site or browser plug-in call; repeatable", collect)
    .option("--glossary <file>", "terms to force, as CSV, TSV or TBX")
    .addOption(protectOption())
    .option("--no-memory", "use the plain decoder, without looking the text up among the training pairs")
    .option("--char-limit <n>", "most characters in a request", wholeNumber(1, 10_000_000), 50_000)
    .option("--queue-limit <n>", "most requests under way", wholeNumber(1), 256)
    .addOption(threadsOption())
    .addHelpText(
      "after",
      examples(
        "phrasemill serve    # with no model: a page that shows how translation is learnt",
        "phrasemill serve --model de-en.db --model en-de.db",
        "curl http://127.0.0.1:5000/translate -d q=Hallo -d source=de -d target=en",
      ),
    )
    .action(serve);
}

async function serve(flags: Flags): Promise<void> {
  if (flags.model === undefined && (flags.glossary ?? flags.protect) !== undefined)
    throw new UsageError("--glossary and --protect need --model");
  // Loaded here, so that help and mistyped commands do not wait for Fastify.
  const { startServer } = await import("@phrasemill/workbench");
  const server = await startServer({
    models: flags.model ?? [],
    port: flags.port,
    host: flags.host,
    apiKey: flags.apiKey,
    allowedHosts: flags.allowHost,
    allowedOrigins: flags.allowOrigin,
    glossary: flags.glossary,
    protect: flags.protect,
    memory: flags.memory,
    limits: { characters: flags.charLimit, queue: flags.queueLimit },
    threads: flags.threads,
    onWarning: warn,
  });
  const stopped = stopRequested();
  await print(
    `Serving ${server.directions.join(", ") || '"How it works", with no --model,'} at ${server.url}\n`,
  );
  await stopped;
  tell("Finishing the requests under way; a second signal stops at once");
  await server.close();
}
