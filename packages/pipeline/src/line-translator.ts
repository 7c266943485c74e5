import type { PreparedLine, TextCodec } from "@phrasemill/corpus";
import type { Decoder, Derivation } from "@phrasemill/decoder";
import type { Translation } from "./translation.js";

/** Longer sentences are decoded in pieces, which bounds the memory of a search. */
const LONGEST_PIECE = 200;

/** Some words of one of a line's sentences. */
interface Piece {
  sentence: number;
  start: number;
  words: string[];
}

/** One derivation for each piece. */
interface Choice {
  derivations: Derivation[];
  score: number;
}

/** Translates lines of text on the calling thread. */
export class LineTranslator {
  constructor(
    private readonly decoder: Decoder,
    private readonly codec: TextCodec,
  ) {}

  translate(line: string): string {
    const prepared = this.codec.prepare(line);
    const pieces = prepared.sentences.flatMap(cut);
    return restore(prepared, pieces, this.choices(pieces, 1)[0]);
  }

  /** Up to `count` different translations, best first. */
  explain(line: string, count: number): Translation[] {
    const prepared = this.codec.prepare(line);
    const pieces = prepared.sentences.flatMap(cut);
    const seen = new Set<string>();
    return this.choices(pieces, count)
      .map((choice) => this.describe(restore(prepared, pieces, choice), pieces, choice))
      .filter(({ translation }) => !seen.has(translation) && seen.add(translation));
  }

  private choices(pieces: readonly Piece[], count: number): Choice[] {
    let choices: Choice[] = [{ derivations: [], score: 0 }];
    for (const piece of pieces) {
      const derivations = this.decoder.decode(piece.words, count);
      // Of two ranked lists, only pairs whose ranks multiply to at most `count` can be among the best.
      choices = choices
        .flatMap((choice, rank) =>
          derivations.slice(0, Math.floor(count / (rank + 1))).map((derivation) => ({
            derivations: [...choice.derivations, derivation],
            score: choice.score + derivation.score,
          })),
        )
        .sort((first, second) => second.score - first.score)
        .slice(0, count);
    }
    return choices;
  }

  private describe(
    translation: string,
    pieces: readonly Piece[],
    { derivations, score }: Choice,
  ): Translation {
    const names = this.decoder.featureNames;
    const features = Object.fromEntries(names.map((name) => [name, 0]));
    const result: Translation = {
      translation,
      score,
      features,
      sourceWords: [],
      targetWords: [],
      links: [],
      phrases: [],
    };
    for (const [index, { words }] of pieces.entries()) {
      const offset = result.sourceWords.length;
      result.sourceWords.push(...words);
      for (const phrase of derivations[index].phrases) {
        const targetStart = result.targetWords.length;
        result.targetWords.push(...phrase.words);
        for (const [source, target] of phrase.links)
          result.links.push([offset + source, targetStart + target]);
        for (const [feature, name] of names.entries()) features[name] += phrase.values[feature];
        result.phrases.push({
          source: phrase.source.join(" "),
          target: phrase.words.join(" "),
          sourceSpan: [offset + phrase.start, offset + phrase.end],
          targetSpan: [targetStart, result.targetWords.length],
          unknown: phrase.isCopy,
          features: Object.fromEntries(names.map((name, feature) => [name, phrase.values[feature]])),
        });
      }
    }
    return result;
  }
}

/** Cuts after punctuation where the second half of a piece has any. */
function cut(words: string[], sentence: number): Piece[] {
  const pieces: Piece[] = [];
  for (let start = 0; start < words.length; ) {
    let piece = words.slice(start, start + LONGEST_PIECE);
    if (start + piece.length < words.length) {
      const mark = piece.findLastIndex((word) => /^\p{Terminal_Punctuation}$/u.test(word));
      if (mark >= LONGEST_PIECE / 2) piece = piece.slice(0, mark + 1);
    }
    pieces.push({ sentence, start, words: piece });
    start += piece.length;
  }
  return pieces;
}

function restore(prepared: PreparedLine, pieces: readonly Piece[], { derivations }: Choice): string {
  const sentences = prepared.sentences.map(() => ({
    words: [] as string[],
    links: [] as [number, number][],
  }));
  for (const [index, piece] of pieces.entries()) {
    const { words, links } = sentences[piece.sentence];
    for (const phrase of derivations[index].phrases) {
      for (const [source, target] of phrase.links) links.push([piece.start + source, words.length + target]);
      words.push(...phrase.words);
    }
  }
  return prepared.restore(sentences);
}
