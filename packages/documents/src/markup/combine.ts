import type { Document, Output } from "../document.js";

/** One document with the messages of several, which is written from what each of them assembles. */
export function combine<Inner, Content>(
  documents: readonly Document<Inner>[],
  write: (contents: Inner[], output?: Output) => Content,
): Document<Content> {
  return {
    messages: documents.flatMap(({ messages }) => messages),
    assemble(translations: readonly string[], output?: Output): Content {
      let next = 0;
      const contents = documents.map(({ messages, assemble }) => {
        next += messages.length;
        return assemble(translations.slice(next - messages.length, next), output);
      });
      return write(contents, output);
    },
  };
}

export function rewrite<Inner, Content>(
  document: Document<Inner>,
  write: (content: Inner, output?: Output) => Content,
): Document<Content> {
  return combine([document], ([content], output) => write(content, output));
}

export function fixed<Content>(content: Content): Document<Content> {
  return { messages: [], assemble: () => content };
}

export interface Span {
  start: number;
  end: number;
}

/** The `whole` of a source, with documents in place of some of its spans, which are in order. */
export function splice(
  source: string,
  spans: readonly (Span & { document: Document })[],
  whole: Span = { start: 0, end: source.length },
): Document {
  const gaps = [...spans, undefined].map((span, index) =>
    source.slice(spans[index - 1]?.end ?? whole.start, span?.start ?? whole.end),
  );
  return combine(
    spans.map(({ document }) => document),
    (texts) => gaps.map((gap, index) => gap + (texts[index] ?? "")).join(""),
  );
}
