// Compiles the aligner's AssemblyScript kernel into the folder given as the argument.
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const inRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const source = inRoot("packages/alignment/assembly/forward-backward.ts");
const flags = ["-O3", "--runtime", "stub", "--enable", "simd", "--noAssert"];
const compiler = readFileSync(inRoot("node_modules/assemblyscript/package.json"));

// The compiler takes seconds to start, and every build needs its output twice.
const key = createHash("sha256").update(readFileSync(source)).update(flags.join()).update(compiler);
const cached = inRoot(`node_modules/.cache/phrasemill/${key.digest("hex")}.wasm`);
if (!existsSync(cached)) {
  const { main } = await import("assemblyscript/asc");
  const partial = `${cached}.${process.pid}.wasm`;
  const { error } = await main([source, "--outFile", partial, ...flags], { stderr: process.stderr });
  if (error) throw error;
  renameSync(partial, cached);
}
mkdirSync(process.argv[2], { recursive: true });
copyFileSync(cached, join(process.argv[2], "forward-backward.wasm"));
