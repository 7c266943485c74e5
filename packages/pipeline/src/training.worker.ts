import type { CorpusLinks } from "@phrasemill/alignment";
import { FIRST_WORD, induceWordClasses, type SentencePairs, type Sentences } from "@phrasemill/corpus";
import {
  type ChoiceTask,
  learnChoice,
  learnOrder,
  type OrderTask,
  type SequenceModel,
  tellCorpus,
} from "@phrasemill/decoder";
import { type EstimateOptions, estimateLanguageModel } from "@phrasemill/language-model";
import { collectGarbage, sharedCopy } from "@phrasemill/runtime";

interface ModelTask {
  name: string;
  options: EstimateOptions;
}

/** Each word's class as a token for an n-gram model. */
export function classTokens(task: { text: Sentences; vocabularySize: number; classes: number }): Int32Array {
  const classes = induceWordClasses(task.text, task.vocabularySize, task.classes);
  // A word that the text lacks is most like those that it has only once.
  const counts = new Int32Array(task.vocabularySize);
  for (let at = 0; at < task.text.tokens.length; at++) counts[task.text.tokens[at]]++;
  const singletons = new Int32Array(task.classes);
  for (const [word, count] of counts.entries()) if (count === 1) singletons[classes[word]]++;
  const rareClass = singletons.indexOf(Math.max(...singletons));
  for (const [word, count] of counts.entries())
    classes[word] = FIRST_WORD + (count > 0 ? classes[word] : rareClass);
  return classes;
}

export async function wordModel(
  task: ModelTask & { text: Sentences; vocabularySize: number; tokenOf?: Int32Array },
): Promise<SequenceModel> {
  collectGarbage();
  const { name, text, tokenOf, options } = task;
  const size =
    tokenOf === undefined ? task.vocabularySize : tokenOf.reduce((most, token) => Math.max(most, token)) + 1;
  return {
    ...(await estimateLanguageModel(mapTokens(text, tokenOf), size, options)),
    kind: "words",
    name,
    tokenOf,
  };
}

export async function operationModel(
  task: ModelTask &
    SentencePairs & { links: CorpusLinks; sourceClasses?: Int32Array; targetClasses?: Int32Array },
): Promise<SequenceModel> {
  collectGarbage();
  const { name, sourceClasses, targetClasses } = task;
  const pairs = {
    source: mapTokens(task.source, sourceClasses),
    target: mapTokens(task.target, targetClasses),
  };
  const { text, vocabularySize, units } = tellCorpus(pairs, task.links);
  const tables = await estimateLanguageModel(text, vocabularySize, task.options);
  return { ...tables, kind: "operations", name, units, sourceClasses, targetClasses };
}

function mapTokens(text: Sentences, tokenOf: Int32Array | undefined): Sentences {
  if (tokenOf === undefined) return text;
  const tokens = sharedCopy(text.tokens);
  for (let at = 0; at < tokens.length; at++) tokens[at] = tokenOf[tokens[at]];
  return { tokens, offsets: text.offsets };
}

export function orderModel(task: OrderTask & { name: string }): SequenceModel {
  return { ...learnOrder(task), kind: "order", name: task.name };
}

export function choiceModel(task: ChoiceTask & { name: string }): SequenceModel {
  collectGarbage();
  return { ...learnChoice(task), kind: "choice", name: task.name };
}
