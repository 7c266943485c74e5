/** What `export --to site` tells the page, the service worker and the next export. */
import type { ModelSummary } from "../api-types.js";

export const DESCRIPTION_FILE = "site.json";
export const GENERATOR = "phrasemill";
export const DESCRIPTION_VERSION = 1;
/** The page of a site with a model has a `meta` element of this name. */
export const HAS_MODEL = "phrasemill-has-model";

export interface SiteModel {
  /** The name changes with the content, so no cache can mix two models up. */
  file: string;
  /** This is the CRC-32 of the whole file. */
  checksum: number;
  /** It is false for a model from `--no-memory`. */
  hasSentences: boolean;
  summary: ModelSummary;
}

export interface SiteDescription {
  generator: typeof GENERATOR;
  version: number;
  /** The export wrote these files, so the next may replace or remove them. */
  files: string[];
  /** A site with only the lesson has none. */
  model?: SiteModel;
}

/** The export writes this before the service worker's code, which makes browsers install each new version. */
export interface OfflineFiles {
  version: string;
  /** Each file's name leads to its CRC-32. */
  checksums: Record<string, number>;
  /** The page names this script. */
  script: string;
}
