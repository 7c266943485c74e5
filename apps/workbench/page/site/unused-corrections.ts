import type { ModelSummary } from "../../src/api-types.js";
import { asJsonLines } from "../../src/correction-files.js";
import { button, download } from "../ui/dom.js";
import type { SiteStatus } from "./site-status.js";
import { fitsLanguages, withStorage } from "./site-storage.js";

/** Corrections stay within reach when the site has lost its model, or has one for other languages. */
export async function offerUnusedCorrections(
  model: ModelSummary | undefined,
  status: SiteStatus,
): Promise<void> {
  const stored = await withStorage((storage) => storage.getAll("corrections")).catch(() => []);
  const unused = stored.filter(({ languages }) => model === undefined || !fitsLanguages(languages, model));
  if (unused.length === 0) return status.clear("unused");
  const buttons = [...new Set(unused.map(({ languages }) => languages.join("-")))].map((name) => {
    const own = unused.filter(({ languages }) => languages.join("-") === name);
    const save = (): void => download(`corrections.${name}.jsonl`, new Blob([asJsonLines(own)]));
    return button({}, save, `Download ${name} (${own.length})`);
  });
  status.tell("unused", "This browser keeps corrections that no model here is using.", ...buttons);
}
