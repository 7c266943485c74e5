import { UsageError } from "@phrasemill/runtime/portable";

/** Compiles the regular expressions of `--protect`. */
export function compilePatterns(sources: readonly string[] = []): RegExp[] {
  return sources.map((source) => {
    try {
      return new RegExp(source, "gu");
    } catch (error) {
      try {
        // Without Unicode mode, needless escapes such as \% are allowed.
        return new RegExp(source, "g");
      } catch {
        const reason = (error as Error).message.replace(/^.*: /s, "").toLowerCase();
        throw new UsageError(
          `the pattern to protect ${JSON.stringify(source)} is no regular expression: ${reason}`,
        );
      }
    }
  });
}
