/** Which rows are listed, and in which order. */
import type { EditorRow } from "./editor-row.js";

export const FILTERS = {
  all: "All rows",
  review: "Needs review",
  warnings: "With warnings",
  confirmed: "Confirmed",
} as const;
export const ORDERS = {
  document: "In order",
  lowest: "Least confident",
  highest: "Most confident",
} as const;

export interface Listing {
  filter: keyof typeof FILTERS;
  order: keyof typeof ORDERS;
  /** A row must hold this text in its source, translation or key. */
  search: string;
}

const TESTS: Record<Listing["filter"], (row: EditorRow) => boolean> = {
  all: () => true,
  review: (row) => row.needsReview,
  warnings: (row) => row.hasWarnings,
  confirmed: (row) => row.state === "confirmed",
};

export function listRows(rows: readonly EditorRow[], { filter, order, search }: Listing): EditorRow[] {
  const sought = search.trim().toLowerCase();
  const holds = (row: EditorRow): boolean =>
    [row.source, row.text, row.place.message.context].some((text) => text?.toLowerCase().includes(sought));
  const listed = rows.filter((row) => TESTS[filter](row) && (sought === "" || holds(row)));
  if (order === "document") return listed;
  // Rows that are done, or have no draft yet, come last either way.
  const rankOf = ({ draft, state }: EditorRow): number =>
    draft === undefined || state === "confirmed"
      ? 101
      : order === "lowest"
        ? draft.confidence
        : -draft.confidence;
  return listed.sort((one, other) => rankOf(one) - rankOf(other));
}
