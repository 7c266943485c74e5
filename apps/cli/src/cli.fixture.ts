import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const cliPath = fileURLToPath(new URL("../../../dist/cli.js", import.meta.url));

/** Runs the bundled command as a user would. */
export function phrasemill(args: string[], input: string | Buffer = "") {
  return spawnSync(process.execPath, [cliPath, ...args], { input, encoding: "utf8", maxBuffer: 2 ** 28 });
}
