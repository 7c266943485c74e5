import type { ModelSummary } from "../../src/api-types.js";
import type { Translator } from "../host.js";
import { type Child, element, table } from "../ui/dom.js";
import { count, fixed } from "../ui/format.js";
import { lineChart, type Point, type Series } from "../ui/line-chart.js";
import type { View } from "./view.js";

type Report = NonNullable<ModelSummary["report"]>;

export class TrainingView implements View {
  readonly root: HTMLElement = element("div");

  show({ model }: Translator): void {
    const { report } = model;
    const weights = card(
      "Feature weights",
      table(
        [
          { heading: "Feature", cell: ([name]) => name },
          { heading: "Weight", class: "number", cell: ([, weight]) => fixed(weight, 4) },
        ],
        Object.entries(model.weights),
      ),
    );
    const columns = (...cards: Child[]): HTMLElement => element("div", { class: "columns" }, ...cards);
    const sections =
      report === undefined
        ? [card("Training", note("This model was imported, so it has no training report.")), weights]
        : [
            columns(
              card("Alignment likelihood", likelihoodChart(report)),
              card("Tuning", tuningChart(report)),
            ),
            columns(card("Stages", stageTable(report)), weights),
          ];
    this.root.replaceChildren(card(model.file, facts(model)), ...sections);
  }
}

function card(title: string, content: Child): HTMLElement {
  return element("section", { class: "card" }, element("h2", {}, title), content);
}

function note(text: string): HTMLElement {
  return element("p", { class: "note" }, text);
}

function megabytes(bytes: number): string {
  return `${fixed(bytes / 1e6, bytes < 1e7 ? 1 : 0)} MB`;
}

function facts({ report, ...model }: ModelSummary): HTMLElement {
  const values: Record<string, string | undefined> = {
    "Sentence pairs": report && count(report.corpus.kept),
    "Source words": count(model.sourceWords),
    "Target words": count(model.targetWords),
    "Source phrases": count(model.sourcePhrases),
    "Dev BLEU": report?.devBleu === undefined ? undefined : fixed(report.devBleu),
    "File size": megabytes(model.bytes),
  };
  const items = Object.entries(values).flatMap(([name, value]) =>
    value === undefined ? [] : [element("div", {}, element("dt", {}, name), element("dd", {}, value))],
  );
  return element("dl", { class: "facts" }, ...items);
}

function stageTable({ stages }: Report): HTMLElement {
  return table(
    [
      { heading: "Stage", cell: (stage) => stage.name },
      { heading: "Time", class: "number", cell: (stage) => `${fixed(stage.seconds, 1)} s` },
      { heading: "Memory", class: "number optional", cell: (stage) => megabytes(stage.peakMemoryBytes) },
      { heading: "Result", cell: (stage) => stage.detail },
    ],
    stages,
  );
}

/** Per pair, since an iteration may visit only a sample. Each model has a line of its own. */
function likelihoodChart({ alignment, corpus }: Report): Child {
  const series = (["forward", "reverse"] as const).map((direction): Series => {
    const runs: Point[][] = [];
    const steps = alignment.filter(
      (step) => step.direction === direction && Number.isFinite(step.logLikelihood),
    );
    for (const [x, { model, iteration, logLikelihood, pairs = corpus.kept }] of steps.entries()) {
      if (model !== steps[x - 1]?.model) runs.push([]);
      runs[runs.length - 1].push({ x, y: logLikelihood / pairs, label: `${model} ${iteration}` });
    }
    return { name: direction === "forward" ? "ln p(target | source)" : "ln p(source | target)", runs };
  });
  if (series[0].runs.length === 0) return note("This aligner reports no likelihood.");
  const marks = series[0].runs.map((run): [number, string] => [
    (run[0].x + run[run.length - 1].x) / 2,
    run[0].label.replace(/ \d+$/, ""),
  ]);
  const title = "Log-likelihood of a sentence pair, by iteration";
  return element("div", {}, lineChart(title, series, marks), note(title));
}

function tuningChart({ devBleuByRound }: Report): Child {
  if (devBleuByRound.length === 0) return note("The weights were not tuned.");
  const points = devBleuByRound.map((y, x): Point => ({ x, y, label: x === 0 ? "Start" : `Round ${x}` }));
  const spacing = Math.ceil(points.length / 12);
  const marks = points.filter(({ x }) => x % spacing === 0).map(({ x }): [number, string] => [x, String(x)]);
  const title = "BLEU on the dev set, by round";
  return element("div", {}, lineChart(title, [{ name: "BLEU", runs: [points] }], marks), note(title));
}
