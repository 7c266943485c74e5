export function fixed(value: number, digits = 2): string {
  return value.toFixed(digits).replace("-", "−");
}

export function count(value: number): string {
  return value.toLocaleString("en");
}

export function probability(value: number | undefined): string {
  if (value === undefined) return "–";
  return value < 0.001 ? value.toExponential(0).replace("-", "−") : value.toFixed(3);
}

/** As in "1 row" and "1,200 rows". */
export function counted(value: number, noun: string, plural = `${noun}s`): string {
  return `${count(value)} ${value === 1 ? noun : plural}`;
}
