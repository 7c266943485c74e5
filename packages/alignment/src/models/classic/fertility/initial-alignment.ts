import type { ModelContext } from "../../../em/alignment-model.js";
import type { PairView } from "../../../em/direction.js";

/** Writes the alignment that a model starts from: the previous model's links, or with none the diagonal. */
export function initialAlignment({ previous }: ModelContext, pair: PairView, alignment: Int32Array): void {
  previous?.align(pair, alignment);
  for (let position = 0; position < alignment.length; position++) {
    if (previous === undefined)
      alignment[position] = Math.floor((position * pair.source.length) / alignment.length);
    alignment[position]++;
  }
}

/** Relinks words until NULL has at most half of them, as the fertility models require. */
export function limitNullLinks(
  { table }: ModelContext,
  { source, cells }: PairView,
  alignment: Int32Array,
): void {
  let excess = -Math.floor(alignment.length / 2);
  for (const slot of alignment) if (slot === 0) excess++;
  for (let position = 0; excess > 0; position++) {
    if (alignment[position] !== 0) continue;
    const row = position * (source.length + 1);
    let best = 1;
    for (let slot = 2; slot <= source.length; slot++) {
      if (table.probabilities[cells[row + slot]] > table.probabilities[cells[row + best]]) best = slot;
    }
    alignment[position] = best;
    excess--;
  }
}
