import type { Translator } from "../host.js";

/** One tab of the page. */
export interface View {
  readonly root: HTMLElement;
  /** Called whenever the tab is opened, and when the model changes while it is open. */
  show(translator: Translator): void;
  hide?(): void;
}
