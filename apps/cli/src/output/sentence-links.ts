import { type AlignedDocument, isSureLink, onOneLine, textsOfLink } from "@phrasemill/corpus";

/** One line of JSON for each link. Its lists hold the positions of sentences from 0, which for `--format text` are lines. */
export function* linkRecords(documents: readonly AlignedDocument[]): Generator<string> {
  for (const document of documents) {
    for (const link of document.links) {
      const { source: sourceText, target: targetText } = textsOfLink(document, link);
      const record = {
        document: document.name,
        source: link.source,
        target: link.target,
        probability: Number(link.probability.toFixed(4)),
        kept: isSureLink(link),
        sourceLine: document.source[link.source[0]]?.line,
        targetLine: document.target[link.target[0]]?.line,
        sourceText,
        targetText,
      };
      yield `${JSON.stringify(record)}\n`;
    }
  }
}

/** Each link as a paragraph: its probability, and its sentences with their lines. */
export function* linkParagraphs(documents: readonly AlignedDocument[]): Generator<string> {
  for (const document of documents) {
    if (documents.length > 1) yield `== ${onOneLine(document.name)}\n\n`;
    for (const link of document.links) {
      const rows = (["source", "target"] as const).flatMap((side) =>
        link[side].flatMap((index) => {
          const { text, line = "" } = document[side][index];
          return text.trim() === ""
            ? []
            : `${side === "source" ? "<" : ">"} ${String(line).padStart(4)}  ${onOneLine(text)}\n`;
        }),
      );
      const verdict = isSureLink(link)
        ? ""
        : link.source.length > 0 && link.target.length > 0
          ? " doubtful"
          : " unpaired";
      if (rows.length > 0) yield `${link.probability.toFixed(2)}${verdict}\n${rows.join("")}\n`;
    }
  }
}
