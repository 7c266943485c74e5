import { join } from "node:path";
import { exportMoses } from "@phrasemill/pipeline";
import { formatBytes, formatCount } from "@phrasemill/training";
import { type Command, Option } from "commander";
import { examples } from "../options/options.js";
import { runOptions, tell, warn } from "../terminal/run-context.js";

interface Flags {
  model?: string;
  output: string;
  to: "moses" | "site";
  memory: boolean;
  force?: boolean;
}

export function register(program: Command): void {
  program
    .command("export")
    .description("write a model as a folder that Moses loads, or as a site that runs in a browser")
    .option("--model <file>", "a model from train or import; without one, a site has only the lesson")
    .requiredOption("--output <folder>", "the folder to write")
    .addOption(new Option("--to <kind>", "what to write").choices(["moses", "site"]).default("moses"))
    .option("--no-memory", "leave the training sentences and the corrections out of a site")
    .option("--force", "replace an earlier export in that folder")
    .addHelpText(
      "after",
      examples(
        "phrasemill export --model de-en.db --output de-en-moses",
        "phrasemill export --model de-en.db --to site --output de-en-site",
      ),
    )
    .action(async (flags: Flags, command: Command) => {
      const { model, output, force } = flags;
      if (flags.to === "site") return writeSite(flags);
      if (model === undefined) return command.error("error: required option '--model <file>' not specified");
      if (!flags.memory) return command.error("error: --no-memory goes only with --to site");
      await exportMoses({ model, output, force, ...runOptions() });
      tell(`Wrote ${join(output, "moses.ini")} and its tables`);
    });
}

async function writeSite(flags: Flags): Promise<void> {
  const { exportSite } = await import("@phrasemill/workbench");
  const { modelBytes, pageBytes, pairs, corrections } = await exportSite({ ...flags, ...runOptions() });
  const content =
    flags.model === undefined
      ? `the lesson, ${formatBytes(pageBytes)}`
      : `the page, ${formatBytes(pageBytes)}, and the model, ${formatBytes(modelBytes)}`;
  tell(`Wrote ${flags.output} with ${content}. Put it on any web server; with HTTPS it also works offline.`);
  if (flags.model === undefined) return;
  const held = Object.entries({ "training pair": pairs, correction: corrections })
    .filter(([, count]) => count > 0)
    .map(([noun, count]) => `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`);
  if (held.length > 0)
    warn(
      `whoever can open the site can read the model's sentences: ${held.join(" and ")}; --no-memory leaves them out`,
    );
  else
    warn(
      "the site's model stores no training sentences, but its phrases, n-grams and word lists come from them: " +
        "they show most short sentences whole, and longer ones can be pieced together",
    );
}
