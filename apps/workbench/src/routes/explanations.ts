import type { ForcedPhrase, TextPair } from "@phrasemill/engine";
import type { FastifyInstance } from "fastify";
import type { PhraseSearch } from "../api-types.js";
import { LONGEST_EXPLAINED_TEXT, LONGEST_NBEST, MOST_EXAMPLES } from "../http/limits.js";
import { CONFIDENCE, MATCH } from "./assessments.js";
import { LANGUAGE } from "./languages.js";
import {
  answers,
  BOOLEAN,
  INTEGER,
  listOf,
  MODEL_ID,
  NAMED_NUMBERS,
  NUMBER,
  object,
  POSITIONS,
  TEXT,
  text,
} from "./schemas.js";
import type { Services } from "./services.js";

const tags: string[] = ["Explanations"];
const COMPLETIONS = 24;

const WORDS = { sourceWords: listOf(TEXT), targetWords: listOf(TEXT) };
const SPANS = { sourceSpan: POSITIONS, targetSpan: POSITIONS };
const PAIR = { source: TEXT, target: TEXT, origin: TEXT };

const MODEL = object({
  id: TEXT,
  file: TEXT,
  source: LANGUAGE,
  target: LANGUAGE,
  tokenized: BOOLEAN,
  bytes: INTEGER,
  sourceWords: INTEGER,
  targetWords: INTEGER,
  sourcePhrases: INTEGER,
  weights: NAMED_NUMBERS,
  "report?": { type: "object", additionalProperties: true, description: "As in `phrasemill info --json`" },
});

const TRANSLATION = object({
  translation: TEXT,
  score: NUMBER,
  features: NAMED_NUMBERS,
  ...WORDS,
  links: listOf(POSITIONS),
  phrases: listOf(
    object({
      ...PAIR,
      ...SPANS,
      unknown: BOOLEAN,
      features: NAMED_NUMBERS,
      "units?": listOf(object({ source: TEXT, target: TEXT })),
    }),
  ),
  confidence: CONFIDENCE,
  wordConfidences: {
    ...listOf(NUMBER),
    description: "For each of targetWords, the probability that it is kept",
  },
  omitted: { ...listOf(INTEGER), description: "Positions of sourceWords that lack their usual counterpart" },
  guessed: {
    ...listOf(INTEGER),
    description: "Positions of sourceWords that the model lacks, and has translated",
  },
  built: {
    ...listOf(
      object({ word: TEXT, kind: { type: "string", enum: ["compound", "respelt"] }, targetSpan: POSITIONS }),
    ),
    description: "Words that neither the training text nor the source has",
  },
  "match?": MATCH,
});

const OPTION = object({
  ...PAIR,
  scores: NAMED_NUMBERS,
  reordering: NAMED_NUMBERS,
  count: NUMBER,
  sourceCount: NUMBER,
  targetCount: NUMBER,
  links: TEXT,
});

export function explanationRoutes(app: FastifyInstance, { models, queue }: Services): void {
  app.get(
    "/api/models",
    {
      schema: {
        tags,
        summary: "List the models, with their weights and training reports",
        response: answers(listOf(MODEL)),
      },
    },
    async () => models.all.map((model) => model.summary),
  );

  app.post<{ Body: { model?: string; q: string; nbest: number; force?: ForcedPhrase[] } }>(
    "/api/explain",
    {
      schema: {
        tags,
        summary:
          "Give the best translations, each with its phrases, word links, feature values, confidence and match",
        body: object({
          "model?": MODEL_ID,
          q: TEXT,
          "nbest?": { type: "integer", minimum: 1, maximum: LONGEST_NBEST, default: 1 },
          "force?": {
            ...listOf(object({ sourceSpan: POSITIONS, target: TEXT })),
            description: "Translations to impose on spans of sourceWords",
            maxItems: LONGEST_EXPLAINED_TEXT,
          },
        }),
        response: answers(listOf(TRANSLATION)),
      },
    },
    async ({ body: { model: id, q, nbest = 1, force = [] } }, reply) => {
      const model = models.withId(id);
      // A model of tokenised text would take a line break for part of a word.
      const line = model.summary.tokenized ? q.replace(/[\r\n]/g, " ") : q;
      const texts = [q, ...force.map(({ target }) => target)];
      const explain = (): Promise<Uint8Array> =>
        model.use((workers) =>
          workers.run("explainAsJson", { messages: [{ text: line }], count: nbest, forced: force }),
        );
      const json = await queue.run(texts, explain, LONGEST_EXPLAINED_TEXT);
      return reply.type("application/json; charset=utf-8").send(Buffer.from(json.buffer));
    },
  );

  app.get<{ Querystring: { model?: string; q: string } }>(
    "/api/phrases",
    {
      schema: {
        tags,
        summary: "Give a phrase's translations, likeliest first, and other phrases that begin with it",
        querystring: object({
          "model?": MODEL_ID,
          q: { ...text("Words of the source language"), minLength: 1 },
        }),
        response: answers(object({ options: listOf(OPTION), completions: listOf(TEXT) })),
      },
    },
    async ({ query }) => {
      const model = models.withId(query.model);
      return queue.run([query.q], () =>
        model.use(async (workers): Promise<PhraseSearch> => {
          const options = await workers.run("phraseOptions", { source: query.q });
          return {
            options,
            completions: await workers.run("longerPhrases", {
              prefix: options[0]?.source ?? query.q,
              limit: COMPLETIONS,
            }),
          };
        }),
      );
    },
  );

  app.get<{ Querystring: TextPair & { model?: string; limit: number } }>(
    "/api/examples",
    {
      schema: {
        tags,
        summary: "Give the sentence pairs that a pair of phrases came from",
        querystring: object({
          "model?": MODEL_ID,
          source: text("As /api/phrases spells it"),
          target: text("As /api/phrases spells it"),
          "limit?": { type: "integer", minimum: 1, maximum: MOST_EXAMPLES, default: 5 },
        }),
        response: answers(listOf(object({ origin: TEXT, "id?": INTEGER, ...WORDS, ...SPANS }))),
      },
    },
    async ({ query: { model, source, target, limit } }) =>
      queue.run([source, target], () =>
        models.withId(model).use((workers) => workers.run("examples", { source, target, limit })),
      ),
  );

  app.get<{ Querystring: { model?: string; q: string; offset: number; limit: number } }>(
    "/api/sentences",
    {
      schema: {
        tags,
        summary: "Find the training sentences and corrections that hold some words, best first",
        querystring: object({
          "model?": MODEL_ID,
          q: { ...text("Words of either language"), minLength: 1 },
          "offset?": { type: "integer", minimum: 0, default: 0 },
          "limit?": { type: "integer", minimum: 1, maximum: MOST_EXAMPLES, default: 10 },
        }),
        response: answers(
          object({
            total: INTEGER,
            withAllWords: INTEGER,
            sentences: listOf(object({ ...PAIR, side: TEXT, words: listOf(TEXT) })),
          }),
        ),
      },
    },
    async ({ query: { model, q, offset, limit } }) =>
      queue.run([q], () =>
        models.withId(model).use((workers) => workers.run("sentences", { q, offset, limit })),
      ),
  );
}
