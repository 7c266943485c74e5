/** From links of sentences to the pairs that are learnt. */
import type { SentenceLink } from "@phrasemill/sentence-alignment";
import { misleadsPhrases, pairFaults } from "@phrasemill/text";
import type { RawPair } from "../corpus-input.js";
import { skippedPair } from "../formats/reader.js";
import type { AlignedDocument, DocumentSentence } from "./document-sentence.js";

/** A less probable link gives no pair. */
const SURE = 0.9;

export function isSureLink({ source, target, probability }: SentenceLink): boolean {
  return source.length > 0 && target.length > 0 && probability >= SURE;
}

/** One pair for each link, at the place of its first sentence. */
export function pairsOfLinks(document: AlignedDocument): RawPair[] {
  return document.links.map((link) => {
    const { file, line } = document.source[link.source[0]] ?? document.target[link.target[0]];
    if (isSureLink(link)) return { ...textsOfLink(document, link), file, line };
    return skippedPair(
      file,
      line,
      link.source.length > 0 && link.target.length > 0 ? "doubtfully aligned" : "unpaired",
    );
  });
}

/** A translator may style other words, or none. Such a pair is worth more without its markup than left out. */
export function textsOfLink(
  document: AlignedDocument,
  link: SentenceLink,
): { source: string; target: string } {
  const [sources, targets] = (["source", "target"] as const).map((side) =>
    link[side].map((index) => document[side][index]),
  );
  const plain = { source: joined(sources, false), target: joined(targets, false) };
  const marked = { source: joined(sources, true), target: joined(targets, true) };
  if (marked.source === plain.source || marked.target === plain.target) return plain;
  return pairFaults(marked).some(misleadsPhrases) ? plain : marked;
}

function joined(sentences: readonly DocumentSentence[], isMarked: boolean): string {
  return sentences
    .map(
      ({ text, marked = text, isAttached }, index) =>
        (index === 0 || isAttached ? "" : " ") + (isMarked ? marked : text),
    )
    .join("");
}
