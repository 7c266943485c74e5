import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Vitest's global set-up: a folder for the models that test files share, which lasts for one run. */
export function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), "phrasemill-models-"));
  project.provide("sharedModels", folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
