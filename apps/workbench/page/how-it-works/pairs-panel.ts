import { TEXTBOOK_LIMITS } from "@phrasemill/pipeline/textbook";
import { button, type Child, element } from "../ui/dom.js";
import { field, refusalLine, refuse } from "./parts/controls.js";
import { NumberedLines } from "./parts/numbered-lines.js";
import { counted, words } from "./parts/words.js";
import { type Address, fragmentOf } from "./work/address.js";
import { EXAMPLES } from "./work/examples.js";
import type { Notebook } from "./work/notebook.js";
import type { Sheet } from "./work/shelf.js";
import { LineError, wholePairs } from "./work/typed-text.js";
import type { Change, Work } from "./work/work.js";

const { pairs: MOST_PAIRS, words: MOST_WORDS, differentWords: MOST_DIFFERENT } = TEXTBOOK_LIMITS;
const LIMITS = `Up to ${MOST_PAIRS} pairs, ${MOST_WORDS} words a sentence and ${MOST_DIFFERENT} different words a side. Words are split at spaces, so capitals and full stops count.`;

/** The pairs, and all that can be opened in their place: examples, the student's sheets and a link to share. */
export class PairsPanel {
  readonly root: HTMLElement;
  private readonly refusal = refusalLine();
  private readonly pairs: NumberedLines;
  private readonly notice = element("p", { class: "notice", role: "status" });
  private readonly examples = element("ul", { class: "chips examples" });
  private readonly sheets = element("ul", { class: "sheets" });
  private readonly keeping = element("p", { class: "note keeping", role: "status" });
  private readonly shared = element("div", { class: "shared", role: "status" });

  /** `reopen` shows what the notebook has open. */
  constructor(
    private readonly notebook: Notebook,
    change: Change,
    private readonly reopen: () => void,
  ) {
    this.pairs = new NumberedLines("pairs", (pairs) => change({ pairs }));
    window.addEventListener("storage", () => this.list());
    this.root = element(
      "section",
      { class: "card corpus", "aria-label": "Pairs" },
      element("h2", {}, "A translator from scratch"),
      element("p", {}, "All that it knows is these sentences. Change them, and every step follows."),
      this.notice,
      field("Pairs, as source ||| target", this.pairs.root, "stacked"),
      this.refusal,
      element("p", { class: "note" }, LIMITS),
      button({ class: "share" }, () => void this.share(), "Copy a link to this lesson"),
      this.shared,
      element("h3", {}, "Examples"),
      this.examples,
      element("h3", {}, "Your work"),
      this.sheets,
      this.keeping,
    );
  }

  /** `refusal` says why something else was not opened. */
  load({ pairs }: Work, refusal?: string): void {
    this.pairs.load(pairs);
    this.list();
    const isShared = this.notebook.current.address.kind === "lesson";
    this.notice.textContent =
      refusal ?? (isShared ? "This is a shared lesson. A change makes a copy of your own." : "");
    this.notice.classList.toggle("alarming", refusal !== undefined);
  }

  /** Says why the pairs cannot be used, or without an error that they can. */
  judge(error?: unknown): void {
    refuse(this.refusal, error);
    this.pairs.blame(error instanceof LineError ? error.line : undefined);
  }

  changed(): void {
    this.notice.textContent = "";
    this.list();
  }

  private list(): void {
    const { shelf } = this.notebook;
    const hadFocus = this.root.querySelector("a:focus")?.getAttribute("href");
    this.examples.replaceChildren(
      ...Array.from(EXAMPLES, ([name, example]) =>
        element("li", {}, this.link({ kind: "example", name }, example.name)),
      ),
    );
    this.sheets.replaceChildren(...shelf.sheets().map((sheet) => this.row(sheet)));
    this.keeping.textContent = shelf.hasUnsaved
      ? "This browser cannot keep your changes. Copy a link before you leave."
      : "What you change is kept here, in this browser, and sent nowhere.";
    this.keeping.classList.toggle("alarming", shelf.hasUnsaved);
    this.shared.replaceChildren();
    for (const link of this.root.querySelectorAll("a"))
      if (link.getAttribute("href") === hadFocus) link.focus();
  }

  private link(address: Address, ...children: Child[]): HTMLElement {
    return element(
      "a",
      { href: fragmentOf(address), "aria-current": this.notebook.isOpen(address) },
      ...children,
    );
  }

  private row(sheet: Sheet): HTMLElement {
    const pairs = wholePairs(sheet.work.pairs);
    const title =
      pairs
        .slice(0, 4)
        .map(({ source }) => source.join(" "))
        .join(" · ") || "No pairs yet";
    return element(
      "li",
      {},
      this.link(
        { kind: "work", name: sheet.id },
        words(title, "source"),
        element("small", {}, counted(pairs.length, "pair")),
      ),
      button({ "aria-label": `Remove ${title}`, title: "Remove" }, () => this.remove(sheet), "×"),
    );
  }

  private remove({ id, work }: Sheet): void {
    this.notebook.remove(id);
    this.reopen();
    const restore = (): void => {
      location.hash = fragmentOf({ kind: "work", name: this.notebook.shelf.save(work, id) });
    };
    const undo = button({}, restore, "Undo");
    this.sheets.append(
      element("li", { class: "removed" }, element("span", { class: "note" }, "Removed."), undo),
    );
    undo.focus();
  }

  private async share(): Promise<void> {
    const tell = (text: string): HTMLElement => element("p", { class: "note" }, text);
    try {
      const link = await this.notebook.sharedLink();
      const box = element("input", { readonly: "", value: link, "aria-label": "Link to this lesson" });
      // A page without HTTPS has no clipboard.
      const isCopied = await navigator.clipboard?.writeText(link).then(
        () => true,
        () => false,
      );
      this.shared.replaceChildren(
        box,
        tell(
          `${isCopied ? "Copied." : "Copy this link."} It holds your pairs, links and sentences as they are now.`,
        ),
      );
      box.select();
    } catch (error) {
      this.shared.replaceChildren(tell((error as Error).message));
    }
  }
}
