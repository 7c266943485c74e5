/** The keys whose texts the user wants left as they are. */
import { UsageError } from "@phrasemill/runtime/portable";
import { type Assessments, WITHHELD } from "./assessment.js";
import type { Document, Output } from "./document.js";

const REGULAR_EXPRESSION = /[\\^$|(+]|^\.\*/;

/** A pattern matches whole names between a key's dots, and `*` any characters. One that looks so is a regular expression. */
function keyPattern(pattern: string): RegExp {
  const wildcards = pattern
    .replace(/[.)[\]{}]/g, "\\$&")
    .replace(/\*+/g, ".*")
    .replaceAll("?", ".");
  try {
    return new RegExp(
      REGULAR_EXPRESSION.test(pattern)
        ? pattern
        : `(?:^|[./])${wildcards}(?:$|\\.|_(?:zero|one|two|few|many|other|\\*)$)`,
    );
  } catch {
    throw new UsageError(`the pattern of keys to keep ${JSON.stringify(pattern)} is no regular expression`);
  }
}

/** Gives a test of keys. */
export function keptKeys(patterns: readonly string[]): (key: string | undefined) => boolean {
  const compiled = patterns.map(keyPattern);
  return (key) =>
    key !== undefined && compiled.some((pattern) => pattern.test(key.replace(/ \(\d+ of \d+\)$/, "")));
}

/** Words a warning for each pattern that fits none of the keys, and so may be mistyped. */
export function unusedPatterns(patterns: readonly string[], keys: readonly (string | undefined)[]): string[] {
  return patterns
    .filter((pattern) => !keys.some(keptKeys([pattern])))
    .map((pattern) => `has no text to translate under a key like "${pattern}"`);
}

/** A resource file keeps its text for such a key, and a catalogue its empty entry. */
export function withoutKeys<Content>(
  document: Document<Content>,
  patterns: readonly string[],
): Document<Content> {
  const isKept = keptKeys(patterns);
  const { messages, entries, lines } = document;
  const kept = messages.map(({ context }) => isKept(context));
  let end = 0;
  return {
    ...document,
    messages: messages.filter((_, index) => !kept[index]),
    lines: lines?.filter((_, index) => !kept[index]),
    entries: entries?.filter(({ messageCount }) => {
      end += messageCount;
      return messageCount === 0 || !kept[end - 1];
    }),
    assemble(translations: readonly string[], output?: Output, assessments: Assessments = []): Content {
      let next = 0;
      const all = messages.map(({ text }, index) =>
        kept[index] ? ([text, WITHHELD] as const) : ([translations[next], assessments[next++]] as const),
      );
      return document.assemble(
        all.map(([text]) => text),
        output,
        all.map(([, assessment]) => assessment),
      );
    },
  };
}
