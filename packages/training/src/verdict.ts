/** A verdict says what a user should expect of a new model, and what would help it most. */
import { type ParallelCorpus, sentenceCount, UNKNOWN_WORD } from "@phrasemill/corpus";
import type { TrainingInputs } from "./inputs/inputs.js";
import { shareOfNewWords } from "./profile.js";

export interface Verdict {
  /** The estimate is cautious, and holds for new text like the dev set. It needs dev sentences that training lacks. */
  expectedChrf?: number;
  /** The view in words alone has this estimate, where units below the word were tried. */
  chrfOfWholeWords?: number;
  /** Each view that was kept has so many units. */
  units: number[];
  /** Training never saw this share, from 0 to 1, of a new text's source words. */
  unknownWords: number;
  /** The advice says in a sentence what would help most. */
  advice: string;
}

const MANY_UNKNOWN = 0.08;
/** A dev set with so many times the expected unknown words is text of another kind. */
const OTHER_DOMAIN = 1.6;
const FEW_DEV_PAIRS = 200;

export function adviceFor({
  corpus,
  dev,
  monolingual,
  wordList,
}: Omit<TrainingInputs, "corpus"> & { corpus: ParallelCorpus }): Pick<Verdict, "unknownWords" | "advice"> {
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
