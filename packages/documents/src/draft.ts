/** A catalogue whose untranslated entries have been found. */
export interface Draft {
  /** The language that it says its translations are in. */
  language: string | undefined;
  texts: string[];
  fill(translationOf: (text: string) => string, canEncode: (text: string) => boolean): FilledDraft;
}

export interface FilledDraft {
  text: string;
  filled: number;
  /** The text now declares UTF-8, since its own encoding could not hold the translations. */
  needsUtf8?: boolean;
}

export interface DraftOptions {
  targetLang?: string;
  onWarning?: (message: string) => void;
}
