/** The textbook's algorithms, written for clarity alone. They share no code with the product. */

/** Koehn's Model 1 without NULL. Gives t(target | source) after each iteration, by "source target". */
export function model1(pairs, iterations) {
  const tables = [];
  for (let iteration = 0; iteration < iterations; iteration++) {
    const t = (source, target) => tables.at(-1)?.get(`${source} ${target}`) ?? 1;
    const [counts, totals] = [new Map(), new Map()];
    for (const pair of pairs) {
      for (const target of pair.target) {
        const all = sum(pair.source.map((source) => t(source, target)));
        for (const source of pair.source) {
          add(counts, `${source} ${target}`, t(source, target) / all);
          add(totals, source, t(source, target) / all);
        }
      }
    }
    tables.push(
      new Map([...counts].map(([words, count]) => [words, count / totals.get(words.split(" ")[0])])),
    );
  }
  return tables;
}

/** Tries every box. Gives each source phrase's translations, with ln p(source | target). */
function phraseTable(pairs) {
  const [counts, totals] = [new Map(), new Map()];
  for (const { source, target, links } of pairs) {
    for (const [start, end] of spans(source)) {
      for (const [from, to] of spans(target)) {
        const ends = links.map(
          ([row, column]) => Number(row >= start && row < end) + Number(column >= from && column < to),
        );
        if (!ends.includes(2) || ends.includes(1)) continue;
        const phrase = target.slice(from, to).join(" ");
        add(counts, `${source.slice(start, end).join(" ")}\t${phrase}`, 1);
        add(totals, phrase, 1);
      }
    }
  }
  return (source) =>
    [...counts]
      .filter(([words]) => words.startsWith(`${source}\t`))
      .map(([words, count]) => [words.split("\t")[1], Math.log(count / totals.get(words.split("\t")[1]))]);
}

/** Interpolated Kneser-Ney. Gives ln p(word | previous). */
function bigramModel(sentences) {
  const [bigrams, continuations] = [new Map(), new Map()];
  for (const words of sentences)
    for (const [at, word] of [...words, "</s>"].entries())
      add(bigrams, `${words[at - 1] ?? "<s>"} ${word}`, 1);
  for (const bigram of bigrams.keys()) add(continuations, bigram.split(" ")[1], 1);
  const interpolated = (counts, count, siblings, lowerOrder) => {
    const [once, twice] = [1, 2].map(
      (times) => [...counts.values()].filter((count) => count === times).length,
    );
    const discount = once > 0 && twice > 0 ? once / (once + 2 * twice) : 0.5;
    if (siblings.length === 0) return lowerOrder;
    return (Math.max((count ?? 0) - discount, 0) + discount * siblings.length * lowerOrder) / sum(siblings);
  };
  return (previous, word) => {
    const unigram = interpolated(
      continuations,
      continuations.get(word),
      [...continuations.values()],
      1 / (continuations.size + 1),
    );
    const followers = [...bigrams]
      .filter(([bigram]) => bigram.startsWith(`${previous} `))
      .map(([, count]) => count);
    return Math.log(interpolated(bigrams, bigrams.get(`${previous} ${word}`), followers, unigram));
  };
}

/** Gives what a phrase adds to a hypothesis, and the best score of all orders of all phrases. */
export function noisyChannel(pairs, sentence) {
  const [table, bigram] = [phraseTable(pairs), bigramModel(pairs.map(({ target }) => target))];
  const optionsOf = (start, end) => {
    const options = table(sentence.slice(start, end).join(" "));
    return new Map(options.length === 0 && end === start + 1 ? [[sentence[start], -100]] : options);
  };
  const step = (before, { start, end, target, coverage }) => {
    const words = [
      before.target.split(" ").at(-1) || "<s>",
      ...target.split(" "),
      ...(coverage.includes(false) ? [] : ["</s>"]),
    ];
    const bigrams = sum(words.slice(1).map((word, at) => bigram(words[at], word)));
    return optionsOf(start, end).get(target) + bigrams - Math.abs(start - before.end);
  };
  const bestAfter = (before) => {
    if (!before.coverage.includes(false)) return 0;
    const scores = spans(sentence)
      .filter(([start, end]) => !before.coverage.slice(start, end).includes(true))
      .flatMap(([start, end]) =>
        [...optionsOf(start, end).keys()].map((target) => {
          const next = { start, end, target, coverage: [...before.coverage].fill(true, start, end) };
          return step(before, next) + bestAfter(next);
        }),
      );
    return Math.max(...scores);
  };
  return { step, bestScore: () => bestAfter({ end: 0, target: "", coverage: sentence.map(() => false) }) };
}

const sum = (values) => values.reduce((total, value) => total + value, 0);
const add = (counts, key, count) => counts.set(key, (counts.get(key) ?? 0) + count);
const spans = (words) =>
  words.flatMap((_, start) => words.slice(start, start + 7).map((_, offset) => [start, start + offset + 1]));
