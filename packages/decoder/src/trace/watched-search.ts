import type { Guidance, SentenceDecoder } from "../decoder.js";
import { type Derivation, sumValues } from "../nbest/derivation.js";
import type { FinishedSearch } from "../observer.js";
import { CONSENSUS, EVIDENCE_SIZE } from "../reranking/consensus.js";
import { findLoss } from "./find-loss.js";
import { decodeForced } from "./forced-decoding.js";
import { type ClosedStack, outputOf, SearchGraph } from "./search-graph.js";
import type { ReferenceDiagnosis, ScoredTranslation, SearchTrace } from "./search-trace.js";
import { tracedFutureCosts, tracedOptions, tracedStacks } from "./traced-tables.js";
import { WantedWords } from "./wanted-words.js";

/** Scores that differ by less are the same numbers, added in another order. */
const ROUNDING = 1e-6;

/** Decodes a sentence under observation. It can be asked about until the decoder's next search. */
export class WatchedSearch {
  private readonly graph: SearchGraph;
  /** Best first. */
  private readonly derivations: Derivation[];
  private readonly winningPath: number[];
  private readonly winner: ScoredTranslation;

  constructor(
    private readonly decoder: SentenceDecoder,
    sentence: readonly string[],
    guidance: Guidance = {},
  ) {
    const stacks: ClosedStack[] = [];
    let finished!: FinishedSearch;
    this.derivations = decoder.decode(sentence, EVIDENCE_SIZE, {
      ...guidance,
      skipsValues: false,
      observer: {
        stackClosed: (end, members, heads, threshold) =>
          stacks.push({ end, members: members.slice(), heads: heads.slice(), threshold }),
        searched: (search) => {
          finished = search;
        },
      },
    });
    this.graph = new SearchGraph(finished, stacks);
    const [best] = this.derivations;
    this.winningPath = best.phrases.map(({ hypothesis }) => hypothesis);
    this.graph.settleTies(this.winningPath);
    this.winner = this.scored(this.winningPath, best.score, this.valuesOf(best));
  }

  /** Lists the `limit` best options of each span, and as many hypotheses of each fate in each stack. */
  trace(limit: number): SearchTrace {
    const { graph } = this;
    const { words, beam, stackSize, distortionLimit } = graph.finished;
    return {
      words,
      beam,
      ...(stackSize && { stackSize }),
      distortionLimit,
      options: tracedOptions(graph, limit),
      futureCosts: tracedFutureCosts(graph),
      stacks: tracedStacks(graph, this.winningPath, limit),
      winner: this.winner,
    };
  }

  /** Tells a model error from a search error, and both from a translation out of reach. */
  diagnose(reference: readonly string[], ignoresCase = false): ReferenceDiagnosis {
    const { graph, winner } = this;
    const common = { sourceWords: graph.finished.words, referenceWords: [...reference], winner };
    const wanted = new WantedWords(graph, reference, (word) => (ignoresCase ? word.toLowerCase() : word));
    const listed = this.derivations.find(({ phrases }) =>
      wanted.equals(phrases.flatMap(({ words }) => words)),
    );
    if (listed === this.derivations[0]) return { verdict: "chosen", ...common };

    const { hypothesis, outcome } = decodeForced(graph, wanted);
    const path = graph.pathTo(hypothesis);
    if (outcome === "complete") {
      const best = this.scoredReference(path, listed);
      const loss = best.score > winner.score + ROUNDING ? findLoss(graph, path) : undefined;
      return loss ? { verdict: "lost", ...common, best, loss } : { verdict: "outscored", ...common, best };
    }
    const [missing, untranslatable] = [wanted.missing(), wanted.untranslatable()];
    if (outcome === "given-up" && missing.length + untranslatable.length === 0)
      return { verdict: "undecided", ...common };
    const furthest = outcome === "stuck" ? path.map((step) => graph.phraseOf(step)) : undefined;
    return { verdict: "unreachable", ...common, missing, untranslatable, furthest };
  }

  /** Only a translation that search has `listed` has a consensus. */
  private scoredReference(path: readonly number[], listed: Derivation | undefined): ScoredTranslation {
    const { finished, hypotheses } = this.graph;
    const { featureNames, weights } = this.decoder;
    const values = new Float64Array(weights.length);
    for (const step of path)
      for (const [feature, value] of finished.valuesOf(step).entries()) values[feature] += value;
    let score = hypotheses.score(path[path.length - 1]);
    const consensus = featureNames.indexOf(CONSENSUS.name);
    if (consensus >= 0 && listed !== undefined) {
      values[consensus] = this.valuesOf(listed)[consensus];
      score += weights[consensus] * values[consensus];
    }
    return this.scored(path, score, values);
  }

  private valuesOf(derivation: Derivation): Float64Array {
    return sumValues(derivation, new Float64Array(this.decoder.weights.length));
  }

  private scored(path: readonly number[], score: number, values: Float64Array): ScoredTranslation {
    const { featureNames, weights } = this.decoder;
    const phrases = path.map((step) => this.graph.phraseOf(step));
    const features = featureNames
      .map((name, at) => ({ name, value: values[at], weight: weights[at], score: values[at] * weights[at] }))
      .filter(({ weight }) => weight !== 0);
    return { output: outputOf(phrases), phrases, score, features };
  }
}
