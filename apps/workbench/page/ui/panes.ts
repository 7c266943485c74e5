import { button, type Child, element } from "./dom.js";

/** Several panes in one place, with a button for each. */
export class Panes<Name extends string> {
  readonly root: HTMLElement;
  private readonly panes: Map<Name, { tab: HTMLElement; pane: HTMLElement }>;

  constructor(names: readonly Name[]) {
    const partsOf = (name: Name): { tab: HTMLElement; pane: HTMLElement } => ({
      tab: button({ class: "plain" }, () => this.show(name), name),
      pane: element("section", { class: "scrolls pane", "aria-label": name }),
    });
    this.panes = new Map(names.map((name) => [name, partsOf(name)]));
    const parts = [...this.panes.values()];
    this.root = element(
      "div",
      { class: "panes" },
      element("div", { class: "tabs" }, ...parts.map(({ tab }) => tab)),
      ...parts.map(({ pane }) => pane),
    );
    this.show(names[0]);
  }

  fill(name: Name, ...content: Child[]): void {
    this.panes.get(name)?.pane.replaceChildren(...content);
  }

  private show(shown: Name): void {
    for (const [name, { tab, pane }] of this.panes) {
      tab.ariaPressed = String(name === shown);
      pane.hidden = name !== shown;
    }
  }
}
