import { readLineBatches, splitWords, UNKNOWN_WORD, type Vocabulary } from "@phrasemill/corpus";
import { checkpoint, FileError, type RunOptions } from "@phrasemill/runtime";
import { addArpaWord } from "./arpa-words.js";
import type { LanguageModelTables } from "./layout.js";
import { pack } from "./pack.js";
import { TrieBuilder } from "./trie-builder.js";

/** Reads an ARPA file, and adds its words to `vocabulary`. */
export async function readArpa(
  path: string,
  vocabulary: Vocabulary,
  options: RunOptions = {},
): Promise<LanguageModelTables> {
  const trie = new TrieBuilder();
  const ids = new Int32Array(64);
  let order = 0;
  for await (const lines of readLineBatches(path)) {
    for (const line of lines) {
      const fields = splitWords(line);
      if (fields.length === 1) order = Number(/^\\(\d+)-grams:/.exec(line)?.[1] ?? 0);
      if (fields.length < 2 || order === 0) continue;
      for (let index = 0; index < order; index++) ids[index] = addArpaWord(vocabulary, fields[index + 1]);
      trie.add(ids, order, Number(fields[0]), Number(fields[order + 1] ?? 0));
    }
    await checkpoint(options.signal);
  }
  if (trie.order === 0) throw new FileError(path, "is not an ARPA file");
  const levels = trie.build(vocabulary.size, trie.order);
  if (Number.isNaN(levels[0].probabilities[UNKNOWN_WORD])) levels[0].probabilities[UNKNOWN_WORD] = -100;
  return pack(levels, options.signal);
}
