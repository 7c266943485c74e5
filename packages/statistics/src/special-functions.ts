const SERIES_FROM = 7;

/** exp ψ(x), where ψ is the digamma function: by ψ(x) = ψ(x + 1) − 1/x and an asymptotic series. */
export function expDigamma(value: number): number {
  let shifted = value;
  let correction = 0;
  for (; shifted < SERIES_FROM; shifted++) correction -= 1 / shifted;
  const middle = shifted - 0.5;
  const series = middle + (1 / 24 - 37 / 5760 / (middle * middle)) / middle;
  return correction === 0 ? series : series * Math.exp(correction);
}

/** A table of ln n! for n from 0 to `largest`. */
export function logFactorials(largest: number): Float64Array {
  const table = new Float64Array(largest + 1);
  for (let count = 2; count <= largest; count++) table[count] = table[count - 1] + Math.log(count);
  return table;
}
