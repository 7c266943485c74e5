import { constants } from "node:os";
import { PhrasemillError, UsageError } from "@phrasemill/runtime";
import { Command } from "commander";
import { stopCommands } from "./run-command.js";
import { register as ablation } from "./suites/ablation.js";
import { register as alignment } from "./suites/alignment.js";
import { register as browser } from "./suites/browser.js";
import { register as completion } from "./suites/completion.js";
import { register as languageModels } from "./suites/language-models.js";
import { register as learning } from "./suites/learning.js";
import { register as lexicon } from "./suites/lexicon.js";
import { register as memory } from "./suites/memory.js";
import { register as noise } from "./suites/noise.js";
import { register as sentences } from "./suites/sentences.js";
import { register as server } from "./suites/server.js";
import { register as speed } from "./suites/speed.js";
import { register as translation } from "./suites/translation.js";

/** Each file in suites/ adds its one command. */
const SUITES: ((program: Command) => void)[] = [
  translation,
  speed,
  ablation,
  alignment,
  sentences,
  noise,
  languageModels,
  lexicon,
  learning,
  memory,
  completion,
  server,
  browser,
];

// npm runs scripts in the package's folder; paths are meant from where it was called.
if (process.env.npm_lifecycle_event === "bench" && process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.once(signal, () => {
    stopCommands();
    process.exit(128 + constants.signals[signal]);
  });
}

const program = new Command("bench")
  .description("Measures Phrasemill's quality, time and memory, beside its peers when given their paths.")
  .exitOverride((error) => process.exit(error.exitCode === 0 ? 0 : 2));
for (const register of SUITES) register(program);
try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof PhrasemillError)) throw error;
  process.stderr.write(`error: ${error.message}\n`);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
