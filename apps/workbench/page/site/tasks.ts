/** What the site's page asks of its worker. Each task answers as the server's route of the same purpose does. */
import * as library from "@phrasemill/browser/in-worker";
import { rowFault } from "@phrasemill/documents/no-parsers";
import {
  draftOf,
  findExamples,
  findSentences,
  listedCorrections,
  phraseEntries,
  sentenceSpans,
} from "@phrasemill/engine";
import { phraseTableOf } from "@phrasemill/model/portable";
import { openRows, phrasesStartingWith, type RowsOriginal, saveRows } from "@phrasemill/pipeline/portable";
import type {
  Correction,
  Draft,
  EntryPair,
  FilledRow,
  ListedCorrection,
  Message,
  OpenedDocument,
  PhraseExample,
  PhraseSearch,
  RowFault,
  SentenceSearch,
  TextPair,
} from "../../src/api-types.js";
import { CORRECTION_FILE_TYPES, correctionFile } from "../../src/correction-files.js";
import type { SiteModel } from "../../src/site/description.js";
import type { ExportFormat, Original, SavedDocument } from "../host.js";
import { KeptCorrections } from "./kept-corrections.js";
import { FIRST_OWN_ID } from "./site-storage.js";

export { complete, explain, prepare } from "@phrasemill/browser/in-worker";

const LONGER_PHRASES = 24;
const { openModel } = library;
let site: SiteModel;
let kept: KeptCorrections;

export async function open(content: Blob, model: SiteModel): Promise<void> {
  await library.open(content, model.file, {});
  site = model;
  kept = new KeptCorrections(openModel().learner, model.summary);
  await kept.catchUp();
}

async function bytesOf(original: Original): Promise<RowsOriginal> {
  return typeof original === "string"
    ? original
    : { name: original.name, bytes: new Uint8Array(await original.arrayBuffer()) };
}

function documentOptions(): Parameters<typeof openRows>[2] {
  const [sourceLang, targetLang] = (["source", "target"] as const).map((side) =>
    site.summary[side].code === side ? undefined : site.summary[side].code,
  );
  return { sourceLang, targetLang, movesTags: !site.summary.tokenized };
}

export async function rows(original: Original): Promise<OpenedDocument> {
  return openRows(
    await bytesOf(original),
    (messages, isPlainText) =>
      openModel().forEach(messages, (engine, message) => sentenceSpans(engine, message, isPlainText)),
    documentOptions(),
  );
}

export async function save(original: Original, filled: readonly FilledRow[]): Promise<SavedDocument> {
  const { bytes, ...remarks } = await saveRows(await bytesOf(original), filled, documentOptions());
  return { content: new Blob([bytes as BlobPart]), ...remarks };
}

export function drafts(messages: readonly Message[]): Promise<Draft[]> {
  return openModel().forEach(messages, draftOf);
}

export function check(message: Message, translation: string): Promise<RowFault | undefined> {
  const { source, target, tokenized } = site.summary;
  return rowFault(message, translation, { source: source.code, target: target.code, tokenized });
}

export function catchUp(): Promise<void> {
  return kept.catchUp();
}

export function learn(pairs: readonly EntryPair[]): Promise<Correction[]> {
  return kept.learn(pairs);
}

export function forget(id: number): Promise<void> {
  return kept.forget(id);
}

export function corrections(): ListedCorrection[] {
  return openModel().use(({ tables }) => listedCorrections(tables));
}

/** The model's owner has those that came with the model. */
export function exportCorrections(format: ExportFormat): Blob {
  const own = openModel()
    .learner.list()
    .filter(({ id }) => id >= FIRST_OWN_ID);
  return new Blob([correctionFile(own, format, site.summary)], { type: CORRECTION_FILE_TYPES[format] });
}

export function phrases(text: string): PhraseSearch {
  return openModel().use(({ tables, codec, reader }) => {
    const options = phraseEntries(tables, [text, codec.sourceWords(text).join(" ")]);
    const table = phraseTableOf(openModel().file, reader.settings.layout);
    return { options, completions: phrasesStartingWith(table, options[0]?.source ?? text, LONGER_PHRASES) };
  });
}

/** In place of its sentences, a model from `--no-memory` has single words, which are no examples. */
function isSentence({ origin }: { origin: string }): boolean {
  return site.hasSentences || origin === "correction";
}

export function examples({ source, target }: TextPair, limit: number): PhraseExample[] {
  return openModel().use(({ tables }) => findExamples(tables, source, target, limit).filter(isSentence));
}

export function sentences(query: string, offset: number, limit: number): SentenceSearch {
  return openModel().use((engine) => findSentences(engine, query, offset, limit));
}
