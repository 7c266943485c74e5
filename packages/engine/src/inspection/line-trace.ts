import { type ReferenceDiagnosis, type SearchTrace, WatchedSearch, withConsensus } from "@phrasemill/decoder";
import { UsageError } from "@phrasemill/runtime/portable";
import type { Message, TextCodec } from "@phrasemill/text";
import type { Engine } from "../engine.js";

/** A trace has some dozens of rows for each word, each as wide as the sentence. */
const MOST_TRACED_WORDS = 100;

export interface TraceRequest {
  message: Message;
  /** Error messages name the line by this number. */
  lineNumber: number;
  /** The limit is passed to `WatchedSearch.trace`. Without it, no search is listed. */
  limit?: number;
  reference?: string;
}

export interface LineTrace {
  source: string;
  /** The finished text is the same as without a trace. */
  translation: string;
  /** A training pair or a correction gave the line, or a branch of it, a translation without search. */
  approvedBy?: "training" | "correction";
  /** The model chooses among the candidates of its views, and the searches are only those in words. */
  hasViews?: boolean;
  /** Each sentence that was searched has one trace. */
  searches?: SearchTrace[];
  /** A reference is "skipped" unless one search translates the whole line. */
  reference?: ReferenceDiagnosis | { verdict: "skipped" };
}

export function traceLine(
  engine: Engine,
  { message, lineNumber, limit, reference }: TraceRequest,
): LineTrace {
  const { codec, planner, reader } = engine;
  const decoder = withConsensus(engine.decoders.ofWords(reader.settings));
  const select = engine.selectOf(message);
  const plans = (select?.branches ?? [message]).map((part) => planner.plan(part, []));
  const pieces = plans.flatMap(({ approved, pieces }) => (approved ? [] : pieces));
  const length = pieces.reduce((sum, { words }) => sum + words.length, 0);
  if (limit !== undefined && length > MOST_TRACED_WORDS)
    throw new UsageError(
      `line ${lineNumber} has ${length} words, and a trace takes at most ${MOST_TRACED_WORDS}`,
    );
  const trace: LineTrace = {
    source: message.text,
    translation: engine.translate(message).translation,
    approvedBy: plans.find(({ approved }) => approved)?.approved?.origin,
    searches: limit === undefined ? undefined : [],
    reference: reference === undefined ? undefined : { verdict: "skipped" },
  };
  for (const piece of pieces) {
    const search = new WatchedSearch(decoder, piece.words, piece);
    if (limit !== undefined) trace.searches?.push(search.trace(limit));
    if (reference !== undefined && select === undefined && pieces.length === 1)
      trace.reference = diagnose(search, reference, trace.translation, codec);
  }
  return reader.settings.unitViews ? { ...trace, hasViews: true } : trace;
}

/** Capitals and numbers are restored after search, so the finished text can match where the winner's words do not. */
function diagnose(
  search: WatchedSearch,
  reference: string,
  translation: string,
  codec: TextCodec,
): ReferenceDiagnosis {
  const referenceWords = codec.targetWords(reference);
  const diagnosis = search.diagnose(referenceWords, !codec.tokenized);
  if (referenceWords.join(" ") !== codec.targetWords(translation).join(" ")) return diagnosis;
  return { verdict: "chosen", sourceWords: diagnosis.sourceWords, referenceWords, winner: diagnosis.winner };
}
