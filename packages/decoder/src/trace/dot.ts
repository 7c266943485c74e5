import type { SearchTrace, TracedHypothesis } from "./search-trace.js";

const STYLES: Record<TracedHypothesis["fate"], string> = {
  kept: "",
  recombined: ", style=dashed",
  pruned: ", style=dotted, color=gray40, fontcolor=gray40",
};
const WINNING = ", color=blue, penwidth=2";

/** A trace's hypotheses in Graphviz's language: a column for each stack, and an edge for each phrase. */
export function searchGraphAsDot({ words, stacks }: SearchTrace): string {
  const lines = ["rankdir=LR", "labelloc=t", `label=${label(words.join(" "))}`, "node [shape=box]"];
  for (const { hypotheses } of stacks) {
    lines.push(`{ rank=same; ${hypotheses.map(({ id }) => id).join("; ")} }`);
    for (const hypothesis of hypotheses) {
      const { id, previous, start, end, target, coverage, score, total, fate, recombinedInto } = hypothesis;
      const style = STYLES[fate] + (hypothesis.isOnWinningPath ? WINNING : "");
      const covered = coverage.map((isCovered) => (isCovered ? "x" : ".")).join("");
      const scores = `score ${score.toFixed(3)}, total ${total.toFixed(3)}`;
      lines.push(
        `${id} [label=${label(`#${id}  ${covered}`, scores, ...(fate === "kept" ? [] : [fate]))}${style}]`,
      );
      const phrase = `${words.slice(start, end).join(" ")} → ${target}`;
      if (previous !== null) lines.push(`${previous} -> ${id} [label=${label(phrase)}${style}]`);
      if (recombinedInto !== null)
        lines.push(`${id} -> ${recombinedInto} [arrowhead=empty, constraint=false${style}]`);
    }
  }
  return `digraph search {\n${lines.map((line) => `  ${line};\n`).join("")}}\n`;
}

/** Graphviz reads backslashes and HTML entities even within quotes, and writes control characters into its SVG. */
function label(...lines: string[]): string {
  const escaped = lines.map((line) =>
    line
      .replace(/["\\]/g, "\\$&")
      .replaceAll("&", "&amp;")
      .replace(/\p{Cc}/gu, "\ufffd"),
  );
  return `"${escaped.join("\\n")}"`;
}
