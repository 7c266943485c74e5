import { checkedItems, TEXT } from "@phrasemill/runtime";
import * as v from "valibot";
import type { CorpusInput, RawPair } from "../corpus-input.js";

/** What messages call pairs that come from no file. */
export const GIVEN_PAIRS = "pairs";
const BATCH_SIZE = 1000;

const PAIR = v.object({ source: TEXT, target: TEXT }, "{ source, target } with two strings");

/** A library caller's pairs in batches, numbered as the lines of a file are. */
export async function* givenPairs(pairs: NonNullable<CorpusInput["pairs"]>): AsyncGenerator<RawPair[]> {
  let batch: RawPair[] = [];
  let line = 0;
  for await (const { source, target, context, count, isSingular } of checkedItems(GIVEN_PAIRS, PAIR, pairs)) {
    // A caller's pairs may have fields of their own with these names.
    const entry = {
      context: typeof context === "string" ? context : undefined,
      count: Number.isFinite(count) ? count : undefined,
    };
    if (batch.push({ source, target, ...entry, isSingular, file: GIVEN_PAIRS, line: ++line }) < BATCH_SIZE)
      continue;
    yield batch;
    batch = [];
  }
  yield batch;
}
