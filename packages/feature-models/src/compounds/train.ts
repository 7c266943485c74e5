/** Learns from the word links which neighbours the target joins, and keeps the model only if held-out pairs bear it out. */
import { type CorpusLinks, linkSource, linkTarget } from "@phrasemill/alignment/portable";
import { type ParallelCorpus, sentenceAt, sentenceCount } from "@phrasemill/corpus/portable";
import { Random } from "@phrasemill/statistics";
import { trainHashed } from "../hashed-regression.js";
import { Tally, Votes } from "../tally.js";
import {
  COMPOUND_WEIGHTS,
  type CompoundModel,
  type CompoundParts,
  compoundFeatures,
  ENDING_LENGTH,
  joinedWord,
  mayBePart,
  SHORTEST_HEAD,
} from "./model.js";
import { Splitter } from "./splitter.js";

/** `joined` is absent where the translator wrote two words. `form` is the first part as it stands in the compound. */
interface Example extends CompoundParts {
  pair: number;
  joined?: { word: string; form: string; hasHyphen: boolean };
}

const MOST_EXAMPLES = 80_000;
const FEWEST_COMPOUNDS = 20;
/** A language with a smaller share of compounds among its neighbours, as English is, has too few to learn from. */
const LEAST_COMPOUND_SHARE = 0.03;
/** So many examples are enough to see that, and to try a model out. */
const TRIAL_EXAMPLES = 12_000;
const FEWEST_SIGHTINGS = 5;
const LEAST_LINKER_SHARE = 0.02;
const FOLDS = 4;
const RATES = [0.2, 0.3];

export function trainCompounds(corpus: ParallelCorpus, links: CorpusLinks): CompoundModel | undefined {
  return joinsWords(corpus, links) ? fit(findExamples(corpus, links)) : undefined;
}

/** Says whether a model that learns from some of the pairs joins the words of others rightly more often than wrongly. */
export function joinsWords(corpus: ParallelCorpus, links: CorpusLinks): boolean {
  const examples = findExamples(corpus, links, TRIAL_EXAMPLES);
  const compounds = examples.filter(({ joined }) => joined).length;
  if (compounds < Math.max(FEWEST_COMPOUNDS, LEAST_COMPOUND_SHARE * examples.length)) return false;
  const isHeldOut = ({ pair }: Example): boolean => pair % FOLDS === 0;
  const trial = fit(examples.filter((example) => !isHeldOut(example)));
  let [right, misspelt, needless] = [0, 0, 0];
  // A hyphen more or less makes no other word.
  const letters = (word: string): string => word.replaceAll("-", "").toLowerCase();
  for (const example of examples.filter(isHeldOut)) {
    const word = joinedWord(trial, example);
    if (word === undefined) continue;
    if (example.joined === undefined) needless++;
    else if (letters(word) === letters(example.joined.word)) right++;
    else misspelt++;
  }
  return right >= FEWEST_COMPOUNDS / FOLDS && right > misspelt + needless;
}

/** Each compound's two source words with the part that translates them, once for each sighting. */
export function compoundParts(corpus: ParallelCorpus, links: CorpusLinks): [string, string][] {
  return findExamples(corpus, links).flatMap(
    ({ joined, first, second, sourceFirst, sourceSecond }): [string, string][] =>
      joined === undefined
        ? []
        : [
            [sourceFirst, first],
            [sourceSecond, second],
          ],
  );
}

function fit(examples: readonly Example[]): CompoundModel {
  const random = new Random(1);
  const regression = (some: readonly Example[], label: (example: Example) => boolean): Uint8Array =>
    trainHashed(
      some.map((example) => ({ features: compoundFeatures(example), label: label(example) })),
      COMPOUND_WEIGHTS,
      RATES,
      random,
    );
  const compounds = examples.filter(({ joined }) => joined);
  const heads = new Tally();
  for (const { second } of compounds) if (second.length < SHORTEST_HEAD) heads.add(second);
  const formVotes = new Votes();
  for (const { first, joined } of compounds)
    if (joined?.hasHyphen === false) formVotes.add(first, joined.form);
  const forms = withUsualLinkers(formVotes.winners(1, 0.5));
  const linkers = new Votes();
  for (const [word, form] of Object.entries(forms))
    linkers.add(word.slice(-ENDING_LENGTH), form.slice(word.length));
  return {
    joins: regression(examples, ({ joined }) => joined !== undefined),
    hyphens: regression(compounds, ({ joined }) => joined?.hasHyphen === true),
    forms,
    shortHeads: heads.keys(FEWEST_SIGHTINGS),
    // That other words with the same ending need no link says too little: "Daten" needs none, but "Arbeiten" does.
    linkers: Object.fromEntries(
      Object.entries(linkers.winners(3, 0.9)).filter(([, linker]) => linker !== ""),
    ),
  };
}

/** A language has few linking letters. Any others come from a wrong split, as of "Quellebenen" after "Quelle" and "be". */
function withUsualLinkers(forms: Record<string, string>): Record<string, string> {
  const entries = Object.entries(forms);
  const uses = new Tally();
  for (const [word, form] of entries) uses.add(form.slice(word.length));
  const fewest = Math.max(2, LEAST_LINKER_SHARE * entries.length);
  return Object.fromEntries(entries.filter(([word, form]) => uses.of(form.slice(word.length)) >= fewest));
}

/** Each two neighbouring source words that are linked to one compound, or in order to two neighbouring words. */
function findExamples(corpus: ParallelCorpus, links: CorpusLinks, most = MOST_EXAMPLES): Example[] {
  const { source, target, sourceVocabulary, targetVocabulary } = corpus;
  const splitter = new Splitter(target, targetVocabulary);
  const examples: Example[] = [];
  for (const pair of new Random(1).permutation(sentenceCount(source))) {
    if (examples.length >= most) break;
    const [words, translation] = [sentenceAt(source, pair), sentenceAt(target, pair)];
    const places: number[][] = Array.from(words, () => []);
    for (const link of sentenceAt(links, pair)) places[linkSource(link)].push(linkTarget(link));
    for (let position = 1; position < words.length; position++) {
      const [before, after] = [places[position - 1].at(-1), places[position][0]];
      if (before === undefined || (after !== before && after !== before + 1)) continue;
      const [first, second] = [before, after].map((place) => targetVocabulary.words[translation[place]]);
      if (!mayBePart(first) || !mayBePart(second)) continue;
      const [sourceFirst, sourceSecond] = [position - 1, position].map(
        (at) => sourceVocabulary.words[words[at]],
      );
      const split = after === before ? splitter.split(first, sourceFirst, sourceSecond) : undefined;
      if (split !== undefined)
        examples.push({ ...split, sourceFirst, sourceSecond, pair, joined: { ...split, word: first } });
      else if (after !== before) examples.push({ first, second, sourceFirst, sourceSecond, pair });
    }
  }
  return examples;
}
