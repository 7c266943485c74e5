import type { FileReport, Volume } from "@phrasemill/pipeline";
import { formatCount } from "@phrasemill/training";
import { formatTable } from "./table.js";

const OMISSIONS_SHOWN = 5;
const CHARACTERS_SHOWN = 40;

/** A translated file's entries and words by match band, and the first entries that lack a word. */
export async function formatFileReport(report: FileReport, format: string): Promise<string> {
  const { bands, needsReview, leftOut, omissions } = report;
  const sum = (field: keyof Volume): number => bands.reduce((total, band) => total + band[field], 0);
  if (sum("entries") === 0) return `Found nothing to translate as ${format}`;
  const row = (name: string, { entries, words }: Volume): string[] => [
    name,
    formatCount(entries),
    formatCount(words),
  ];
  const bandName = (least: number, above?: number): string => {
    if (above === undefined) return `${least}%`;
    return least === 0 ? `Under ${above}% or none` : `${least}-${above - 1}%`;
  };
  const table = await formatTable([
    ["Match", "Entries", "Words"],
    ...bands.map((band, index) => row(bandName(band.least, bands[index - 1]?.least), band)),
    row(`Total, read as ${format}`, { entries: sum("entries"), words: sum("words") }),
    row("Need review", needsReview),
    row("Left untranslated", leftOut),
  ]);
  return [table.trimEnd(), ...omissionLines(omissions)].join("\n");
}

function omissionLines(omissions: FileReport["omissions"]): string[] {
  const { length } = omissions;
  if (length === 0) return [];
  const subject = length === 1 ? "1 translation omits" : `${formatCount(length)} translations omit`;
  const places = omissions.slice(0, OMISSIONS_SHOWN).map(({ line, text, words }) => {
    const characters = [...text];
    const start =
      characters.slice(0, CHARACTERS_SHOWN).join("") + (characters.length > CHARACTERS_SHOWN ? "…" : "");
    const place = `${line === undefined ? "" : `line ${line}: `}${words.map((word) => `"${word}"`).join(", ")} in "${start}"`;
    return `  ${place.replace(/[\s\p{Cc}]+/gu, " ")}`;
  });
  return [
    `${subject} a word that is rarely left out${length > OMISSIONS_SHOWN ? "; the first" : ""}:`,
    ...places,
  ];
}
