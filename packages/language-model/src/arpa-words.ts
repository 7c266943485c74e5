import { FIRST_WORD, type Vocabulary } from "@phrasemill/corpus";

/** By reserved id. */
const MARKERS = ["<unk>", "<s>", "</s>"];
/** A word of the text that looks like a marker gains a backslash in an ARPA file, and loses it on the way in. */
const MARKER_LOOKALIKE = /^\\*<(unk|UNK|s|\/s)>$/;

export function looksLikeMarker(word: string): boolean {
  return MARKER_LOOKALIKE.test(word);
}

export function arpaSpelling(vocabulary: Vocabulary, id: number): string {
  if (id < FIRST_WORD) return MARKERS[id];
  const word = vocabulary.words[id];
  return looksLikeMarker(word) ? `\\${word}` : word;
}

export function addArpaWord(vocabulary: Vocabulary, spelling: string): number {
  if (!looksLikeMarker(spelling)) return vocabulary.add(spelling);
  return spelling.startsWith("\\")
    ? vocabulary.add(spelling.slice(1))
    : MARKERS.indexOf(spelling.toLowerCase());
}
