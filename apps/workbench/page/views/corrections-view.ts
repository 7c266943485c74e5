import type { ListedCorrection } from "../../src/api-types.js";
import type { ExportFormat, Host, Translator } from "../host.js";
import { paragraphIn } from "../ui/direction.js";
import { button, download, element, singleButton } from "../ui/dom.js";
import { count } from "../ui/format.js";
import { attempt, LatestTask, wanted } from "../ui/tasks.js";
import type { View } from "./view.js";

const EXPORT_NAMES: Record<ExportFormat, string> = { tmx: "Export TMX", jsonl: "Export JSON Lines" };
const PLACES: Record<Host["keepsCorrectionsIn"], string> = {
  model: "They are kept in the model.",
  browser: "They are kept in this browser only. Export them to pass them on.",
};
const AT_A_TIME = 100;

/** Lists the corrections, the latest first. A removed one keeps its place, so that it can be put back. */
export class CorrectionsView implements View {
  readonly root: HTMLElement;
  private readonly list = element("div");
  private readonly search = element("input", {
    type: "search",
    placeholder: "Find",
    "aria-label": "Find corrections",
    dir: "auto",
  });
  private readonly tools: HTMLElement;
  private readonly loading = new LatestTask();
  private translator!: Translator;
  private corrections: readonly ListedCorrection[] = [];
  /** Each model has its own list, which lasts until the page is left. */
  private readonly removedOf = new Map<string, Map<number, ListedCorrection>>();
  private limit = AT_A_TIME;
  private changes: Promise<void> = Promise.resolve();

  constructor({ exportFormats, keepsCorrectionsIn }: Host) {
    const save = async (format: ExportFormat): Promise<void> =>
      download(
        `corrections.${this.translator.model.id}.${format}`,
        await this.translator.exportCorrections(format),
      );
    const exports = exportFormats.map((format) =>
      button({}, () => attempt(() => save(format)), EXPORT_NAMES[format]),
    );
    this.tools = element("div", { class: "picks", hidden: true }, this.search, ...exports);
    const heading = element("h2", {}, "Corrections", element("small", {}, PLACES[keepsCorrectionsIn]));
    this.root = element(
      "section",
      { class: "card" },
      element("div", { class: "actions" }, heading, this.tools),
      this.list,
    );
    this.search.addEventListener("input", () => this.draw());
  }

  show(translator: Translator): void {
    this.translator = translator;
    this.list.replaceChildren();
    this.loading.start(async (signal) => {
      this.corrections = await wanted(translator.corrections(signal), signal);
      this.draw();
    });
  }

  private get removed(): Map<number, ListedCorrection> {
    const { id } = this.translator.model;
    if (!this.removedOf.has(id)) this.removedOf.set(id, new Map());
    return this.removedOf.get(id) as Map<number, ListedCorrection>;
  }

  private draw(focused?: number): void {
    const sought = this.search.value.trim().toLowerCase();
    const all = [...this.corrections.filter(({ id }) => !this.removed.has(id)), ...this.removed.values()];
    const found = all
      .filter(({ source, target }) => `${source}\n${target}`.toLowerCase().includes(sought))
      .sort((one, other) => other.id - one.id);
    const more = (): void => {
      this.limit += AT_A_TIME;
      this.draw(found[this.limit - AT_A_TIME].id);
    };
    const absence =
      all.length > 0
        ? "No correction fits."
        : "None yet. Confirm a row of a translation, and the model learns it at once.";
    this.tools.hidden = all.length === 0;
    this.list.replaceChildren(
      found.length === 0
        ? element("p", { class: "empty" }, absence)
        : element("ul", { class: "corrections" }, ...found.slice(0, this.limit).map((one) => this.item(one))),
      ...(found.length > this.limit ? [button({}, more, `Show more of ${count(found.length)}`)] : []),
    );
    this.list.querySelector<HTMLElement>(`[data-id="${focused}"] button`)?.focus({ preventScroll: true });
  }

  private item(correction: ListedCorrection): HTMLElement {
    const { id, source, target, time, context, replacedBy, isPartlyReplaced } = correction;
    const { model } = this.translator;
    const isRemoved = this.removed.has(id);
    const state = isRemoved ? "Removed" : replacedBy && (isPartlyReplaced ? "Partly replaced" : "Replaced");
    const date = new Date(time).toLocaleDateString("en-GB", { dateStyle: "medium" });
    const action = isRemoved ? "Undo" : "Remove";
    const act = (): void => this.change(() => (isRemoved ? this.restore(id) : this.remove(correction)));
    return element(
      "li",
      { "data-id": id, class: state === undefined || isPartlyReplaced ? undefined : "void" },
      paragraphIn(model.source, source),
      paragraphIn(model.target, target),
      element(
        "div",
        { class: "note" },
        ...(state ? [element("span", { class: "label" }, state)] : []),
        [context, date].filter(Boolean).join(" · "),
      ),
      singleButton(
        { "aria-label": `${isRemoved ? "Undo the removal of" : "Remove"} ${target}` },
        act,
        action,
      ),
    );
  }

  /** Changes take turns, and each gives the id of the correction that is then to have the focus. */
  private change(act: () => Promise<number | undefined>): void {
    const { translator } = this;
    this.changes = this.changes.then(() =>
      attempt(async () => {
        if (translator !== this.translator) return;
        const focused = await act();
        const corrections = await translator.corrections();
        if (translator !== this.translator) return;
        this.corrections = corrections;
        this.draw(focused);
      }),
    );
  }

  private async remove(correction: ListedCorrection): Promise<number> {
    const { removed } = this;
    await this.translator.forget(correction.id);
    removed.set(correction.id, correction);
    return correction.id;
  }

  /** The latest correction wins, so any later one of the same text is learnt again after the one that returns. */
  private async restore(id: number): Promise<number | undefined> {
    const { translator, removed } = this;
    const correction = removed.get(id);
    if (correction === undefined) return undefined;
    const later = this.corrections.filter(
      (other) =>
        other.id > id &&
        (correction.replacedBy?.includes(other.id) ||
          (other.source === correction.source && other.context === correction.context)),
    );
    const learnt = await translator.learn(
      [correction, ...later].map(({ source, target, context, count }) => ({
        source,
        target,
        context,
        count,
      })),
    );
    removed.delete(id);
    for (const old of later) if (!learnt.some((one) => one.id === old.id)) await translator.forget(old.id);
    return learnt[0].id;
  }
}
