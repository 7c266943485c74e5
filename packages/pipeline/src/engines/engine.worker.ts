import {
  type AssessedTranslation,
  type Engine,
  type ForcedPhrase,
  type LineTrace,
  type PlainTranslation,
  type TraceRequest,
  type Translation,
  traceLine,
} from "@phrasemill/engine";
import { loadParsersFor, type Message } from "@phrasemill/text";
import { type EngineSetup, withEngineOf } from "./setup.js";

export interface MessagesTask {
  setup: EngineSetup;
  messages: Message[];
  /** Each message gets up to so many translations. */
  count?: number;
  forced?: readonly ForcedPhrase[];
  /** Each completion starts with this text. */
  prefix?: string;
}

async function forEach<Result>(
  { setup, messages }: MessagesTask,
  work: (engine: Engine, message: Message) => Result,
): Promise<Result[]> {
  await loadParsersFor(messages.map(({ text }) => text));
  return withEngineOf(setup, (engine) => messages.map((message) => work(engine, message)));
}

export function translate(task: MessagesTask): Promise<PlainTranslation[]> {
  return forEach(task, (engine, message) => engine.translate(message));
}

export function explain(task: MessagesTask): Promise<Translation[][]> {
  return forEach(task, (engine, message) => engine.explain(message, task.count, task.forced));
}

export function complete(task: MessagesTask): Promise<string[][]> {
  return forEach(task, (engine, message) => engine.complete(message, task.prefix ?? "", task.count));
}

/** Returns only what a reviewer needs, which spares the caller's thread the many objects of an explanation. */
export function assess(task: MessagesTask): Promise<AssessedTranslation[]> {
  return forEach(task, (engine, message) => engine.assess(message));
}

export async function trace({
  setup,
  ...request
}: TraceRequest & { setup: EngineSetup }): Promise<LineTrace> {
  return (await forEach({ setup, messages: [request.message] }, (engine) => traceLine(engine, request)))[0];
}
