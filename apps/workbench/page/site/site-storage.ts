/** What a site keeps in the browser. The page and its worker both open it, and each site of an origin has its own. */
import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import type { Correction, ModelSummary } from "../../src/api-types.js";
import type { SiteModel } from "../../src/site/description.js";

/** A later release that changes the layout raises this, and migrates in `upgrade`. */
const VERSION = 1;
/** The browser's corrections come after any that a model brings along, whichever model it is. */
export const FIRST_OWN_ID = 1_000_001;

export interface StoredCorrection extends Correction {
  /** The correction was made with a model of these languages. */
  languages: [string, string];
}

/** A site with only the lesson has an empty one, so that it knows as much offline. */
export type StoredSite = { model: SiteModel; content: Blob } | { model?: undefined };

interface Layout extends DBSchema {
  site: { key: "current"; value: StoredSite };
  corrections: { key: number; value: StoredCorrection };
}

export type Storage = IDBPDatabase<Layout>;

/** The worker's script lies beside the page, so both find the same name. */
export const SITE_NAME: string = `phrasemill-site ${new URL(".", location.href).pathname}`;

/** Opens the storage just for `use`. A connection that stayed open would block a newer page's upgrade. */
export async function withStorage<Result>(use: (storage: Storage) => Promise<Result>): Promise<Result> {
  const storage = await openDB<Layout>(SITE_NAME, VERSION, {
    upgrade(database) {
      database.createObjectStore("site");
      const corrections = database.createObjectStore("corrections", { keyPath: "id", autoIncrement: true });
      // The store goes on counting from the highest id that it has seen.
      void corrections.put({ id: FIRST_OWN_ID - 1 } as StoredCorrection);
      void corrections.delete(FIRST_OWN_ID - 1);
    },
  });
  try {
    return await use(storage);
  } finally {
    storage.close();
  }
}

/** Returns a clause that says why storing has failed. */
export function storageFault(error: unknown): string {
  const { name } = error as Error;
  if (name === "QuotaExceededError") return "this browser's storage is full";
  if (name === "VersionError") return "a newer version of this page is in use (reload to get it)";
  return "this browser does not let the page store it";
}

/** A new model takes the visitor's work over unless it is for other languages. A side without a code fits any. */
export function fitsLanguages(languages: readonly string[], { source, target }: ModelSummary): boolean {
  const primary = (code: string): string => code.toLowerCase().split(/[-_]/)[0];
  return [source, target].every(({ code }, side) => {
    const unnamed = ["source", "target"][side];
    return code === unnamed || languages[side] === unnamed || primary(code) === primary(languages[side]);
  });
}
