/** Reads the trained model that a project's model builds on. */
import type { BackgroundSide, LoadedCorpus } from "@phrasemill/corpus";
import type { DecodingSettings, FeatureModel, Languages, LinkedPairs } from "@phrasemill/engine";
import { type CompoundModel, compoundSchema } from "@phrasemill/feature-models";
import {
  COMPOUNDS,
  countCorrections,
  decodingSettings,
  loadFeatureModel,
  type ModelFile,
  modelLanguages,
  modelText,
  type StoredTexts,
  storedPairs,
  storedTextsOf,
} from "@phrasemill/model";
import { FileError, type RunOptions } from "@phrasemill/runtime";
import { primaryLanguage } from "@phrasemill/text";
import { type AlignedCorpus, withLinkedEntries } from "../aligned-corpus.js";

export interface Background {
  /** The file stays open until training ends. Messages call it `name`, since it may be a temporary one. */
  file: ModelFile;
  name: string;
  settings: DecodingSettings;
  languages: Languages;
  sides: BackgroundSide[];
  /** The project's new words get the ids from here on. */
  firstNewWord: number;
  firstNewTargetWord: number;
  pairs: LinkedPairs;
  texts: StoredTexts;
  features: FeatureModel[];
  compounds: CompoundModel | undefined;
}

/** A project that shares less of its running words with a background is in another language. */
const LEAST_KNOWN_SHARE = 0.25;

export function readBackground(file: ModelFile, name: string, { onWarning }: RunOptions): Background {
  const settings = decodingSettings(file);
  const [pairs, texts] = [storedPairs(file), storedTextsOf(file)];
  if (pairs === undefined || texts === undefined)
    throw new FileError(
      name,
      "cannot be a background, since it is imported or of format 1 and has no translation memory",
    );
  if (settings.layout.ranks !== undefined)
    throw new FileError(name, "cannot be a background, since it has one of its own");
  if (countCorrections(file) > 0) onWarning?.(`${name}: the corrections of a background are not used`);
  const text = modelText(file);
  const sides = (["source", "target"] as const).map((side) => ({
    text: text[side],
    vocabulary: file.vocabulary(side),
  }));
  const features = settings.trainedFeatures.map((feature) => loadFeatureModel(file, feature));
  const languages = modelLanguages(file);
  return {
    file,
    name,
    settings,
    languages,
    sides,
    firstNewWord: sides[0].vocabulary.size,
    firstNewTargetWord: sides[1].vocabulary.size,
    pairs,
    texts,
    features,
    compounds: file.component(COMPOUNDS, compoundSchema),
  };
}

/** Refuses a background in other languages, and warns of one that seems to be. */
export function checkLanguages(
  { name, languages, firstNewWord }: Background,
  corpus: LoadedCorpus,
  { onWarning }: RunOptions,
): void {
  const differ = (one?: string, other?: string): boolean =>
    one !== undefined && other !== undefined && primaryLanguage(one) !== primaryLanguage(other);
  const direction = (source = "?", target = "?"): string => `${source} to ${target}`;
  if (differ(languages.source, corpus.sourceLang) || differ(languages.target, corpus.targetLang))
    throw new FileError(
      name,
      `the background translates ${direction(languages.source, languages.target)}, but the corpus is ${direction(corpus.sourceLang, corpus.targetLang)}`,
    );
  const words = corpus.source.tokens.filter((word) => /\p{L}/u.test(corpus.sourceVocabulary.words[word]));
  if (words.filter((word) => word < firstNewWord).length < LEAST_KNOWN_SHARE * words.length)
    onWarning?.(
      `${name}: the background knows few of the corpus's source words; check its languages and their direction`,
    );
}

/** The model's stored corpus holds the project's pairs, and then the background's. */
export function withBackgroundPairs(
  project: AlignedCorpus,
  background: Background | undefined,
): AlignedCorpus {
  return background === undefined ? project : withLinkedEntries(project, background.pairs);
}
