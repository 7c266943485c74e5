/** The steps of the lesson, for other programs: the page runs them itself. They need no model, and their limits keep them short enough for this thread. */

import type { TextPair } from "@phrasemill/engine";
import { explainBleu } from "@phrasemill/evaluation";
import { explainSpan, type LinkedPair } from "@phrasemill/phrase-table";
import { TEXTBOOK_LIMITS, traceTextbookAlignment, traceTextbookSearch } from "@phrasemill/pipeline/textbook";
import { splitWords } from "@phrasemill/text";
import type { FastifyInstance } from "fastify";
import { HttpError } from "../http/errors.js";
import { TRACE_LIMITS } from "../http/limits.js";
import { answers, BOOLEAN, listOf, object, POSITIONS, type Schema, TEXT, text } from "./schemas.js";
import type { Services } from "./services.js";

type PairWithLinks = TextPair & Pick<LinkedPair, "links">;

const tags: string[] = ["Traces"];

const PAIR = { source: text("Words with spaces between"), target: TEXT };
const LINKED_PAIR = object({ ...PAIR, links: { ...listOf(POSITIONS), maxItems: TRACE_LIMITS.words ** 2 } });

function like(command: string): Schema {
  return {
    type: "object",
    additionalProperties: true,
    description: `As in \`phrasemill ${command} --json\``,
  };
}

function upTo(maximum: number, usual: number): Schema {
  return { type: "integer", minimum: 1, maximum, default: usual };
}

export function traceRoutes(app: FastifyInstance, { queue }: Services): void {
  function route<Body>(
    name: string,
    summary: string,
    body: Schema,
    answer: Schema,
    textsOf: (body: Body) => string[],
    run: (body: Body) => unknown,
  ): void {
    const schema = { tags, summary, body, response: answers(answer) };
    app.post(`/api/trace/${name}`, { schema, bodyLimit: TRACE_LIMITS.bodyBytes }, ({ body }) =>
      queue.run(textsOf(body as Body), async () => run(body as Body), TRACE_LIMITS.characters),
    );
  }

  route<{ pairs: TextPair[]; iterations: number; noNull?: boolean; hardEm?: boolean }>(
    "alignment",
    "Train Model 1 on a few pairs, and give every iteration and the symmetrised links",
    object({
      pairs: { ...listOf(object(PAIR)), minItems: 1 },
      "iterations?": upTo(TRACE_LIMITS.iterations, 10),
      "noNull?": BOOLEAN,
      "hardEm?": BOOLEAN,
    }),
    object({
      trace: like("align --trace"),
      pairs: listOf(object({ source: listOf(TEXT), target: listOf(TEXT), links: listOf(POSITIONS) })),
    }),
    ({ pairs }) => sidesOf(pairs),
    ({ pairs, iterations, noNull, hardEm }) =>
      traceTextbookAlignment(splitPairs(pairs), { schedule: `ibm1:${iterations}`, noNull, hardEm }),
  );

  route<PairWithLinks>(
    "extraction",
    "Give each source span's phrase pairs, or the reason that it has none",
    LINKED_PAIR,
    listOf(like("phrases --extract --span")),
    (pair) => sidesOf([pair]),
    (body) => {
      const pair = { ...splitPairs([body])[0], links: body.links };
      return pair.source.flatMap((_, start) =>
        pair.source
          .slice(start)
          .map((_, offset) => explainSpan(pair, TEXTBOOK_LIMITS.longestPhrase, [start, start + offset + 1])),
      );
    },
  );

  route<{ pairs: PairWithLinks[]; sentence: string; beam: number }>(
    "search",
    "Build a noisy-channel model from a few linked pairs, and give its search for one sentence",
    object({
      pairs: { ...listOf(LINKED_PAIR), minItems: 1 },
      sentence: TEXT,
      "beam?": upTo(TRACE_LIMITS.beam, 5),
    }),
    like("decode --trace"),
    ({ pairs, sentence }) => [...sidesOf(pairs), sentence],
    ({ pairs, sentence, beam }) => {
      const linked = splitPairs(pairs).map((pair, index) => ({ ...pair, links: pairs[index].links }));
      return traceTextbookSearch(linked, wordsOf("The sentence", sentence), { beam });
    },
  );

  route<{ hypothesis: string; references: string[] }>(
    "bleu",
    "Give one sentence's clipped n-gram matches, brevity penalty and BLEU",
    object({ "hypothesis?": { ...TEXT, default: "" }, references: { ...listOf(TEXT), minItems: 1 } }),
    like("eval --explain --tokenize none"),
    ({ hypothesis, references }) => [hypothesis, ...references],
    ({ hypothesis, references }) => {
      checkLimit("There are", references.length, "references", TRACE_LIMITS.references);
      return explainBleu(hypothesis, references, { tokenize: "none" });
    },
  );
}

function sidesOf(pairs: readonly TextPair[]): string[] {
  return pairs.flatMap(({ source, target }) => [source, target]);
}

function checkLimit(subject: string, count: number, things: string, limit: number): void {
  if (count > limit) throw new HttpError(413, `${subject} ${count} ${things}, and the limit is ${limit}`);
}

function wordsOf(name: string, sentence: string): string[] {
  const words = splitWords(sentence);
  if (words.length === 0) throw new HttpError(400, `${name} has no words`);
  checkLimit(`${name} has`, words.length, "words", TRACE_LIMITS.words);
  return words;
}

/** Refuses what is past the limits. */
function splitPairs(pairs: readonly TextPair[]): { source: string[]; target: string[] }[] {
  checkLimit("There are", pairs.length, "pairs", TRACE_LIMITS.pairs);
  const split = pairs.map(({ source, target }, index) => ({
    source: wordsOf(`The source of pair ${index + 1}`, source),
    target: wordsOf(`The target of pair ${index + 1}`, target),
  }));
  for (const side of ["source", "target"] as const) {
    const { size } = new Set(split.flatMap((pair) => pair[side]));
    checkLimit(`The ${side} side has`, size, "different words", TRACE_LIMITS.differentWords);
  }
  return split;
}
