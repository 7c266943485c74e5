import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { scratchFolder } from "test-files";
import { expect, test } from "vitest";
import { refuseOverwritingInput, writeAtomically } from "./atomic-file.js";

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
  await writeAtomically(file("resumed"), async () => undefined, true);
  expect(readFileSync(file("resumed"), "utf8")).toBe("earlier");
});

test("an output that is an input under another name is refused", async () => {
  symlinkSync(file("input", "text"), file("alias"));
  await expect(refuseOverwritingInput(file("alias"), [file("input")])).rejects.toThrow("is also an input");
});
