import { once } from "node:events";
import { open } from "node:fs/promises";
import { writeAtomically } from "@phrasemill/runtime";

export type Write = (text: string) => Promise<void>;

/** Writes to standard output, waiting for a slow reader. */
export async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

/** Lets `produce` write to `path`, which appears only when it is complete, or else to standard output. */
export async function withOutput(
  path: string | undefined,
  produce: (write: Write) => Promise<void>,
): Promise<void> {
  if (path === undefined) return produce(print);
  await writeAtomically(path, async (temporaryPath) => {
    const file = await open(temporaryPath, "w");
    try {
      await produce((text) => file.writeFile(text));
    } finally {
      await file.close();
    }
  });
}

/** Writes many lines in few calls. */
export async function writeLines(lines: Iterable<string>, write: Write): Promise<void> {
  let block = "";
  for (const line of lines) {
    block += line;
    if (block.length < 2 ** 16) continue;
    await write(block);
    block = "";
  }
  await write(block);
}
