/** These tasks keep all work on a model off the server's own thread. */
import {
  type Correction,
  type Draft,
  draftOf,
  findExamples,
  findSentences,
  type ListedCorrection,
  listedCorrections,
  type PhraseEntry,
  type PhraseExample,
  phraseEntries,
  type SentenceSearch,
  type SentenceSpan,
  sentenceSpans,
  type TextPair,
} from "@phrasemill/engine";
import {
  checkNotReplaced,
  isLockedError,
  Learner,
  ModelFile,
  type NewCorrection,
  phraseTableOf,
} from "@phrasemill/model";
import {
  type EngineSetup,
  explain,
  type MessagesTask,
  phrasesStartingWith,
  withEngineOf,
} from "@phrasemill/pipeline";
import { FileError } from "@phrasemill/runtime";
import { loadParsersFor, type Message } from "@phrasemill/text";

export { assess, complete, translate } from "@phrasemill/pipeline";

type Task<Fields = object> = Fields & { setup: EngineSetup };
type Change<Fields> = Task<Fields & { waitMilliseconds: number }>;

/** This task and the next spare the server's thread the many objects of an explanation. */
export async function explainAsJson(task: MessagesTask): Promise<Uint8Array> {
  return new TextEncoder().encode(JSON.stringify((await explain(task))[0]));
}

export async function alternatives(task: MessagesTask): Promise<string[]> {
  return (await explain(task))[0].map(({ translation }) => translation);
}

/** Lists a phrase's translations, likeliest first. `source` is as an explanation gives it, or as typed. */
export function phraseOptions({ setup, source }: Task<{ source: string }>): PhraseEntry[] {
  return withEngineOf(setup, ({ tables, codec }) =>
    phraseEntries(tables, [source, codec.sourceWords(source).join(" ")]),
  );
}

export function longerPhrases({ setup, prefix, limit }: Task<{ prefix: string; limit: number }>): string[] {
  const { layout } = setup.model.settings;
  return withEngineOf(setup, (_, file) => phrasesStartingWith(phraseTableOf(file, layout), prefix, limit));
}

export function examples({
  setup,
  source,
  target,
  limit,
}: Task<TextPair & { limit: number }>): PhraseExample[] {
  return withEngineOf(setup, ({ tables }) => findExamples(tables, source, target, limit));
}

export function sentences({
  setup,
  q,
  offset,
  limit,
}: Task<{ q: string; offset: number; limit: number }>): SentenceSearch {
  return withEngineOf(setup, (engine) => findSentences(engine, q, offset, limit));
}

export async function drafts({ setup, messages }: MessagesTask): Promise<Draft[]> {
  await loadParsersFor(messages.map(({ text }) => text));
  return withEngineOf(setup, (engine) => messages.map((message) => draftOf(engine, message)));
}

export async function sentencesOfTexts({
  setup,
  texts,
  isPlainText,
}: Task<{ texts: Message[]; isPlainText: boolean }>): Promise<SentenceSpan[][]> {
  await loadParsersFor(texts.map(({ text }) => text));
  return withEngineOf(setup, (engine) => texts.map((message) => sentenceSpans(engine, message, isPlainText)));
}

export function corrections({ setup }: Task): ListedCorrection[] {
  return withEngineOf(setup, ({ tables }) => listedCorrections(tables));
}

/** A worker serves one model. */
let learner: Learner | undefined;

function learnerOf({ setup: { model } }: Task): Learner {
  checkNotReplaced(model);
  learner ??= new Learner(model.path);
  return learner;
}

export function align(task: Task<{ pairs: readonly TextPair[] }>): NewCorrection[] {
  return learnerOf(task).align(task.pairs);
}

export function store(task: Change<{ aligned: NewCorrection[] }>): Correction[] {
  return learnerOf(task).store(task.aligned, task.waitMilliseconds);
}

export function forget(task: Change<{ id: number }>): boolean {
  return learnerOf(task).forget([task.id], task.waitMilliseconds).length === 0;
}

/** Says whether the path still leads to this model. */
export function isCurrent({ setup: { model } }: Task): boolean {
  try {
    checkNotReplaced(model);
    return ModelFile.read(model.path, (file) => file.identity()) === model.identity;
  } catch (error) {
    if (error instanceof FileError) return isLockedError(error);
    throw error;
  }
}
