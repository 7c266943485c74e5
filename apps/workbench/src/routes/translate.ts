import { htmlDocument, htmlText, plainText } from "@phrasemill/documents";
import { textOf } from "@phrasemill/engine";
import type { Message } from "@phrasemill/text";
import type { FastifyInstance } from "fastify";
import type { Detection } from "../api-types.js";
import type { DocumentWorkers } from "../documents/document-workers.js";
import { HttpError } from "../http/errors.js";
import { MOST_ALTERNATIVES, MOST_TEXTS } from "../http/limits.js";
import type { ServedModel } from "../models/served-model.js";
import type { ServedModels } from "../models/served-models.js";
import { assessText, CONFIDENCE, MATCH, type TextAssessment } from "./assessments.js";
import { answers, BODY_TYPES, listOf, NUMBER, object, type Schema, TEXT, text } from "./schemas.js";
import type { Services } from "./services.js";

interface Request {
  q: string | string[];
  source: string;
  target: string;
  format: "text" | "html";
  alternatives: number;
  assess: boolean;
}

interface Answer extends Partial<TextAssessment> {
  translatedText: string;
  detectedLanguage?: Detection;
  alternatives?: string[];
}

/** Parsed at once, this much costs less than a sentence does, and need not wait behind a long text. */
const SHORT_HTML = 1000;

export const DETECTION: Schema = object({ confidence: NUMBER, language: TEXT });
const oneOrList = (schema: Schema): Schema => ({ anyOf: [schema, listOf(schema)] });

export function translateRoute(app: FastifyInstance, { models, queue, documents }: Services): void {
  const schema = {
    tags: ["LibreTranslate"],
    summary: "Translate a text, or each in a list",
    consumes: BODY_TYPES,
    body: object({
      q: { type: ["string", "array"], items: TEXT, minItems: 1 },
      source: text("A code from /languages, or auto"),
      target: text("A code from /languages"),
      "format?": { type: "string", enum: ["text", "html"], default: "text" },
      "alternatives?": {
        type: "integer",
        default: 0,
        description: `More translations; up to ${MOST_ALTERNATIVES} are given`,
      },
      "assess?": {
        type: "boolean",
        default: false,
        description: "Adds confidence, the lists of doubtful words, and match",
      },
    }),
    response: answers(
      object({
        translatedText: oneOrList(TEXT),
        "detectedLanguage?": oneOrList(DETECTION),
        "alternatives?": oneOrList(listOf(TEXT)),
        "confidence?": oneOrList({ ...CONFIDENCE, type: ["number", "null"] }),
        "omittedWords?": oneOrList(listOf(TEXT)),
        "guessedWords?": oneOrList(listOf(TEXT)),
        "builtWords?": oneOrList(listOf(TEXT)),
        "match?": oneOrList({ ...MATCH, type: ["object", "null"] }),
      }),
    ),
  };
  app.post<{ Body: Request }>("/translate", { schema }, async ({ body, socket }) => {
    const texts = [body.q].flat();
    if (texts.length > MOST_TEXTS)
      throw new HttpError(413, `The list has ${texts.length} texts, and the limit is ${MOST_TEXTS}`);
    const isWanted = (): boolean => !socket.destroyed;
    const results = await queue.run(texts, async () => {
      const isLongHtml = body.format === "html" && texts.join("").length > SHORT_HTML;
      const routed: RoutedText[] = [];
      for (const text of texts)
        routed.push(await prepare(models, body, text, isLongHtml ? documents : undefined));
      if (body.alternatives <= 0) return Promise.all(routed.map((item) => best(item, body.assess, isWanted)));
      // One at a time, since these go to the workers directly and would crowd out other clients.
      const count = Math.min(body.alternatives, MOST_ALTERNATIVES);
      const found: Answer[] = [];
      for (const item of routed) {
        const assessed = body.assess ? await best(item, true, isWanted) : undefined;
        found.push({ ...assessed, ...(await withAlternatives(item, count, isWanted)) });
      }
      return found;
    });
    if (typeof body.q === "string") return results[0];
    const names = Object.keys(results[0]) as (keyof Answer)[];
    return Object.fromEntries(
      names
        .filter((name) => results[0][name] !== undefined)
        .map((name) => [name, results.map((result) => result[name])]),
    );
  });
}

interface RoutedText {
  model: ServedModel | undefined;
  messages: Message[];
  /** A text for each version of the messages' translations. */
  assemble(versions: string[][]): string[] | Promise<string[]>;
  detectedLanguage: Detection | undefined;
}

/** With `workers`, the text is HTML, and they parse it. */
async function prepare(
  models: ServedModels,
  { source, target, format }: Request,
  text: string,
  workers: DocumentWorkers | undefined,
): Promise<RoutedText> {
  const { model, detected: detectedLanguage } = await models.route(
    source,
    target,
    () => workers?.textOfHtml(text) ?? (format === "html" ? htmlText(text) : text),
  );
  if (model === undefined) return { model, messages: [], assemble: () => [text], detectedLanguage };
  if (workers) return { model, ...(await workers.openHtml(text, model.documentOptions)), detectedLanguage };
  const document = format === "html" ? htmlDocument(text, model.documentOptions) : plainText(text);
  const assemble = (versions: string[][]): string[] => versions.map((texts) => document.assemble(texts));
  return { model, messages: document.messages, assemble, detectedLanguage };
}

async function best(
  { model, messages, assemble, detectedLanguage }: RoutedText,
  isAssessed: boolean,
  isWanted: () => boolean,
): Promise<Answer> {
  const lines = (await model?.[isAssessed ? "assess" : "translate"](messages, isWanted)) ?? [];
  const [translatedText] = await assemble([lines.map(textOf)]);
  return { translatedText, detectedLanguage, ...(isAssessed && assessText(lines)) };
}

/** The n-th alternative of a text has the n-th alternative of each line. */
async function withAlternatives(
  { model, messages, assemble, detectedLanguage }: RoutedText,
  count: number,
  isWanted: () => boolean,
): Promise<Answer> {
  const lists: string[][] = [];
  for (const message of messages) {
    const list = isWanted()
      ? await model?.use((own) => own.run("alternatives", { messages: [message], count: count + 1 }))
      : undefined;
    lists.push(list ?? [message.text]);
  }
  const ranked = Array.from({ length: count + 1 }, (_, rank) => lists.map((list) => list[rank] ?? list[0]));
  const [translatedText, ...alternatives] = new Set(await assemble(ranked));
  return { translatedText, detectedLanguage, alternatives };
}
