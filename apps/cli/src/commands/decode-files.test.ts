import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { scratchFolder } from "test-files";
import { asFlags, cheaply } from "test-training";
import { beforeAll, expect, it } from "vitest";
import { cliPath, phrasemill } from "../cli.fixture.js";

const scratch = scratchFolder();
const decode = (args, input?) => phrasemill(["decode", "--model", scratch("model.db"), ...args], input);

beforeAll(() => {
  const source = scratch("en.json", '{"a": "red house", "b": "red car", "c": "blue car"}');
  const target = scratch("eo.json", '{"c": "blua auto", "a": "ruga domo", "b": "ruga auto"}');
  const files = ["--source", source, "--target", target, "--model", scratch("model.db")];
  expect(phrasemill(["train", ...files, ...asFlags(cheaply)]).status).toBe(0);
});

it("translates a resource file with a model that was trained from two", () => {
  const yaml = "en:\n  red: red car # red\n";
  expect(decode(["--input", scratch("in.yml", yaml)]).stdout).toBe("eo:\n  red: ruga auto # red\n");
  expect(decode(["--format", "yaml"], yaml).stdout).toBe("eo:\n  red: ruga auto # red\n");
});

it("refuses another format and writes nothing, unless it is to be read as lines", () => {
  const args = ["--input", scratch("in.ini", "[car]\nred=red car\n"), "--output", scratch("out.ini")];
  expect(decode(args)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("in.ini: is an INI file"),
  });
  expect(existsSync(scratch("out.ini"))).toBe(false);
  expect(decode([...args, "--format", "text"]).status).toBe(0);
});

it("loads a parser only when its format is met", () => {
  const hook = scratch(
    "hook.mjs",
    `import { writeSync } from "node:fs";
    export function resolve(name, context, next) {
      writeSync(2, "[" + name + "]");
      return next(name, context);
    }`,
  );
  const parsersFor = (input) => {
    const args = [
      "--loader",
      pathToFileURL(hook).href,
      cliPath,
      "decode",
      "--model",
      scratch("model.db"),
      "--input",
      input,
    ];
    const { stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
    return stderr.match(
      /(?<=\[)(?:jsonc-parser|yaml|dot-properties|saxes|htmlparser2|micromark|yauzl)(?=\])/g,
    );
  };
  expect([parsersFor(scratch("in.en", "red car\n")), parsersFor(scratch("en.json"))]).toEqual([
    null,
    ["jsonc-parser"],
  ]);
});
