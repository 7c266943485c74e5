import { packLink } from "@phrasemill/alignment";
import { Vocabulary } from "@phrasemill/corpus";
import { PhrasePair, RowWriter } from "@phrasemill/phrase-table";

/** A model in memory, from entries `{source, target, scores, reordering?, links?, count?, pairCount?}` with words in lists. */
export function modelOf(entries, layout, targetVocabulary = new Vocabulary()) {
  const writers = new Map();
  for (const entry of entries) {
    const key = entry.source.join(" ");
    if (!writers.has(key)) {
      writers.set(key, new RowWriter(layout));
      writers.get(key).startRow(entry.count ?? 1);
    }
    const pair = new PhrasePair(layout);
    pair.count = pair.targetCount = entry.pairCount ?? 0;
    pair.scores.set(entry.scores);
    pair.reordering.set(entry.reordering ?? []);
    for (const word of entry.target) pair.target.push(targetVocabulary.add(word));
    for (const [source, target] of entry.links ?? [[0, 0]]) pair.links.push(packLink(source, target));
    writers.get(key).writePair(pair);
  }
  return {
    table: {
      layout,
      row: (source) => writers.get(source)?.bytes.subarray(0, writers.get(source).length) ?? null,
    },
    sourceVocabulary: new Vocabulary(entries.flatMap((entry) => entry.source)),
    targetVocabulary,
    trainedFeatures: [],
    usesPairEvidence: false,
  };
}
