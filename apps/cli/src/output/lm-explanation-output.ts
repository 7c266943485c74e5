import type { BackoffStep, ExplainedSentence, SmoothingTerm } from "@phrasemill/language-model";
import { decimals, indentedTable, significant } from "./trace-format.js";

function probabilityName(ngram: readonly string[]): string {
  return ngram.length === 1 ? `p(${ngram[0]})` : `p(${ngram.at(-1)} | ${ngram.slice(0, -1).join(" ")})`;
}

async function sentencesText<Step>(
  sentences: readonly ExplainedSentence<Step>[],
  headings: string[],
  rowOf: (step: Step) => string[],
): Promise<string> {
  const texts = sentences.map(async ({ score, words }) => {
    const rows = words.flatMap(({ word, unknown, score, steps }) =>
      steps.map((step, index) => [
        ...(index === 0 ? [unknown ? `${word} (unknown)` : word, decimals(score)] : ["", ""]),
        ...rowOf(step),
      ]),
    );
    return [
      `Sentence: ${words
        .slice(0, -1)
        .map(({ word }) => word)
        .join(" ")}\n`,
      await indentedTable([["Word", "log10 p", ...headings], ...rows]),
      `  log10 p = ${decimals(score)} over ${words.length} tokens, perplexity ${significant(10 ** (-score / words.length))}\n`,
    ].join("");
  });
  return (await Promise.all(texts)).join("\n");
}

export function backoffText(sentences: readonly ExplainedSentence<BackoffStep>[]): Promise<string> {
  return sentencesText(sentences, ["Term", "Is"], ({ ngram, isListed, score }) => [
    decimals(score),
    isListed
      ? `${probabilityName(ngram)}, as listed`
      : `the back-off weight of "${ngram.slice(0, -1).join(" ")}", since "${ngram.join(" ")}" is not listed`,
  ]);
}

export async function smoothingText(sentences: readonly ExplainedSentence<SmoothingTerm>[]): Promise<string> {
  const terms = sentences.flatMap(({ words }) => words.flatMap(({ steps }) => steps));
  const vocabularySize = terms[0]?.vocabularySize;
  if (vocabularySize !== undefined) return addOneText(sentences, vocabularySize);
  const hasContinuations = terms.some(({ continuationCount }) => continuationCount !== undefined);
  const share = terms.some(({ discount }) => discount === undefined) ? "share" : "(count − discount) / total";
  const headings = [
    "Term",
    "Count",
    ...(hasContinuations ? ["Continuations"] : []),
    "Followers",
    `${share} + weight × lower order`,
  ];
  return sentencesText(sentences.map(withTrueZeros), headings, (term) => [
    probabilityName(term.ngram),
    `${term.count}`,
    ...(hasContinuations ? [`${term.continuationCount ?? ""}`] : []),
    `${term.followers}`,
    `= ${sumText(term)} = ${significant(term.probability)}`,
  ]);
}

/** Add-one needs no lower orders. Textbooks differ in what they count in V, so the text says it. */
async function addOneText(
  sentences: readonly ExplainedSentence<SmoothingTerm>[],
  vocabularySize: number,
): Promise<string> {
  const longestOnly = sentences.map(({ score, words }) => ({
    score,
    words: words.map((word) => ({ ...word, steps: word.steps.slice(0, 1) })),
  }));
  const tables = await sentencesText(
    longestOnly,
    ["Term", "(c + 1) / (N + V)"],
    ({ ngram, count, total, probability }) => [
      probabilityName(ngram),
      `= (${count} + 1) / (${total} + ${vocabularySize}) = ${significant(probability)}`,
    ],
  );
  return [
    "c counts the n-gram, and N all the n-grams with its context.",
    `V = ${vocabularySize} counts the training text's ${vocabularySize - 2} different words, </s> and <unk>.`,
    "",
    tables,
  ].join("\n");
}

/** A model stores log 0 as −99, and adds back-off weights to that. By hand it is −∞. */
function withTrueZeros({ score, words }: ExplainedSentence<SmoothingTerm>): ExplainedSentence<SmoothingTerm> {
  const exact = words.map((word) => (word.steps[0].probability === 0 ? { ...word, score: -Infinity } : word));
  return { score: exact.some((word) => word.score === -Infinity) ? -Infinity : score, words: exact };
}

function sumText({
  ngram,
  count,
  continuationCount,
  total,
  discount,
  share,
  backoffWeight,
  lowerOrder,
}: SmoothingTerm): string {
  const counted = continuationCount ?? count;
  const numerator = discount ? `(${counted} − ${significant(discount)})` : counted;
  const own = discount === undefined || total === 0 ? significant(share) : `${numerator} / ${total}`;
  const lower = ngram.length === 1 ? `1/${Math.round(1 / lowerOrder)}` : significant(lowerOrder);
  return `${own} + ${significant(backoffWeight)} × ${lower}`;
}
