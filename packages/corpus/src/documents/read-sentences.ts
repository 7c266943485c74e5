/** Cuts a document into sentences. Its messages come from the readers that translating uses. */
import type { Document } from "@phrasemill/documents";
import { formatNamed } from "@phrasemill/documents/no-parsers";
import { composed, type Message, splitSentences } from "@phrasemill/text";
import { readDocument, readTextFile } from "../files/document-file.js";
import { readLines } from "../files/lines.js";
import type { DecodeOptions } from "../files/text-decoder.js";
import type { DocumentSentence } from "./document-sentence.js";
import { lineSeeker } from "./line-seeker.js";
import { paragraphsOf } from "./paragraphs.js";

export interface ReadSentences {
  sentences: DocumentSentence[];
  encoding?: string;
}

const STAND_IN = /<\/?t\d+-\d+(?: order="kept")?\/?>/g;
/** While sentences are split, a thing such as inline code looks like a word that may open one. */
const ATOM = "Xx";

/** Every line is a sentence, even an empty one. */
export async function readLineSentences(file: string, options: DecodeOptions): Promise<ReadSentences> {
  return {
    sentences: (await readLines(file, options)).map((text, index) => ({ text, file, line: index + 1 })),
  };
}

export async function readSentences(
  file: string,
  format: string,
  language: string | undefined,
  options: DecodeOptions,
): Promise<ReadSentences> {
  const definition = formatNamed(format);
  const reading = { ...options, file, format, sourceLang: language, movesTags: true, onWarning: undefined };
  if (definition.isBinary) {
    const { messages } = (await readDocument(file, reading)).document;
    // Nobody would type the XML that styles a word in Word.
    const sentences = messages.flatMap(({ text }) =>
      sentencesOf({ text, isProse: true }, "", file, language),
    );
    return { sentences };
  }
  const { text, encoding } = await readTextFile(file, definition, options);
  const document = format === "text" ? undefined : await (await definition.load())(text, reading);
  const openings = document === undefined ? [] : openingsOf(document);
  const messages = document?.messages ?? paragraphsOf(text).map((paragraph) => ({ text: paragraph }));
  const lineOf = lineSeeker(composed(text));
  const sentences = messages.flatMap((message, index) =>
    sentencesOf(message, openings[index] ?? "", file, language, lineOf),
  );
  return { sentences, encoding };
}

/**
 * The markup before each message, such as `##`, `<li>` or the times of a cue. It shows in what the document writes
 * around translations that are mere numbers, so no format needs code of its own for this.
 */
function openingsOf(document: Document): string[] {
  const written = document.assemble(document.messages.map((_, index) => `Qzq${index}qzq`));
  const parts = written.split(/Qzq(\d+)qzq/);
  const openings: string[] = [];
  for (let part = 1; part < parts.length; part += 2) {
    // Markdown gives a translated heading an empty anchor.
    const lines = parts[part - 1]
      .slice(-300)
      .replace(/<a [^<>]*><\/a>/g, "")
      .split(/\r?\n/);
    // The first of the lines is the end of the message before.
    const markup = lines.at(-1)?.trim() || (lines.length > 2 ? (lines.at(-2) as string).trim() : "");
    openings[Number(parts[part])] = /<(\/?\w+)[^<>]*>$/.exec(markup)?.[1] ?? markup;
  }
  return openings;
}

function sentencesOf(
  { text, markup = {}, isProse }: Message,
  opening: string,
  file: string,
  language: string | undefined,
  lineOf?: (words: string) => number,
): DocumentSentence[] {
  const tags: { tag: string; at: number }[] = [];
  const whole = composed(text).replace(/[\p{Cc}\u2028\u2029 ]+/gu, " ");
  let removed = 0;
  const bare = !isProse
    ? whole
    : whole.replace(STAND_IN, (tag, offset: number) => {
        const filler = isAtom(tag) ? ATOM : "";
        tags.push({ tag, at: offset - removed });
        removed += tag.length - filler.length;
        return filler;
      });
  let end = 0;
  const cased = withCapitals(bare);
  return splitSentences(cased, { language }).map((found, index) => {
    const start = Math.max(end, cased.indexOf(found, end));
    const sentence = bare.slice(start, start + found.length);
    const isAttached = index > 0 && start === end;
    end = start + sentence.length;
    // A pair's opening tag goes with the text after it, and its closing tag with the text before.
    const own = tags.filter(({ tag, at }) =>
      tag[1] === "/" ? at > start && at <= end : at >= start && at < end,
    );
    const spelt = (keeps: (tag: string) => boolean): string =>
      own
        .reduceRight(
          (rest, { tag, at }) =>
            rest.slice(0, at - start) +
            (keeps(tag) ? (markup[tag] ?? "") : "") +
            rest.slice(at - start + (isAtom(tag) ? ATOM.length : 0)),
          sentence,
        )
        .replace(/\s*[\r\n]\s*| {2,}/g, " ")
        .trim();
    const plain = spelt(isAtom);
    const marked = spelt((tag) => isAtom(tag) || own.some((other) => other.tag === partnerOf(tag)));
    return {
      text: plain,
      marked: marked === plain ? undefined : marked,
      opening: index === 0 ? opening : undefined,
      file,
      line: lineOf?.(spelt(() => false)),
      isAttached,
    };
  });
}

/** The splitter wants a capital after a full stop. Georgian has none, and nor has text that was put in lower case. */
function withCapitals(text: string): string {
  const opening = /\p{Lu}/u.test(text) ? /(?<=[.!?] )\p{sc=Georgian}/gu : /(?<=[.!?] )\p{Ll}/gu;
  return text.replace(opening, (letter) => "X".repeat(letter.length));
}

function isAtom(tag: string): boolean {
  return /\d\/>$/.test(tag);
}

function partnerOf(tag: string): string {
  return tag[1] === "/" ? `<${tag.slice(2)}` : `</${tag.slice(1)}`;
}
