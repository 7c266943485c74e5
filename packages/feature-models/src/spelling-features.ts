/** What the models of names and of respelling both read off a word's letters. */
import { hashPair } from "@phrasemill/runtime/portable";

export function hashSpelling(text: string): number {
  let hash = 1;
  for (let at = 0; at < text.length; at++) hash = hashPair(hash, text.charCodeAt(at));
  return hash;
}

/** `kind` tells one feature template from another. */
export function hashFeature(kind: number, first: number, second = 0, third = 0): number {
  return hashPair(hashPair(hashPair(kind, first), second), third);
}
