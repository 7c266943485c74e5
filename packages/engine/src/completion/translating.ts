import type { Derivation } from "@phrasemill/decoder";
import type { Message, SelectMessage, TextCodec } from "@phrasemill/text";
import type { CurrentTables } from "../corrections/current-tables.js";
import type { Decoders } from "../decoders.js";
import type { LinePlan, LinePlanner } from "../planning/line-planner.js";
import type { Translation } from "../translation.js";
import type { WordBuilder } from "../writing/built-words.js";

/** The best translation of a line without selects. An approved one has no derivations. */
export interface Draft {
  text: string;
  plan: LinePlan;
  derivations: Derivation[];
}

/** Completion draws on these parts of the engine. */
export interface Translating {
  tables: CurrentTables;
  codec: TextCodec;
  planner: LinePlanner;
  decoders: Decoders;
  builder: WordBuilder;
  draft(line: Message): Draft;
  explain(message: Message, count: number): Translation[];
  selectOf(message: Message): SelectMessage | undefined;
}
