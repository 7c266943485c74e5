import { Decoder, type DecoderSettings, EVIDENCE_SIZE, type FuzzyMatch } from "@phrasemill/decoder";
import { collectGarbage } from "@phrasemill/runtime";
import type { Message } from "@phrasemill/text";
import type { NbestList } from "@phrasemill/tuning";
import { Assessor } from "../confidence/assessor.js";
import type { JudgedEvidence } from "../confidence/calibration.js";
import { featureFactory } from "../features/trained-features.js";
import { Glossary } from "../glossary/glossary.js";
import { type LineTrace, type TraceRequest, traceLine } from "../inspection/line-trace.js";
import { TranslationMemory } from "../memory/translation-memory.js";
import { LiveModel } from "../model/live-model.js";
import { asModelError } from "../model/model-access.js";
import type { Languages } from "../model/model-settings.js";
import type { SharedModel } from "../model/shared-model.js";
import { judged, scoredNbest } from "../training/dev-nbest.js";
import type { DevPair } from "../training/inputs.js";
import { type AssessedTranslation, assessed } from "./assessed-translation.js";
import { LinePlanner } from "./line-planner.js";
import { LineTranslator } from "./line-translator.js";
import { findSelects, SelectTranslator } from "./select-translator.js";
import type { ForcedPhrase, Translation } from "./translation.js";

export interface DecodingTask {
  model: SharedModel;
  settings: DecoderSettings;
  /** They settle the branches of a plural. */
  languages?: Languages;
  /** A list of terms as JSON, which is the same in all of a model's tasks. */
  glossary?: Uint8Array;
  /** Patterns for placeholders besides those of training, likewise. */
  protect?: readonly string[];
}

/** A model as one thread holds it between tasks. */
interface OpenModel {
  model: LiveModel;
  memory: TranslationMemory | undefined;
  planner: LinePlanner;
  decoder?: Decoder;
  /** What the decoder was built with, as JSON. */
  builtWith?: string;
}

const openModels = new Map<string, OpenModel>();

function openModel(task: DecodingTask): OpenModel {
  let open = openModels.get(task.model.id);
  if (open === undefined) {
    const model = LiveModel.open(task.model);
    const codec = task.protect ? model.codec.protecting(task.protect) : model.codec;
    const glossary = task.glossary && new Glossary(JSON.parse(Buffer.from(task.glossary).toString()), codec);
    const memory = task.model.memory && new TranslationMemory(model, codec, task.model.memory);
    open = { model, memory, planner: new LinePlanner(model, codec, glossary, memory) };
    openModels.set(task.model.id, open);
  }
  return open;
}

function withDecoder<Result>(
  task: DecodingTask,
  use: (translator: LineTranslator, decoder: Decoder, model: LiveModel) => Result,
): Result {
  try {
    const open = openModel(task);
    return open.model.read((model) => {
      const builtWith = JSON.stringify([model.revision, task.settings]);
      if (open.decoder === undefined || open.builtWith !== builtWith) {
        const { table, sourceVocabulary, targetVocabulary } = model;
        const { featureModels, settings } = task.model;
        open.decoder = new Decoder(
          {
            table,
            sourceVocabulary,
            targetVocabulary,
            trainedFeatures: featureModels.map(featureFactory),
            usesPairEvidence: settings.usesPairEvidence,
            usesFuzzyMatches: settings.usesFuzzyMatches && open.memory !== undefined,
          },
          task.settings,
        );
        open.builtWith = builtWith;
      }
      return use(
        new LineTranslator(model, open.decoder, open.planner, new Assessor(model, open.decoder, task.model)),
        open.decoder,
        model,
      );
    });
  } catch (error) {
    throw asModelError(error, task.model.path);
  }
}

async function withTranslator<Result>(
  task: DecodingTask & { messages: Message[] },
  use: (translator: SelectTranslator) => Result,
): Promise<Result> {
  const selects = await findSelects(task.messages, task.languages);
  return withDecoder(task, (lines, _, model) => use(new SelectTranslator(model, lines, selects)));
}

export function translate(task: DecodingTask & { messages: Message[] }): Promise<string[]> {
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

export async function trace(task: DecodingTask & TraceRequest): Promise<LineTrace> {
  const selects = await findSelects([task.message], task.languages);
  return withDecoder(task, (lines, decoder, model) =>
    traceLine(task, new SelectTranslator(model, lines, selects), openModel(task).planner, decoder),
  );
}

export interface DevTask extends DecodingTask {
  pairs: DevPair[];
  tuned: number[];
  /** By training pair. */
  isHeldOut?: Uint8Array;
}

const NBEST_SIZE = 100;

/** A pair never matches itself, be it held out or in the corpus as well as in the dev set. */
function devMatches(task: DevTask, { source, target }: DevPair): FuzzyMatch[] {
  const { memory, model } = openModel(task);
  const isSame = (ids: ArrayLike<number>, words: readonly string[], side: "source" | "target"): boolean =>
    ids.length === words.length &&
    words.every((word, at) => model[`${side}Vocabulary`].words[ids[at]] === word);
  return (memory?.fuzzyMatches(source, task.isHeldOut) ?? []).filter(
    (match) => !isSame(match.source, source, "source") || !isSame(match.target, target, "target"),
  );
}

export function decodeDev(task: DevTask): NbestList[] {
  const before = openModels.get(task.model.id)?.builtWith;
  const lists = withDecoder(task, (_, decoder) =>
    task.pairs.map((pair) =>
      scoredNbest(
        decoder,
        pair,
        decoder.decode(pair.source, NBEST_SIZE, { matches: devMatches(task, pair) }),
        task.tuned,
      ),
    ),
  );
  // A new round has replaced the decoder and its caches.
  if (openModels.get(task.model.id)?.builtWith !== before) collectGarbage();
  return lists;
}

/** Each pair's best translation, to measure the finished model and calibrate its confidence. */
export function judgeDev(task: DevTask): { best: NbestList; evidence: JudgedEvidence }[] {
  return withDecoder(task, (_, decoder, model) => {
    const assessor = new Assessor(model, decoder, task.model);
    return task.pairs.map((pair) => {
      const matches = devMatches(task, pair);
      const derivations = decoder.decode(pair.source, EVIDENCE_SIZE, { matches });
      const [best] = derivations;
      const { evidence } = assessor.of(pair.source, derivations, matches)(best);
      return { best: scoredNbest(decoder, pair, [best], task.tuned), evidence: judged(evidence, best, pair) };
    });
  });
}

/** Matters where tasks run on the caller's thread; a worker's models go with the worker. */
export function release(id: string): void {
  openModels.get(id)?.model.file.close();
  openModels.delete(id);
}
