import { SENTENCE_END, SentencesBuilder } from "@phrasemill/corpus";
import { estimateLanguageModel, LanguageModel } from "@phrasemill/language-model";
import { Random } from "@phrasemill/statistics";
import { LanguageModelFeature } from "./features/language-model.js";
import { createFeatures } from "./model.js";
import { modelOf } from "./models.fixture.js";

export const UNPRUNED = { beam: 20_000, tableLimit: 100, beamThreshold: Infinity, repairs: "none" };

export function sentenceScore(tables, tokens) {
  const model = new LanguageModel(tables);
  model.nextState = model.startState;
  return (
    Math.LN10 * [...tokens, SENTENCE_END].reduce((sum, token) => sum + model.score(model.nextState, token), 0)
  );
}

export async function randomCase(seed) {
  const random = new Random(seed);
  const draw = (letters, most) =>
    Array.from({ length: 1 + random.below(most) }, () => letters[random.below(letters.length)]);
  // Multiples of 1/64 survive the table's rounding.
  const logs = (length) => Array.from({ length }, () => -random.below(200) / 64);
  const hierarchical = seed % 2 === 0;
  const orientations = hierarchical ? 4 : 3;
  const layout = {
    scoreNames: ["score"],
    longestSource: 3,
    reordering: { hierarchical, orientations, storedAs: "probabilities" },
  };
  const entries = Array.from({ length: 9 }, () => ({
    source: draw("abc", 2),
    target: draw("wxyz", 3),
    scores: logs(1),
    reordering: logs(2 * orientations),
  }));
  const model = modelOf(entries, layout);
  const text = new SentencesBuilder();
  for (let count = 0; count < 30; count++) text.addWords(draw("wxyz", 6), model.targetVocabulary);
  const tables = await estimateLanguageModel(text.build(), model.targetVocabulary.size, {
    order: 3,
    threads: 1,
  });
  model.trainedFeatures = [(layout) => new LanguageModelFeature(layout, "language-model", tables)];
  const { names } = createFeatures(model).layout;
  const weights = Object.fromEntries(names.map((name) => [name, random.next() - 0.2]));
  weights["unknown-word-penalty"] = 0.01;
  return {
    model,
    entries,
    tables,
    names,
    weights,
    words: [...draw("abcq", 4), "a"],
    distortionLimit: random.below(6),
  };
}

/**
 * Scores every derivation from the features' definitions, and keeps the best for each wording. `visit` sees the
 * target words of every partial one.
 */
export function enumerate(example, visit?) {
  const { model, entries, tables, names, weights, words, distortionLimit, constraints = [], match } = example;
  const { hierarchical, orientations } = model.table.layout.reordering;
  const orientationWeights = names
    .filter((name) => /^(previous|next)-/.test(name))
    .map((name) => weights[name]);
  const best = new Map();
  const extend = (covered, previous, steps, score) => {
    const output = steps.flatMap(({ entry }) => entry.target);
    visit?.(output);
    const gap = covered.indexOf(false);
    if (gap < 0) {
      const ids = output.map((word) => model.targetVocabulary.idOf(word));
      const total =
        score +
        weights["language-model"] * sentenceScore(tables, ids) +
        (match ? matchScore(example, steps) : 0);
      best.set(output.join(" "), Math.max(total, best.get(output.join(" ")) ?? -Infinity));
    }
    for (let start = 0; start < words.length; start++) {
      for (let end = start + 1; end <= words.length && !covered[end - 1]; end++) {
        const jump = Math.abs(start - previous.end);
        if (jump > distortionLimit || (start !== gap && end - gap > distortionLimit)) continue;
        const touches = (from, to) => from === to || (hierarchical && covered.slice(from, to).every(Boolean));
        const rightwards = start >= previous.end;
        const isAdjacent = rightwards ? touches(previous.end, start) : touches(end, previous.start);
        const orientation = isAdjacent
          ? Number(!rightwards)
          : Math.min(2 + Number(rightwards), orientations - 1);
        const matches = entries.filter((entry) => entry.source.join() === words.slice(start, end).join());
        if (matches.length === 0 && end === start + 1)
          matches.push({ target: [words[start]], scores: [0], isCopy: true });
        for (const entry of allowed(matches, start, end, constraints, orientations)) {
          const step =
            weights.score * entry.scores[0] -
            weights["word-penalty"] * entry.target.length +
            weights["phrase-penalty"] -
            weights["unknown-word-penalty"] * (entry.isCopy ? 100 : 0) -
            weights.distortion * jump +
            orientationWeights[orientation] * (entry.reordering?.[orientation] ?? 0) +
            orientationWeights[orientations + orientation] *
              (previous.entry?.reordering?.[orientations + orientation] ?? 0);
          extend(
            [...covered].fill(true, start, end),
            { start, end, entry },
            [...steps, { start, end, entry }],
            score + step,
          );
        }
      }
    }
  };
  extend(
    words.map(() => false),
    { start: 0, end: 0 },
    [],
    0,
  );
  return best;
}

/** Returns the entries that a span may use under the constraints. */
function allowed(entries, start, end, constraints, orientations) {
  const touched = constraints.filter((own) => own.start < end && start < own.end);
  if (touched.length === 0) return entries;
  const [own] = touched;
  if (touched.length > 1 || start > own.start || end < own.end) return [];
  const listed = entries.filter(({ isCopy }) => !isCopy);
  if (end - start > own.end - own.start)
    return own.allowsLonger
      ? listed.filter(({ target }) => target.join("").includes(own.words.join("")))
      : [];
  const same = listed.filter(({ target }) => target.join() === own.words.join());
  const even = -Math.log(orientations);
  return same.length > 0
    ? same
    : [{ target: own.words, scores: [0], reordering: Array(2 * orientations).fill(even) }];
}

/**
 * Scores a whole derivation against a match whose target words all differ, and are linked one to one. `origins` gives
 * for each of them the word of the sentence that it translates, or −1.
 */
function matchScore({ match: { similarity, positions, words: wanted, origins }, weights }, steps) {
  const counts = { kept: 0, changed: 0, missing: 0, sequence: 0, reordered: 0 };
  // Each word of the output gets its position in the match, or null. The start is −1.
  const places = [-1];
  let latest = -1;
  for (const { start, end, entry } of steps) {
    const free = new Set([...wanted.keys()].filter((at) => start <= origins[at] && origins[at] < end));
    const isShared = positions.slice(start, end).map((position) => position >= 0);
    let isFirst = true;
    for (const [index, word] of entry.target.entries()) {
      const place = free.delete(wanted.indexOf(word)) ? wanted.indexOf(word) : null;
      // The entries link only their first words.
      if (place === null) counts.changed += Number(isShared.every(Boolean) || (index === 0 && isShared[0]));
      else {
        const skips = isFirst && origins.slice(latest + 1, place).some((origin) => origin >= 0);
        counts.kept++;
        if (places.at(-1) === place - 1) counts.sequence++;
        else if (place < latest || (isFirst && place === latest) || skips) counts.reordered++;
        [latest, isFirst] = [place, false];
      }
      places.push(place);
    }
    counts.missing += free.size;
  }
  if (places.at(-1) === wanted.length - 1) counts.sequence++;
  return Object.entries(counts).reduce(
    (sum, [name, count]) =>
      sum +
      count * (similarity ** 2 * weights[`match-${name}`] + similarity ** 6 * weights[`close-match-${name}`]),
    0,
  );
}
