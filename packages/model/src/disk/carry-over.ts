import { existsSync } from "node:fs";
import { copyFile, link, realpath, writeFile } from "node:fs/promises";
import type { Correction, Languages } from "@phrasemill/engine";
import { FileError, writeAtomically } from "@phrasemill/runtime";
import { primaryLanguage } from "@phrasemill/text";
import { NOT_A_MODEL } from "../file/model-errors.js";
import { CorrectionAligner } from "../learning/correction-aligner.js";
import { dropCorrections, insertCorrections, listCorrections } from "../parts/corrections.js";
import { modelLanguages } from "../parts/settings.js";
import { ModelFile } from "./model-file.js";

/**
 * Gives a finished `draft` the corrections of the model at `path`, which it is about to replace. Those of
 * another language pair go to a file beside it instead.
 */
export async function carryOverCorrections(
  path: string,
  draft: ModelFile,
  onWarning?: (message: string) => void,
): Promise<void> {
  if (!existsSync(path)) return;
  draft.freezePredecessor(path);
  const { corrections, languages } = await readOldModel(path, onWarning);
  if (corrections.length === 0) return;
  const counted = corrections.length === 1 ? "1 correction" : `${corrections.length} corrections`;
  if (differ(languages, modelLanguages(draft))) {
    const saved = `${path}.corrections-${Date.now()}.jsonl`;
    const lines = corrections.map(({ source, target }) => `${JSON.stringify({ source, target })}\n`);
    await writeAtomically(saved, (temporaryPath) => writeFile(temporaryPath, lines));
    onWarning?.(`the model that is replaced held ${counted} for other languages, now saved in ${saved}`);
    return;
  }
  const aligner = new CorrectionAligner(draft);
  const aligned = corrections.map((correction) => ({ ...correction, sentences: aligner.align(correction) }));
  draft.database.transaction(() => {
    // A resumed draft may have them already.
    dropCorrections(draft);
    insertCorrections(draft, aligned);
  })();
  onWarning?.(`kept ${counted} from the model that is replaced; \`learn --list\` shows them`);
}

/** A model whose corrections cannot be read is kept whole, under another name. */
async function readOldModel(
  path: string,
  onWarning?: (message: string) => void,
): Promise<{ corrections: Correction[]; languages: Languages }> {
  try {
    return ModelFile.read(path, (file) => ({
      corrections: listCorrections(file),
      languages: modelLanguages(file),
    }));
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    if (error.reason !== NOT_A_MODEL) {
      const kept = `${path}.replaced-${Date.now()}`;
      await link(await realpath(path), kept).catch(() => copyFile(path, kept));
      onWarning?.(
        `the old model's corrections, if any, cannot be read (${error.reason}), so it is kept as ${kept}`,
      );
    }
    return { corrections: [], languages: {} };
  }
}

function differ(first: Languages, second: Languages): boolean {
  return (["source", "target"] as const).some((side) => {
    const [one, other] = [first[side], second[side]].map((code) => code && primaryLanguage(code));
    return one !== undefined && other !== undefined && one !== other;
  });
}
