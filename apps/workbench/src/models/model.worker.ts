/** These tasks keep all work on a model off the server's own thread. */
import {
  type Correction,
  findExamples,
  type PhraseEntry,
  type PhraseExample,
  phraseEntries,
  type TextPair,
} from "@phrasemill/engine";
import {
  checkNotReplaced,
  isLockedError,
  Learner,
  listCorrections,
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

export function corrections({ setup }: Task): Correction[] {
  return withEngineOf(setup, (_, file) => listCorrections(file));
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
