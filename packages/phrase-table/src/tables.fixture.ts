import { formatLinks, packLink } from "@phrasemill/alignment";
import { FIRST_WORD, SentencesBuilder, Vocabulary } from "@phrasemill/corpus";
import Database from "better-sqlite3";
import { buildPhraseTable, PhrasePair, PhraseStore, RowReader } from "../dist/index.js";

/** Builds a table from `{source, target, links}` sentences, and returns its pairs by "source ||| target". */
export async function buildTable(sentences, options = {}) {
  const [source, target, links] = [new SentencesBuilder(), new SentencesBuilder(), new SentencesBuilder()];
  const sourceVocabulary = new Vocabulary();
  const targetVocabulary = new Vocabulary();
  for (const sentence of sentences) {
    source.addWords(sentence.source, sourceVocabulary);
    target.addWords(sentence.target, targetVocabulary);
    links.add(Int32Array.from(sentence.links, ([from, to]) => packLink(from, to)).sort());
  }
  const database = new Database(":memory:");
  database.exec("CREATE TABLE word_lists (side, first_id INTEGER, words)");
  const insert = database.prepare("INSERT INTO word_lists VALUES ('target', ?, ?)");
  for (let id = FIRST_WORD; id < targetVocabulary.size; id += 2)
    insert.run(id, JSON.stringify(targetVocabulary.words.slice(id, id + 2)));
  const corpus = { source: source.build(), target: target.build(), sourceVocabulary, targetVocabulary };
  const defaults = { longestPhrase: 7, smooth: false, prune: false, hierarchical: false, threads: 1 };
  const { layout } = await buildPhraseTable(database, corpus, links.build(), { ...defaults, ...options });

  const pairs = new Map();
  const reader = new RowReader(layout);
  const pair = new PhrasePair(layout);
  for (const row of new PhraseStore(database, layout).rows()) {
    for (reader.open(row.pairs); reader.next(pair); ) {
      const words = Array.from(pair.target.view(), (id) => targetVocabulary.words[id]).join(" ");
      pairs.set(`${row.source} ||| ${words}`, {
        counts: [pair.targetCount, pair.sourceCount, pair.count],
        scores: Array.from(pair.scores, Math.exp),
        reordering: Array.from(pair.reordering, Math.exp),
        links: formatLinks(pair.links.view()),
      });
    }
  }
  return { pairs, database };
}

export function sentence(source, target, links) {
  const pairs = links.split(" ").filter(Boolean);
  return {
    source: source.split(" "),
    target: target.split(" "),
    links: pairs.map((link) => link.split("-").map(Number)),
  };
}

/** Every pair of spans that the definition of consistency allows, with its inner links. */
export function* consistentSpans({ source, target, links }, longest) {
  const spans = (words) =>
    words.flatMap((_, start) =>
      words.slice(start, start + longest).map((_, offset) => [start, start + offset + 1]),
    );
  for (const [sourceStart, sourceEnd] of spans(source)) {
    for (const [targetStart, targetEnd] of spans(target)) {
      const inSource = ([from]) => from >= sourceStart && from < sourceEnd;
      const inTarget = ([, to]) => to >= targetStart && to < targetEnd;
      if (!links.some(inSource) || links.some((link) => inSource(link) !== inTarget(link))) continue;
      yield {
        source: source.slice(sourceStart, sourceEnd).join(" "),
        target: target.slice(targetStart, targetEnd).join(" "),
        links: links
          .filter(inSource)
          .map(([from, to]) => `${from - sourceStart}-${to - targetStart}`)
          .sort()
          .join(" "),
      };
    }
  }
}
