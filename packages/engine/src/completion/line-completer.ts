/** Completes the translations of one line without selects. It is kept from one keystroke to the next. */
import { UNKNOWN_WORD } from "@phrasemill/corpus/portable";
import type { Derivation } from "@phrasemill/decoder";
import { type Message, spellingKey, Typing } from "@phrasemill/text";
import { restoreLine } from "../writing/restore-line.js";
import { type OpenPlan, openPlan } from "./drafted-pieces.js";
import { type Offer, Offers } from "./offers.js";
import { PieceEvidence } from "./piece-evidence.js";
import { finishPiece, phrasesUpTo } from "./rest-of-piece.js";
import type { TargetWords } from "./target-words.js";
import type { Draft, Translating } from "./translating.js";
import { TypedLine } from "./typed-line.js";

/** Another next word is listed before other endings if it is at least this likely, beside the best. */
const LEAST_RIVAL = 0.05;

export class LineCompleter {
  readonly draft: Draft;
  readonly typing: Typing;
  private opened: { plan: OpenPlan; line: TypedLine; offers: Offers } | undefined;

  constructor(
    private readonly message: Message,
    private readonly engine: Translating,
    private readonly targetWords: () => TargetWords,
  ) {
    this.draft = engine.draft(message);
    const isKnown = (word: string): boolean => engine.tables.sourceVocabulary.idOf(word) !== UNKNOWN_WORD;
    this.typing = new Typing(message, engine.codec, { isKnown });
  }

  complete(typed: string, count: number): string[] {
    const { draft, typing } = this;
    if (typed === "" && count > 1)
      return this.engine.explain(this.message, count).map(({ translation }) => translation);
    const isSettled = typed === "" || draft.plan.approved !== undefined || typed === draft.text;
    const texts = new Set(isSettled && draft.text.startsWith(typed) ? [draft.text] : []);
    if (texts.size === count) return [...texts];
    const prefix = typing.withWholeMarkup(typed, draft.text);
    const offers = draft.plan.pieces.length === 0 ? [] : this.open.offers.after(prefix, count);
    const rivals = offers.filter(({ probability }) => probability >= LEAST_RIVAL * offers[0].probability);
    const add = (offer: Offer, wanted: number): void => {
      for (const text of texts.size < count ? this.textsOf(prefix, offer, wanted) : []) texts.add(text);
    };
    for (const offer of rivals) add(offer, 1);
    for (const offer of offers) add(offer, count);
    return texts.size > 0 ? [...texts].slice(0, count) : [typing.splice(prefix, draft.text).text];
  }

  /** The empty prefix needs only the draft, so the rest is left to the first keystroke. */
  get open(): NonNullable<LineCompleter["opened"]> {
    if (this.opened === undefined) {
      const { engine, typing } = this;
      const plan = openPlan(this.message, this.draft, typing, engine);
      const evidence: PieceEvidence[] = [];
      const line = new TypedLine(
        plan.pieces.map(({ draft }) => draft),
        (piece) => (evidence[piece] ??= new PieceEvidence(plan.pieces[piece], engine, this.targetWords())),
      );
      this.opened = { plan, line, offers: new Offers(line, typing, this.draft.text) };
    }
    return this.opened;
  }

  private textsOf(prefix: string, offer: Offer, count: number): string[] {
    const { draft, typing, engine } = this;
    const { plan, line, offers } = this.open;
    if (count === 1 && (draft.text.startsWith(prefix) || plan.pieces.some(({ isApproved }) => isApproved))) {
      const { text, isInStep } = typing.splice(prefix, draft.text);
      if (isInStep && this.hasOffer(text, offer)) return [text];
    }
    const decoder = engine.decoders.ofWords(engine.tables.reader.settings);
    const { words, typed, following, isFinal } = offer;
    let { place } = offer;
    let endings = finishPiece(place.cursor, Math.max(0, words.length - typed - 1), isFinal, decoder, count);
    const next = endings[0]?.phrases.flatMap((phrase) => phrase.words)[place.cursor.words.length];
    // The search may go on with a word that clings to the offer, which would make it another offer.
    if (following !== undefined && next !== undefined && offers.clings(words, next)) {
      place = line.after(place, following);
      endings = finishPiece(place.cursor, words.length - typed, false, decoder, count);
    }
    const later = this.laterPieces(place.piece);
    const pieces = [...plan.pieces.slice(0, place.piece + 1), ...later.pieces];
    const before = place.finished.map((end): Derivation => ({ phrases: phrasesUpTo(end, false), score: 0 }));
    return endings.map((own) => {
      const whole = restoreLine({ ...plan, pieces }, [...before, own, ...later.derivations], engine.builder);
      return typing.splice(prefix, whole).text;
    });
  }

  private hasOffer(text: string, { words }: Offer): boolean {
    const own = this.typing.wordsOf(text).map(({ word }) => word);
    const isSame = spellingKey(own.slice(0, words.length).join(" ")) === spellingKey(words.join(" "));
    return isSame && (own.length === words.length || !this.open.offers.clings(words, own[words.length]));
  }

  /** Later sentences stay as the draft has them, with their corrections. */
  private laterPieces(piece: number): Pick<Draft["plan"], "pieces"> & Pick<Draft, "derivations"> {
    const { pieces } = this.open.plan;
    const { plan, derivations } = this.draft;
    const { sentence } = pieces[piece];
    const open = pieces
      .slice(piece + 1)
      .filter((own) => plan.approved !== undefined || own.sentence === sentence);
    const drafted = plan.approved ? [] : plan.pieces.filter((own) => own.sentence > sentence);
    return {
      pieces: [...open, ...drafted],
      derivations: [
        ...open.map(({ phrases }) => ({ phrases, score: 0 })),
        ...derivations.slice(derivations.length - drafted.length),
      ],
    };
  }
}
