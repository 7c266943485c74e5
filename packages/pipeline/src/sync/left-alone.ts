/** What the translators of all other languages left as it is, such as a product's name, is no text for a new one either. */
import type { TargetFile } from "./target-file.js";

export type LeftAlone = (file: TargetFile, key: string) => boolean;

/** One language may happen to spell a word as the source does. */
const LEAST_LANGUAGES = 2;
/** A longer text was rather skipped than judged. */
const MOST_WORDS = 4;

export function leftAloneBy(files: readonly TargetFile[]): LeftAlone {
  const counts = new Map<string, number>();
  for (const { source, standings } of files)
    for (const { entry, status } of standings) {
      if (status !== "approved") continue;
      const isSame = entry.translation === entry.source && entry.source.split(/\s+/).length <= MOST_WORDS;
      const name = `${source}\0${entry.key}`;
      counts.set(name, isSame ? (counts.get(name) ?? 0) + 1 : -Infinity);
    }
  return ({ source }, key) => (counts.get(`${source}\0${key}`) ?? 0) >= LEAST_LANGUAGES;
}
