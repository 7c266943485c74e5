import type { TextSettings } from "@phrasemill/corpus";
import type { DecoderSettings } from "@phrasemill/decoder";
import type { TableLayout } from "@phrasemill/phrase-table";
import { FileError } from "@phrasemill/runtime";
import type { ModelFile } from "./model-file.js";

/** The setting "decoding": which features a translation model has, and how it searches by default. */
export interface DecodingSettings extends DecoderSettings {
  layout: TableLayout;
  /** The components that hold its n-gram models. */
  sequenceModels: string[];
  usesPairEvidence: boolean;
}

/** The setting "text". */
export interface ModelText {
  source: TextSettings;
  target: TextSettings;
}

/** The setting "languages". */
export interface Languages {
  source?: string;
  target?: string;
}

export const WORD_MODEL = "language-model";

export function decodingSettings(file: ModelFile): DecodingSettings {
  const settings = file.setting<DecodingSettings>("decoding");
  if (settings === undefined)
    throw new FileError(file.path, "holds no translator; make one with `train` or `import`");
  return settings;
}

export const DEFAULT_BEAM = 150;
