/** What a translator asks of its worker. A worker holds one model. */
import type {
  AssessedTranslation,
  Correction,
  EntryPair,
  ForcedPhrase,
  Languages,
  Translation,
} from "@phrasemill/engine";
import {
  type DocumentOptions,
  type TranslatedDocument,
  translateAsGiven,
  translateBytes,
} from "@phrasemill/pipeline/portable";
import { PhrasemillError } from "@phrasemill/runtime/portable";
import { faultWarning, type Message } from "@phrasemill/text";
import { type EngineChoices, LocalModel } from "./local-model.js";
import { compileSqlite, startSqlite } from "./sqlite/start-sqlite.js";

type Warned<Result> = { result: Result; warnings: string[] };

let model: LocalModel;
let sqliteCode: Promise<WebAssembly.Module> | undefined;

/** Lends the open model to the tasks that a host adds. */
export function openModel(): LocalModel {
  return model;
}

/** Does what can be done before the model has arrived. */
export async function prepare(): Promise<void> {
  await compiledSqlite();
}

function compiledSqlite(): Promise<WebAssembly.Module> {
  sqliteCode ??= compileSqlite().catch(() => {
    throw new PhrasemillError(
      "SQLite cannot be loaded: the network is down, or this browser or page forbids WebAssembly",
    );
  });
  return sqliteCode;
}

export async function open(content: Blob, name: string, choices: EngineChoices): Promise<Languages> {
  const code = await compiledSqlite();
  model = await LocalModel.open(content, name, choices, (bytes) => startSqlite(code, bytes));
  return model.languages;
}

export function translate(messages: readonly Message[]): Promise<string[]> {
  return model.forEach(messages, (engine, message) => engine.translate(message).translation);
}

export async function explain(
  message: Message,
  count?: number,
  forced?: readonly ForcedPhrase[],
): Promise<Translation[]> {
  return (await model.forEach([message], (engine) => engine.explain(message, count, forced)))[0];
}

export async function complete(message: Message, prefix: string, count?: number): Promise<string[]> {
  return (await model.forEach([message], (engine) => engine.complete(message, prefix, count)))[0];
}

export async function translateDocument(
  content: string | Uint8Array,
  options: DocumentOptions,
): Promise<Warned<TranslatedDocument<string | Uint8Array>>> {
  const warnings: string[] = [];
  const { languages, engine } = model;
  const assess = (messages: Message[]): Promise<AssessedTranslation[]> =>
    model.forEach(messages, (_, message) => engine.assess(message));
  const result = await translateAsGiven(content, options, (input, own) =>
    translateBytes(input, assess, {
      ...own,
      sourceLang: languages.source,
      targetLang: languages.target,
      movesTags: !engine.codec.tokenized,
      onWarning: (warning) => warnings.push(warning),
    }),
  );
  return { result, warnings };
}

export async function learn(pairs: readonly EntryPair[]): Promise<Warned<Correction[]>> {
  const result = model.learner.learn(pairs);
  // The pairs are learnt by now, so a parser that cannot be loaded must not fail the call.
  const faults = await Promise.all(
    pairs.map((pair) => faultWarning(pair, model.languages).catch(() => undefined)),
  );
  return { result, warnings: faults.flatMap((fault, at) => (fault ? [`pairs[${at}]: ${fault}`] : [])) };
}

export function corrections(): Correction[] {
  return model.learner.list();
}

export function forget(id: number): boolean {
  return model.learner.forget([id]).length === 0;
}
