/** Puts a stack and a hypothesis into words. */
import type { SearchTrace, TracedHypothesis } from "@phrasemill/decoder";
import type { Direction } from "../../ui/direction.js";
import { type Child, element } from "../../ui/dom.js";
import { fixed } from "../../ui/format.js";
import { joined, words, workingLine } from "../parts/words.js";

const FEATURE_NAMES: Record<string, string> = {
  "language-model": "the bigram model",
  "source-given-target": "the phrases",
  distortion: "jumps",
  "unknown-word-penalty": "copied words",
};

function withId({ stacks }: SearchTrace, id: number | null): TracedHypothesis | undefined {
  for (const { hypotheses } of stacks) {
    const found = hypotheses.find((hypothesis) => hypothesis.id === id);
    if (found !== undefined) return found;
  }
  return undefined;
}

export function winningHypothesis({ stacks }: SearchTrace): TracedHypothesis | undefined {
  return stacks[stacks.length - 1].hypotheses.find(({ isOnWinningPath }) => isOnWinningPath);
}

/** From the empty hypothesis to this one. */
export function pathTo(trace: SearchTrace, hypothesis: TracedHypothesis): TracedHypothesis[] {
  const previous = withId(trace, hypothesis.previous);
  return [...(previous === undefined ? [] : pathTo(trace, previous)), hypothesis];
}

export function winnerStory({ winner }: SearchTrace, direction: Direction): Child[] {
  const parts = winner.features
    .filter(({ name, score }) => score !== 0 || name !== "unknown-word-penalty")
    .map(({ name, score }) => `${fixed(score)} for ${FEATURE_NAMES[name] ?? name}`);
  return [
    words(winner.output, "target", direction),
    ` wins, as the best of the last stack. Its score of ${fixed(winner.score)} is the sum of ${new Intl.ListFormat("en-GB").format(parts)}.`,
  ];
}

export function stackStory(trace: SearchTrace, position: number): string {
  if (position === 0) return "Search starts from the empty hypothesis, which has translated nothing.";
  const { kept, recombined, pruned, unscored } = trace.stacks[position].counts;
  const fates = [
    `${kept} kept`,
    recombined > 0 && `${recombined} recombined`,
    pruned > 0 && `${pruned} pruned`,
    unscored > 0 && `${unscored} never scored`,
  ];
  const covered = position === 1 ? "one source word" : `${position} source words`;
  return `Earlier hypotheses add a phrase, to cover ${covered}: ${fates.filter(Boolean).join(", ")}. ${cutoffStory(trace, position)}`;
}

function cutoffStory({ stacks, stackSize, beam }: SearchTrace, position: number): string {
  const { cutoff } = stacks[position];
  if (cutoff === null)
    return stackSize ? "There is room for all, so there is no cut-off." : "The last stack has no cut-off.";
  return stackSize
    ? `A stack keeps its best ${stackSize === 1 ? "one" : stackSize}, so the cut-off is ${fixed(cutoff)}.`
    : `The cut-off is ${fixed(cutoff)}: one below it would hardly get its turn in a beam of ${beam}.`;
}

/** What the newest phrase adds. The bigram model's part is what the other two leave of the difference. */
function scoreWorking(trace: SearchTrace, hypothesis: TracedHypothesis): HTMLElement[] {
  const { start, end, target, score } = hypothesis;
  const previous = withId(trace, hypothesis.previous);
  const span = trace.options.find((span) => span.start === start && span.end === end);
  const option = span?.translations.find((option) => option.target === target);
  if (previous === undefined || option === undefined) return [];
  const jump = -Math.abs(start - previous.end);
  const bigrams = score - previous.score - option.score - jump;
  return workingLine(
    "Score",
    `${fixed(previous.score)} before ${signed(option.score)} for ${span?.isCopy ? "a copied word" : "the phrase"} `,
    `${signed(bigrams)} for the bigrams ${signed(jump, 0)} for the jump = `,
    element("strong", {}, fixed(score)),
  );
}

/** As a term of a sum, which a line break does not part from its sign. */
function signed(value: number, digits = 2): string {
  const size = fixed(Math.abs(value), digits);
  return `${value < 0 && Number(size) > 0 ? "−" : "+"}\u00a0${size}`;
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
    ...scoreWorking(trace, hypothesis),
    ...workingLine(
      "Rank",
      `${fixed(score)} so far ${signed(futureCost)} expected for the words left = `,
      element("strong", {}, fixed(total)),
    ),
    ...workingLine("Fate", ...fateOf(trace, hypothesis)),
    ...workingLine("Phrases", ...(phrases.length === 0 ? ["None yet"] : joined(phrases, "  ·  "))),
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
  if (hypothesis.fate === "pruned") {
    const cutoff = trace.stacks[hypothesis.coverage.filter(Boolean).length].cutoff as number;
    const isTied = trace.stackSize !== undefined && fixed(hypothesis.total) === fixed(cutoff);
    return [
      isTied
        ? `Pruned: it ties with the cut-off of ${fixed(cutoff)}, but the stack has room for only ${trace.stackSize}.`
        : `Pruned: ${fixed(hypothesis.total)} is below the cut-off of ${fixed(cutoff)}.`,
    ];
  }
  if (hypothesis.coverage.includes(false)) return ["Kept: later stacks may build on it."];
  return [
    hypothesis === winningHypothesis(trace)
      ? "Complete, and the best: this is the translation."
      : "Complete, but not the best.",
  ];
}
