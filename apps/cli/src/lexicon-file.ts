import type { FeatureTable, Lexicon, LexiconWords } from "@phrasemill/alignment";
import { ModelFile } from "@phrasemill/pipeline";
import { FileError } from "@phrasemill/runtime";
import * as v from "valibot";

type Header = Pick<LexiconWords, "sourceText" | "targetText"> & Pick<Lexicon, "targets">;

const TABLES = ["trans", "prev", "zen"] as const;

export function putLexicon(file: ModelFile, lexicon: Lexicon, words: LexiconWords): void {
  const header: Header = {
    sourceText: words.sourceText,
    targetText: words.targetText,
    targets: lexicon.targets,
  };
  file.putVocabulary("source", words.sourceVocabulary);
  file.putVocabulary("target", words.targetVocabulary);
  file.putComponent("lexicon", header);
  for (const set of TABLES) file.putComponent(`lexicon.${set}`, lexicon[set]);
}

export function readLexicon(path: string): { lexicon: Lexicon; words: LexiconWords } {
  return ModelFile.read(path, (file) => {
    const header = file.component(
      "lexicon",
      v.custom<Header>(() => true),
    );
    const [trans, prev, zen] = TABLES.map((set) =>
      file.component(
        `lexicon.${set}`,
        v.custom<FeatureTable>(() => true),
      ),
    );
    if (!header || !trans || !prev || !zen) {
      throw new FileError(path, "holds no lexicon; `phrasemill lexicon train` makes one");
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
  });
}
