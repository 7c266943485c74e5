import type { PhraseEntry, Translation } from "@phrasemill/engine";
import { formatTable } from "./table.js";

export interface FilledMessage {
  text: string;
  result: Translation;
}

const ALTERNATIVES_SHOWN = 3;

/** Each message above its translation, and below that the model's own doubts. */
export function formatFilledMessages(messages: readonly FilledMessage[]): Promise<string> {
  return formatTable(
    messages.flatMap(({ text, result }) => {
      const status = result.match?.kind === "exact" ? "approved" : `draft ${result.confidence.toFixed(0)}`;
      const doubts = doubtsAbout(result);
      return [
        [status, text],
        ["", `→ ${result.translation}`],
        ...(doubts === "" ? [] : [["", `  ! ${doubts}`]]),
      ];
    }),
  );
}

function doubtsAbout({
  phrases,
  sourceWords,
  targetWords,
  wordConfidences,
  omitted,
  guessed,
  built,
}: Translation): string {
  const unknown = phrases.filter((phrase) => phrase.unknown).map(({ target }) => target);
  const kinds = {
    unknown,
    guessed: guessed.map((position) => sourceWords[position]),
    built: built.map(({ word }) => word),
    "unsure of": targetWords.filter(
      (word, position) => wordConfidences[position] < 0.5 && !unknown.includes(word),
    ),
    "left out": omitted.map((position) => sourceWords[position]),
  };
  return Object.entries(kinds)
    .filter(([, words]) => words.length > 0)
    .map(([kind, words]) => `${kind} ${words.map((word) => `"${word}"`).join(", ")}`)
    .join("; ");
}

/** A translation's phrases in target order. `choices` holds each one's entries in the phrase table. */
export function formatPhrases({ phrases }: Translation, choices: readonly PhraseEntry[][]): Promise<string> {
  const rows = phrases.map(({ source, target, sourceSpan: [first, end] }, index) => {
    const chosen = choices[index].find((entry) => entry.target === target);
    const others = choices[index].filter((entry) => entry !== chosen).slice(0, ALTERNATIVES_SHOWN);
    return [
      end === first + 1 ? `${end}` : `${first + 1}-${end}`,
      source,
      target,
      chosen === undefined ? "" : `${chosen.count} of ${chosen.sourceCount}`,
      others.map((entry) => entry.target).join(" | "),
    ];
  });
  return formatTable([["Words", "German", "English", "Seen", "Other translations"], ...rows]);
}
