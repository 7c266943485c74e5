import type { Draft, ForcedPhrase, Message, Translation } from "../../src/api-types.js";
import { LONGEST_EXPLAINED_TEXT } from "../../src/http/limits.js";
import type { Translator } from "../host.js";
import { markLanguage } from "../ui/direction.js";
import { button, element } from "../ui/dom.js";
import { count, fixed } from "../ui/format.js";
import { pageWording } from "../ui/messages.js";
import { Panes } from "../ui/panes.js";
import { LatestTask, wanted } from "../ui/tasks.js";
import { alignmentGrid } from "./alignment-grid.js";
import { AlternativesPanel } from "./alternatives-panel.js";
import { featureShares } from "./feature-shares.js";
import { lightTogether } from "./highlight.js";
import { PhraseRows } from "./phrase-rows.js";

export interface ExplainedRow {
  place: { message: Message };
  draft: Draft | undefined;
  /** It is what the row's box holds. */
  text: string;
  /** Gives a translation as the box would hold it. */
  shown(translation: string): string;
}

export interface ExplanationEvents {
  /** The person has picked another translation, or a phrase that leads to one. */
  onChoose(translation: string): void;
  onClose(): void;
}

const NBEST = 10;
const GUIDE = "Choose a phrase for its alternatives. Shaded words are doubtful.";

/** A row's phrases with their alternatives, its other translations, its score and its word links. */
export class Explanation {
  readonly root: HTMLElement;
  private readonly rows = new PhraseRows((phrase) => this.open(phrase === this.opened ? undefined : phrase));
  private readonly alternatives = new AlternativesPanel();
  private readonly note = element("p", { class: "note" });
  private readonly pickList = element("div", { class: "picks" });
  private readonly panes = new Panes(["Other translations", "Score", "Word links"]);
  private readonly body: HTMLElement;
  private readonly loading = new LatestTask((error, retry) => {
    this.body.hidden = true;
    this.note.replaceChildren(`${pageWording(error)} `, button({ class: "plain link" }, retry, "Try again"));
  });
  private translator!: Translator;
  private row: ExplainedRow | undefined;
  private draft: Draft | undefined;
  private picks: readonly ForcedPhrase[] = [];
  private translations: readonly Translation[] = [];
  private shown: Translation | undefined;
  private opened: number | undefined;
  private reveals = false;

  constructor(private readonly events: ExplanationEvents) {
    const { source, target } = this.rows.rows;
    const close = button(
      { class: "plain close", "aria-label": "Close the explanation" },
      events.onClose,
      "×",
    );
    this.body = element("div", {}, source, target, this.pickList, this.alternatives.root, this.panes.root);
    this.root = element(
      "section",
      { class: "explanation", "aria-label": "Explanation" },
      element("div", { class: "actions" }, this.note, close),
      this.body,
    );
    lightTogether(this.root);
    this.root.addEventListener("keydown", ({ key, isComposing }) => {
      if (key !== "Escape" || isComposing) return;
      if (this.opened === undefined) events.onClose();
      else {
        this.rows.focus(this.opened);
        this.open(undefined);
      }
    });
  }

  /** Explains a row, and again whenever it has a new draft. */
  follow(translator: Translator, row: ExplainedRow): void {
    const isNew = row !== this.row || translator !== this.translator;
    if (isNew || JSON.stringify(row.draft) !== JSON.stringify(this.draft)) {
      [this.translator, this.row, this.draft] = [translator, row, row.draft];
      this.load(isNew ? [] : this.picks);
    } else if (this.shown !== undefined && !this.body.inert) this.describe();
  }

  /** Scrolls to it once it is there. */
  reveal(): void {
    this.reveals = true;
  }

  close(): void {
    this.loading.cancel();
    this.alternatives.close();
    [this.row, this.shown, this.reveals] = [undefined, undefined, false];
    this.root.remove();
  }

  /** The keyboard focus goes to the phrase at `changed`, since the control that had it is replaced. */
  private load(picks: readonly ForcedPhrase[], changed?: ForcedPhrase): void {
    const row = this.row as ExplainedRow;
    const { message } = row.place;
    const textBefore = row.text;
    const isTooLong = message.text.length > LONGEST_EXPLAINED_TEXT;
    this.body.inert = true;
    this.body.hidden = this.shown === undefined || isTooLong;
    if (this.body.hidden)
      this.note.textContent = isTooLong
        ? `Only rows of up to ${count(LONGEST_EXPLAINED_TEXT)} characters are explained.`
        : "Explaining…";
    if (isTooLong) this.loading.cancel();
    else
      this.loading.start(async (signal) => {
        this.translations = await wanted(this.translator.explain(message, NBEST, picks, signal), signal);
        this.picks = picks;
        this.body.inert = this.body.hidden = false;
        this.listPicks();
        const rank = this.translations.findIndex(({ translation }) => row.shown(translation) === row.text);
        const shown = this.choose(changed ? 0 : Math.max(0, rank));
        if (this.reveals) this.rows.rows.target.scrollIntoView({ block: "nearest" });
        this.reveals = false;
        // A slow answer must not interrupt somebody who has gone on typing.
        if (changed === undefined || row.text !== textBefore) return;
        this.events.onChoose(shown.translation);
        this.rows.focus(
          shown.phrases.findIndex(({ sourceSpan }) => overlaps(sourceSpan, changed.sourceSpan)),
        );
      });
  }

  private describe(): void {
    const isOwn = this.row?.shown(this.shown?.translation ?? "") !== this.row?.text;
    const text = isOwn
      ? `These are the phrases of the model's translation, not of the row's text. ${GUIDE}`
      : GUIDE;
    if (this.note.textContent !== text) this.note.textContent = text;
  }

  private choose(rank: number): Translation {
    const { model } = this.translator;
    const shown = this.translations[rank];
    this.shown = shown;
    this.rows.show(shown, model);
    this.open(undefined);
    this.panes.fill("Other translations", this.translationList(rank));
    this.panes.fill(
      "Score",
      element("p", {}, "The features add up to ", element("b", {}, fixed(shown.score))),
      featureShares(shown.features, model.weights),
    );
    this.describe();
    return shown;
  }

  private open(index: number | undefined): void {
    const shown = this.shown as Translation;
    this.opened = index;
    this.rows.markOpen(index);
    this.panes.fill("Word links", alignmentGrid(shown, index ?? 0));
    if (index === undefined) {
      this.alternatives.close();
      return;
    }
    const phrase = shown.phrases[index];
    this.alternatives.open(this.translator, phrase, (target) => {
      const pick = { sourceSpan: phrase.sourceSpan, target };
      this.load(
        [...this.picks.filter(({ sourceSpan }) => !overlaps(sourceSpan, pick.sourceSpan)), pick],
        pick,
      );
    });
  }

  private translationList(current: number): HTMLElement {
    const pick = (rank: number): void => {
      this.events.onChoose(this.choose(rank).translation);
      this.root.querySelectorAll<HTMLElement>(".nbest button")[rank].focus();
    };
    const items = this.translations.map(({ translation, score }, rank) => {
      const text = element("span", {}, translation);
      markLanguage(text, translation, this.translator.model.target);
      const figure = element("span", { class: "number note", title: "Score" }, fixed(score));
      return element(
        "li",
        {},
        button({ class: "plain", "aria-current": rank === current }, () => pick(rank), text, figure),
      );
    });
    return element("ol", { class: "nbest" }, ...items);
  }

  private listPicks(): void {
    const { picks } = this;
    const chips = picks.map((pick) => {
      const source = this.translations[0].sourceWords.slice(...pick.sourceSpan).join(" ");
      const release = (): void =>
        this.load(
          picks.filter((other) => other !== pick),
          pick,
        );
      const label = [element("bdi", {}, source), " → ", element("bdi", {}, pick.target), " ×"];
      return button({ "aria-label": `Release ${source} from ${pick.target}` }, release, ...label);
    });
    this.pickList.replaceChildren(...chips);
  }
}

function overlaps(first: readonly number[], second: readonly number[]): boolean {
  return first[0] < second[1] && second[0] < first[1];
}
