import type { RunOptions } from "@phrasemill/runtime";
import type { DialectName } from "@phrasemill/text";

export interface SyncOptions extends RunOptions {
  /** The source is a file, or a folder of them. The target has `{lang}` in place of the language. */
  source: string;
  target?: string;
  sourceLang?: string;
  /** Only these languages are worked on. One that has no file yet gets one. */
  lang?: readonly string[];
  /** These paths are corpora or one model, and may hold `{lang}`. */
  background?: readonly string[];
  glossary?: string;
  protect?: readonly string[];
  dialect?: DialectName;
  /** The entries with keys like these patterns are no text. */
  keep?: readonly string[];
  minConfidence?: number;
  /** Nothing is changed or trained. */
  check?: boolean;
  prune?: boolean;
  /** True approves every draft. A list of keys also approves what is stale or doubtful. */
  approve?: boolean | readonly string[];
  /** Models are kept in this folder. */
  cache?: string;
}
