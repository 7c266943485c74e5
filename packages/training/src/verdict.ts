/** What a user should expect of a new model, and what would help it most. */
import { sentenceCount, UNKNOWN_WORD } from "@phrasemill/corpus";
import type { TrainingInputs } from "./inputs/inputs.js";
import { shareOfNewWords } from "./profile.js";

export interface Verdict {
  /** A cautious estimate for new text like the dev set. Undefined without dev sentences that training lacks. */
  expectedChrf?: number;
  /** The same for the view in words alone, where units below the word were tried. */
  chrfOfWholeWords?: number;
  /** Each view's number of units, if any were kept. */
  units: number[];
  /** The share of a new text's source words that training never saw, from 0 to 1. */
  unknownWords: number;
  /** What would help most, in a sentence. */
  advice: string;
}

const MANY_UNKNOWN = 0.08;
/** How many times as many unknown words as expected show a dev set of another kind. */
const OTHER_DOMAIN = 1.6;
const FEW_DEV_PAIRS = 200;

export function adviceFor({
  corpus,
  dev,
  monolingual,
  wordList,
}: TrainingInputs): Pick<Verdict, "unknownWords" | "advice"> {
  const unknownOn = (side: "source" | "target"): { expected: number; found: number } => {
    const vocabulary = corpus[`${side}Vocabulary`];
    const expected = shareOfNewWords(corpus[side], vocabulary, wordList[side]);
    const words = dev?.flatMap((pair) => pair[side]) ?? [];
    const unknown = words.filter((word) => vocabulary.idOf(word) === UNKNOWN_WORD);
    return { expected, found: words.length === 0 ? expected : unknown.length / words.length };
  };
  const [source, target] = [unknownOn("source"), unknownOn("target")];
  const cases: [boolean, string][] = [
    [
      source.found > 0.02 && source.found > OTHER_DOMAIN * source.expected,
      "translated sentences of the dev set's kind: it has many words that the training text lacks",
    ],
    [
      source.found > MANY_UNKNOWN,
      `more translated sentences, or a ${sentenceCount(wordList.source) > 0 ? "longer " : ""}word list (--lexicon), since many words are unknown`,
    ],
    [
      target.found > MANY_UNKNOWN && sentenceCount(monolingual) === 0,
      "more translated sentences, or text in the target language (--monolingual), since many of its word forms are unseen",
    ],
    [
      dev !== undefined && dev.length < FEW_DEV_PAIRS,
      "a larger dev set: some hundreds of pairs make tuning steady",
    ],
  ];
  return {
    unknownWords: source.found,
    advice: cases.find(([holds]) => holds)?.[1] ?? "more translated sentences",
  };
}
