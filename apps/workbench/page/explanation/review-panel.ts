/** How far to trust a translation: its confidence, its lost, guessed, new and doubtful words, and its match in the memory. */
import type { MemoryMatch, ModelSummary, Translation } from "../../src/api-types.js";
import { markLanguage } from "../ui/direction.js";
import { type Child, element } from "../ui/dom.js";

export type Side = "source" | "target";

/** A word that a translator is likelier to change than to keep. */
const DOUBTFUL_BELOW = 0.5;

const MATCH_NAMES: Record<MemoryMatch["kind"], string> = {
  exact: "used as it is",
  adapted: "adapted to this text",
  fuzzy: "used as a guide",
};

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

/** For a screen reader, after the translation itself. */
export function spokenReview({
  confidence,
  match,
  omitted,
  guessed,
  built,
  sourceWords,
}: Translation): string {
  const facts = [`Confidence ${Math.floor(confidence)}.`];
  if (match !== undefined) facts.push(`${match.percent}% match.`);
  const lists = {
    "Not translated": omitted.map((at) => sourceWords[at]),
    Guessed: guessed.map((at) => sourceWords[at]),
    "New words": built.map(({ word }) => word),
  };
  for (const [name, words] of Object.entries(lists))
    if (words.length > 0) facts.push(`${name}: ${words.join(", ")}.`);
  return facts.join(" ");
}

/** The terms and descriptions of a `<dl>`. */
export function reviewFacts(translation: Translation, model: ModelSummary): HTMLElement[] {
  const { match } = translation;
  const confidence = Math.floor(translation.confidence);
  const meter = element("meter", { max: 100, value: confidence, "aria-hidden": true });
  const facts: [string, Child[]][] = [
    ["Confidence", [element("b", {}, String(confidence)), " of 100", meter]],
    ["Not translated", flaggedWords(translation, "source", "omitted")],
    ["Guessed", flaggedWords(translation, "source", "guessed")],
    ["New words", translation.built.flatMap(({ word }) => [element("bdi", { class: "built" }, word), " "])],
    ["Doubtful", flaggedWords(translation, "target", "doubtful")],
    [match ? `${match.percent}% match` : "Match", match ? matchLines(match, model) : ["None in the memory"]],
  ];
  return facts
    .filter(([, content]) => content.length > 0)
    .flatMap(([term, content]) => [element("dt", {}, term), element("dd", {}, ...content)]);
}

function flaggedWords(translation: Translation, side: Side, kind: string): Child[] {
  return translation[`${side}Words`].flatMap((word, position) => {
    const flag = flagOf(translation, side, position);
    if (flag?.class !== kind) return [];
    const mark = element("bdi", { class: flag.class }, word);
    if (side === "source") return [mark, " "];
    return [mark, element("small", {}, `${Math.floor(100 * translation.wordConfidences[position])}%`), " "];
  });
}

function matchLines(
  { kind, origin, source, target, differences }: MemoryMatch,
  model: ModelSummary,
): Child[] {
  const pieces = differences.map(({ kind, text }) => {
    if (kind === "same") return text;
    // Few screen readers announce <del> and <ins>.
    const [start, end] = [` [${kind}: `, "] "].map((label) => element("span", { class: "unseen" }, label));
    return element(kind === "removed" ? "del" : "ins", {}, start, text, end);
  });
  const lines = [element("p", {}, ...pieces), element("p", {}, target)];
  markLanguage(lines[0], source, model.source);
  markLanguage(lines[1], target, model.target);
  const from = origin === "correction" ? "A correction" : "A training pair";
  return [...lines, element("p", { class: "note" }, `${from}, ${MATCH_NAMES[kind]}`)];
}
