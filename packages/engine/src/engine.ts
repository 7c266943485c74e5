import { type Derivation, EVIDENCE_SIZE, type SentenceDecoder } from "@phrasemill/decoder";
import { hasSelect, type Message, type SelectMessage, selectMessage, TextCodec } from "@phrasemill/text";
import { type AssessedTranslation, assessed, type PlainTranslation } from "./assessed-translation.js";
import { Completer } from "./completion/completer.js";
import type { Draft } from "./completion/translating.js";
import { assessorOf } from "./confidence/assessor.js";
import { CurrentTables } from "./corrections/current-tables.js";
import { Decoders } from "./decoders.js";
import { bestCombinations, describeLine, describePiece } from "./explaining/describe.js";
import { distinct } from "./explaining/join.js";
import type { Piece } from "./line-pieces.js";
import { describeMatch, TranslationMemory } from "./memory/translation-memory.js";
import type { TextPair } from "./model/correction.js";
import type { ModelReader } from "./model/reader.js";
import { Glossary } from "./planning/glossary.js";
import { type LinePlan, LinePlanner } from "./planning/line-planner.js";
import { explainSelect } from "./selects.js";
import type { ForcedPhrase, MemoryMatch, Translation } from "./translation.js";
import { WordBuilder } from "./writing/built-words.js";
import { restoreLine } from "./writing/restore-line.js";

export interface EngineOptions {
  /** Each term must get its translation. */
  glossary?: readonly TextPair[];
  /** These regular expressions match more placeholders, besides those of training. */
  protect?: readonly string[];
  /** In tuning, a 1 marks each training pair that must stay unseen. */
  isHeldOut?: Uint8Array;
}

/**
 * Takes a message, and gives its translation. It works on the calling thread and never waits, so a host must pass the
 * texts through `loadParsersFor` first.
 */
export class Engine {
  readonly tables: CurrentTables;
  readonly codec: TextCodec;
  readonly memory: TranslationMemory | undefined;
  readonly planner: LinePlanner;
  readonly decoders: Decoders;
  readonly builder: WordBuilder;
  private best: SentenceDecoder | undefined;
  private completer: Completer | undefined;

  constructor(
    readonly reader: ModelReader,
    { glossary, protect, isHeldOut }: EngineOptions = {},
  ) {
    const trained = new TextCodec(reader.text.source, reader.text.target);
    const codec = protect ? trained.protecting(protect) : trained;
    const tables = new CurrentTables(reader);
    this.tables = tables;
    this.codec = codec;
    this.memory = reader.memory && new TranslationMemory(tables, codec, reader.memory);
    this.planner = new LinePlanner(tables, codec, glossary && new Glossary(glossary, codec), this.memory);
    this.decoders = new Decoders(tables, isHeldOut);
    this.builder = new WordBuilder(tables, reader.compounds);
  }

  /** The host calls this when the model's corrections may have changed. */
  refresh(): void {
    this.tables.refresh();
    this.best = undefined;
  }

  translate(message: Message): PlainTranslation {
    const select = this.selectOf(message);
    const omitted = new Set<string>();
    const texts = (select?.branches ?? [message]).map((line) => {
      const { text, plan, derivations } = this.draft(line);
      for (const [index, { phrases }] of derivations.entries()) {
        const { words, constraints } = plan.pieces[index];
        const lost = this.decoder.keptWords?.lost(words, phrases, constraints) ?? [];
        for (const position of lost) omitted.add(words[position]);
      }
      return text;
    });
    return { translation: select?.assemble(texts) ?? texts[0], omittedWords: [...omitted] };
  }

  /** Translates a line without selects. */
  draft(line: Message): Draft {
    const plan = this.planner.plan(line, []);
    const derivations = plan.approved ? [] : this.decode(plan.pieces, 1, true).map(([best]) => best);
    return { text: restoreLine(plan, derivations, this.builder), plan, derivations };
  }

  /** Returns up to `count` different translations, best first. All of them have the `forced` phrases. */
  explain(message: Message, count = 1, forced: readonly ForcedPhrase[] = []): Translation[] {
    return this.explainWith(message, count, forced, this.decoder.featureNames);
  }

  /** Returns the best translation with what a reviewer needs to know of it, which is no feature's value. */
  assess(message: Message): AssessedTranslation {
    return assessed(this.explainWith(message, 1, [], [])[0]);
  }

  /** Returns up to `count` whole translations that start with exactly `prefix`, best first. There is always one. */
  complete(message: Message, prefix: string, count = 1): string[] {
    this.completer ??= new Completer(this);
    return this.completer.complete(message, prefix, count);
  }

  /** Takes a message with selects apart, unless it has been corrected as a whole. */
  selectOf(message: Message): SelectMessage | undefined {
    const isWhole =
      !hasSelect(message.text) || this.codec.tokenized || this.tables.corrections.find(message.text);
    return isWhole ? undefined : selectMessage(message, this.reader.languages);
  }

  private get decoder(): SentenceDecoder {
    this.best ??= this.decoders.best(this.reader.settings);
    return this.best;
  }

  private decode(pieces: readonly Piece[], count: number, skipsValues = false): Derivation[][] {
    return pieces.map((piece) => {
      this.reader.pause();
      return this.decoder.decode(piece.words, count, { ...piece, skipsValues });
    });
  }

  private explainWith(
    message: Message,
    count: number,
    forced: readonly ForcedPhrase[],
    names: readonly string[],
  ): Translation[] {
    const select = this.selectOf(message);
    if (select === undefined) return this.explainLine(message, count, forced, names);
    return explainSelect(select, forced, (branch, own) => this.explainLine(branch, count, own, names));
  }

  /** An approved translation comes before the decoder's own. */
  private explainLine(
    message: Message,
    count: number,
    forced: readonly ForcedPhrase[],
    names: readonly string[],
  ): Translation[] {
    const plan = this.planner.plan(message, forced);
    const { approved } = plan;
    const isCorrected = approved?.origin === "correction" && approved.kind === "exact";
    const own = this.translations(
      approved && !isCorrected ? this.planner.plan(message, [], true) : plan,
      count,
      names,
    );
    if (approved !== undefined) {
      // Where the decoder agrees, its phrases say more than one phrase for the whole line.
      const first =
        own[0].translation === approved.translation ? own[0] : this.translations(plan, 1, names)[0];
      const confidence = approved.kind === "exact" ? 100 : own[0].confidence;
      const wordConfidences = first.targetWords.map(() => confidence / 100);
      own.unshift({ ...first, confidence, wordConfidences, omitted: [], guessed: [], built: [] });
    }
    const translations = distinct(own).slice(0, count);
    const match = describeMatch(message.text, plan, this.memory);
    if (match === undefined) return translations;
    const fuzzy: MemoryMatch = { ...match, kind: "fuzzy", percent: Math.min(99, match.percent) };
    return translations.map((translation, rank) => ({ ...translation, match: rank === 0 ? match : fuzzy }));
  }

  private translations(plan: LinePlan, count: number, names: readonly string[]): Translation[] {
    const { decoder, builder, tables } = this;
    // Each piece is described at once, so that a long text does not hold the evidence for all its sentences.
    const lists = plan.pieces.map((piece) => {
      const [list] = this.decode([piece], Math.max(count, EVIDENCE_SIZE));
      // A longer list starts with other translations, and confidence must not depend on how many were asked for.
      const [likeliest] = count > EVIDENCE_SIZE ? this.decode([piece], EVIDENCE_SIZE) : [list];
      const doubtsOf = assessorOf(decoder, builder, piece, likeliest);
      return list.slice(0, count).map((derivation) => ({
        score: derivation.score,
        derivation,
        part: describePiece(piece, derivation, doubtsOf(derivation), names, tables),
      }));
    });
    return bestCombinations(lists, count).map(({ choices, score }) => {
      const text = restoreLine(
        plan,
        choices.map(({ derivation }) => derivation),
        builder,
      );
      return describeLine(
        text,
        score,
        choices.map(({ part }) => part),
        names,
      );
    });
  }
}
