/** What a translator does with its model file besides decoding. */

import { FileError } from "@phrasemill/runtime";
import type { Correction, TextPair } from "../corrections/correction.js";
import { listCorrections, type NewCorrection } from "../corrections/correction-table.js";
import { Learner } from "../corrections/learner.js";
import { findExamples, type PhraseExample } from "../inspection/examples.js";
import { type PhraseEntry, phraseEntries, phrasesStartingWith } from "../inspection/inspect.js";
import { LiveModel } from "../model/live-model.js";
import { asModelError, isLockedError } from "../model/model-access.js";
import { ModelFile } from "../model/model-file.js";
import { checkNotReplaced, type SharedModel } from "../model/shared-model.js";

type Task<Fields = object> = Fields & { model: SharedModel };
interface Wait {
  waitMilliseconds: number;
}

/** By the shared model's id. Both are made when first needed. */
const views = new Map<string, LiveModel>();
const learners = new Map<string, Learner>();

function inspect<Result>(model: SharedModel, use: (view: LiveModel) => Result): Result {
  try {
    const view = views.get(model.id) ?? LiveModel.open(model);
    views.set(model.id, view);
    return view.read(use);
  } catch (error) {
    throw asModelError(error, model.path);
  }
}

function learnerOf(model: SharedModel): Learner {
  checkNotReplaced(model);
  const learner = learners.get(model.id) ?? new Learner(model.path);
  learners.set(model.id, learner);
  return learner;
}

export function align({ model, pairs }: Task<{ pairs: TextPair[] }>): NewCorrection[] {
  return learnerOf(model).align(pairs);
}

export function store(task: Task<Wait & { aligned: NewCorrection[] }>): Correction[] {
  return learnerOf(task.model).store(task.aligned, task.waitMilliseconds);
}

export function forget(task: Task<Wait & { id: number }>): boolean {
  return learnerOf(task.model).forget([task.id], task.waitMilliseconds).length === 0;
}

export function corrections({ model }: Task): Correction[] {
  return inspect(model, ({ file }) => listCorrections(file));
}

export function phraseOptions({ model, source }: Task<{ source: string }>): PhraseEntry[] {
  return inspect(model, (view) => phraseEntries(view, [source, view.codec.sourceWords(source).join(" ")]));
}

export function completions({ model, prefix, limit }: Task<{ prefix: string; limit: number }>): string[] {
  return inspect(model, ({ file }) =>
    phrasesStartingWith(file.phrases(model.settings.layout), prefix, limit),
  );
}

export function examples(task: Task<TextPair & { limit: number }>): PhraseExample[] {
  return inspect(task.model, (view) => findExamples(view, task.source, task.target, task.limit));
}

/** Whether the path still leads to this model. */
export function isCurrent({ model }: Task): boolean {
  try {
    checkNotReplaced(model);
    return ModelFile.read(model.path, (file) => file.identity()) === model.identity;
  } catch (error) {
    if (error instanceof FileError) return isLockedError(error);
    throw error;
  }
}

export function release({ model }: Task): void {
  views.get(model.id)?.file.close();
  views.delete(model.id);
  learners.delete(model.id);
}
