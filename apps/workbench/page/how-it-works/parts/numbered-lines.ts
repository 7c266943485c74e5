import { element } from "../../ui/dom.js";
import { AS_TYPED } from "./controls.js";

/** Text of more lines is refused anyway, and drawing them all could stall the page. */
const MOST_NUMBERED = 500;

/** A text box whose lines are numbered and striped, so that a long line can wrap and still be seen as one. */
export class NumberedLines {
  readonly root: HTMLElement;
  private readonly box: HTMLTextAreaElement;
  private readonly copy = element("span", { "aria-hidden": true });

  constructor(name: string, onInput: (text: string) => void) {
    this.box = element("textarea", { name, rows: 1, ...AS_TYPED });
    this.box.addEventListener("input", () => {
      this.draw();
      onInput(this.box.value);
    });
    this.root = element("span", { class: "numbered" }, this.copy, this.box);
  }

  load(text: string): void {
    if (text !== this.box.value) this.box.value = text;
    this.draw();
  }

  /** Marks one line, counted from 1, or none. */
  blame(line: number | undefined): void {
    for (const [index, copy] of [...this.copy.children].entries())
      copy.classList.toggle("faulty", index + 1 === line);
  }

  private draw(): void {
    const lines = this.box.value.split("\n");
    const rest = lines.splice(MOST_NUMBERED);
    if (rest.length > 0) lines.push(rest.join("\n"));
    this.copy.replaceChildren(...lines.map((line) => element("span", { class: "line" }, line)));
  }
}
