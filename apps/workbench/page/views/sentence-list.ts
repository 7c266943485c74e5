import type { FoundSentence, SentenceSearch } from "../../src/api-types.js";
import { hasUnspacedScript } from "../editor/next-word.js";
import type { Translator } from "../host.js";
import { paragraphIn } from "../ui/direction.js";
import { button, type Child, element } from "../ui/dom.js";
import { count } from "../ui/format.js";
import { LatestTask, wanted } from "../ui/tasks.js";

export const FIRST_SENTENCES = 10;
const MORE_SENTENCES = 50;

/** The approved sentences that hold the words of a search. */
export function sentenceList(
  translator: Translator,
  query: string,
  { total, withAllWords, sentences }: SentenceSearch,
): HTMLElement[] {
  const heading = element("h3", {}, "Sentences");
  if (total === 0)
    return [
      heading,
      element("p", { class: "note" }, "No training sentence or correction has any of these words."),
    ];
  const tally = `${count(withAllWords)} with all of the words, ${count(total - withAllWords)} with some`;
  heading.append(element("small", {}, withAllWords === total ? count(total) : tally));
  const list = element("ul", { class: "sentences" });
  const loading = new LatestTask();
  const more = button(
    {},
    () =>
      loading.start(async (signal) =>
        add(
          (await wanted(translator.sentences(query, list.children.length, MORE_SENTENCES, signal), signal))
            .sentences,
        ),
      ),
    "Show more",
  );
  const add = (found: readonly FoundSentence[]): void => {
    list.append(...found.map((sentence) => item(sentence, translator)));
    more.hidden = found.length === 0 || list.children.length >= total;
  };
  add(sentences);
  return [heading, list, more];
}

function item(sentence: FoundSentence, { model }: Translator): HTMLElement {
  const [source, target] = (["source", "target"] as const).map((side) =>
    paragraphIn(
      model[side],
      ...(side === sentence.side ? marked(sentence[side], sentence.words) : [sentence[side]]),
    ),
  );
  if (sentence.origin !== "training") target.append(element("small", {}, sentence.origin));
  return element("li", {}, source, target);
}

function marked(text: string, words: readonly string[]): Child[] {
  const patterns = words
    .filter((word) => /[\p{L}\p{N}]/u.test(word))
    .map((word) => {
      const escaped = word.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
      return hasUnspacedScript(word)
        ? escaped
        : `(?<![\\p{L}\\p{M}\\p{N}])${escaped}(?![\\p{L}\\p{M}\\p{N}])`;
    });
  if (patterns.length === 0) return [text];
  return text
    .normalize()
    .split(new RegExp(`(${patterns.join("|")})`, "giu"))
    .map((piece, at) => (at % 2 === 1 ? element("mark", {}, piece) : piece));
}
