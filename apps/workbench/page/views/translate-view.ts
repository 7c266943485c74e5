import { Desk } from "../editor/desk.js";
import { watchRefusals } from "../editor/kept-work.js";
import type { Translator } from "../host.js";
import { onRememberedElsewhere } from "../storage.js";
import { element } from "../ui/dom.js";
import type { View } from "./view.js";

const NOT_KEPT =
  "The browser's storage is full or switched off, so your latest work lasts only as long as this page. Save the file before you leave, or close a file to make room.";

/** The editor. Each model has its own open documents. */
export class TranslateView implements View {
  readonly root: HTMLElement;
  private readonly content = element("div");
  private readonly desks = new Map<string, Desk>();
  /** These files were dropped on another view, and wait for this one. */
  private readonly dropped: File[] = [];
  private desk: Desk | undefined;

  constructor() {
    const warning = element("div", { class: "banner caution", role: "alert" });
    this.root = element("div", { class: "editor" }, warning, this.content);
    watchRefusals((isAnyRefused) => {
      if (isAnyRefused !== warning.hasChildNodes()) warning.textContent = isAnyRefused ? NOT_KEPT : "";
    });
    onRememberedElsewhere((names) => {
      for (const desk of this.desks.values()) desk.noteChanges(names);
    });
    this.acceptDrops();
  }

  show(translator: Translator): void {
    const { id } = translator.model;
    const desk = this.desks.get(id) ?? new Desk(translator);
    this.desks.set(id, desk);
    if (desk !== this.desk) this.content.replaceChildren(desk.root);
    this.desk = desk;
    desk.show(translator);
    this.openDropped();
  }

  hide(): void {
    this.desk?.hide();
  }

  private openDropped(): void {
    void this.desk?.open(this.dropped.splice(0));
  }

  /** A file that is dropped anywhere else would replace the page. */
  private acceptDrops(): void {
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      window.addEventListener(type, (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        const isOver = type === "dragover" || (type === "dragleave" && event.relatedTarget !== null);
        this.root.classList.toggle("dropping", isOver);
        if (type !== "drop") return;
        this.dropped.push(...event.dataTransfer.files);
        if (this.root.hidden) location.hash = "translate";
        else this.openDropped();
      });
    }
  }
}
