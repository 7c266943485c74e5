import type { Translation } from "../../src/api-types.js";
import { directionOf } from "../ui/direction.js";
import { classes, element } from "../ui/dom.js";
import { belongTo } from "./highlight.js";

/** A grid grows with the square of the text, so a long one is shown in part. */
const MOST_PHRASES = 24;

/** Source words across and target words down, around the phrase numbered `centre`. */
export function alignmentGrid(translation: Translation, centre: number): HTMLElement {
  const { sourceWords, targetWords } = translation;
  const first = Math.max(0, Math.min(centre - MOST_PHRASES / 2, translation.phrases.length - MOST_PHRASES));
  const phrases = [...translation.phrases.entries()].slice(first, first + MOST_PHRASES);
  const wordsOf = (span: "sourceSpan" | "targetSpan"): { position: number; phrase: number }[] =>
    phrases
      .flatMap(
        ([
          phrase,
          {
            [span]: [start, end],
          },
        ]) => Array.from({ length: end - start }, (_, offset) => ({ position: start + offset, phrase })),
      )
      .sort((one, other) => one.position - other.position);
  const heading = (scope: string, word: string, phrase: number): HTMLElement => {
    const text = element("bdi", { class: classes(translation.phrases[phrase].unknown && "unknown") }, word);
    return belongTo(phrase, element("th", { scope }, text));
  };

  const links = new Set(translation.links.map(String));
  const columns = wordsOf("sourceSpan");
  const rows = wordsOf("targetSpan").map((row) => {
    const cells = columns.map((column) => {
      if (column.phrase !== row.phrase) return element("td");
      const isLinked = links.has(`${column.position},${row.position}`);
      const title = `${sourceWords[column.position]} – ${targetWords[row.position]}`;
      return belongTo(
        row.phrase,
        element("td", isLinked ? { class: "linked", title, "aria-label": "linked" } : {}),
      );
    });
    return element("tr", {}, heading("row", targetWords[row.position], row.phrase), ...cells);
  });
  const headings = columns.map(({ position, phrase }) => heading("col", sourceWords[position], phrase));
  const grid = element(
    "table",
    { class: "grid", dir: directionOf(sourceWords.join(" ")), "aria-label": "Word links" },
    element("thead", {}, element("tr", {}, element("th"), ...headings)),
    element("tbody", {}, ...rows),
  );
  if (phrases.length === translation.phrases.length) return grid;
  const range = `Phrases ${first + 1} to ${first + phrases.length} of ${translation.phrases.length}`;
  return element("div", {}, element("p", { class: "note" }, `${range}; click a phrase to move there.`), grid);
}
