import { type ParallelCorpus, SentencesBuilder } from "./sentences.js";
import { Vocabulary } from "./vocabulary.js";

/** Turns pairs of words into a corpus with vocabularies of its own. It keeps every pair, even an empty one. */
export class ParallelCorpusBuilder {
  private readonly source = new SentencesBuilder();
  private readonly target = new SentencesBuilder();
  private readonly sourceVocabulary = new Vocabulary();
  private readonly targetVocabulary = new Vocabulary();

  add(source: readonly string[], target: readonly string[]): void {
    this.source.addWords(source, this.sourceVocabulary);
    this.target.addWords(target, this.targetVocabulary);
  }

  build(): ParallelCorpus {
    const { source, target, sourceVocabulary, targetVocabulary } = this;
    return { source: source.build(), target: target.build(), sourceVocabulary, targetVocabulary };
  }
}
