import type { Message, TextCodec } from "@phrasemill/text";
import type { CurrentTables } from "../corrections/current-tables.js";
import type { Translation } from "../translation.js";

/** Completion draws on these parts of the engine. */
export interface Translating {
  tables: CurrentTables;
  codec: TextCodec;
  explain(message: Message, count: number): Translation[];
}
