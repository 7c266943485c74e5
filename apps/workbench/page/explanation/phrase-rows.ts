import type { ModelSummary, TranslatedPhrase, Translation } from "../../src/api-types.js";
import { markLanguage } from "../ui/direction.js";
import { button, type Child, classes, element } from "../ui/dom.js";
import { belongTo } from "./highlight.js";
import { flagOf, type Side } from "./word-flags.js";

const ORIGIN_TAGS: Record<TranslatedPhrase["origin"], string | undefined> = {
  table: undefined,
  correction: "learnt",
  glossary: "glossary",
  forced: "picked",
};

/** The sentence and its translation as two rows of phrases. Each row is one stop for the Tab key. */
export class PhraseRows {
  readonly rows: Record<Side, HTMLElement> = {
    source: element("div", {
      class: "phrases source-phrases",
      role: "toolbar",
      "aria-label": "Source phrases",
    }),
    target: element("div", {
      class: "phrases target-phrases",
      role: "toolbar",
      "aria-label": "Target phrases",
    }),
  };
  private lastSide: Side = "target";

  constructor(private readonly onOpen: (phrase: number) => void) {
    for (const side of ["source", "target"] as const) {
      this.rows[side].addEventListener("keydown", (event) => this.moveFocus(side, event));
      this.rows[side].addEventListener("focusin", (event) => {
        this.lastSide = side;
        for (const chip of this.chips(side)) chip.tabIndex = chip === event.target ? 0 : -1;
      });
    }
  }

  show(translation: Translation, model: ModelSummary): void {
    for (const side of ["source", "target"] as const) {
      const words = translation[`${side}Words`];
      const chips = [...translation.phrases.entries()]
        .sort(([, first], [, second]) => first[`${side}Span`][0] - second[`${side}Span`][0])
        .map(([index, phrase], position) => {
          const { content, description } = flaggedSpan(translation, side, phrase[`${side}Span`]);
          const origin = side === "target" ? ORIGIN_TAGS[phrase.origin] : undefined;
          const tag = origin === undefined ? [] : [element("small", {}, origin)];
          const attributes = {
            class: classes("phrase", phrase.unknown && "unknown"),
            title: titleOf(phrase),
            tabindex: position === 0 ? 0 : -1,
            "aria-description": description,
          };
          return belongTo(
            index,
            button(attributes, () => this.onOpen(index), ...content, ...tag),
          );
        });
      markLanguage(this.rows[side], words.join(" "), model[side]);
      this.rows[side].replaceChildren(...chips);
    }
  }

  markOpen(phrase: number | undefined): void {
    for (const chip of [...this.chips("source"), ...this.chips("target")])
      chip.setAttribute("aria-expanded", String(chip.dataset.phrase === String(phrase)));
  }

  focus(phrase: number, side: Side = this.lastSide): void {
    this.chips(side)
      .find((chip) => chip.dataset.phrase === String(phrase))
      ?.focus();
  }

  private chips(side: Side): HTMLElement[] {
    return [...this.rows[side].children] as HTMLElement[];
  }

  private moveFocus(side: Side, event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const chips = this.chips(side);
    const position = chips.indexOf(event.target as HTMLElement);
    const right = this.rows[side].dir === "rtl" ? -1 : 1;
    const phrase = Number(chips[position].dataset.phrase);
    const moves: Record<string, (() => void) | undefined> = {
      ArrowRight: () => chips[position + right]?.focus(),
      ArrowLeft: () => chips[position - right]?.focus(),
      Home: () => chips[0].focus(),
      End: () => chips.at(-1)?.focus(),
      ArrowUp: () => this.focus(phrase, "source"),
      ArrowDown: () => this.focus(phrase, "target"),
    };
    const move = moves[event.key];
    if (move === undefined) return;
    event.preventDefault();
    move();
  }
}

function titleOf({ unknown, units }: TranslatedPhrase): string | undefined {
  if (unknown) return "Unknown word: copied, or respelt as a name";
  return (
    units &&
    `In units below the word:\n${units.map(({ source, target }) => `${source} → ${target}`).join("\n")}`
  );
}

/** A phrase's words, with the omitted or doubtful ones marked, and the same in words. */
function flaggedSpan(
  translation: Translation,
  side: Side,
  [start, end]: readonly [number, number],
): { content: Child[]; description: string | undefined } {
  const remarks: string[] = [];
  const content = translation[`${side}Words`].slice(start, end).flatMap((word, index) => {
    const flag = flagOf(translation, side, start + index);
    if (flag !== undefined) remarks.push(`${word}: ${flag.title}`);
    return [index === 0 ? "" : " ", flag === undefined ? word : element("span", { ...flag }, word)];
  });
  return { content: start === end ? ["∅"] : content, description: remarks.join("; ") || undefined };
}
