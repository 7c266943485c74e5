import { builtFile } from "@phrasemill/runtime";

/** Named here because `builtFile` needs a caller that lies directly in src/. */
export const LEXICON_WORKER: string = builtFile(import.meta.url, "lexicon.worker.js");
