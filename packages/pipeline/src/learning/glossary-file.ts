import { readTermRows } from "@phrasemill/corpus";
import type { TextPair } from "@phrasemill/engine";
import { FileError, type RunOptions } from "@phrasemill/runtime";
import { sidesOfModel } from "./pairs-for-model.js";

/** Reads a table or a termbase, in the direction of the model at `model`. */
export async function readGlossary(path: string, model: string, options: RunOptions): Promise<TextPair[]> {
  const terms = new Map<string, TextPair & { line?: number; context?: string }>();
  const ambiguous = new Set<string>();
  const { rows, isTermbase } = await readTermRows({ corpus: path }, sidesOfModel(model), options);
  for (const { file, line, context, ...pair } of rows) {
    const [source, target] = [pair.source, pair.target].map((text) => text.normalize("NFC").trim());
    if (source === "" && target === "") continue;
    if (source === "") throw new FileError(file, `the translation ${quoted(target)} has no term`, line);
    if (target === "") throw new FileError(file, `the term ${quoted(source)} has no translation`, line);
    const earlier = terms.get(source);
    if (isTermbase) {
      // An entry's synonyms come after its preferred term. Two entries are two senses of a word.
      if (earlier !== undefined && earlier.target !== target && earlier.context !== context)
        ambiguous.add(source);
    } else if (earlier !== undefined && earlier.target !== target) {
      const place = earlier.line === undefined ? "earlier" : `on line ${earlier.line}`;
      const reason = `${quoted(source)} is ${quoted(target)} here, but ${quoted(earlier.target)} ${place}`;
      throw new FileError(file, `${reason}; keep one`, line);
    }
    terms.set(source, earlier ?? { source, target, line, context });
  }
  if (ambiguous.size > 0) {
    const some =
      [...ambiguous].slice(0, 3).map(quoted).join(", ") +
      (ambiguous.size > 3 ? ` and ${ambiguous.size - 3} more` : "");
    options.onWarning?.(`${path}: the first of several entries is used for ${some}`);
  }
  if (terms.size === 0) throw new FileError(path, "holds no terms");
  return [...terms.values()];
}

function quoted(text: string): string {
  return JSON.stringify(text.slice(0, 60));
}
