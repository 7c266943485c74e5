/** Names a site after its languages, so that a phone can tell two of them apart. */
import { escapeXml } from "@phrasemill/documents/no-parsers";
import type { ModelSummary } from "../api-types.js";
import { isUnnamed } from "../models/languages.js";

export interface Title {
  full: string;
  /** This one must fit below an icon. */
  short: string;
}

export function siteTitle(model: ModelSummary | undefined): Title {
  if (model === undefined) return { full: "How machine translation works", short: "Phrasemill" };
  const { source, target } = model;
  if (isUnnamed(source) || isUnnamed(target)) return { full: "Phrasemill translator", short: "Phrasemill" };
  return { full: `${source.name} → ${target.name} translator`, short: `${source.code} → ${target.code}` };
}

export function withTitle(page: string, { full }: Title): string {
  return page.replace(/<title>.*<\/title>/, () => `<title>${escapeXml(full)}</title>`);
}

export function webManifest(template: string, { full, short }: Title): string {
  return `${JSON.stringify({ ...JSON.parse(template), name: full, short_name: short }, undefined, 2)}\n`;
}
