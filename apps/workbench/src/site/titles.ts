/** Names a site after its languages, so that a phone can tell two of them apart. */
import { escapeXml } from "@phrasemill/documents/no-parsers";
import type { ModelSummary } from "../api-types.js";
import { isUnnamed } from "../models/languages.js";
import { HAS_MODEL } from "./description.js";

interface Title {
  full: string;
  /** This one must fit below an icon. */
  short: string;
}

function siteTitle(model: ModelSummary | undefined): Title {
  if (model === undefined) return { full: "How machine translation works", short: "Phrasemill" };
  const { source, target } = model;
  if (isUnnamed(source) || isUnnamed(target)) return { full: "Phrasemill translator", short: "Phrasemill" };
  return { full: `${source.name} → ${target.name} translator`, short: `${source.code} → ${target.code}` };
}

export function sitePage(template: string, model: ModelSummary | undefined): string {
  const mark = model === undefined ? "" : `<meta name="${HAS_MODEL}" content="yes">`;
  return template.replace(
    /<title>.*<\/title>/,
    () => `${mark}<title>${escapeXml(siteTitle(model).full)}</title>`,
  );
}

export function webManifest(template: string, model: ModelSummary | undefined): string {
  const { full, short } = siteTitle(model);
  return `${JSON.stringify({ ...JSON.parse(template), name: full, short_name: short }, undefined, 2)}\n`;
}
