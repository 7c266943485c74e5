/** The controls that the steps share. All are built on native inputs, which bring their keys with them. */
import { directionOf } from "../../ui/direction.js";
import { button, type Child, element } from "../../ui/dom.js";
import { isolated } from "./words.js";

/** A keyboard's help would turn the student's words into others. */
export const AS_TYPED = {
  spellcheck: false,
  autocapitalize: "off",
  autocorrect: "off",
  autocomplete: "off",
} as const;

/** Pixels. With less room than this below a stepper, a step's result would be out of sight. */
const ROOM_FOR_RESULT = 420;

/** Back and Next, with a slider between them. It stays at the top of the screen while its results are scrolled. */
export class Stepper {
  readonly root: HTMLElement;
  private readonly slider: HTMLInputElement;
  private readonly back = button({}, () => this.step(this.position - 1), "← Back");
  private readonly next = button({ class: "primary" }, () => this.step(this.position + 1), "Next →");
  private readonly caption = element("output");

  /** `show` draws a step, and returns its name. */
  constructor(
    label: string,
    private readonly show: (position: number) => string,
  ) {
    this.slider = element("input", { type: "range", min: 0, max: 0, value: 0, "aria-label": label });
    this.slider.addEventListener("input", () => this.moveTo(this.position));
    this.slider.addEventListener("change", () => this.bringResultIntoView());
    this.root = element("div", { class: "stepper" }, this.back, this.next, this.slider, this.caption);
  }

  get position(): number {
    return this.slider.valueAsNumber;
  }

  /** Stays at its position if it still can, unless given another. */
  reset(last: number, position: number = this.position): void {
    this.slider.max = `${last}`;
    this.moveTo(position);
  }

  private step(position: number): void {
    this.moveTo(position);
    this.bringResultIntoView();
  }

  private moveTo(position: number): void {
    // The slider keeps the value within its range.
    this.slider.valueAsNumber = position;
    // A button that was really disabled would drop the focus.
    this.back.ariaDisabled = `${this.position === 0}`;
    this.next.ariaDisabled = `${this.slider.value === this.slider.max}`;
    this.caption.textContent = this.slider.ariaValueText = this.show(this.position);
  }

  private bringResultIntoView(): void {
    const { top, bottom } = this.root.getBoundingClientRect();
    const results = this.root.parentElement as HTMLElement;
    const isScrolledPast = results.getBoundingClientRect().top < top - 1;
    if (innerHeight - bottom < ROOM_FOR_RESULT || isScrolledPast) results.scrollIntoView();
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

export function checkbox(onChange: (isChecked: boolean) => void): HTMLInputElement {
  const input = element("input", { type: "checkbox" });
  input.addEventListener("change", () => onChange(input.checked));
  return input;
}

/** A box for one sentence, which grows so that all of it can be read. */
export function sentenceBox(name: string, onInput: (text: string) => void): HTMLTextAreaElement {
  const box = element("textarea", { name, rows: 1, enterkeyhint: "done", ...AS_TYPED });
  box.addEventListener("input", () => {
    box.dir = directionOf(box.value);
    onInput(box.value);
  });
  box.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.isComposing) event.preventDefault();
  });
  return box;
}

/** A control with its name before it. */
export function field(name: string, control: HTMLElement, look = ""): HTMLLabelElement {
  return element("label", { class: `field ${look}` }, element("span", {}, name), control);
}

export function pairOption(source: readonly string[], index: number, remark = ""): HTMLOptionElement {
  return element("option", { value: index }, `Pair ${index + 1}${remark}: ${isolated(source.join(" "))}`);
}

export function heading(level: "h2" | "h3", title: Child, remark: Child): HTMLElement {
  return element(level, {}, title, " ", element("small", {}, remark));
}

export function stepCard(
  number: number,
  look: string,
  title: string,
  remark: string,
  ...children: Child[]
): HTMLElement {
  const head = heading("h2", title, remark);
  head.dataset.number = `${number}`;
  return element("section", { class: `card step ${look}`, "aria-label": title }, head, ...children);
}

export function refusalLine(): HTMLElement {
  return element("p", { class: "refusal", role: "alert" });
}

/** A screen reader would say the same refusal again at each key. */
export function refuse(line: HTMLElement, error?: unknown): void {
  const text = error === undefined ? "" : error instanceof Error ? error.message : String(error);
  if (line.textContent !== text) line.textContent = text;
}
