import { Command } from "commander";
import { examples } from "./options/options.js";

/** A file in commands/: it adds its one command to the program. */
interface CommandModule {
  register(program: Command): void;
}

/** In the order that help lists them. */
const COMMANDS: Record<string, () => Promise<CommandModule>> = {
  train: () => import("./commands/train.js"),
  decode: () => import("./commands/decode.js"),
  sync: () => import("./commands/sync.js"),
  learn: () => import("./commands/learn.js"),
  serve: () => import("./commands/serve.js"),
  phrases: () => import("./commands/phrases.js"),
  info: () => import("./commands/info.js"),
  eval: () => import("./commands/eval.js"),
  align: () => import("./commands/align.js"),
  lm: () => import("./commands/lm.js"),
  lexicon: () => import("./commands/lexicon.js"),
  corpus: () => import("./commands/corpus.js"),
  import: () => import("./commands/import.js"),
  export: () => import("./commands/export.js"),
  upgrade: () => import("./commands/upgrade.js"),
  demo: () => import("./commands/demo.js"),
};

/** Loads only the command that is called, if there is one, since start-up counts in short runs. */
export async function buildProgram(calledName: string | undefined): Promise<Command> {
  const program = new Command("phrasemill")
    .description("Phrase-based statistical machine translation, with the translator in one file.")
    .version("0.3.0")
    .exitOverride()
    .addHelpText(
      "after",
      examples(
        "phrasemill train --source train.de --target train.en --model de-en.db",
        "phrasemill decode --model de-en.db --input test.de --output test.out",
        "phrasemill eval --reference test.en --hypothesis test.out",
      ),
    );
  const names = Object.keys(COMMANDS);
  const called = calledName === "translate" ? "decode" : calledName;
  for (const name of called !== undefined && names.includes(called) ? [called] : names) {
    (await COMMANDS[name]()).register(program);
  }
  return program;
}
