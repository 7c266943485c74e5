import type { ForcedPhrase, ModelSummary, Translation } from "../../src/api-types.js";
import { LONGEST_EXPLAINED_TEXT } from "../../src/http/limits.js";
import * as api from "../api.js";
import { Explanation } from "../explanation/explanation.js";
import { spokenReview } from "../explanation/review-panel.js";
import { markLanguage } from "../ui/direction.js";
import { byId, element, onSubmit } from "../ui/dom.js";
import { count } from "../ui/format.js";
import { attempt, LatestTask, TYPING_PAUSE } from "../ui/tasks.js";
import { FileDrop } from "./file-drop.js";
import type { View } from "./view.js";

/** The text, and its translation, which can be edited and saved as a correction. */
export class TranslateView implements View {
  private readonly source = byId<HTMLTextAreaElement>("source");
  private readonly target = byId<HTMLTextAreaElement>("target");
  private readonly save = byId<HTMLButtonElement>("save");
  private readonly translating = new LatestTask();
  private readonly explanation = new Explanation({
    onChoose: (translation) =>
      this.showTranslation(translation.translation, unknownWords(translation), spokenReview(translation)),
    onPicks: (picks, changed) => this.translate(picks, changed),
  });
  private model!: ModelSummary;
  private picks: readonly ForcedPhrase[] = [];
  /** What the model says without help; anything else in the box is a correction. */
  private unaided = "";
  private isEdited = false;

  constructor() {
    new FileDrop(() => this.model);
    const form = byId<HTMLFormElement>("correction-form");
    this.source.addEventListener("input", () => {
      byId("saved").textContent = this.source.value.trim() === "" ? "" : "Edit it to teach the model.";
      // The translation on show belongs to the earlier text.
      this.save.disabled = true;
      this.translate([], undefined, TYPING_PAUSE);
    });
    this.target.addEventListener("input", () => {
      this.translating.cancel();
      this.isEdited = true;
      this.targetChanged();
    });
    this.target.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
      if (key === "Enter" && (ctrlKey || metaKey)) this.save.click();
    });
    onSubmit(form, () => attempt(() => this.saveCorrection()));
  }

  show(model: ModelSummary): void {
    const isSameModel = model === this.model;
    this.model = model;
    byId("source-label").textContent = model.source.name;
    byId("target-label").textContent = model.target.name;
    // A correction may have been removed meanwhile, but an unsaved one must not be lost.
    if (!isSameModel || !this.isEdited) this.translate(isSameModel ? this.picks : []);
    if (document.activeElement === document.body) this.source.focus();
  }

  private translate(picks: readonly ForcedPhrase[], changed?: ForcedPhrase, delay = 0): void {
    const { model } = this;
    const text = this.source.value;
    markLanguage(this.source, text, model.source);
    this.picks = picks;
    this.translating.start(async (signal) => {
      const isBlank = text.trim() === "";
      if (isBlank || text.length > LONGEST_EXPLAINED_TEXT) {
        this.unaided = isBlank ? "" : await api.translate(model, text, signal);
        this.explanation.hide();
        const limit = `Only texts of up to ${count(LONGEST_EXPLAINED_TEXT)} characters are explained.`;
        this.showTranslation(this.unaided, isBlank ? [] : [limit]);
      } else {
        const translations = await api.explain(model.id, text, picks, signal);
        if (picks.length === 0) this.unaided = translations[0].translation;
        this.explanation.show({ model, translations, picks }, changed);
      }
      byId("welcome").hidden = !isBlank;
    }, delay);
  }

  private showTranslation(text: string, remarks: readonly (Node | string)[], review = ""): void {
    this.target.value = text;
    this.isEdited = false;
    byId("announcement").textContent = `${text} ${review}`.trim();
    byId("source-note").replaceChildren(...remarks);
    this.targetChanged();
  }

  private targetChanged(): void {
    const text = this.target.value;
    markLanguage(this.target, text, this.model.target);
    this.save.disabled = text === this.unaided || text.trim() === "" || this.source.value.trim() === "";
  }

  private async saveCorrection(): Promise<void> {
    this.target.focus();
    this.save.disabled = true;
    let warning: string | undefined;
    try {
      const saved = await api.learn(this.model.id, { source: this.source.value, target: this.target.value });
      warning = saved.find((correction) => correction.warning)?.warning;
    } catch (error) {
      this.targetChanged();
      throw error;
    }
    byId("saved").textContent = warning ? `Saved, but ${warning}.` : "Saved. The model has learnt it.";
    this.translate([]);
  }
}

function unknownWords({ phrases, sourceWords }: Translation): (Node | string)[] {
  const unknown = phrases.flatMap((phrase) =>
    phrase.unknown ? sourceWords.slice(...phrase.sourceSpan) : [],
  );
  const marks = [...new Set(unknown)].map((word) => element("bdi", { class: "unknown" }, word));
  return marks.flatMap((mark, index) => [index === 0 ? "Unknown, and copied: " : ", ", mark]);
}
