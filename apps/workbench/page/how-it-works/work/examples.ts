import type { Work } from "./work.js";

export interface Example {
  name: string;
  work: Work;
}

function example(name: string, pairs: readonly string[], sentence: string, reference: string): Example {
  return {
    name,
    work: {
      pairs: pairs.join("\n"),
      withNull: false,
      hardEm: false,
      handLinks: [],
      sentence,
      pruning: { method: "histogram", size: 3 },
      references: reference,
    },
  };
}

/** By the name in their address. The second corpus is Koehn's (Statistical Machine Translation, 2010). All else is model-written. */
export const EXAMPLES: ReadonlyMap<string, Example> = new Map([
  [
    "adjectives",
    example(
      "Adjectives",
      [
        "le chat ||| the cat",
        "le chien ||| the dog",
        "un chien noir ||| a black dog",
        "un chat dort ||| a cat sleeps",
        "le chat noir dort ||| the black cat sleeps",
      ],
      "le chien noir dort",
      "the black dog is asleep",
    ),
  ],
  [
    "textbook",
    example(
      "Textbook",
      ["das haus ||| the house", "das buch ||| the book", "ein buch ||| a book"],
      "ein haus",
      "a house",
    ),
  ],
  [
    "verb-last",
    example(
      "Verb last",
      [
        "er hat es ||| he has it",
        "sie hat brot ||| she has bread",
        "er isst brot ||| he eats bread",
        "sie isst es ||| she eats it",
        "sie hat brot gekauft ||| she has bought bread",
        "er hat es gesehen ||| he has seen it",
      ],
      "er hat es gekauft",
      "he has bought it",
    ),
  ],
]);
