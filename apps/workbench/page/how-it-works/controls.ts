/** The controls that the steps share. All are built on native inputs, which bring their keys with them. */
import { button, byId, type Child, element } from "../ui/dom.js";
import { LatestTask } from "../ui/tasks.js";

/** Back and Next, with a slider between them. */
export class Stepper {
  private readonly slider: HTMLInputElement;
  private readonly back = button({}, () => this.moveTo(this.position - 1), "← Back");
  private readonly next = button({ class: "primary" }, () => this.moveTo(this.position + 1), "Next →");
  private readonly caption = element("output");

  /** `show` draws a step, and returns its name. */
  constructor(
    id: string,
    label: string,
    private readonly show: (position: number) => string,
  ) {
    this.slider = element("input", { type: "range", min: 0, max: 0, value: 0, "aria-label": label });
    this.slider.addEventListener("input", () => this.moveTo(this.position));
    byId(id).append(this.back, this.next, this.slider, this.caption);
  }

  get position(): number {
    return this.slider.valueAsNumber;
  }

  /** Stays at its position if it still can, unless given another. */
  reset(last: number, position: number = this.position): void {
    this.slider.max = `${last}`;
    this.moveTo(position);
  }

  private moveTo(position: number): void {
    // The slider keeps the value within its range.
    this.slider.valueAsNumber = position;
    // A button that was really disabled would drop the focus.
    this.back.ariaDisabled = `${this.position === 0}`;
    this.next.ariaDisabled = `${this.slider.value === this.slider.max}`;
    this.caption.textContent = this.slider.ariaValueText = this.show(this.position);
  }
}

/** One of a group of which one is chosen. The arrow keys move among them. */
export function choice(
  group: string,
  look: string,
  isChosen: boolean,
  onChoose: () => void,
  ...children: Child[]
): HTMLLabelElement {
  const input = element("input", { type: "radio", name: group, class: "unseen" });
  input.checked = isChosen;
  input.addEventListener("change", onChoose);
  return element("label", { class: `choice ${look}` }, input, ...children);
}

/** Asks the server for one step's data. A refusal is shown in `section`, whose outdated results are dimmed. */
export class StepRequest {
  private readonly task = new LatestTask();

  constructor(private readonly section: HTMLElement) {}

  start(action: (signal: AbortSignal) => Promise<void>, delay = 0): void {
    this.task.start(async (signal) => {
      let refusal = "";
      try {
        await action(signal);
      } catch (error) {
        signal.throwIfAborted();
        refusal = error instanceof Error ? error.message : String(error);
      }
      (this.section.querySelector(".refusal") as HTMLElement).textContent = refusal;
      for (const results of this.section.querySelectorAll<HTMLElement>(":scope > .results"))
        results.inert = refusal !== "";
    }, delay);
  }
}

/** Words of the user's, which keep their own direction inside a formula or a sentence. */
export function words(text: string, side: "source" | "target"): HTMLElement {
  return element("bdi", { class: `${side}-words` }, text);
}

/** One line of working: what is computed, and how. */
export function workingLine(label: string, ...children: Child[]): HTMLElement[] {
  return [element("dt", {}, label), element("dd", {}, ...children)];
}

export function joined(items: readonly Child[][], separator: string): Child[] {
  return items.flatMap((item, index) => (index === 0 ? item : [separator, ...item]));
}
