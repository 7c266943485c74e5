// Runs the examples of docs/library.md in the current folder, where `phrasemill` must be installed: as they are written,
// and compiled as strict TypeScript. Each must print what its `// →` comments say.
import { deepStrictEqual, ok } from "node:assert";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const inCheckout = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const node = (args, stdout = "pipe") =>
  execFileSync(process.execPath, args, { encoding: "utf8", stdio: ["ignore", stdout, "inherit"] });

const page = readFileSync(inCheckout("docs/library.md"), "utf8");
const examples = Array.from(page.matchAll(/^```ts\r?\n(.*?)^```/gms), ([, code], index) => ({
  code,
  name: `examples/${index + 1}`,
}));
const entries = Object.keys(JSON.parse(readFileSync(inCheckout("package.json"), "utf8")).exports);
// That entry's example is examples/browser/, which the browser tests run.
for (const entry of entries.filter((path) => path !== "./browser")) {
  const specifier = `"phrasemill${entry.slice(1)}"`;
  ok(
    examples.some(({ code }) => code.includes(specifier)),
    `docs/library.md has no example for ${specifier}`,
  );
}

mkdirSync("examples", { recursive: true });
for (const { code, name } of examples) {
  writeFileSync(`${name}.mts`, code);
  writeFileSync(`${name}.written.mjs`, code);
}
function compile(chosen, ...flags) {
  const strict = "--strict --module nodenext --target es2022".split(" ");
  const files = chosen.map(({ name }) => `${name}.mts`);
  node([inCheckout("node_modules/typescript/bin/tsc"), ...strict, ...flags, ...files], "inherit");
}
// A browser's project has no types of Node.js.
const isForBrowsers = ({ code }) => /"phrasemill\/(metrics|text)"/.test(code);
compile(examples.filter(isForBrowsers), "--types", "");
compile(
  examples.filter((example) => !isForBrowsers(example)),
  "--types",
  "node",
  "--typeRoots",
  inCheckout("node_modules/@types"),
);

const parsesUsing = Number.parseInt(process.versions.node, 10) >= 24;
for (const { code, name } of examples) {
  const expected = Array.from(code.matchAll(/\/\/ → (.*)/g), ([, line]) => line);
  const asWritten = parsesUsing || !code.includes("await using") ? [`${name}.written.mjs`] : [];
  for (const file of [`${name}.mjs`, ...asWritten])
    deepStrictEqual({ [file]: node([file]).trimEnd().split("\n") }, { [file]: expected });
}
console.log(`The ${examples.length} examples of docs/library.md print what they say.`);
