import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "test-files";
import { beforeAll, expect, test } from "vitest";
import { node, packageRoot, sampleLines } from "./published.fixture.js";

const file = scratchFolder();

beforeAll(async () => {
  // A build leaves no declarations, and any that are there may be stale.
  await node(["scripts/declarations.mjs"], packageRoot);

  mkdirSync(file("node_modules"));
  symlinkSync(packageRoot, file("node_modules/phrasemill"), "junction");
  symlinkSync(join(packageRoot, "node_modules/@types"), file("node_modules/@types"), "junction");
});

test("a program written against the released library type-checks strictly, and runs", async () => {
  file("program.mts", readFileSync(new URL("library-program.mts", import.meta.url)));
  for (const language of ["de", "en"]) {
    file(`train.${language}`, sampleLines(`train.${language}`, 20));
    file(`dev.${language}`, sampleLines(`dev.${language}`, 3));
  }
  const installed = (path) => join(packageRoot, "node_modules", path);
  const flags = "--strict --module nodenext --target es2022 --types node --typeRoots".split(" ");
  await node([installed("typescript/bin/tsc"), ...flags, installed("@types"), "program.mts"], file("."));
  expect(await node(["program.mjs"], file("."))).toBe("done\n");
});

test.skipIf(process.env.PHRASEMILL_RECORD_FROM)(
  "the library's examples type-check strictly, and print what they say",
  async () => {
    expect(await node([join(packageRoot, "scripts/check-examples.mjs")], file("."))).toMatch(
      /^The \d+ examples/,
    );
  },
);
