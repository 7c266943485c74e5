export interface Perplexity {
  /** The target words that were scored. */
  words: number;
  /** Those left out because training never met them. */
  unknownWords: number;
  /** With each word's probability summed over its links. */
  summed: number;
  /** With each word's best link alone. */
  viterbi: number;
}

/** Adds up the log-probabilities of target words. */
export class Likelihood {
  words = 0;
  unknownWords = 0;
  summed = 0;
  viterbi = 0;

  add(probability: number, bestLinkProbability: number): void {
    this.words++;
    this.summed += Math.log(probability);
    this.viterbi += Math.log(bestLinkProbability);
  }

  perplexity(): Perplexity {
    const { words, unknownWords, summed, viterbi } = this;
    return { words, unknownWords, summed: Math.exp(-summed / words), viterbi: Math.exp(-viterbi / words) };
  }
}
