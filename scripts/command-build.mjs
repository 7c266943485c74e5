// Bundles the command and its workers into one script. apps/cli/src/startup/load-script.ts says why, and runs it.
import { createHash } from "node:crypto";
import { readdirSync, writeFileSync } from "node:fs";
import { dirname, posix } from "node:path";
import { build } from "esbuild";
import { licencesOf } from "./browser-build.mjs";
import { doors } from "./sources.mjs";

/** These are large, or load files of their own. A script can only `require`, so all ES modules go into it. */
const EXTERNAL = [
  "@fastify/swagger",
  "fastify",
  "light-my-request",
  "piscina",
  "iconv-lite",
  "chardet",
  "yaml",
  "yauzl",
];

const common = { alias: doors, bundle: true, platform: "node", target: "node20", logLevel: "warning" };

/** Each of the `workers` has its `name` inside dist/, its `source` file and the names of its `tasks`. */
export async function buildCommand(workers) {
  const parts = [{ name: "cli", source: "apps/cli/src/main.ts" }, ...workers].map(
    ({ name, source }) => `"${name}": () => require(${JSON.stringify(`./${source}`)})`,
  );
  const { outputFiles, metafile } = await build({
    ...common,
    stdin: { contents: `module.exports = { ${parts} };`, resolveDir: "." },
    external: EXTERNAL,
    format: "iife",
    globalName: "parts",
    mainFields: ["module", "main"],
    // Without templates, no raw text is left for the escapes below to change.
    supported: { "dynamic-import": false, "template-literal": false },
    define: { "import.meta.url": "commandUrl" },
    banner: { js: '(function (require, commandUrl) { "use strict";' },
    footer: { js: "return parts; })" },
    legalComments: "none",
    write: false,
    metafile: true,
  });
  const script = outputFiles[0].text
    .replaceAll('.worker.js"', '.worker.cjs"')
    // Regular expressions keep their letters in esbuild's output, and V8 reads plain ASCII fastest.
    .replace(/[^\0-\x7f]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const commands = readdirSync("apps/cli/src/commands").flatMap(
    (file) => /^[a-z]+(?=\.ts$)/.exec(file) ?? [],
  );
  await build({
    ...common,
    entryPoints: ["apps/cli/src/startup/load-script.ts"],
    format: "cjs",
    define: {
      BUILD: JSON.stringify(createHash("sha256").update(script).digest("hex")),
      COMMAND_NAMES: JSON.stringify([...commands, "translate"]),
    },
    outfile: "dist/command/load.cjs",
  });
  writeFileSync("dist/command/script.cjs", script);
  writeFileSync("dist/command/LICENSES.txt", licencesOf(Object.keys(metafile.inputs)));

  const start = 'createRequire(import.meta.url)("./command/load.cjs").parts.cli();';
  const cli = `#!/usr/bin/env node\nimport { createRequire } from "node:module";\n${start}\n`;
  writeFileSync("dist/cli.js", cli, { mode: 0o755 });
  for (const { name, tasks } of workers) {
    const loader = `./${posix.relative(dirname(name), "command/load.cjs")}`;
    const lines = tasks.map((task) => `exports.${task} = tasks.${task};\n`);
    writeFileSync(
      `dist/${name}.cjs`,
      `const tasks = require("${loader}").parts["${name}"]();\n${lines.join("")}`,
    );
  }
}
