/** One file of the worker's bundle, as text. */
export interface Part {
  code: string;
  /** The code names these parts in its static imports. For the others it calls `importPart`. */
  imports: string[];
}

/** scripts/browser-build.mjs makes this module. Each part is a chunk of its own in the user's bundle. */
export const PARTS: Record<string, () => Promise<{ default: Part }>>;
export const MAIN_PART: string;
