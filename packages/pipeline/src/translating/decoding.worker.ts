import type { Message } from "@phrasemill/text";
import { Assessor } from "../confidence/assessor.js";
import { type LineTrace, type TraceRequest, traceLine } from "../inspection/line-trace.js";
import { type AssessedTranslation, assessed, type PlainTranslation } from "./assessed-translation.js";
import { LineTranslator } from "./line-translator.js";
import { type DecodingTask, type OpenModel, withModel } from "./open-model.js";
import { findSelects, SelectTranslator } from "./select-translator.js";
import type { ForcedPhrase, Translation } from "./translation.js";

export { decodeDev, judgeDev, ngramRows, outputLength, outputLengths } from "../training/tuning/dev-tasks.js";
export { guessingTrials, respellingTrials } from "../training/tuning/trials.js";
export { release } from "./open-model.js";

async function withTranslator<Result>(
  task: DecodingTask & { messages: Message[] },
  use: (translator: SelectTranslator, open: OpenModel) => Result,
): Promise<Result> {
  const selects = await findSelects(task.messages, task.languages);
  return withModel(task, (open) => {
    const { model, planner } = open;
    const decoder = open.decoder(task);
    const lines = new LineTranslator(
      model,
      decoder,
      planner,
      new Assessor(decoder, open.builder, task.model),
    );
    return use(new SelectTranslator(model, lines, selects), open);
  });
}

export function translate(task: DecodingTask & { messages: Message[] }): Promise<PlainTranslation[]> {
  return withTranslator(task, (translator) => task.messages.map((message) => translator.translate(message)));
}

export function explain(
  task: DecodingTask & { messages: Message[]; count: number; forced?: ForcedPhrase[] },
): Promise<Translation[][]> {
  return withTranslator(task, (translator) =>
    task.messages.map((message) => translator.explain(message, task.count, task.forced ?? [])),
  );
}

/** The next three spare a server's main thread the many objects of an explanation. */
export async function explainAsJson(task: Parameters<typeof explain>[0]): Promise<Uint8Array> {
  return new TextEncoder().encode(JSON.stringify((await explain(task))[0]));
}

export async function alternatives(task: Parameters<typeof explain>[0]): Promise<string[]> {
  return (await explain(task))[0].map(({ translation }) => translation);
}

export async function assess(task: Parameters<typeof explain>[0]): Promise<AssessedTranslation[]> {
  return (await explain(task)).map(([best]) => assessed(best));
}

export function trace(task: DecodingTask & TraceRequest): Promise<LineTrace> {
  return withTranslator({ ...task, messages: [task.message] }, (translator, open) => ({
    ...traceLine(task, translator, open.planner, open.wordDecoder(task)),
    ...(open.views && { hasViews: true }),
  }));
}
