/** Which words of a translation are lost, guessed, new or doubtful. */
import type { Translation } from "../../src/api-types.js";

export type Side = "source" | "target";

/** A word that a translator is likelier to change than to keep. */
const DOUBTFUL_BELOW = 0.5;

const BUILT_NAMES: Record<Translation["built"][number]["kind"], string> = {
  compound: "joined into the new word",
  respelt: "a name, respelt as",
};

interface Flag {
  class: string;
  /** Says in words what the class shows. */
  title: string;
}

export function flagOf(
  { omitted, guessed, built, wordConfidences }: Translation,
  side: Side,
  position: number,
): Flag | undefined {
  if (side === "source") {
    if (omitted.includes(position)) return { class: "omitted", title: "not translated" };
    return guessed.includes(position)
      ? { class: "guessed", title: "unknown, translated by a guess" }
      : undefined;
  }
  const whole = built.find(({ targetSpan: [first, end] }) => first <= position && position < end);
  if (whole !== undefined) return { class: "built", title: `${BUILT_NAMES[whole.kind]} ${whole.word}` };
  const kept = wordConfidences[position];
  if (kept >= DOUBTFUL_BELOW) return undefined;
  return { class: "doubtful", title: `doubtful, ${Math.floor(100 * kept)}% likely to be kept` };
}
