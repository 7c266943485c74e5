/** All that shows one phrase pair has the same `data-phrase` and hue, and lights up together. */

const HUES: readonly number[] = [185, 75, 300, 140, 20, 245];

export function belongTo<Part extends HTMLElement>(phrase: number, part: Part): Part {
  part.dataset.phrase = String(phrase);
  part.style.setProperty("--hue", String(HUES[phrase % HUES.length]));
  return part;
}

export function lightTogether(root: HTMLElement): void {
  const light = (target: EventTarget | null): void => {
    const part = target instanceof Element ? target.closest<HTMLElement>("[data-phrase]") : null;
    for (const other of root.querySelectorAll<HTMLElement>("[data-phrase]"))
      other.classList.toggle("lit", other.dataset.phrase === part?.dataset.phrase);
  };
  root.addEventListener("pointerover", (event) => light(event.target));
  root.addEventListener("pointerleave", () => light(document.activeElement));
  root.addEventListener("focusin", (event) => light(event.target));
  root.addEventListener("focusout", () => light(null));
}
