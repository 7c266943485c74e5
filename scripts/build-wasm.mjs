// Compiles the AssemblyScript kernels of the packages named, or of all. Each becomes a module beside the package's
// index.ts, so that it loads wherever JavaScript does and no bundler has to find a file.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import "./sources.mjs";

const named = process.argv.slice(2);
const flags = ["-O3", "--runtime", "stub", "--enable", "simd", "--noAssert", "--importMemory"];
const compiler = readFileSync("node_modules/assemblyscript/package.json");

for (const name of named.length > 0 ? named : readdirSync("packages")) {
  const folder = `packages/${name}/assembly`;
  for (const file of existsSync(folder) ? readdirSync(folder) : []) {
    const source = `${folder}/${file}`;
    // The compiler takes seconds to start, and every build needs its output twice.
    const key = createHash("sha256").update(readFileSync(source)).update(flags.join()).update(compiler);
    const cached = `node_modules/.cache/phrasemill/${key.digest("hex")}.wasm`;
    if (!existsSync(cached)) {
      const { main } = await import("assemblyscript/asc");
      const partial = `${cached}.${process.pid}.wasm`;
      const { error } = await main([source, "--outFile", partial, ...flags], { stderr: process.stderr });
      if (error) throw error;
      renameSync(partial, cached);
    }
    writeFileSync(
      `packages/${name}/src/${basename(file, ".ts")}.wasm.ts`,
      `// Compiled from ${source}.\nexport const CODE: string = "${readFileSync(cached, "base64")}";\n`,
    );
  }
}
