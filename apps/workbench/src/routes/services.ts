import type { ServedModels } from "../served-models.js";
import type { WorkQueue } from "../work-queue.js";

/** What the routes work with. */
export interface Services {
  models: ServedModels;
  queue: WorkQueue;
  needsKey: boolean;
}
