// Compiles the AssemblyScript kernels of the packages named, or of all, into the folder given first.
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const inRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const [folder, ...named] = process.argv.slice(2);
const sources = (named.length > 0 ? named : readdirSync(inRoot("packages")))
  .map((name) => inRoot(`packages/${name}/assembly`))
  .filter(existsSync)
  .flatMap((assembly) => readdirSync(assembly).map((file) => join(assembly, file)));
const flags = ["-O3", "--runtime", "stub", "--enable", "simd", "--noAssert", "--importMemory"];
const compiler = readFileSync(inRoot("node_modules/assemblyscript/package.json"));

mkdirSync(folder, { recursive: true });
for (const source of sources) {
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
  copyFileSync(cached, join(folder, `${basename(source, ".ts")}.wasm`));
}
