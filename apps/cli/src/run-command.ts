import { asFileError, errorCode, freeAddresses, PhrasemillError, UsageError } from "@phrasemill/runtime";
import { CommanderError } from "commander";
import { buildProgram } from "./program.js";
import { clearProgress, tell } from "./terminal/run-context.js";

const FAILED = 1;
const WRONG_CALL = 2;

/** Reports an error and returns the exit code for it. */
function report(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_CALL;
  if (error instanceof PhrasemillError) {
    tell(`error: ${error.message}`);
    return error instanceof UsageError ? WRONG_CALL : FAILED;
  }
  if (error instanceof RangeError && /allocation failed/i.test(error.message)) {
    tell(
      `error: out of memory${freeAddresses() === undefined ? "" : " within the limit that `ulimit -v` sets"}`,
    );
  } else if (process.env.PHRASEMILL_DEBUG && error instanceof Error) {
    tell(error.stack ?? error.message);
  } else {
    tell(`error: ${error instanceof Error ? error.message : error} (PHRASEMILL_DEBUG=1 shows where)`);
  }
  return FAILED;
}

/** Runs the command that the process was called with, on this thread. */
export async function runCommand(): Promise<void> {
  process.on("exit", clearProgress);
  process.stdout.on("error", (error) => {
    process.exit(errorCode(error) === "EPIPE" ? 0 : report(asFileError(error, "standard output")));
  });
  // With nobody left to read progress, the work itself can still finish.
  process.stderr.on("error", () => undefined);

  try {
    await (await buildProgram(process.argv[2])).parseAsync();
  } catch (error) {
    process.exit(report(error));
  }
}
