import type { ForcedPhrase, ModelSummary, Translation } from "../../src/api-types.js";
import { markLanguage } from "../ui/direction.js";
import { button, byId, element } from "../ui/dom.js";
import { fixed } from "../ui/format.js";
import { alignmentGrid } from "./alignment-grid.js";
import { AlternativesPanel } from "./alternatives-panel.js";
import { featureShares } from "./feature-shares.js";
import { lightTogether } from "./highlight.js";
import { PhraseRows } from "./phrase-rows.js";
import { reviewFacts } from "./review-panel.js";

export interface Explained {
  model: ModelSummary;
  /** Best first. */
  translations: readonly Translation[];
  picks: readonly ForcedPhrase[];
}

export interface ExplanationEvents {
  /** Another translation of the n-best list is on show. */
  onChoose(translation: Translation): void;
  /** The user fixed or released the translation of the phrase at `changed`. */
  onPicks(picks: ForcedPhrase[], changed: ForcedPhrase): void;
}

/** All that is shown below the text: confidence and match, phrases, their alternatives, links, scores and the n-best list. */
export class Explanation {
  private readonly root = byId("explanation");
  private readonly rows = new PhraseRows((phrase) => this.open(phrase === this.opened ? undefined : phrase));
  private readonly alternatives = new AlternativesPanel();
  private explained!: Explained;
  private shown!: Translation;
  private opened: number | undefined;

  constructor(private readonly events: ExplanationEvents) {
    lightTogether(this.root);
    this.root.addEventListener("keydown", ({ key }) => {
      if (key !== "Escape" || this.opened === undefined) return;
      this.rows.focus(this.opened);
      this.open(undefined);
    });
  }

  /** The keyboard focus goes to the phrase at `changed`, since the control that had it is replaced. */
  show(explained: Explained, changed?: ForcedPhrase): void {
    this.explained = explained;
    this.root.hidden = false;
    this.listTranslations();
    this.listPicks();
    this.choose(0);
    if (changed !== undefined)
      this.rows.focus(
        this.shown.phrases.findIndex(({ sourceSpan }) => overlaps(sourceSpan, changed.sourceSpan)),
      );
  }

  hide(): void {
    this.alternatives.close();
    this.root.hidden = true;
  }

  private choose(rank: number): void {
    const { model, translations } = this.explained;
    this.shown = translations[rank];
    this.rows.show(this.shown, model);
    this.open(undefined);
    byId("review").replaceChildren(...reviewFacts(this.shown, model));
    byId("score").textContent = fixed(this.shown.score);
    byId("features").replaceChildren(featureShares(this.shown.features, model.weights));
    for (const [index, item] of byId("nbest").querySelectorAll("button").entries())
      item.ariaCurrent = String(index === rank);
    this.events.onChoose(this.shown);
  }

  private open(index: number | undefined): void {
    this.opened = index;
    this.rows.markOpen(index);
    byId("grid").replaceChildren(alignmentGrid(this.shown, index ?? 0));
    if (index === undefined) {
      this.alternatives.close();
      return;
    }
    const phrase = this.shown.phrases[index];
    this.alternatives.open(this.explained.model, phrase, (target) => {
      const pick = { sourceSpan: phrase.sourceSpan, target };
      const others = this.explained.picks.filter(({ sourceSpan }) => !overlaps(sourceSpan, pick.sourceSpan));
      this.events.onPicks([...others, pick], pick);
    });
  }

  private listTranslations(): void {
    const items = this.explained.translations.map(({ translation, score }, rank) => {
      const text = element("span", {}, translation);
      markLanguage(text, translation, this.explained.model.target);
      const figure = element("span", { class: "number note" }, fixed(score));
      return element(
        "li",
        {},
        button({ class: "plain" }, () => this.choose(rank), text, figure),
      );
    });
    byId("nbest").replaceChildren(...items);
  }

  private listPicks(): void {
    const { picks, translations } = this.explained;
    const chips = picks.map((pick) => {
      const source = translations[0].sourceWords.slice(...pick.sourceSpan).join(" ");
      const release = (): void =>
        this.events.onPicks(
          picks.filter((other) => other !== pick),
          pick,
        );
      const label = [element("bdi", {}, source), " → ", element("bdi", {}, pick.target), " ×"];
      return button({ "aria-label": `Release ${source} from ${pick.target}` }, release, ...label);
    });
    byId("picks").replaceChildren(...chips);
  }
}

function overlaps(first: readonly number[], second: readonly number[]): boolean {
  return first[0] < second[1] && second[0] < first[1];
}
