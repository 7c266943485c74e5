import { type Child, element } from "../ui/dom.js";

/** A part of the page that is drawn again only when what it shows has changed, so that its buttons keep the focus. */
export class Region {
  readonly root: HTMLElement;
  private drawn = "";

  constructor(className: string) {
    this.root = element("div", { class: className });
  }

  show(content: readonly Child[]): void {
    const drawn = content
      .map((child) => (typeof child === "string" ? child : (child as Element).outerHTML))
      .join();
    if (drawn !== this.drawn) this.root.replaceChildren(...content);
    this.drawn = drawn;
  }
}
