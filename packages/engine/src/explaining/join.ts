import type { Translation } from "../translation.js";

export function shifted([start, end]: readonly [number, number], offset: number): [number, number] {
  return [start + offset, end + offset];
}

/** Joins the translations of a text's parts, so that positions count through all of them. */
export function joinTranslations(translation: string, parts: readonly Translation[]): Translation {
  const whole: Translation = {
    translation,
    score: 0,
    features: {},
    sourceWords: parts.flatMap(({ sourceWords }) => sourceWords),
    targetWords: parts.flatMap(({ targetWords }) => targetWords),
    links: [],
    phrases: [],
    // A text is as doubtful as its worst part.
    confidence: parts.reduce((least, { confidence }) => Math.min(least, confidence), 100),
    wordConfidences: parts.flatMap(({ wordConfidences }) => wordConfidences),
    omitted: [],
    guessed: [],
    built: [],
  };
  let [sourceOffset, targetOffset] = [0, 0];
  for (const part of parts) {
    whole.score += part.score;
    for (const [name, value] of Object.entries(part.features))
      whole.features[name] = (whole.features[name] ?? 0) + value;
    for (const position of part.omitted) whole.omitted.push(sourceOffset + position);
    for (const position of part.guessed) whole.guessed.push(sourceOffset + position);
    for (const word of part.built)
      whole.built.push({ ...word, targetSpan: shifted(word.targetSpan, targetOffset) });
    for (const [source, target] of part.links)
      whole.links.push([sourceOffset + source, targetOffset + target]);
    for (const phrase of part.phrases) {
      const sourceSpan = shifted(phrase.sourceSpan, sourceOffset);
      whole.phrases.push({ ...phrase, sourceSpan, targetSpan: shifted(phrase.targetSpan, targetOffset) });
    }
    sourceOffset += part.sourceWords.length;
    targetOffset += part.targetWords.length;
  }
  return whole;
}

/** Keeps the first translation of each text. */
export function distinct(translations: readonly Translation[]): Translation[] {
  const seen = new Set<string>();
  return translations.filter(({ translation }) => !seen.has(translation) && seen.add(translation));
}
