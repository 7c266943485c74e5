/** Puts a stack and a hypothesis into words. */
import type { SearchTrace, TracedHypothesis } from "../../src/api-types.js";
import { type Child, element } from "../ui/dom.js";
import { fixed } from "../ui/format.js";
import { joined, words, workingLine } from "./controls.js";

const FEATURE_NAMES: Record<string, string> = {
  "language-model": "the bigram model",
  "source-given-target": "the phrases",
  distortion: "jumps",
  "unknown-word-penalty": "unknown words",
};

function withId({ stacks }: SearchTrace, id: number | null): TracedHypothesis | undefined {
  return stacks.flatMap(({ hypotheses }) => hypotheses).find((hypothesis) => hypothesis.id === id);
}

export function winningHypothesis({ stacks }: SearchTrace): TracedHypothesis | undefined {
  return stacks[stacks.length - 1].hypotheses.find(({ isOnWinningPath }) => isOnWinningPath);
}

/** From the empty hypothesis to this one. */
export function pathTo(trace: SearchTrace, hypothesis: TracedHypothesis): TracedHypothesis[] {
  const previous = withId(trace, hypothesis.previous);
  return [...(previous === undefined ? [] : pathTo(trace, previous)), hypothesis];
}

export function stackStory({ stacks, winner }: SearchTrace, position: number): Child[] {
  if (position === 0) return ["Search starts from the empty hypothesis, which has translated nothing."];
  if (position === stacks.length) {
    const parts = winner.features
      .filter(({ name, score }) => score !== 0 || name !== "unknown-word-penalty")
      .map(({ name, score }) => `${fixed(score)} for ${FEATURE_NAMES[name] ?? name}`);
    return [
      "The best of the last stack wins: ",
      words(winner.output, "target"),
      `. Its score of ${fixed(winner.score)} is the sum of ${new Intl.ListFormat("en-GB").format(parts)}.`,
    ];
  }
  const { kept, recombined, pruned, unscored } = stacks[position].counts;
  const fates = [
    `${kept} kept`,
    recombined > 0 && `${recombined} recombined`,
    pruned > 0 && `${pruned} pruned`,
    unscored > 0 && `${unscored} beyond the beam`,
  ];
  const covered = position === 1 ? "one source word" : `${position} source words`;
  return [`Earlier hypotheses add a phrase, to cover ${covered}: ${fates.filter(Boolean).join(", ")}.`];
}

export function hypothesisWorking(trace: SearchTrace, hypothesis: TracedHypothesis): HTMLElement[] {
  const { score, futureCost, total } = hypothesis;
  const phrases = pathTo(trace, hypothesis)
    .slice(1)
    .map(({ start, end, target }) => [
      words(trace.words.slice(start, end).join(" "), "source"),
      " → ",
      words(target, "target"),
    ]);
  return [
    ...workingLine("Phrases", ...(phrases.length === 0 ? ["None yet"] : joined(phrases, "  ·  "))),
    ...workingLine(
      "Rank",
      `${fixed(score)} so far + ${fixed(futureCost)} expected for the words left = `,
      element("strong", {}, fixed(total)),
    ),
    ...workingLine("Fate", ...fateOf(trace, hypothesis)),
  ];
}

function fateOf(trace: SearchTrace, hypothesis: TracedHypothesis): Child[] {
  const better = withId(trace, hypothesis.recombinedInto);
  if (better !== undefined) {
    return [
      "Recombined: ",
      words(better.output, "target"),
      ` (${fixed(better.total)}) is at least as good, and whatever follows would score the same after both.`,
    ];
  }
  if (hypothesis.fate === "pruned") return ["Pruned: it is too far below the best of its stack."];
  if (hypothesis.coverage.includes(false)) return ["Kept: later stacks may build on it."];
  return [
    hypothesis === winningHypothesis(trace)
      ? "Complete, and the best: this is the translation."
      : "Complete, but not the best.",
  ];
}
