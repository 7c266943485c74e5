import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { scratchFolder } from "test-files";
import { beforeAll, expect, test } from "vitest";
import {
  node,
  packageRoot,
  releasedFile,
  releasedModel,
  releases,
  releaseToRecord,
  sampleLines,
} from "./published.fixture.js";

const file = scratchFolder();

beforeAll(async () => {
  // A build leaves no declarations, and any that are there may be stale.
  await node(["scripts/declarations.mjs"], packageRoot);

  mkdirSync(file("node_modules"));
  symlinkSync(packageRoot, file("node_modules/phrasemill"), "junction");
  symlinkSync(join(packageRoot, "node_modules/@types"), file("node_modules/@types"), "junction");
});

const WORD_DOCUMENT = zipSync({
  "[Content_Types].xml": strToU8(
    '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"/>',
  ),
  "word/document.xml": strToU8(
    `<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
      <w:body><w:p><w:r><w:t>Der Saft ist für die Kinder.</w:t></w:r></w:p></w:body>
    </w:document>`,
  ),
});

test.each(releaseToRecord ? [releaseToRecord] : releases)(
  "a program written against the library of %s type-checks strictly, and runs",
  async (release) => {
    mkdirSync(file(release));
    file(`${release}/program.mts`, readFileSync(releasedFile(release, "program.mts")));
    for (const language of ["de", "en"]) {
      file(`${release}/train.${language}`, sampleLines(`train.${language}`, 20));
      file(`${release}/dev.${language}`, sampleLines(`dev.${language}`, 3));
    }
    file(`${release}/stored.db`, releasedModel("format-2"));
    file(`${release}/letter.docx`, WORD_DOCUMENT);
    const installed = (path) => join(packageRoot, "node_modules", path);
    const flags = "--strict --module nodenext --target es2022 --types node --typeRoots".split(" ");
    await node(
      [installed("typescript/bin/tsc"), ...flags, installed("@types"), "program.mts"],
      file(release),
    );
    expect(await node(["program.mjs"], file(release))).toBe("done\n");
  },
);

test.skipIf(releaseToRecord)(
  "the library's examples type-check strictly, and print what they say",
  async () => {
    expect(await node([join(packageRoot, "scripts/check-examples.mjs")], file("."))).toMatch(
      /^The \d+ examples/,
    );
  },
);
