import { createHash } from "node:crypto";
import { mkdir, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { copyModel, countCorrections, ModelFile, removeSentences, storedPairs } from "@phrasemill/model";
import { builtFile, type RunOptions, writeTogether } from "@phrasemill/runtime";
import { crc32 } from "@phrasemill/runtime/zlib";
import { summarize } from "../models/loaded-model.js";
import {
  DESCRIPTION_FILE,
  DESCRIPTION_VERSION,
  GENERATOR,
  type OfflineFiles,
  type SiteDescription,
  type SiteModel,
} from "./description.js";
import { SiteFolder } from "./site-folder.js";
import { sitePage, webManifest } from "./titles.js";

export interface SiteOptions extends RunOptions {
  /** Without a model, the site has only the lesson. */
  model?: string;
  output: string;
  /** False leaves the training sentences and the corrections out. */
  memory?: boolean;
  force?: boolean;
}

export interface SiteReport {
  /** The sizes are of the model and of all else, in bytes. */
  modelBytes: number;
  pageBytes: number;
  /** The exported model holds so many training pairs and corrections. */
  pairs: number;
  corrections: number;
}

const SERVICE_WORKER = "service-worker.js";
const TEMPLATES = Object.entries({ "index.html": sitePage, "manifest.webmanifest": webManifest });

/** Writes a folder that any web server can serve. A failure leaves an earlier site as it was. */
export async function exportSite(options: SiteOptions): Promise<SiteReport> {
  const { model, output } = options;
  const files = await builtFiles(model !== undefined);
  const folder = await SiteFolder.open(output, options);
  await folder.checkFree([...files.keys(), DESCRIPTION_FILE]);
  let report: SiteReport = { modelBytes: 0, pageBytes: 0, pairs: 0, corrections: 0 };
  let names: string[] = [];
  await folder.making(() =>
    writeTogether(output, async (staging) => {
      const staged = model === undefined ? undefined : await stageModel(model, staging, options);
      for (const [name, fill] of TEMPLATES)
        files.set(name, Buffer.from(fill(String(files.get(name)), staged?.model.summary)));
      files.set(SERVICE_WORKER, serviceWorker(files));
      names = [...files.keys(), ...(staged ? [staged.model.file] : [])].sort();
      await folder.checkFree(names);
      const description: SiteDescription = {
        generator: GENERATOR,
        version: DESCRIPTION_VERSION,
        files: names,
        model: staged?.model,
      };
      files.set(DESCRIPTION_FILE, Buffer.from(JSON.stringify(description)));
      for (const [name, content] of files) await writeFile(join(staging, name), content);
      const pageBytes = [...files.values()].reduce((sum, { length }) => sum + length, 0);
      report = { ...report, ...staged?.report, pageBytes };
    }),
  );
  await folder.removeAllBut(names);
  return report;
}

/** The lesson alone needs neither the translator's worker nor its parsers. */
async function builtFiles(hasModel: boolean): Promise<Map<string, Buffer>> {
  const folder = new URL(builtFile(import.meta.url, "site-files/"));
  const files = new Map<string, Buffer>();
  for (const name of await readdir(folder))
    if (hasModel || !name.startsWith("worker-")) files.set(name, await readFile(new URL(name, folder)));
  return files;
}

async function stageModel(
  path: string,
  staging: string,
  options: SiteOptions,
): Promise<{ model: SiteModel; report: Omit<SiteReport, "pageBytes"> }> {
  const hasSentences = options.memory !== false;
  // The copy keeps the name at first, since a name such as de-en.db may tell the languages.
  const copy = join(staging, "model", basename(path));
  await mkdir(join(staging, "model"));
  await copyModel(path, copy);
  if (!hasSentences) await removeSentences(copy, options);
  const counts = ModelFile.read(copy, (file) => ({
    pairs: hasSentences ? (storedPairs(file)?.source.offsets.length ?? 1) - 1 : 0,
    corrections: countCorrections(file),
  }));
  const summary = summarize(copy);
  const bytes = await readFile(copy);
  const file = `model-${shortHash(bytes)}.db`;
  await rename(copy, join(staging, file));
  await rm(join(staging, "model"), { recursive: true });
  return {
    model: { file, checksum: crc32(bytes), hasSentences, summary },
    report: { ...counts, modelBytes: bytes.length },
  };
}

function serviceWorker(files: ReadonlyMap<string, Buffer>): Buffer {
  const kept = [...files].filter(([name]) => name !== SERVICE_WORKER && !name.endsWith(".txt"));
  const checksums = Object.fromEntries(kept.map(([name, content]) => [name, crc32(content)]));
  const offline: OfflineFiles = {
    version: shortHash(JSON.stringify(checksums)),
    checksums,
    script: [...files.keys()].find((name) => name.startsWith("main-")) as string,
  };
  return Buffer.from(`const OFFLINE_FILES = ${JSON.stringify(offline)};\n${files.get(SERVICE_WORKER)}`);
}

function shortHash(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 12);
}
