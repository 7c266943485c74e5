import type { DocumentWorkers } from "../documents/document-workers.js";
import type { ServedModels } from "../models/served-models.js";
import type { WorkQueue } from "../models/work-queue.js";

/** What the routes work with. */
export interface Services {
  models: ServedModels;
  queue: WorkQueue;
  documents: DocumentWorkers;
  needsKey: boolean;
}
