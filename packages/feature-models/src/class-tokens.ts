import { FIRST_WORD, induceWordClasses, type Sentences, wordCounts } from "@phrasemill/corpus/portable";
import { sharedCopy } from "@phrasemill/runtime/portable";

/** Each word's class as a token for an n-gram model. */
export function classTokens(task: { text: Sentences; vocabularySize: number; classes: number }): Int32Array {
  const classes = induceWordClasses(task.text, task.vocabularySize, task.classes);
  // A word that the text lacks is most like those that it has only once.
  const counts = wordCounts(task.text, task.vocabularySize);
  const singletons = new Int32Array(task.classes);
  for (const [word, count] of counts.entries()) if (count === 1) singletons[classes[word]]++;
  const rareClass = singletons.indexOf(Math.max(...singletons));
  for (const [word, count] of counts.entries())
    classes[word] = FIRST_WORD + (count > 0 ? classes[word] : rareClass);
  return classes;
}

/** The text with each word replaced by its token. */
export function mapTokens(text: Sentences, tokenOf: Int32Array): Sentences {
  const tokens = sharedCopy(text.tokens);
  for (let at = 0; at < tokens.length; at++) tokens[at] = tokenOf[tokens[at]];
  return { tokens, offsets: text.offsets };
}
