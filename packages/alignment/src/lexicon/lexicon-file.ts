import type { Vocabulary } from "@phrasemill/corpus";
import { FileError } from "@phrasemill/runtime";
import { textSettingsSchema } from "@phrasemill/text";
import * as v from "valibot";
import type { LexiconWords } from "./held-out.js";
import type { Lexicon } from "./lexicon.js";
import type { LexiconReport } from "./training/train.js";

/** The part of the pipeline's `ModelFile` that a lexicon is stored through. */
interface LexiconFile {
  readonly path: string;
  putSetting(name: string, value: unknown): void;
  putVocabulary(side: "source" | "target", vocabulary: Vocabulary): void;
  vocabulary(side: "source" | "target"): Vocabulary;
  putComponent(component: string, fields: object): void;
  component<Fields extends object>(
    component: string,
    schema: v.GenericSchema<unknown, Fields>,
  ): Fields | undefined;
}

const weights = v.instance(Float64Array);
const headerSchema = v.object({
  sourceText: textSettingsSchema,
  targetText: textSettingsSchema,
  targets: weights,
});
const tableSchema = v.object({ rowStarts: v.instance(Int32Array), columns: v.instance(Int32Array), weights });

const TABLES = ["trans", "prev", "zen"] as const;

export function putLexicon(
  file: LexiconFile,
  lexicon: Lexicon,
  words: LexiconWords,
  report: LexiconReport,
): void {
  const header = {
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
  const header = file.component("lexicon", headerSchema);
  const [trans, prev, zen] = TABLES.map((set) => file.component(`lexicon.${set}`, tableSchema));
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
