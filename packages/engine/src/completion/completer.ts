import type { Message } from "@phrasemill/text";
import { LineCompleter } from "./line-completer.js";
import { SelectCompleter } from "./select-completer.js";
import { TargetWords } from "./target-words.js";
import type { Translating } from "./translating.js";

export const MOST_COMPLETIONS = 100;
const KEPT_MESSAGES = 8;

/** Completes translations, and keeps its work on the latest messages until the corrections change. */
export class Completer {
  /** The message that was used longest ago comes first. */
  private readonly messages = new Map<string, LineCompleter | SelectCompleter>();
  private revision = -1;
  private target: TargetWords | undefined;

  constructor(private readonly engine: Translating) {}

  complete(message: Message, prefix: string, count: number): string[] {
    const { messages, engine } = this;
    if (this.revision !== engine.tables.revision) messages.clear();
    this.revision = engine.tables.revision;
    const key = JSON.stringify(message);
    const completer = messages.get(key) ?? this.completerOf({ ...message });
    messages.delete(key);
    messages.set(key, completer);
    if (messages.size > KEPT_MESSAGES) messages.delete(messages.keys().next().value as string);
    return completer.complete(prefix, count);
  }

  /** Returns a new completer of a line without selects. */
  lineOf(line: Message): LineCompleter {
    return new LineCompleter(line, this.engine, () => this.targetWords());
  }

  private completerOf(message: Message): LineCompleter | SelectCompleter {
    const select = this.engine.selectOf(message);
    return select
      ? new SelectCompleter(select, this.engine, (branch) => this.lineOf(branch))
      : this.lineOf(message);
  }

  /** A correction only adds to the vocabulary, but removing one makes a new one. */
  private targetWords(): TargetWords {
    const { targetVocabulary, reader, trainedTargetWords } = this.engine.tables;
    if (this.target?.vocabulary !== targetVocabulary)
      this.target = new TargetWords(targetVocabulary, reader.features(), trainedTargetWords);
    return this.target;
  }
}
