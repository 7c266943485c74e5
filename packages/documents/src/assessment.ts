/** What a reviewer is told of a translation, and how a catalogue words it. */

export interface Assessment {
  /** The expected quality, from 0 to 100. */
  confidence: number;
  /** Source words that nearly always have a counterpart, and here have none. */
  omittedWords: string[];
  /** Source words that the model lacks, and has translated by their parts or by another form. */
  guessedWords?: string[];
  /** Words of the translation that were put together, and that no approved text has. */
  builtWords?: string[];
  /** The nearest approved pair. */
  match?: {
    kind: "exact" | "adapted" | "fuzzy";
    percent: number;
    source: string;
    target: string;
    origin?: string;
  };
  /** Whether the translation is too weak to be written. It holds for all of an entry's messages or none. */
  isWithheld?: boolean;
  /** In an editor, a person says whether it is approved, and the match has no say. */
  isConfirmed?: boolean;
}

type WordList = `${(typeof DOUBTS)[number]}Words`;
const DOUBTS = ["omitted", "guessed", "built"] as const;

/** One for each message. A translation that has none counts as unreviewed. */
export type Assessments = readonly (Assessment | undefined)[];

/** Has a format leave an entry as it is. */
export const WITHHELD: Assessment = { confidence: 0, omittedWords: [], isWithheld: true };

/** Begins each note, so that a later run can tell its own from a person's. */
export const NOTE_PREFIX = "Phrasemill: ";

/** An entry of several messages, such as a plural, is as good as the worst of them. */
export function assessEntry(parts: Assessments): Assessment | undefined {
  if (parts.length === 0 || !parts.every((part) => part !== undefined)) return undefined;
  const percentOf = ({ match }: Assessment): number => match?.percent ?? -1;
  const wordsOf = (kind: WordList): string[] => [...new Set(parts.flatMap((part) => part[kind] ?? []))];
  return {
    confidence: parts.reduce((least, { confidence }) => Math.min(least, confidence), 100),
    omittedWords: wordsOf("omittedWords"),
    guessedWords: wordsOf("guessedWords"),
    builtWords: wordsOf("builtWords"),
    match: parts.reduce((worst, part) => (percentOf(part) < percentOf(worst) ? part : worst)).match,
    isWithheld: parts.some(({ isWithheld }) => isWithheld),
    isConfirmed: parts[0].isConfirmed && parts.every(({ isConfirmed }) => isConfirmed),
  };
}

/** Only such a translation is written as translated. */
export function isApproved(assessment: Assessment | undefined): boolean {
  return assessment?.isConfirmed ?? isExact(assessment);
}

export function isExact(assessment: Assessment | undefined): boolean {
  return assessment?.match?.kind === "exact";
}

/** An exact match is written whatever its confidence. */
export function isTooWeak(assessment: Assessment, minConfidence: number): boolean {
  return assessment.confidence < minConfidence && !isExact(assessment);
}

/** One line, such as `Phrasemill: 87% match, confidence 64, omitted "not"`. */
export function noteOf(assessment: Assessment): string {
  const { confidence, match } = assessment;
  const facts =
    match === undefined
      ? []
      : [`${match.percent}% match${match.origin === "background" ? " from the background" : ""}`];
  if (!isExact(assessment)) facts.push(`confidence ${Math.floor(confidence)}`);
  for (const doubt of DOUBTS) {
    const words = assessment[`${doubt}Words`] ?? [];
    if (words.length > 0) facts.push(`${doubt} ${words.map((word) => `"${word}"`).join(", ")}`);
  }
  return NOTE_PREFIX + facts.join(", ").replace(/[\p{Cc}\u2028\u2029]/gu, " ");
}
