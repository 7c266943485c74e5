/**
 * Finds the source words that nearly always have a counterpart, as a negation, a number or a name does. A word's
 * counterparts are its most constant translation, and those that stand in for it: "kein" comes where "nicht"
 * does not, while "kann", which "cannot" is linked to as well, comes with one of the two.
 */
import { type CorpusLinks, linkSource, linkTarget } from "@phrasemill/alignment/portable";
import { type SentencePairs, type Sentences, sentenceAt, sentenceCount } from "@phrasemill/corpus/portable";
import { IntList, PairIndex, sharedCopy } from "@phrasemill/runtime/portable";

export interface CounterpartModel {
  /** By source word: −ln p(no counterpart), or 0 for a word that often has none. */
  costs: Float32Array;
  /** A word's counterparts lie from its offset up to the next word's, the main one first. */
  offsets: Int32Array;
  counterparts: Int32Array;
  targetVocabularySize: number;
  /** This says whether the phrase table was made with `withCounterpartLinks`. */
  areLinked?: boolean;
}

/** A target word that a source word is linked to. */
interface Candidate {
  word: number;
  links: number;
  /** The sightings of the source word, by their place in its list, whose translation has this word. */
  sightings: number[];
  /** The share of all translations that have it. */
  commonness: number;
  /** A commoner source word has it as a counterpart, beside one of this word's usual translations. */
  isOfClass: boolean;
}

const MOST_SIGHTINGS = 1000;
const LEAST_COVERAGE = 0.8;
/** A rare word needs less where a commoner one vouches for its main counterpart. */
const LEAST_CLASS_COVERAGE = 0.6;
/** The main counterpart is linked to the word in this share of the sightings. */
const LEAST_LINK_SHARE = 0.1;
/** A stand-in comes with an earlier counterpart in no more than this share of its own sightings. */
const MOST_OVERLAP = 0.4;
/** A stand-in is this many times as common in the sightings that lack a counterpart as in all sentences. */
const LEAST_ENRICHMENT = 4;
/** A single link counts only where the target word is in at most so many sentences, since it says little of a commoner one. */
const RARE_WORD = 5;
const COMMON_WORD = 30;
/** A word that nothing else accounts for stands in for links if this share of the sightings have it. */
const LEAST_LEFT_OVER = 0.3;
/** Another form, such as "his" beside "he", lacks any counterpart so many times, and in this share of its sightings. */
const FEWEST_ALONE = 4;
const LEAST_SHARE_ALONE = 0.25;
/** Counterparts in more of all sentences, as articles are, are there by chance. */
const MOST_SENTENCE_SHARE = 0.35;

export function learnCounterparts(
  pairs: SentencePairs,
  links: CorpusLinks,
  targetVocabularySize: number,
): CounterpartModel {
  const learner = new CounterpartLearner(pairs, links, targetVocabularySize);
  const { sightings, costs, lists } = learner;
  const commonestFirst = [...sightings.keys()]
    .filter((word) => sightings[word].length > 1)
    .sort((one, other) => sightings[other].length - sightings[one].length);
  for (const word of commonestFirst) learner.learn(word);
  const offsets = new Int32Array(sightings.length + 1);
  for (const word of sightings.keys()) offsets[word + 1] = offsets[word] + (lists[word]?.length ?? 0);
  return {
    costs: sharedCopy(costs),
    offsets: sharedCopy(offsets),
    counterparts: sharedCopy(Int32Array.from(lists.flatMap((list) => list ?? []))),
    targetVocabularySize,
  };
}

/** Takes the words from the commonest down, so that a rare negation can lean on what a common one has shown. */
class CounterpartLearner {
  /** By source word: the first pairs that have it. */
  readonly sightings: number[][];
  readonly costs: Float32Array;
  readonly lists: (number[] | undefined)[] = [];
  /** By source word: how often it is linked to each target word in those pairs. */
  private readonly linkCounts: [word: number, links: number][][];
  private readonly sentenceCounts: Int32Array;
  /** By target word: the counterparts of the commonest source word that has it among its own. */
  private readonly classOf = new Map<number, number[]>();
  /** The main counterparts that often come with their source word. "nicht" is one, and the auxiliary "werden" is not. */
  private readonly telling = new Set<number>();
  private readonly candidateOf: (Candidate | undefined)[];

  constructor(
    private readonly pairs: SentencePairs,
    links: CorpusLinks,
    targetVocabularySize: number,
  ) {
    const { source, target } = pairs;
    const sourceWords = source.tokens.reduce((most, word) => Math.max(most, word), 0) + 1;
    const sightings: number[][] = Array.from({ length: sourceWords }, () => []);
    const [linked, counts] = [new PairIndex(), new IntList()];
    for (let pair = 0; pair < sentenceCount(source); pair++) {
      const [words, translation] = [sentenceAt(source, pair), sentenceAt(target, pair)];
      for (const word of words)
        if (sightings[word].length < MOST_SIGHTINGS && sightings[word].at(-1) !== pair)
          sightings[word].push(pair);
      for (const link of sentenceAt(links, pair)) {
        const word = words[linkSource(link)];
        if (sightings[word].at(-1) !== pair) continue;
        const index = linked.add(word, translation[linkTarget(link)]);
        if (index === counts.length) counts.push(0);
        counts.items[index]++;
      }
    }
    this.sightings = sightings;
    this.costs = new Float32Array(sourceWords);
    this.sentenceCounts = countSentences(target, targetVocabularySize);
    this.candidateOf = new Array(targetVocabularySize).fill(undefined);
    this.linkCounts = sightings.map(() => []);
    for (let index = 0; index < linked.size; index++) {
      const other = linked.second(index);
      const isEvidence = counts.items[index] > 1 || this.sentenceCounts[other] <= RARE_WORD;
      if (isEvidence && this.commonnessOf(other) <= MOST_SENTENCE_SHARE)
        this.linkCounts[linked.first(index)].push([other, counts.items[index]]);
    }
  }

  learn(word: number): void {
    if (this.tryWith(word, this.linkCounts[word]) || this.sightings[word].length >= COMMON_WORD) return;
    const leftOver = [...this.leftOverWords(word), ...this.constantCompanions(word)];
    if (leftOver.length > 0) this.tryWith(word, [...new Map([...this.linkCounts[word], ...leftOver])]);
  }

  private tryWith(word: number, linkCounts: readonly [number, number][]): boolean {
    const { length } = this.sightings[word];
    if (!linkCounts.some(([, links]) => mayBeMain(links, length))) return false;
    const { chosen, covered, otherForms } = chooseCounterparts(this.candidatesOf(word, linkCounts), length);
    // One more sighting, without a counterpart, keeps a rare word from seeming certain.
    const coverage = covered / (length + 1);
    const isRareMember = length < COMMON_WORD && this.classOf.has(chosen[0]);
    if (coverage < (isRareMember ? LEAST_CLASS_COVERAGE : LEAST_COVERAGE)) return false;
    this.costs[word] = -Math.log(1 - coverage);
    this.lists[word] = [...chosen, ...otherForms];
    if (length < COMMON_WORD / 2) return true;
    for (const counterpart of chosen)
      if (!this.classOf.has(counterpart)) this.classOf.set(counterpart, chosen);
    if (3 * length >= this.sentenceCounts[chosen[0]]) this.telling.add(chosen[0]);
    return true;
  }

  private candidatesOf(word: number, linkCounts: readonly [number, number][]): Candidate[] {
    const { candidateOf } = this;
    const pairs = this.sightings[word];
    const candidates: Candidate[] = [];
    const propose = (other: number, links: number): Candidate => {
      const candidate = {
        word: other,
        links,
        sightings: [],
        commonness: this.commonnessOf(other),
        isOfClass: false,
      };
      candidateOf[other] = candidate;
      candidates.push(candidate);
      return candidate;
    };
    for (const [other, links] of linkCounts) propose(other, links);
    // The links of "'t" lead to "nicht" alone, and it takes "not" to show that "kein" serves as well.
    for (const [other] of linkCounts.filter(([, links]) => mayBeMain(links, pairs.length)))
      for (const member of this.classOf.get(other) ?? [])
        (candidateOf[member] ?? propose(member, 0)).isOfClass = true;
    for (const [sighting, pair] of pairs.entries()) {
      for (const other of sentenceAt(this.pairs.target, pair)) {
        const own = candidateOf[other]?.sightings;
        if (own !== undefined && own.at(-1) !== sighting) own.push(sighting);
      }
    }
    for (const candidate of candidates) candidateOf[candidate.word] = undefined;
    return candidates;
  }

  /**
   * The aligner may never link a rare "cannot" to "nicht". But "nicht" keeps standing in its translations with no other
   * source word to account for it, and each such time counts as a link.
   */
  private leftOverWords(word: number): [number, number][] {
    const counts = new Map<number, number>();
    for (const pair of this.sightings[word]) {
      const words = sentenceAt(this.pairs.source, pair);
      for (const other of sentenceAt(this.pairs.target, pair))
        if (this.telling.has(other) && !words.some((one) => this.lists[one]?.includes(other)))
          counts.set(other, (counts.get(other) ?? 0) + 1);
    }
    return [...counts].filter(([, count]) => count >= LEAST_LEFT_OVER * this.sightings[word].length);
  }

  /** The target words that are in all of a word's translations and in hardly any others need no links either. */
  private constantCompanions(word: number): [number, number][] {
    const translations = this.sightings[word].map((pair) => sentenceAt(this.pairs.target, pair));
    const { length } = translations;
    if (length < RARE_WORD) return [];
    return Array.from(translations[0])
      .filter((other) => LEAST_COVERAGE * this.sentenceCounts[other] <= length)
      .filter((other) => translations.every((translation) => translation.includes(other)))
      .map((other) => [other, length]);
  }

  private commonnessOf(word: number): number {
    return this.sentenceCounts[word] / sentenceCount(this.pairs.target);
  }
}

function mayBeMain(links: number, sightings: number): boolean {
  return links >= Math.max(2, LEAST_LINK_SHARE * sightings);
}

/** By word: the number of sentences that have it. */
function countSentences(text: Sentences, vocabularySize: number): Int32Array {
  const lastSentence = new Int32Array(vocabularySize).fill(-1);
  const counts = new Int32Array(vocabularySize);
  for (let sentence = 0; sentence < sentenceCount(text); sentence++) {
    for (const word of sentenceAt(text, sentence)) {
      if (lastSentence[word] !== sentence) counts[word]++;
      lastSentence[word] = sentence;
    }
  }
  return counts;
}

/**
 * Takes the candidates by their number of sightings. For a rare word, `covered` leaves out the
 * counterparts that were linked once, because the aligner links a rare word to whatever is left over.
 */
function chooseCounterparts(
  candidates: Candidate[],
  sightings: number,
): { chosen: number[]; covered: number; otherForms: number[] } {
  candidates.sort(
    (one, other) => other.sightings.length - one.sightings.length || other.commonness - one.commonness,
  );
  const main = candidates.find(({ links }) => mayBeMain(links, sightings));
  const isCovered = new Uint8Array(sightings);
  const chosen: number[] = [];
  let [covered, uncovered, commonness] = [0, sightings, 0];
  for (const candidate of main === undefined ? [] : new Set([main, ...candidates])) {
    const fresh = candidate.sightings.filter((sighting) => isCovered[sighting] === 0);
    // One long text may well have two members of a class, so for these a few sightings alone are enough.
    const comesAlone =
      fresh.length >= (1 - MOST_OVERLAP) * candidate.sightings.length ||
      (candidate.isOfClass && fresh.length >= FEWEST_ALONE);
    const standsIn =
      fresh.length > 0 &&
      comesAlone &&
      (candidate.isOfClass || candidate.links >= fresh.length / 2) &&
      fresh.length >= LEAST_ENRICHMENT * candidate.commonness * uncovered &&
      commonness + candidate.commonness <= MOST_SENTENCE_SHARE;
    if (candidate !== main && !standsIn) continue;
    chosen.push(candidate.word);
    for (const sighting of fresh) isCovered[sighting] = 1;
    if (candidate.links > 1 || candidate.isOfClass || sightings >= COMMON_WORD) covered += fresh.length;
    uncovered -= fresh.length;
    commonness += candidate.commonness;
  }
  // These may serve, but do not make the word any more constant. A mere companion is alone no more often than by chance.
  const leastShare = Math.max(LEAST_SHARE_ALONE, (2 * uncovered) / sightings);
  const otherForms = candidates.filter(({ sightings: own, links, commonness }) => {
    const alone = own.filter((sighting) => isCovered[sighting] === 0).length;
    const isEnriched = alone >= LEAST_ENRICHMENT * commonness * uncovered;
    return alone >= Math.max(FEWEST_ALONE, leastShare * own.length) && links >= alone / 2 && isEnriched;
  });
  return { chosen, covered, otherForms: otherForms.map(({ word }) => word) };
}

export function counterpartsOf({ offsets, counterparts }: CounterpartModel, word: number): Int32Array {
  return counterparts.subarray(offsets[word], offsets[word + 1]);
}
