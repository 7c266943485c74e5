import type { ModelContext } from "../../../em/alignment-model.js";
import type { PairView } from "../../../em/direction.js";

/** Writes the slots that a model starts from: the previous model's links, or with none the diagonal. */
export function firstLinks({ previous }: ModelContext, pair: PairView, slots: Int32Array): void {
  previous?.align(pair, slots);
  for (let position = 0; position < slots.length; position++) {
    if (previous === undefined) slots[position] = Math.floor((position * pair.source.length) / slots.length);
    slots[position]++;
  }
}

/** Relinks words until NULL has at most half of them, as the fertility models require. */
export function limitNullLinks(
  { table }: ModelContext,
  { source, cells }: PairView,
  slots: Int32Array,
): void {
  let excess = -Math.floor(slots.length / 2);
  for (const slot of slots) if (slot === 0) excess++;
  for (let position = 0; excess > 0; position++) {
    if (slots[position] !== 0) continue;
    const row = position * (source.length + 1);
    let best = 1;
    for (let slot = 2; slot <= source.length; slot++) {
      if (table.probabilities[cells[row + slot]] > table.probabilities[cells[row + best]]) best = slot;
    }
    slots[position] = best;
    excess--;
  }
}
