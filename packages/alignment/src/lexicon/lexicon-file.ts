import type { Vocabulary } from "@phrasemill/corpus";
import { FileError } from "@phrasemill/runtime";
import type { LexiconWords } from "./held-out.js";
import type { FeatureTable, Lexicon } from "./lexicon.js";
import type { LexiconReport } from "./training/train.js";

/** The part of the pipeline's `ModelFile` that a lexicon is stored through. */
interface LexiconFile {
  readonly path: string;
  putSetting(name: string, value: unknown): void;
  putVocabulary(side: "source" | "target", vocabulary: Vocabulary): void;
  vocabulary(side: "source" | "target"): Vocabulary;
  putComponent(component: string, fields: object): void;
  component<Fields extends object>(component: string): Fields | undefined;
}

type Header = Pick<LexiconWords, "sourceText" | "targetText"> & Pick<Lexicon, "targets">;

const TABLES = ["trans", "prev", "zen"] as const;

export function putLexicon(
  file: LexiconFile,
  lexicon: Lexicon,
  words: LexiconWords,
  report: LexiconReport,
): void {
  const header: Header = {
    sourceText: words.sourceText,
    targetText: words.targetText,
    targets: lexicon.targets,
  };
  file.putVocabulary("source", words.sourceVocabulary);
  file.putVocabulary("target", words.targetVocabulary);
  file.putComponent("lexicon", header);
  for (const set of TABLES) file.putComponent(`lexicon.${set}`, lexicon[set]);
  file.putSetting("lexicon.report", report);
}

export function readLexicon(file: LexiconFile): { lexicon: Lexicon; words: LexiconWords } {
  const header = file.component<Header>("lexicon");
  const [trans, prev, zen] = TABLES.map((set) => file.component<FeatureTable>(`lexicon.${set}`));
  if (!header || !trans || !prev || !zen) {
    throw new FileError(file.path, "holds no lexicon; `phrasemill lexicon train` makes one");
  }
  const { targets, ...text } = header;
  return {
    lexicon: { trans, prev, zen, targets },
    words: {
      ...text,
      sourceVocabulary: file.vocabulary("source"),
      targetVocabulary: file.vocabulary("target"),
    },
  };
}
