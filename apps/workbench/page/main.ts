import type { ModelSummary } from "../src/api-types.js";
import * as api from "./api.js";
import { byId, element, onSubmit } from "./ui/dom.js";
import { attempt } from "./ui/tasks.js";
import { offerThemes } from "./ui/theme.js";
import { CorrectionsView } from "./views/corrections-view.js";
import { HowItWorksView } from "./views/how-it-works-view.js";
import { PhraseTableView } from "./views/phrase-table-view.js";
import { TrainingView } from "./views/training-view.js";
import { TranslateView } from "./views/translate-view.js";
import type { View } from "./views/view.js";

const NEEDS_NO_MODEL = "how-it-works";
const views: ReadonlyMap<string, View> = new Map<string, View>([
  ["translate", new TranslateView()],
  ["phrases", new PhraseTableView()],
  ["corrections", new CorrectionsView()],
  ["training", new TrainingView()],
  [NEEDS_NO_MODEL, new HowItWorksView()],
]);
const modelSelect = byId<HTMLSelectElement>("model");
const keyInput = byId<HTMLInputElement>("key");
/** Unknown until the server has let us in. */
let models: ModelSummary[] | undefined;

function showView(): void {
  if (models === undefined) return;
  const asked = views.has(location.hash.slice(1)) ? location.hash.slice(1) : "translate";
  const name = models.length === 0 ? NEEDS_NO_MODEL : asked;
  for (const section of document.querySelectorAll<HTMLElement>("[data-view]"))
    section.hidden = section.dataset.view !== name;
  for (const link of document.querySelectorAll<HTMLAnchorElement>("nav a")) {
    link.ariaCurrent = link.hash === `#${name}` ? "page" : null;
    link.hidden = models.length === 0 && link.ariaCurrent === null;
  }
  views.get(name)?.show(models[modelSelect.selectedIndex]);
}

async function loadModels(): Promise<void> {
  models = await api.models();
  byId("key-form").hidden = true;
  modelSelect.replaceChildren(
    ...models.map(({ id, source, target }) =>
      element("option", { value: id }, `${source.name} → ${target.name}`),
    ),
  );
  modelSelect.hidden = models.length === 0;
  showView();
}

async function start(): Promise<void> {
  if (await api.needsKey()) {
    byId("key-form").hidden = false;
    keyInput.focus();
    if (!api.hasKey()) return;
  }
  await loadModels();
}

offerThemes();
window.addEventListener("hashchange", showView);
modelSelect.addEventListener("change", showView);
onSubmit(byId("key-form"), () => {
  api.useKey(keyInput.value);
  void attempt(loadModels);
});
void attempt(start);
