import type { Decoder } from "@phrasemill/decoder";
import {
  type DecodingSettings,
  Engine,
  inWholeWords,
  type ModelReader,
  type ViewSettings,
} from "@phrasemill/engine";
import { type SharedModel, withEngine } from "@phrasemill/model";
import type { PhraseSource } from "@phrasemill/phrase-table";
import type { DevPair } from "../dev-pair.js";

export interface DevTask {
  model: SharedModel;
  /** The settings take the place of the model's own, and may be those of one view in units. */
  settings: DecodingSettings;
  pairs: DevPair[];
  /** A 1 marks each training pair that was taken for the dev set. */
  isHeldOut?: Uint8Array;
}

/** So many entries serve a dev set of about 50,000 words. Further ones are looked up every time. */
const MOST_ENTRIES = 200_000;

/** Every round decodes the same sentences, so what does not depend on the weights is looked up once. */
export function remembered<Value>(
  known: Map<string, Value>,
  key: string,
  lookUp: (key: string) => Value,
): Value {
  if (known.has(key)) return known.get(key) as Value;
  const value = lookUp(key);
  if (known.size < MOST_ENTRIES) known.set(key, value);
  return value;
}

export function withDevEngine<Result>(
  { model, isHeldOut }: DevTask,
  use: (engine: Engine) => Result,
): Result {
  return withEngine(model, (reader) => new Engine(rememberingRows(reader), { isHeldOut }), use);
}

function rememberingRows(reader: ModelReader): ModelReader {
  const words = reader.phrases(reader.settings.layout);
  const rows = new Map<string, Uint8Array | null | undefined>();
  const lookUp = (source: string): Uint8Array | null | undefined => words.row(source);
  const table: PhraseSource = { layout: words.layout, row: (source) => remembered(rows, source, lookUp) };
  return { ...reader, phrases: (layout) => (layout.view === undefined ? table : reader.phrases(layout)) };
}

/** Returns the decoder of the one view that `settings` belong to. Its translations are in whole words. */
export function viewDecoder(
  { decoders, tables }: Engine,
  settings: ViewSettings,
): Pick<Decoder, "featureNames" | "decode"> {
  if (settings.layout.view === undefined) return decoders.ofWords(settings);
  const units = decoders.ofUnits(settings);
  return {
    featureNames: units.featureNames,
    decode: (sentence, ...rest) =>
      units.decode(sentence, ...rest).map(inWholeWords(sentence, tables.targetVocabulary)),
  };
}
