import type { Message } from "@phrasemill/text";
import { type AssessedTranslation, assessed } from "../assessed-translation.js";
import type { Engine } from "../engine.js";

export interface Draft extends AssessedTranslation {
  /** The model lacks these source words, and has copied or respelt them. */
  unknownWords: string[];
}

/** Gives what `decode` would write for a message, with all that a reviewer is told of it. */
export function draftOf(engine: Engine, message: Message): Draft {
  const [best] = engine.explain(message);
  const unknown = best.phrases.flatMap((phrase) =>
    phrase.unknown ? best.sourceWords.slice(...phrase.sourceSpan) : [],
  );
  // Placeholders, tags and numbers are meant to be copied.
  const words = unknown.filter(
    (word) => /^\p{L}/u.test(word) && message.text.toLowerCase().includes(word.toLowerCase()),
  );
  const draft = assessed(best);
  return { ...draft, unknownWords: [...new Set(words)].filter((word) => !draft.omittedWords.includes(word)) };
}
