/** What a model knows of the target language's words, whatever the source: how common they are, and what follows what. */
import {
  FIRST_WORD,
  SENTENCE_END,
  SENTENCE_START,
  UNKNOWN_WORD,
  type Vocabulary,
} from "@phrasemill/corpus/portable";
import { JointModelScorer, type NeuralJointModel } from "@phrasemill/feature-models";
import { EMPTY_STATE, LanguageModel, type LanguageModelTables } from "@phrasemill/language-model/portable";
import { markKind, protectionOf, spellingKey } from "@phrasemill/text";
import { type FeatureModel, WORD_MODEL } from "../model/trained-features.js";
import { forEachGram, GRAM_CELLS } from "./letter-grams.js";

export interface TargetWord {
  word: string;
  id: number;
  /** A begun word is compared with this spelling. */
  key: string;
  /** This is the natural logarithm of the word's probability without any context. */
  unigram: number;
  grams: number[];
  endsSentence: boolean;
}

/** A history has the states of both language models, and the last two words. */
export interface History {
  words: number;
  classes: number;
  last: number;
  beforeLast: number;
}

export const SENTENCE_MARK: RegExp = /^(?:\p{Sentence_Terminal}|…)+$/u;

/** This stands in a graph where the word is not known. It is never offered. */
export const ANY_WORD = "\0";

const COMMON_WORDS = 12;
/** A run of letters that so many words have says half as much as one that is unique. */
const COMMON_GRAM = 60;
/** A model without a language model takes every word to be this rare. */
const RARE = -10;
/** The patterns find what Zulu writes before a name, as in "eSoweto" and "u-Anna", and before a number, as in "ngo-2020". */
const NAME_PREFIX = /^\p{Ll}+-?(?=\p{Lu}\p{Ll})/u;
const NUMBER_PREFIX = /^\p{Ll}+-(?=\d)/u;
/** A language joins prefixes to names if so many of its words have one. "iPhone" does not make English one. */
const LEAST_PREFIXED_SHARE = 0.005;
const MOST_NAME_PREFIXES = 40;

export class TargetWords {
  private readonly wordChoice: JointModelScorer | undefined;
  /** The commonest words may follow any other, whatever the source says. */
  readonly common: string[];
  /** Each has its share among the vocabulary's names, or numbers, with a prefix. */
  readonly namePrefixes: Map<string, number>;
  readonly numberPrefixes: Map<string, number>;
  private readonly words: LanguageModel | undefined;
  private readonly classes: LanguageModel | undefined;
  private readonly classOf: Int32Array | undefined;
  /** The ids are listed by first letter. A list is described and sorted when it is first needed. */
  private readonly initials = new Map<string, { ids: number[]; sorted?: TargetWord[] }>();
  /** So many of the trained words have each run of letters. */
  private readonly gramCounts = new Uint16Array(GRAM_CELLS);
  private choiceSource: Int32Array | undefined;
  private indexed = FIRST_WORD;

  constructor(
    readonly vocabulary: Vocabulary,
    features: readonly FeatureModel[],
    trainedSize: number,
  ) {
    const modelOf = <Model>(wanted: string): Model | undefined =>
      features.find(({ name }) => name === wanted)?.model as Model | undefined;
    const words = modelOf<LanguageModelTables>(WORD_MODEL);
    const classes = modelOf<LanguageModelTables & { tokenOf: Int32Array }>("class-language-model");
    const choice = modelOf<NeuralJointModel>("word-choice");
    this.words = words && new LanguageModel(words);
    this.classes = classes && new LanguageModel(classes);
    this.classOf = classes?.tokenOf;
    this.wordChoice = choice && new JointModelScorer(choice);

    const trained = vocabulary.words.slice(FIRST_WORD, trainedSize);
    const unigrams = Float32Array.from(trained, (_, at) => this.unigramOf(FIRST_WORD + at));
    const least = unigrams.toSorted().at(-COMMON_WORDS) ?? -Infinity;
    this.common = trained.filter((word, at) => unigrams[at] >= least && isFree(word)).slice(0, COMMON_WORDS);
    this.namePrefixes = prefixesOf(trained, NAME_PREFIX);
    this.numberPrefixes = this.namePrefixes.size > 0 ? prefixesOf(trained, NUMBER_PREFIX) : new Map();
    for (const word of trained) forEachGram(word.toLowerCase(), (gram) => this.gramCounts[gram]++);
  }

  /** A word that the vocabulary lacks is described too. */
  describe(word: string, id: number = this.vocabulary.idOf(word)): TargetWord {
    const key = id === SENTENCE_END ? "" : spellingKey(word);
    const grams: number[] = [];
    forEachGram(key, (gram) => grams.push(gram));
    return { word, id, key, unigram: this.unigramOf(id), grams, endsSentence: SENTENCE_MARK.test(key) };
  }

  /** A run of letters that many words have, such as an ending, says little of a word's meaning. From 0 to 1. */
  rarityOf(gram: number): number {
    return 1 / (1 + this.gramCounts[gram] / COMMON_GRAM);
  }

  /** Lists the words with the first letter of `key`, commonest first. Those of corrections are among them. */
  withInitialOf(key: string): readonly TargetWord[] {
    const { vocabulary, initials } = this;
    for (; this.indexed < vocabulary.size; this.indexed++) {
      const initial = spellingKey(vocabulary.words[this.indexed].slice(0, 1));
      const ids = initials.get(initial)?.ids ?? [];
      ids.push(this.indexed);
      initials.set(initial, { ids });
    }
    const list = initials.get(key[0]);
    if (list === undefined) return [];
    list.sorted ??= list.ids
      .filter((id) => isFree(vocabulary.words[id]))
      .map((id) => this.describe(vocabulary.words[id], id))
      .sort((one, other) => other.unigram - one.unigram || (one.word < other.word ? -1 : 1));
    return list.sorted;
  }

  get start(): History {
    return {
      words: this.words?.startState ?? 0,
      classes: this.classes?.startState ?? 0,
      last: SENTENCE_START,
      beforeLast: SENTENCE_START,
    };
  }

  after(history: History, id: number): History {
    this.wordScore(history, id);
    this.classScore(history, id);
    const [words, classes] = [this.words?.nextState ?? 0, this.classes?.nextState ?? 0];
    return { words, classes, last: id, beforeLast: history.last };
  }

  /** Returns the natural logarithm of the word's probability after `history`. */
  wordScore(history: History, id: number): number {
    return this.words === undefined ? RARE : Math.LN10 * this.words.score(history.words, id);
  }

  /** Returns the logarithm of how much likelier `history` makes the word's class. */
  classScore(history: History, id: number): number {
    const { classes, classOf } = this;
    if (classes === undefined || classOf === undefined) return 0;
    const token = classOf[id < classOf.length ? id : UNKNOWN_WORD];
    const alone = classes.score(EMPTY_STATE, token);
    return Math.LN10 * (classes.score(history.classes, token) - alone);
  }

  /** Returns the logarithm of how much likelier its context makes a translation of the source word at `position`. */
  choiceScore(source: Int32Array, position: number, { beforeLast, last }: History, id: number): number {
    const { wordChoice } = this;
    if (wordChoice === undefined || position < 0) return 0;
    if (source !== this.choiceSource) wordChoice.begin(source);
    this.choiceSource = source;
    return wordChoice.score(
      position,
      wordChoice.targetUnit(beforeLast),
      wordChoice.targetUnit(last),
      wordChoice.targetUnit(id),
    );
  }

  private unigramOf(id: number): number {
    return this.words === undefined ? RARE : Math.LN10 * this.words.score(EMPTY_STATE, id);
  }
}

/** Digits, an address, a placeholder or a bracket may come only from the source. */
export function isFree(word: string): boolean {
  return (
    word !== ANY_WORD &&
    !/\d/.test(word) &&
    protectionOf(word) === undefined &&
    (word === "'" || markKind(word) === undefined)
  );
}

function prefixesOf(words: readonly string[], pattern: RegExp): Map<string, number> {
  const counts = new Map<string, number>();
  let total = 0;
  for (const word of words) {
    const prefix = pattern.exec(word)?.[0];
    if (prefix === undefined) continue;
    counts.set(prefix, (counts.get(prefix) ?? 0) + 1);
    total++;
  }
  if (total < LEAST_PREFIXED_SHARE * words.length) return new Map();
  const commonest = [...counts].filter(([, count]) => count > 2).sort(([, one], [, other]) => other - one);
  return new Map(commonest.slice(0, MOST_NAME_PREFIXES).map(([prefix, count]) => [prefix, count / total]));
}
