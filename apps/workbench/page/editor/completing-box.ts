import type { Language } from "../../src/api-types.js";
import { markLanguage } from "../ui/direction.js";
import { button, element, keepingFocus } from "../ui/dom.js";
import { type Complete, Completer } from "./completer.js";
import { hasUnspacedScript, labelOf, piecesOf } from "./next-word.js";

export interface BoxEvents {
  complete: Complete;
  onInput(text: string): void;
  onConfirm(): void;
  /** The caret has moved, or the grey text has changed. */
  onChange(): void;
}

const MOST_CHOICES = 3;

/**
 * A text box that shows its completion as grey text. A copy of the text lies over the box, unseen but for the grey
 * rest, and gives the box its height. So the grey text is never part of the box's value.
 */
export class CompletingBox {
  readonly root: HTMLElement;
  readonly input: HTMLTextAreaElement;
  /** Buttons for the likeliest next words, for those who have no Tab key. */
  readonly choices: HTMLElement = element("div", { class: "choices" });
  /** It is what the grey text adds. */
  rest = "";
  private readonly copy = element("span");
  private readonly grey = element("span", { class: "grey" });
  private readonly spoken = element("span", { class: "unseen", "aria-live": "polite" });
  private readonly completer: Completer;
  /** It stands for what is on show, so that a button is not replaced under a finger for nothing. */
  private drawing = "";
  private isCompleting = false;
  private isComposing = false;
  /** Where an input method spells words in another script, what it is composing begins no translation. */
  private skipsComposing = false;

  constructor(
    private readonly language: Language,
    private readonly hasLines: boolean,
    private readonly events: BoxEvents,
  ) {
    this.completer = new Completer(events.complete, () => this.draw());
    this.input = element("textarea", {
      rows: 1,
      spellcheck: false,
      autocomplete: "off",
      "aria-autocomplete": "inline",
    });
    const overlay = element(
      "div",
      { class: "overlay", "aria-hidden": true },
      this.copy,
      keepingFocus(this.grey),
      "\u200b",
    );
    this.root = element("div", { class: "completing" }, this.input, overlay, this.spoken);
    const { input } = this;
    input.addEventListener("input", () => {
      events.onInput(input.value);
      this.startCompleting();
    });
    input.addEventListener("keydown", (event) => this.onKey(event));
    input.addEventListener("compositionstart", () => {
      this.isComposing = true;
      this.skipsComposing ||=
        /^(?:zh|ja)\b/i.test(language.code) || hasUnspacedScript(input.value + this.rest);
    });
    input.addEventListener("compositionend", () => {
      this.isComposing = false;
      this.startCompleting();
    });
    input.addEventListener("blur", () => this.stopCompleting());
    for (const type of ["selectionchange", "keyup", "pointerup"])
      input.addEventListener(type, () => this.refresh());
  }

  get failure(): string | undefined {
    return this.completer.failure;
  }

  /** A selected draft stays selected when a better one takes its place, so that typing still replaces it. */
  setText(text: string): void {
    const { input } = this;
    // A box turns every line end into a line feed.
    if (input.value !== text.replace(/\r\n?/g, "\n")) {
      const { selectionStart, selectionEnd, value } = input;
      const hasFocus = document.activeElement === input;
      input.value = text;
      if (hasFocus && selectionEnd - selectionStart === value.length) input.select();
      else if (hasFocus && selectionStart < value.length)
        input.setSelectionRange(selectionStart, selectionStart);
    }
    this.draw();
  }

  startCompleting(): void {
    this.isCompleting = true;
    this.refresh();
  }

  /** A host keeps its work on a source, so asking early makes the first keystroke quick. */
  warmUp(): void {
    this.completer.ask("");
  }

  stopCompleting(): void {
    this.isCompleting = false;
    this.completer.stop();
    this.draw();
  }

  /** Inserts text at the caret as typing would, so that the browser's own undo knows of it. */
  insert(text: string): void {
    const { input } = this;
    // Leaving the box ends a composition, whose letters would otherwise be replaced.
    if (this.isComposing) input.blur();
    input.focus();
    if (document.execCommand("insertText", false, text)) return;
    input.setRangeText(text, input.selectionStart, input.selectionEnd, "end");
    input.dispatchEvent(new Event("input"));
  }

  private get isOffering(): boolean {
    const { selectionStart, value } = this.input;
    return this.isCompleting && selectionStart === value.length && !(this.isComposing && this.skipsComposing);
  }

  private refresh(): void {
    if (this.isOffering) this.completer.ask(this.input.value);
    this.draw();
  }

  private onKey(event: KeyboardEvent): void {
    // Safari ends a composition before the key that ends it comes down.
    if (event.isComposing || event.keyCode === 229) return;
    const { key, shiftKey, altKey } = event;
    const isCommand = event.ctrlKey || event.metaKey;
    const isPlain = !isCommand && !shiftKey && !altKey;
    // Tab must not jump to a button just because the answer is a moment late.
    const isExpected = this.rest !== "" || (this.isOffering && this.completer.isWaiting);
    if (key === "Enter" && isCommand) this.events.onConfirm();
    else if (key === "Enter" && isPlain && (this.rest !== "" || !this.hasLines)) this.take(this.rest);
    else if (key === "Tab" && isPlain && isExpected) this.take(piecesOf(this.rest)[0] ?? "");
    else if (key === "Escape" && isExpected) this.stopCompleting();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  private take(text: string): void {
    if (text !== "") this.insert(text);
  }

  private draw(): void {
    const text = this.input.value;
    const rests = this.isOffering ? this.completer.restsAfter(text) : [];
    const rest = rests[0] ?? "";
    const words = rests.map((other) => piecesOf(other)[0] ?? "").filter((word) => word.trim());
    const labels = words.map((word) => labelOf(text, word));
    const nextWords = words.filter((_, at) => labels.indexOf(labels[at]) === at);
    const drawing = JSON.stringify([text, rest, nextWords]);
    if (drawing !== this.drawing) {
      [this.drawing, this.rest] = [drawing, rest];
      markLanguage(this.root, text + rest, this.language);
      this.copy.textContent = text;
      this.drawGrey(piecesOf(rest));
      this.drawChoices(text, rest === "" ? [] : nextWords.slice(0, MOST_CHOICES));
    }
    this.events.onChange();
  }

  /** A tap on a grey word takes all up to it. */
  private drawGrey(pieces: readonly string[]): void {
    const words = pieces.map((piece, at) => {
      const word = element(
        "span",
        {},
        element("u", {}, piece.trimEnd()),
        piece.slice(piece.trimEnd().length),
      );
      word.addEventListener("click", () => this.take(pieces.slice(0, at + 1).join("")));
      return word;
    });
    this.grey.replaceChildren(...words);
  }

  private drawChoices(text: string, words: readonly string[]): void {
    const labels = words.map((word) => labelOf(text, word));
    const choice = (label: string, taken: string, className: string): HTMLElement =>
      keepingFocus(
        button({ class: className, tabindex: -1 }, () => this.take(taken), element("bdi", {}, label)),
      );
    const all = words.length > 0 && words[0] !== this.rest ? [choice("Take all", this.rest, "all")] : [];
    this.choices.dir = this.root.dir;
    this.choices.replaceChildren(...words.map((word, at) => choice(labels[at], word, "word")), ...all);
    if (this.spoken.textContent !== (labels[0] ?? "")) this.spoken.textContent = labels[0] ?? "";
  }
}
