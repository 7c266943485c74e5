import { stat } from "node:fs/promises";
import { join } from "node:path";
import { readLines } from "../files/lines.js";

/** What a Paratext project's `Settings.xml` says of its books. */
export interface ParatextProject {
  language?: string;
  /** Absent for UTF-8. */
  encoding?: string;
  /** How the names of the books' files end, in lower case. Paratext keeps backups beside them. */
  ending: string;
}

const UTF_8 = "65001";

/** Nothing, if the folder is no project. */
export async function paratextProject(folder: string): Promise<ParatextProject | undefined> {
  const file = join(folder, "Settings.xml");
  if (!(await stat(file).catch(() => undefined))?.isFile()) return undefined;
  const xml = (await readLines(file, { replacesStrayBytes: true })).join("\n");
  if (!xml.includes("<ScriptureText")) return undefined;
  const { allText, childrenNamed, readRoot } = await import("@phrasemill/documents");
  const root = readRoot(xml, file, "ScriptureText");
  if (root === undefined) return undefined;
  const setting = (name: string): string => childrenNamed(root, name).map(allText).join("").trim();
  const codePage = setting("Encoding");
  const ending =
    childrenNamed(root, "Naming")[0]?.attributes.PostPart || setting("FileNamePostPart") || ".SFM";
  return {
    // The language, its script and its region are parted by colons.
    language: setting("LanguageIsoCode").split(":").slice(0, 3).filter(Boolean).join("-") || undefined,
    encoding: /^\d+$/.test(codePage) && codePage !== UTF_8 ? `cp${codePage}` : undefined,
    ending: ending.toLowerCase(),
  };
}
