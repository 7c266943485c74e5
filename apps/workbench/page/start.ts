import type { Host, Opening, Translator } from "./host.js";
import { recall, remember, scoped } from "./storage.js";
import { byId, element, onSubmit } from "./ui/dom.js";
import { attempt, clearProblem, showProblem } from "./ui/tasks.js";
import { offerThemes } from "./ui/theme.js";
import { CorrectionsView } from "./views/corrections-view.js";
import { HowItWorksView } from "./views/how-it-works-view.js";
import { PhraseTableView } from "./views/phrase-table-view.js";
import { TrainingView } from "./views/training-view.js";
import { TranslateView } from "./views/translate-view.js";
import type { View } from "./views/view.js";

const LESSON = "how-it-works";

/** Shows the views, and lets the address say which one is open. */
export function startPage(host: Host): void {
  const lesson = new HowItWorksView();
  const views = new Map<string, View>([
    ["translate", new TranslateView()],
    ["phrases", new PhraseTableView()],
    ["corrections", new CorrectionsView(host)],
    ["training", new TrainingView()],
  ]);
  const roots = new Map([...views, [LESSON, lesson] as const].map(([name, { root }]) => [name, root]));
  for (const [name, root] of roots) {
    root.dataset.view = name;
    root.hidden = true;
    document.querySelector("main")?.append(root);
  }
  const modelSelect = byId<HTMLSelectElement>("model");
  /** They are unknown until the host has opened. */
  let translators: Translator[] | undefined;
  let shown: View | undefined;

  const showView = (): void => {
    const [asked] = location.hash.slice(1).split("?");
    const hasNoModel = translators?.length === 0;
    const name = hasNoModel ? LESSON : roots.has(asked) ? asked : "translate";
    for (const [other, root] of roots) root.hidden = other !== name || (name !== LESSON && !translators);
    for (const link of document.querySelectorAll<HTMLAnchorElement>("nav a")) {
      link.ariaCurrent = link.hash === `#${name}` ? "page" : null;
      link.hidden = hasNoModel && link.ariaCurrent === null;
    }
    byId("opening").hidden = name === LESSON || translators !== undefined;
    shown?.hide?.();
    shown = views.get(name);
    if (name === LESSON) lesson.show();
    else if (translators) shown?.show(translators[modelSelect.selectedIndex]);
  };

  const open = async (): Promise<void> => {
    translators = await host.open(OPENING).finally(() => byId("progress").replaceChildren());
    const chosen = modelSelect.value || recall("localStorage", scoped("model"));
    modelSelect.replaceChildren(
      ...translators.map(({ model: { id, source, target } }) =>
        element(
          "option",
          { value: id, selected: id === chosen || undefined },
          `${source.name} → ${target.name}`,
        ),
      ),
    );
    modelSelect.hidden = translators.length === 0;
    showView();
  };

  offerThemes();
  window.addEventListener("hashchange", () => {
    // Without a model, the failure to open one is all that the page has to show.
    if (translators) clearProblem();
    showView();
  });
  modelSelect.addEventListener("change", () => {
    remember("localStorage", scoped("model"), modelSelect.value);
    showView();
  });
  host.onChange?.(() => void open().catch(showProblem));
  showView();
  void attempt(open);
}

const OPENING: Opening = {
  askForKey(refusal) {
    const input = element("input", {
      id: "key",
      type: "password",
      autocomplete: "current-password",
      required: true,
    });
    const form = element(
      "form",
      { class: "card search" },
      element("label", { for: "key" }, "This server needs its API key"),
      input,
      element("button", { class: "primary" }, "Unlock"),
    );
    byId("progress").replaceChildren(form);
    if (refusal !== undefined) showProblem(refusal);
    input.focus();
    return new Promise((resolve) =>
      onSubmit(form, () => {
        clearProblem();
        resolve(input.value);
      }),
    );
  },

  showProgress(activity, share) {
    const bar = element("progress", { value: share, "aria-label": activity });
    byId("progress").replaceChildren(element("p", { class: "empty waiting" }, activity, bar));
  },
};
