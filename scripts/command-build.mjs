// Links the command and its workers into one script. apps/cli/src/startup/load-script.ts says why, and runs it.
import { createHash } from "node:crypto";
import { readdirSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { build } from "esbuild";
import { licencesOf } from "./browser-build.mjs";
import { buildForNode } from "./node-build.mjs";

/** Every start needs these libraries, so they go into the script too. */
const BUNDLED = ["commander", "valibot", "fastest-levenshtein"];

/** Turns a module, as esbuild prints it, into a function that loads what it imports and returns what it exports. */
function asFunction({ name, code }) {
  const load = (path) =>
    `load(${JSON.stringify(path.startsWith(".") ? `./${posix.join(posix.dirname(name), path)}` : path)})`;
  const body = code
    .replace(/^import (?:([^;"]+) from )?"(.+)";$/gm, (_, names = "", path) => {
      const [, whole] = /^\* as (\w+)/.exec(names) ?? [];
      const listed = names
        .replace(/^(\w+),? ?/, "default: $1,")
        .replace(/[{}]/g, "")
        .replaceAll(" as ", ": ");
      return `const ${whole ?? `{${listed}}`} = await $${load(path)};`;
    })
    .replace(
      /^export \{([^}]*)\};$/m,
      (_, names) => `return {${names.replace(/([\w$]+) as (\w+)/g, "$2: $1")}};`,
    )
    .replace(/(?<![\w.])import\((?:"(.+?)"\))?/g, (_, path) =>
      path === undefined ? "$load(" : `$${load(path)}`,
    )
    .replaceAll("import.meta.url", "$url")
    .replaceAll('.worker.js"', '.worker.mjs"');
  return `"./${name}": async ($load, $url, require) => {\n"use strict";\n${body}\nreturn {};\n}`;
}

/** `workers` has each one's source by its path inside dist/. */
export async function buildCommand(workers) {
  const { files, inputs } = await buildForNode(
    { main: "apps/cli/src/main.ts", ...workers },
    // Without templates, no raw text is left for the escapes below to change.
    { bundled: BUNDLED, supported: { "template-literal": false } },
  );
  // V8 reads plain ASCII fastest, and esbuild leaves other letters in regular expressions.
  const script = `({\n${files.map(asFunction).join(",\n")}\n})`.replace(
    /[\x80-\uffff]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  const commands = readdirSync("apps/cli/src/commands").flatMap(
    (file) => /^[a-z]+(?=\.ts$)/.exec(file) ?? [],
  );
  await build({
    entryPoints: ["apps/cli/src/startup/load-script.ts"],
    bundle: true,
    platform: "node",
    format: "esm",
    define: {
      BUILD: JSON.stringify(createHash("sha256").update(script).digest("hex")),
      COMMAND_NAMES: JSON.stringify([...commands, "translate"]),
    },
    outfile: "dist/command/load.js",
    logLevel: "warning",
  });
  writeFileSync("dist/command/script.js", script);
  writeFileSync("dist/command/LICENSES.txt", licencesOf(inputs));

  const loaderFrom = (name) =>
    `import { load } from "./${posix.relative(posix.dirname(name), "command/load.js")}";\n`;
  writeFileSync("dist/cli.js", `#!/usr/bin/env node\n${loaderFrom("cli")}await load("./main.js");\n`, {
    mode: 0o755,
  });
  for (const { name, exports } of files.filter((file) => file.name.endsWith(".worker.js")))
    writeFileSync(
      `dist/${name.replace(/js$/, "mjs")}`,
      `${loaderFrom(name)}export const { ${exports.join(", ")} } = await load("./${name}");\n`,
    );
}
