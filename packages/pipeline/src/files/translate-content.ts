import { processWarning } from "@phrasemill/runtime";
import type { EnginePool } from "../engines/engine-pool.js";
import {
  checkContent,
  type DocumentOptions,
  type TranslatedDocument,
  translateAsGiven,
} from "./content-call.js";
import { translateFileWith } from "./translate-file.js";

export type { DocumentOptions, TranslatedDocument };

/** Translates a document that a library caller passes as a string or as bytes. */
export async function translateContent(
  engines: EnginePool,
  content: string | Uint8Array,
  options: DocumentOptions,
  onWarning: DocumentOptions["onWarning"],
): Promise<TranslatedDocument<string | Uint8Array>> {
  const checked = { onWarning, ...checkContent(content, options, onWarning ?? processWarning) };
  return translateAsGiven(content, checked, (input, own) => translateFileWith(engines, input, own));
}
