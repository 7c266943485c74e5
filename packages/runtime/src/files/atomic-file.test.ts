import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { scratchFolder } from "test-files";
import { expect, test } from "vitest";
import { refuseOverwritingInput, writeAtomically, writeTogether } from "./atomic-file.js";

const file = scratchFolder();
const named = (prefix) => readdirSync(file(".")).filter((name) => name.startsWith(prefix));
const deadProcess = spawnSync(process.execPath, ["-e", ""]).pid;

test("a full disk leaves the old file, and nothing else", async () => {
  const path = file("full", "old");
  const write = writeAtomically(path, async (temporary) => {
    writeFileSync(temporary, "half");
    throw Object.assign(new Error("no space"), { code: "ENOSPC" });
  });
  await expect(write).rejects.toThrow(`${path}: the disk is full`);
  expect(readFileSync(path, "utf8")).toBe("old");
  expect(named("full")).toEqual(["full"]);
});

test("what a dead process left is removed, and a live one's is not", async () => {
  file(`left.${deadProcess}.partial`, "dead");
  file(`left.${process.ppid}.partial`, "live");
  await writeAtomically(file("left"), async (temporary) => expect(readFileSync(temporary, "utf8")).toBe(""));
  expect(named("left")).toEqual(["left", `left.${process.ppid}.partial`]);
});

test("resuming starts from what a dead process left", async () => {
  file(`resumed.${deadProcess}.partial`, "earlier");
  await writeAtomically(file("resumed"), async () => undefined, { resume: true });
  expect(readFileSync(file("resumed"), "utf8")).toBe("earlier");
});

test("an output that is an input under another name is refused", async () => {
  symlinkSync(file("input", "text"), file("alias"));
  await expect(refuseOverwritingInput(file("alias"), [file("input")])).rejects.toThrow("is also an input");
});

const keptIn = (error) => readFileSync(/the finished file is kept as (.*)$/.exec(error.message)[1], "utf8");

test.each([
  ["new", undefined],
  ["old", "old"],
])("a file that another run puts at the %s path is spared, and ours is kept", async (name, content) => {
  const path = file(name, content);
  const write = async (temporary) => {
    writeFileSync(temporary, "ours");
    renameSync(file("rival", "theirs"), path);
  };
  const error = await writeAtomically(path, write, { sparesNewcomer: true }).catch((error) => error);
  expect(error.message).toMatch("another run has written it");
  expect(readFileSync(path, "utf8")).toBe("theirs");
  await writeAtomically(path, async (temporary) => writeFileSync(temporary, "next"), {
    sparesNewcomer: true,
  });
  expect([keptIn(error), readFileSync(path, "utf8"), named(name).length]).toEqual(["ours", "next", 2]);
});

test("a finished file that cannot be renamed is kept", async () => {
  const error = await writeAtomically(file("blocked"), async (temporary) => {
    writeFileSync(temporary, "ours");
    mkdirSync(file("blocked"));
  }).catch((error) => error);
  expect(error.message).toMatch("blocked: cannot be replaced");
  expect(keptIn(error)).toBe("ours");
});

test("files that belong together arrive all or not at all", async () => {
  mkdirSync(file("folder"));
  const write = (fails) =>
    writeTogether(file("folder"), async (staging) => {
      writeFileSync(`${staging}/first`, "");
      if (fails) throw new Error("failed");
      writeFileSync(`${staging}/second`, "");
    });
  await expect(write(true)).rejects.toThrow("failed");
  expect(readdirSync(file("folder"))).toEqual([]);
  await write(false);
  expect(readdirSync(file("folder"))).toEqual(["first", "second"]);
});
