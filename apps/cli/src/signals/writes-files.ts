const WRITING_COMMANDS = ["train", "sync", "learn", "import", "export", "upgrade", "demo"];
const OUTPUT_FLAG = /^--(output[\w-]*|save|dictionary|likelihood|report)(=|$)/;

/**
 * Whether a call may write a file. This is asked before any command is loaded. A call that it overlooks is still
 * cleaned up after, but only once its thread is free.
 */
export function writesFiles(args: readonly string[]): boolean {
  if (args.includes("--help")) return false;
  // `lm train` and `lexicon train` have two words.
  return (
    WRITING_COMMANDS.includes(args[0]) || args[1] === "train" || args.some((arg) => OUTPUT_FLAG.test(arg))
  );
}
