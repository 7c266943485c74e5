/** Every round of tuning decodes the same sentences, and what does not depend on the weights is looked up once. */
import type { TranslationModel } from "@phrasemill/decoder";

/** Enough for a dev set of about 50,000 words. Later ones are looked up every time. */
const MOST_ENTRIES = 200_000;

export function remembered<Value>(
  known: Map<string, Value>,
  key: string,
  lookUp: (key: string) => Value,
): Value {
  if (known.has(key)) return known.get(key) as Value;
  const value = lookUp(key);
  if (known.size < MOST_ENTRIES) known.set(key, value);
  return value;
}

/** For a table that no correction changes. */
export function withRememberedRows(table: TranslationModel["table"]): TranslationModel["table"] {
  const rows = new Map<string, Uint8Array | null | undefined>();
  const lookUp = (source: string): Uint8Array | null | undefined => table.row(source);
  return { layout: table.layout, row: (source) => remembered(rows, source, lookUp) };
}
