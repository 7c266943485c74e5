/** Gathers, once for each piece of a line, all that speaks for the words of its translation. */
import { UNKNOWN_WORD } from "@phrasemill/corpus/portable";
import type { DerivationPhrase, SearchSpace } from "@phrasemill/decoder";
import type { LineConstraint } from "../line-pieces.js";
import { inWholeWords } from "../views/whole-words.js";
import { Candidates, STRANGE } from "./candidates.js";
import type { DraftedPiece } from "./drafted-pieces.js";
import { SourceModel } from "./source-model.js";
import { isFree, type TargetWords } from "./target-words.js";
import type { Translating } from "./translating.js";
import { weighSearch } from "./weighed-search.js";
import { weightsFor } from "./weights.js";
import { WordGraph } from "./word-graph.js";

/** Each view in units gives so many translations. */
const SAMPLES = 64;
/** A match weighs as its similarity to this power. */
const MATCH_SHARPNESS = 4;
const NAME = /^\p{Lu}\p{L}/u;

/** Positions count the words of the piece as it was searched, in which an unknown word may be split. */
export class PieceEvidence {
  readonly candidates: Candidates;
  /** These candidates are the language's commonest words. */
  readonly common: number[];
  readonly source: SourceModel;
  /** The graphs are those of the draft, the search, the views in units, and the memory. */
  readonly graphs: WordGraph[];
  readonly searched: Pick<SearchSpace, "words" | "origins" | "ends">;
  readonly sourceIds: Int32Array;
  /** A placeholder or a bracket is translated by its like alone. */
  readonly isMark: boolean[];
  readonly imposed: (LineConstraint | undefined)[];
  /** Each candidate is expected so many times in the whole translation. */
  readonly expectedCounts: Float32Array;
  /** A candidate that is a name or a number of the source with a prefix has its position here, and the prefix's share. */
  readonly prefixedNames: Map<number, { position: number; share: number }> = new Map();
  readonly weights: Float64Array;

  constructor(
    readonly piece: DraftedPiece,
    engine: Translating,
    readonly target: TargetWords,
  ) {
    const { decoders, tables } = engine;
    const decoder = decoders.ofWords(tables.reader.settings);
    const space = decoder.searchSpace(piece.words, piece);
    const { words, origins, ends } = space;
    const candidates = new Candidates(target);
    this.candidates = candidates;
    this.searched = { words, origins, ends };
    this.sourceIds = Int32Array.from(words, (word) => tables.sourceVocabulary.idOf(word));
    this.isMark = origins.map(
      (origin) => piece.structure?.marks.some(({ position }) => position === origin) === true,
    );
    this.imposed = origins.map((origin) =>
      piece.constraints.find(({ start, end }) => start <= origin && origin < end),
    );

    const own = new Set([...piece.words, ...piece.draft]);
    // Units can spell any string, so of their words only those of the vocabulary are offered.
    const numbersOf = (some: readonly string[], areReal = true): number[] =>
      some.map((word) => {
        const known = candidates.numberOf(word);
        if (known !== STRANGE) return known;
        const isReal = areReal || tables.targetVocabulary.idOf(word) !== UNKNOWN_WORD;
        return candidates.add(word, own.has(word) || (isReal && isFree(word)));
      });
    const draft = numbersOf(piece.draft);
    this.common = numbersOf(target.common);
    const samples = samplesOfViews(piece, engine);
    const { options, arcs, posteriors, follows } = weighSearch(
      space,
      decoder.weightSize,
      [...samples, piece.phrases],
      numbersOf,
    );
    const inViews = samples.map((phrases) => ({
      words: numbersOf(
        phrases.flatMap((phrase) => phrase.words),
        false,
      ),
      weight: 1,
    }));
    const inMemory = piece.remembered.map((match) => ({
      words: numbersOf(match.words),
      weight: match.similarity ** MATCH_SHARPNESS,
    }));
    this.graphs = [
      WordGraph.ofTexts([{ words: draft, weight: 1 }]),
      new WordGraph(arcs, posteriors),
      WordGraph.ofTexts(inViews),
      WordGraph.ofTexts(inMemory),
    ];
    this.addPrefixedNames();
    const positions = [...origins.keys()];
    const order = piece.phrases.flatMap(({ start, end }) =>
      positions.filter((at) => start <= origins[at] && origins[at] < end),
    );
    this.source = new SourceModel(
      words,
      options,
      [...new Set([...order, ...positions])],
      follows,
      candidates,
      target,
    );
    this.expectedCounts = new Float32Array(candidates.all.length);
    for (const { numbers, posterior } of options)
      for (const number of numbers) this.expectedCounts[number] += posterior;
    this.weights = weightsFor(samples.length > 0);
  }

  /** Where a language writes "uAnna" and "eSoweto", those are the real words for the source's names. */
  private addPrefixedNames(): void {
    for (const [position, word] of this.searched.words.entries()) {
      if (this.imposed[position]?.origin === "glossary") continue;
      const { namePrefixes, numberPrefixes } = this.target;
      for (const [prefix, share] of NAME.test(word) ? namePrefixes : /^\d/.test(word) ? numberPrefixes : [])
        this.prefixedNames.set(this.candidates.add(prefix + word, true), { position, share });
    }
  }
}

function samplesOfViews(piece: DraftedPiece, { decoders, tables }: Translating): DerivationPhrase[][] {
  const { unitViews = [], combination } = tables.reader.settings;
  return (combination ? unitViews : []).flatMap((view) =>
    decoders
      .ofUnits(view)
      .decode(piece.words, 1, { ...piece, skipsValues: true, samples: SAMPLES })
      .map(inWholeWords(piece.words, tables.targetVocabulary))
      .map(({ phrases }) => phrases),
  );
}
