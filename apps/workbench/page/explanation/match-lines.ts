import type { MemoryMatch, ModelSummary } from "../../src/api-types.js";
import { markLanguage, paragraphIn } from "../ui/direction.js";
import { element } from "../ui/dom.js";

const ORIGINS: Record<MemoryMatch["origin"], string> = {
  training: "a training pair",
  correction: "a correction",
  background: "a pair of the background",
};

/** Shows the nearest approved pair, and how its source differs from the row's. */
export function matchLines(
  { kind, percent, origin, source, target, differences }: MemoryMatch,
  model: ModelSummary,
): HTMLElement[] {
  const pieces = differences.map(({ kind, text }) => {
    if (kind === "same") return text;
    // Few screen readers announce <del> and <ins>.
    const [start, end] = [` [${kind}: `, "] "].map((label) => element("span", { class: "unseen" }, label));
    return element(kind === "removed" ? "del" : "ins", {}, start, text, end);
  });
  const changes = element("p", { class: "changes" }, ...pieces);
  markLanguage(changes, source, model.source);
  const heading = `${percent}% match with ${ORIGINS[origin]}${kind === "adapted" ? ", adapted for the draft" : ""}`;
  return [element("p", { class: "note" }, heading), changes, paragraphIn(model.target, target)];
}
