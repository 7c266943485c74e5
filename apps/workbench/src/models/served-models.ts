import { sampleWords } from "@phrasemill/corpus";
import { UsageError } from "@phrasemill/runtime";
import type { Detection, Language } from "../api-types.js";
import { HttpError } from "../http/errors.js";
import { clientCode, fit } from "./languages.js";
import type { ModelOptions } from "./loaded-model.js";
import { ServedModel } from "./served-model.js";

/** How to treat a text. It has no model if it is in the target language already. */
export interface Route {
  model?: ServedModel;
  detected?: Detection;
}

/** Names and loan words make a short text look like the target language, so that has to win clearly. */
const LEAD_TO_LEAVE_ALONE = 25;

/** The models of one server, and the choice among them. */
export class ServedModels {
  private constructor(readonly all: readonly ServedModel[]) {}

  static async open(paths: readonly string[], options: ModelOptions): Promise<ServedModels> {
    const models: ServedModel[] = [];
    try {
      for (const path of paths) {
        const model = await ServedModel.open(path, options);
        const twin = models.find(({ id }) => id.toLowerCase() === model.id.toLowerCase());
        models.push(model);
        if (twin !== undefined)
          throw new UsageError(
            `${twin.path} and ${path} both translate ${model.direction}; serve one of them`,
          );
      }
    } catch (error) {
      await new ServedModels(models).close();
      throw error;
    }
    return new ServedModels(models);
  }

  async close(): Promise<void> {
    await Promise.all(this.all.map((model) => model.close()));
  }

  /** The first model, where no id is given. */
  withId(id: string | undefined): ServedModel {
    this.requireModel();
    const model = this.all.find((candidate) => id === undefined || candidate.id === id);
    if (model !== undefined) return model;
    // The id of a model that was trained without naming its languages, whatever was guessed since.
    if (id === "source-target" && this.guessed.length === 1) return this.guessed[0];
    throw new HttpError(404, `There is no model ${id}; there is ${this.all.map(({ id }) => id).join(", ")}`);
  }

  /** Target languages are listed too: clients look for both codes of a pair here. */
  languages(): (Language & { targets: string[] })[] {
    const listed = new Map<string, Language & { targets: string[] }>();
    for (const { source, target } of this.all) {
      for (const language of [source, target])
        if (!listed.has(language.code)) listed.set(language.code, { ...language, targets: [] });
      listed.get(source.code)?.targets.push(target.code);
    }
    return [...listed.values()];
  }

  /** Likeliest first. A tie goes to a language that can be translated. */
  detect(text: string): Detection[] {
    this.requireModel();
    const words = sampleWords(text);
    const guesses = (["source", "target"] as const)
      .flatMap((side) => this.all.map((model) => model.detect(side, words)))
      .sort((first, second) => second.confidence - first.confidence);
    return guesses.filter(
      (guess, index) => guesses.findIndex((g) => g.language === guess.language) === index,
    );
  }

  /** `source` may be "auto"; only then is `text` called. */
  async route(source: string, target: string, text: () => string | Promise<string>): Promise<Route> {
    this.requireModel();
    if (clientCode(source) === "auto") return this.routeByText(target, await text());
    const model = bestBy(
      this.all,
      (candidate) => this.fit(candidate.source, source) * this.fit(candidate.target, target),
    );
    const isSame = clientCode(source) === clientCode(target);
    if (model !== undefined && !isSame) return { model };
    this.checkServed(source);
    if (isSame) return {};
    throw this.unavailable(target, source);
  }

  private requireModel(): void {
    if (this.all.length === 0) throw new HttpError(404, "This server has no model; start it with --model");
  }

  private get guessed(): ServedModel[] {
    return this.all.filter(({ source }) => source.servesAllBut !== undefined);
  }

  /** Of several models with guessed codes, none stands in for other languages. */
  private fit(language: Language, asked: string): number {
    return fit(this.guessed.length > 1 ? { ...language, servesAllBut: undefined } : language, asked);
  }

  private routeByText(target: string, text: string): Route {
    const bestFit = Math.max(1, ...this.all.map((model) => this.fit(model.target, target)));
    const words = sampleWords(text);
    const [best] = this.all
      .filter((model) => this.fit(model.target, target) === bestFit)
      .map((model) => ({ model, detected: model.detect("source", words) }))
      .sort((first, second) => second.detected.confidence - first.detected.confidence);
    if (best === undefined) throw this.unavailable(target, "any language");
    const asTarget = best.model.detect("target", words);
    return asTarget.confidence >= best.detected.confidence + LEAD_TO_LEAVE_ALONE
      ? { detected: asTarget }
      : best;
  }

  private checkServed(code: string): void {
    if (!this.languages().some((language) => this.fit(language, code) > 0))
      throw new HttpError(400, `${code} is not supported`);
  }

  private unavailable(target: string, source: string): HttpError {
    this.checkServed(target);
    return new HttpError(400, `${target} is not available as a target language from ${source}`);
  }
}

/** The first with the highest score above 0. */
function bestBy<Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined {
  const scores = items.map(score);
  return items[scores.indexOf(Math.max(1, ...scores))];
}
