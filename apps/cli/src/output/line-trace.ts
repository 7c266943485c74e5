import type { LineTrace } from "@phrasemill/engine";
import { formatDiagnosis } from "./reference-diagnosis.js";
import { formatSearch } from "./search-trace.js";

const APPROVED: Record<NonNullable<LineTrace["approvedBy"]>, string> = {
  training: "The translation memory answers this without a search; --no-memory searches for it.\n",
  correction: "A correction answers this without a search.\n",
};

export async function formatLineTrace(line: LineTrace, lineNumber: number): Promise<string> {
  const { source, translation, approvedBy, searches = [], reference } = line;
  let text = `Line ${lineNumber}: ${source}\n${approvedBy ? APPROVED[approvedBy] : ""}`;
  for (const [index, search] of searches.entries()) {
    if (searches.length > 1)
      text += `\nSearch ${index + 1} of ${searches.length}: ${search.words.join(" ")}\n`;
    text += `\n${await formatSearch(search)}\n`;
  }
  if (line.hasViews && !approvedBy)
    text +=
      "This is about the search in whole words. The translation is a choice among the candidates of all views; --copy-unknown leaves that choice out.\n";
  return `${text}Translation: ${translation}\n${reference ? await formatDiagnosis(reference) : ""}`;
}
