import { WorkerCalls } from "@phrasemill/browser";
import type { ModelSummary } from "../../src/api-types.js";
import type { SiteModel } from "../../src/site/description.js";
import type { Translator } from "../host.js";
import type * as tasks from "./tasks.js";
import { TRANSLATOR_SCRIPT } from "./trusted-scripts.js";

type SiteWorker = WorkerCalls<typeof tasks>;

export interface OpenModel {
  model: SiteModel;
  worker: SiteWorker;
  translator: Translator;
}

export function startWorker(): SiteWorker {
  const worker: SiteWorker = new WorkerCalls(new Worker(TRANSLATOR_SCRIPT, { type: "module" }));
  // A fault shows in the call to `open`.
  worker.call("prepare").catch(() => undefined);
  return worker;
}

/** The worker is looked up at each call, so that what the page began with an old model goes on with the new one. */
export function siteTranslator(
  model: ModelSummary,
  worker: () => SiteWorker,
  onLearnt: () => void,
): Translator {
  return {
    model,
    rows: (original) => worker().call("rows", original),
    save: (original, rows) => worker().call("save", original, rows),
    drafts: (messages) => worker().call("drafts", messages),
    complete: (message, prefix, count) => worker().call("complete", message, prefix, count),
    explain: (message, count, forced) => worker().call("explain", message, count, forced),
    check: (message, translation) => worker().call("check", message, translation),
    learn: (pairs) => worker().call("learn", pairs).finally(onLearnt),
    forget: (id) => worker().call("forget", id).finally(onLearnt),
    corrections: () => worker().call("corrections"),
    exportCorrections: (format) => worker().call("exportCorrections", format),
    phrases: (text) => worker().call("phrases", text),
    examples: (pair, limit) => worker().call("examples", pair, limit),
    sentences: (query, offset, limit) => worker().call("sentences", query, offset, limit),
  };
}
