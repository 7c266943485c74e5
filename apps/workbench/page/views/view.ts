import type { ModelSummary } from "../../src/api-types.js";

/** One tab of the page. */
export interface View {
  /** Called whenever the tab is opened, and when the model changes while it is open. */
  show(model: ModelSummary): void;
}
