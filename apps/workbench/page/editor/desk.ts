import type { Translator } from "../host.js";
import { recall, remember, scoped } from "../storage.js";
import { button, element, singleButton } from "../ui/dom.js";
import { counted } from "../ui/format.js";
import { clearProblem, showProblem } from "../ui/tasks.js";
import { dropFile, keepFile, keptFiles } from "./kept-files.js";
import { KeptWork } from "./kept-work.js";
import { SheetView } from "./sheet-view.js";
import { Worksheet } from "./worksheet.js";

/** The name of the pasted text. */
const TEXT = "";

/** The documents that are open for one model: the pasted text and any files. */
export class Desk {
  readonly root: HTMLElement;
  private readonly tabs = element("div", { role: "group", "aria-label": "Documents" });
  private readonly hint = element("span", { class: "note", role: "status" });
  private readonly content = element("div");
  private readonly picker = element("input", { type: "file", multiple: true, hidden: true });
  private readonly views = new Map<string, SheetView>();
  /** These files are being read, and have no rows yet. */
  private readonly opening = new Set<File>();
  /** A document is read when it is first shown. */
  private readonly started = new WeakSet<SheetView>();
  private readonly restored: Promise<void>;
  private current: SheetView | undefined;
  private isShown = false;

  constructor(private translator: Translator) {
    const { id } = translator.model;
    const opener = button({ class: "open-file" }, () => this.picker.click(), "Open a file");
    this.root = element(
      "div",
      {},
      element("div", { class: "documents" }, this.tabs, opener, this.hint),
      this.picker,
      this.content,
    );
    this.picker.addEventListener("change", () => {
      void this.open([...(this.picker.files ?? [])]);
      // The same file can then be chosen again.
      this.picker.value = "";
    });
    this.add(TEXT, new KeptWork(id, TEXT).get("text") ?? "");
    const last = recall("localStorage", scoped(id, "open", "document")) ?? TEXT;
    if (last === TEXT) this.choose(TEXT);
    this.restored = keptFiles(id).then((files) => {
      for (const file of files) this.add(file.name, file);
      if (this.current === undefined) this.choose(this.views.has(last) ? last : TEXT);
      this.drawTabs();
    });
  }

  show(translator: Translator): void {
    this.translator = translator;
    for (const { sheet } of this.views.values()) sheet.translator = translator;
    this.isShown = true;
    this.showCurrent();
  }

  hide(): void {
    this.isShown = false;
    this.current?.sheet.drafter.pause();
  }

  /** Another tab has changed the stored values of these names. */
  noteChanges(names: readonly string[]): void {
    for (const view of this.views.values())
      if (names.some((name) => name.startsWith(view.sheet.kept.prefix) && !name.endsWith(" place")))
        view.reload();
  }

  /** A file takes the place of an open one of the same name, and takes over its work, but only if it can be read. */
  async open(files: readonly File[]): Promise<void> {
    if (files.length > 0) clearProblem();
    await this.restored;
    for (const chosen of files) {
      this.opening.add(chosen);
      this.drawTabs();
      try {
        const opened = await this.translator.rows(chosen, new AbortController().signal);
        // The file on the disk may change or vanish before it is saved.
        const file = new File([await chosen.arrayBuffer()], chosen.name);
        await keepFile(this.translator.model.id, file);
        const view = this.views.get(file.name) ?? this.add(file.name, file);
        view.sheet.read(file, 0, opened);
        this.started.add(view);
        this.choose(file.name);
      } catch (error) {
        showProblem(error);
      }
      this.opening.delete(chosen);
      this.drawTabs();
    }
  }

  private add(name: string, original: string | File): SheetView {
    const view = new SheetView(new Worksheet(this.translator, name, original));
    this.views.set(name, view);
    return view;
  }

  private choose(name: string): void {
    this.current?.sheet.drafter.pause();
    this.current = this.views.get(name);
    remember("localStorage", scoped(this.translator.model.id, "open", "document"), name);
    this.content.replaceChildren(this.current?.root ?? "");
    this.drawTabs();
    this.showCurrent();
  }

  private showCurrent(): void {
    const { current } = this;
    if (current === undefined || !this.isShown) return;
    if (!this.started.has(current)) current.sheet.read();
    this.started.add(current);
    current.show();
    if (current.source?.value === "" && document.activeElement === document.body) current.source.focus();
  }

  private close({ sheet }: SheetView): void {
    const changed = sheet.opened ? sheet.rows.filter(({ work }) => work).length : sheet.kept.all().length;
    const atRisk = (sheet.hasUnsavedWork ? changed : 0) + sheet.setAside.length;
    const question = `Close ${sheet.name}? Your work on ${counted(atRisk, "row")} is in no saved file.`;
    if (atRisk > 0 && !confirm(question)) return;
    sheet.kept.clear();
    void dropFile(this.translator.model.id, sheet.name);
    this.views.delete(sheet.name);
    if (this.current?.sheet === sheet) this.choose(TEXT);
    this.drawTabs();
    this.tabs.querySelector("button")?.focus();
  }

  private drawTabs(): void {
    const hadFocus = this.tabs.contains(document.activeElement);
    const tabs = Array.from(this.views, ([name, view]) =>
      element(
        "span",
        { class: "document" },
        button(
          { class: "plain", "aria-current": view === this.current, title: name || undefined },
          () => this.choose(name),
          name || "Text",
        ),
        ...(name === TEXT
          ? []
          : [
              singleButton(
                { class: "plain close", "aria-label": `Close ${name}` },
                () => this.close(view),
                "×",
              ),
            ]),
      ),
    );
    const names = Array.from(this.opening, ({ name }) => name).join(", ");
    this.hint.textContent =
      names === "" ? "or drop a document, subtitles or a catalogue anywhere" : `Opening ${names}…`;
    this.hint.classList.toggle("drop-hint", names === "");
    this.tabs.replaceChildren(...tabs);
    if (hadFocus) this.tabs.querySelector<HTMLElement>('[aria-current="true"]')?.focus();
  }
}
