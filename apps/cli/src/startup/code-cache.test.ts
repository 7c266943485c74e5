import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "test-files";
import { expect, test } from "vitest";
import { cliPath } from "../cli.fixture.js";

const scratch = scratchFolder();
const text = scratch("text", "the dog sleeps in the garden\n");

function score(home, env = {}, flags = []) {
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [cliPath, "eval", "--reference", text, "--hypothesis", text, ...flags],
    { encoding: "utf8", env: { ...process.env, XDG_CACHE_HOME: home, LOCALAPPDATA: home, ...env } },
  );
  return { stdout, stderr, status };
}

test("keeps a command's compiled code, and replaces that of another build or a damaged one", () => {
  const home = scratch("kept");
  const first = score(home);
  expect(first).toMatchObject({ status: 0, stdout: expect.stringContaining("100") });
  const [name, ...others] = readdirSync(join(home, "phrasemill"));
  expect([name.split("-")[0], others]).toEqual(["eval", []]);
  const path = join(home, "phrasemill", name);
  const { ino } = statSync(path);
  expect(score(home)).toEqual(first);
  expect(statSync(path).ino).toBe(ino);

  const whole = readFileSync(path);
  const flipped = (at) => Buffer.from(whole.with(at, whole[at] ^ 1));
  for (const spoilt of [flipped(0), flipped(whole.length >> 1), whole.subarray(0, 5000), Buffer.alloc(0)]) {
    writeFileSync(path, spoilt);
    expect(score(home)).toEqual(first);
    expect(readFileSync(path).equals(spoilt)).toBe(false);
  }
});

test("runs without a cache where none is wanted or none can be written", () => {
  const home = scratch("unwanted");
  const expected = score(home, { NODE_DISABLE_COMPILE_CACHE: "1" });
  expect(score(home, {}, ["--help"]).status).toBe(0);
  expect([expected.status, existsSync(home)]).toEqual([0, false]);
  expect(score(text)).toEqual(expected);
});
