/** The routes by which the page's editor works on single rows. They belong to the page, and change with it. */
import { rowFault } from "@phrasemill/documents";
import type { Draft, EntryPair, ForcedPhrase } from "@phrasemill/engine";
import type { Message } from "@phrasemill/text";
import type { FastifyInstance } from "fastify";
import { HttpError } from "../http/errors.js";
import {
  LONGEST_CORRECTION,
  LONGEST_EXPLAINED_TEXT,
  LONGEST_NBEST,
  LONGEST_PREFIX,
  MOST_ALTERNATIVES,
  MOST_TEXTS,
} from "../http/limits.js";
import type { ServedModel } from "../models/served-model.js";
import { BOOLEAN, listOf, MODEL_ID, NUMBER, object, POSITIONS, type Schema, TEXT } from "./schemas.js";
import type { Services } from "./services.js";

const ENTRY = { "context?": TEXT, "count?": NUMBER };
/** A message goes on to the engine whole, with any fields that are not listed. */
const MESSAGE = object({
  text: TEXT,
  ...ENTRY,
  "isProse?": BOOLEAN,
  "markup?": { type: "object", additionalProperties: TEXT },
});
const upTo = (maximum: number): Schema => ({ type: "integer", minimum: 1, maximum });

export function editorRoutes(app: FastifyInstance, { models, queue }: Services): void {
  const route = <Fields>(
    name: string,
    fields: Record<string, Schema>,
    answer: (model: ServedModel, fields: Fields) => Promise<unknown>,
  ): void => {
    const schema = { hide: true, body: object({ "model?": MODEL_ID, ...fields }) };
    app.post<{ Body: { model?: string } }>(`/api/editor/${name}`, { schema }, async ({ body }, reply) => {
      reply.type("application/json; charset=utf-8");
      return answer(models.withId(body.model), body as Fields);
    });
  };

  route<{ messages: Message[] }>(
    "drafts",
    { messages: { ...listOf(MESSAGE), maxItems: MOST_TEXTS } },
    (model, { messages }) =>
      queue.run(
        messages.map(({ text }) => text),
        async () => {
          const drafts: Draft[] = [];
          // One task for each lets other requests take their turns between them.
          for (const message of messages)
            drafts.push(...(await model.use((workers) => workers.run("drafts", { messages: [message] }))));
          return drafts;
        },
      ),
  );

  route<{ message: Message; prefix?: string; count: number }>(
    "complete",
    { message: MESSAGE, "prefix?": TEXT, count: upTo(MOST_ALTERNATIVES) },
    async (model, { message, prefix = "", count }) => {
      if (prefix.length > LONGEST_PREFIX)
        throw new HttpError(413, "The translation is too long to be completed");
      const complete = (): Promise<string[][]> =>
        model.use((workers) => workers.run("complete", { messages: [message], prefix, count }));
      return (await queue.run([message.text], complete, LONGEST_EXPLAINED_TEXT))[0];
    },
  );

  route<{ message: Message; count: number; forced: ForcedPhrase[] }>(
    "explain",
    {
      message: MESSAGE,
      count: upTo(LONGEST_NBEST),
      forced: {
        ...listOf(object({ sourceSpan: POSITIONS, target: TEXT })),
        maxItems: LONGEST_EXPLAINED_TEXT,
      },
    },
    async (model, { message, count, forced }) => {
      const explain = (): Promise<Uint8Array> =>
        model.use((workers) => workers.run("explainAsJson", { messages: [message], count, forced }));
      const texts = [message.text, ...forced.map(({ target }) => target)];
      return Buffer.from((await queue.run(texts, explain, LONGEST_EXPLAINED_TEXT)).buffer);
    },
  );

  route<{ message: Message; translation?: string }>(
    "check",
    { message: MESSAGE, "translation?": TEXT },
    async (model, { message, translation = "" }) => {
      const languages = {
        source: model.source.code,
        target: model.target.code,
        tokenized: model.summary.tokenized,
      };
      return {
        fault: await queue.run(
          [message.text, translation],
          () => rowFault(message, translation, languages),
          LONGEST_CORRECTION,
        ),
      };
    },
  );

  route<{ pairs: EntryPair[] }>(
    "learn",
    { pairs: listOf(object({ source: TEXT, target: TEXT, ...ENTRY })) },
    (model, { pairs }) =>
      queue.run(
        pairs.flatMap(({ source, target }) => [source, target]),
        () => model.use((workers) => workers.learn(pairs)),
        LONGEST_CORRECTION,
      ),
  );
}
