/** Counts terminal columns. string-width is slow to load, so a table of plain ASCII does without it. */
async function widthFunction(cells: readonly string[]): Promise<(text: string) => number> {
  if (cells.every((cell) => /^[ -~]*$/.test(cell))) return (text) => text.length;
  return (await import("string-width")).default;
}

/** Pads cells into columns; those that start with a digit or a minus sign go to the right. */
export async function formatTable(rows: readonly (readonly string[])[]): Promise<string> {
  const widthOf = await widthFunction(rows.flat());
  const widths: number[] = [];
  const isNumeric: boolean[] = [];
  for (const [index, row] of rows.entries()) {
    for (const [column, cell] of row.entries()) {
      widths[column] = Math.max(widths[column] ?? 0, widthOf(cell));
      if (index > 0 && cell !== "") isNumeric[column] = (isNumeric[column] ?? true) && /^-?\d/.test(cell);
    }
  }
  const pad = (cell: string, column: number): string => {
    const padding = " ".repeat(widths[column] - widthOf(cell));
    return isNumeric[column] ? padding + cell : cell + padding;
  };
  return rows.map((row) => `${row.map(pad).join("  ").trimEnd()}\n`).join("");
}
