import { readdirSync, readFileSync } from "node:fs";
import { scratchFolder, sharedData } from "test-files";
import { expect, it } from "vitest";
import { readAll } from "../../../corpus/src/pairs/pairs.fixture.js";
import { translateFile } from "./translate-file.js";

const scratch = scratchFolder();
const folder = sharedData("data/formats");
const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.includes("."));
const read = (name, input = {}) => readAll({ corpus: `${folder}/${name}`, ...input });

it.each(names.filter((name) => !name.endsWith(".tmx")))(
  "%s is filled, and keeps its translations",
  async (name) => {
    const { translated, bytes } = await translateFile(
      `${folder}/${name}`,
      async (messages) => messages.map(({ text }) => text),
      { output: scratch("filled") },
    );
    const output = await readAll({ corpus: scratch("filled") });
    expect(output.pairs).toEqual((await read(name)).pairs);
    expect(output.skipped).not.toContain("untranslated");
    expect(bytes.equals(readFileSync(`${folder}/${name}`))).toBe(translated === 0);
  },
);
