/** Translates a message with ICU or Fluent selects branch by branch, and any other as it is. */
import { UsageError } from "@phrasemill/runtime";
import { hasSelect, type Message, type SelectMessage, selectMessage } from "@phrasemill/text";
import type { LiveModel } from "../model/live-model.js";
import type { Languages } from "../model/model-settings.js";
import type { PlainTranslation } from "./assessed-translation.js";
import type { LineTranslator } from "./line-translator.js";
import type { ForcedPhrase, Translation } from "./translation.js";

export type Selects = ReadonlyMap<Message, SelectMessage>;

/** Comes before the model is read, since it may have to wait for a parser to load. */
export async function findSelects(messages: readonly Message[], languages: Languages = {}): Promise<Selects> {
  const selects = new Map<Message, SelectMessage>();
  for (const message of messages)
    if (hasSelect(message.text)) selects.set(message, await selectMessage(message, languages));
  return selects;
}

export class SelectTranslator {
  constructor(
    private readonly model: LiveModel,
    private readonly lines: LineTranslator,
    private readonly selects: Selects,
  ) {}

  translate(message: Message): PlainTranslation {
    const select = this.selectOf(message);
    if (select === undefined) return this.lines.translate(message);
    const branches = select.branches.map((branch) => this.lines.translate(branch));
    return {
      translation: select.assemble(branches.map(({ translation }) => translation)),
      omittedWords: [...new Set(branches.flatMap(({ omittedWords }) => omittedWords))],
    };
  }

  /** The nth translation has the nth of each branch. Positions count through all the branches. */
  explain(message: Message, count: number, forced: readonly ForcedPhrase[]): Translation[] {
    const select = this.selectOf(message);
    if (select === undefined) return this.lines.explain(message, count, forced);
    let offset = 0;
    let placed = 0;
    const lists = select.branches.map((branch) => {
      const list = this.lines.explain(branch, count, []);
      const start = offset;
      offset += list[0].sourceWords.length;
      const own = forced
        .filter(({ sourceSpan }) => sourceSpan[0] >= start && sourceSpan[1] <= offset)
        .map(({ sourceSpan, target }) => ({ sourceSpan: shifted(sourceSpan, -start), target }));
      placed += own.length;
      return own.length === 0 ? list : this.lines.explain(branch, count, own);
    });
    if (placed < forced.length) throw new UsageError("a forced phrase must lie within one sentence");
    const seen = new Set<string>();
    return Array.from({ length: Math.max(1, ...lists.map((list) => list.length)) }, (_, rank) => {
      const branches = lists.map((list) => list[Math.min(rank, list.length - 1)]);
      return joined(select.assemble(branches.map(({ translation }) => translation)), branches);
    }).filter(({ translation }) => !seen.has(translation) && seen.add(translation));
  }

  /** A correction of the whole message goes before its branches. */
  selectOf(message: Message): SelectMessage | undefined {
    const select = this.selects.get(message);
    const { codec, memory } = this.model;
    return select === undefined || codec.tokenized || memory.find(message.text) ? undefined : select;
  }
}

function shifted([start, end]: readonly [number, number], offset: number): [number, number] {
  return [start + offset, end + offset];
}

function joined(translation: string, branches: readonly Translation[]): Translation {
  const whole: Translation = {
    translation,
    score: 0,
    features: {},
    sourceWords: [],
    targetWords: [],
    links: [],
    phrases: [],
    // A message is as doubtful as its worst branch, and matches no better than that.
    confidence: Math.min(100, ...branches.map(({ confidence }) => confidence)),
    wordConfidences: branches.flatMap(({ wordConfidences }) => wordConfidences),
    omitted: [],
    guessed: [],
    built: [],
    match: branches.toSorted((one, other) => (one.match?.percent ?? 0) - (other.match?.percent ?? 0))[0]
      ?.match,
  };
  for (const {
    score,
    features,
    sourceWords,
    targetWords,
    links,
    phrases,
    omitted,
    guessed,
    built,
  } of branches) {
    const [sourceOffset, targetOffset] = [whole.sourceWords.length, whole.targetWords.length];
    whole.score += score;
    whole.omitted.push(...omitted.map((position) => sourceOffset + position));
    whole.guessed.push(...guessed.map((position) => sourceOffset + position));
    for (const word of built)
      whole.built.push({ ...word, targetSpan: shifted(word.targetSpan, targetOffset) });
    for (const [name, value] of Object.entries(features))
      whole.features[name] = (whole.features[name] ?? 0) + value;
    for (const [source, target] of links) whole.links.push([sourceOffset + source, targetOffset + target]);
    for (const phrase of phrases) {
      const sourceSpan = shifted(phrase.sourceSpan, sourceOffset);
      whole.phrases.push({ ...phrase, sourceSpan, targetSpan: shifted(phrase.targetSpan, targetOffset) });
    }
    whole.sourceWords = whole.sourceWords.concat(sourceWords);
    whole.targetWords = whole.targetWords.concat(targetWords);
  }
  return whole;
}
