import type { TextCodec } from "@phrasemill/corpus";
import { Decoder, type DecoderSettings, type TranslationModel } from "@phrasemill/decoder";
import type { NbestList } from "@phrasemill/tuning";
import { LineTranslator } from "./line-translator.js";
import { asModelError, type ModelFile } from "./model-file.js";
import { reopen, type SharedModel, textCodec, translationModel } from "./shared-model.js";
import { scoredNbest } from "./training/dev-nbest.js";
import type { DevPair } from "./training/inputs.js";
import type { Translation } from "./translation.js";

export interface DecodingTask {
  model: SharedModel;
  settings: DecoderSettings;
}

/** A model as one thread holds it between tasks. */
interface OpenModel {
  file: ModelFile;
  model: TranslationModel;
  codec: TextCodec;
  decoder?: Decoder;
  /** What the decoder was built with, as JSON. */
  settings?: string;
}

const openModels = new Map<string, OpenModel>();

function withDecoder<Result>(
  task: DecodingTask,
  use: (decoder: Decoder, codec: TextCodec) => Result,
): Result {
  try {
    let open = openModels.get(task.model.id);
    if (open === undefined) {
      const file = reopen(task.model);
      open = { file, model: translationModel(file, task.model), codec: textCodec(file) };
      openModels.set(task.model.id, open);
    }
    const settings = JSON.stringify(task.settings);
    if (open.decoder === undefined || open.settings !== settings)
      open.decoder = new Decoder(open.model, task.settings);
    open.settings = settings;
    // One read transaction spares SQLite from locking the file for every phrase.
    return open.file.database.transaction(use)(open.decoder, open.codec);
  } catch (error) {
    throw asModelError(error, task.model.path);
  }
}

export function translate(task: DecodingTask & { lines: string[] }): string[] {
  return withDecoder(task, (decoder, codec) => {
    const translator = new LineTranslator(decoder, codec);
    return task.lines.map((line) => translator.translate(line));
  });
}

export function explain(task: DecodingTask & { lines: string[]; count: number }): Translation[][] {
  return withDecoder(task, (decoder, codec) => {
    const translator = new LineTranslator(decoder, codec);
    return task.lines.map((line) => translator.explain(line, task.count));
  });
}

export function decodeDev(
  task: DecodingTask & { pairs: DevPair[]; count: number; tuned: number[] },
): NbestList[] {
  return withDecoder(task, (decoder) =>
    task.pairs.map((pair) => scoredNbest(decoder, pair, task.count, task.tuned)),
  );
}

/** Matters where tasks run on the caller's thread; a worker's models go with the worker. */
export function release(id: string): void {
  openModels.get(id)?.file.close();
  openModels.delete(id);
}
