/**
 * Where a script without spaces meets letters or digits, some translators leave a space and others none. A corpus
 * mixes both habits, and the texts that are most like this one are the best guide to which applies.
 */
import { readMarkedLine } from "../structure/marked-line.js";
import { composed } from "../tokenizing/tokenizer.js";
import type { WrittenLanguage } from "../written-language.js";

const SPACED_KINDS: readonly string[] = ["word", "number", "placeholder"];

/** The keys of a gap that is a matter of habit, from the most particular to the most general. */
function keysOf(left: string, right: string, language: WrittenLanguage): string[] {
  const kinds = [left, right].map((word) => language.kindOf(word));
  if (kinds.filter((kind) => kind === "unspaced").length !== 1) return [];
  const keys = [`=${left} =${right}`, kinds.join(" ")];
  return kinds.some((kind) => SPACED_KINDS.includes(kind)) ? [...keys, "between scripts"] : keys;
}

/** `gaps` are those before each word. `examples` gives translations, the most alike first. */
export function withExampleGaps(
  gaps: readonly string[],
  words: readonly string[],
  language: WrittenLanguage,
  examples: () => readonly string[],
): string[] {
  let seen: Map<string, string> | undefined;
  return gaps.map((gap, position) => {
    const keys = position === 0 ? [] : keysOf(words[position - 1], words[position], language);
    if (keys.length === 0) return gap;
    seen ??= gapsIn(examples(), language);
    return keys.map((key) => seen?.get(key)).find((found) => found !== undefined) ?? gap;
  });
}

function gapsIn(examples: readonly string[], language: WrittenLanguage): Map<string, string> {
  const seen = new Map<string, string>();
  for (const example of examples) {
    // An accelerator in brackets is set by a rule of its own.
    const { tokens, spaces } = readMarkedLine(
      composed(example).replace(/ ?[(（][_&~].[)）]/u, ""),
      language.rules,
    );
    const words = tokens.map(({ word }) => language.modelForm(word));
    for (let position = 1; position < words.length; position++) {
      if (!/^ ?$/.test(spaces[position])) continue;
      for (const key of keysOf(words[position - 1], words[position], language))
        if (!seen.has(key)) seen.set(key, spaces[position]);
    }
  }
  return seen;
}
