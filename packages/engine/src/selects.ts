import { UsageError } from "@phrasemill/runtime/portable";
import type { Message, SelectMessage } from "@phrasemill/text";
import { distinct, joinTranslations, shifted } from "./explaining/join.js";
import type { ForcedPhrase, Translation } from "./translation.js";

/** Explains a message with ICU or Fluent selects. Its nth translation has the nth of each branch. */
export function explainSelect(
  { branches, assemble }: SelectMessage,
  forced: readonly ForcedPhrase[],
  explain: (branch: Message, forced: readonly ForcedPhrase[]) => Translation[],
): Translation[] {
  let offset = 0;
  let placed = 0;
  const lists = branches.map((branch) => {
    const list = explain(branch, []);
    const start = offset;
    offset += list[0].sourceWords.length;
    const own = forced
      .filter(({ sourceSpan }) => sourceSpan[0] >= start && sourceSpan[1] <= offset)
      .map(({ sourceSpan, target }) => ({ sourceSpan: shifted(sourceSpan, -start), target }));
    placed += own.length;
    return own.length === 0 ? list : explain(branch, own);
  });
  if (placed < forced.length) throw new UsageError("a forced phrase must lie within one sentence");
  const translations = Array.from({ length: Math.max(1, ...lists.map((list) => list.length)) }, (_, rank) => {
    const parts = lists.map((list) => list[Math.min(rank, list.length - 1)]);
    // A message matches no better than its worst branch.
    const [worst] = parts.toSorted((one, other) => (one.match?.percent ?? 0) - (other.match?.percent ?? 0));
    return {
      ...joinTranslations(assemble(parts.map(({ translation }) => translation)), parts),
      match: worst?.match,
    };
  });
  return distinct(translations);
}
