import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

const root = fileURLToPath(new URL("..", import.meta.url));

/** A file in test-data/. */
export const testData = (path: string) => join(root, "test-data", path);

/** A file among the public corpora and peer outputs, which only `*.shared.test.ts` may read. */
export const sharedData = (path: string) =>
  join(process.env.PHRASEMILL_SHARED ?? join(root, "..", "shared"), path);

/** A folder that lasts as long as the test file. The result names a file in it, and writes any content given. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "phrasemill-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (name: string, content?: string | Buffer) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}
