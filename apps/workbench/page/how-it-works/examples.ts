export interface Example {
  name: string;
  pairs: readonly string[];
  /** To translate, and what it should become. */
  sentence: string;
  reference: string;
}

/** The second corpus is Koehn's (Statistical Machine Translation, 2010). All else is model-written. */
export const EXAMPLES: readonly Example[] = [
  {
    name: "Adjectives",
    pairs: [
      "le chat ||| the cat",
      "le chien ||| the dog",
      "un chien noir ||| a black dog",
      "un chat dort ||| a cat sleeps",
      "le chat noir dort ||| the black cat sleeps",
    ],
    sentence: "le chien noir dort",
    reference: "the black dog is asleep",
  },
  {
    name: "Textbook",
    pairs: ["das haus ||| the house", "das buch ||| the book", "ein buch ||| a book"],
    sentence: "ein haus",
    reference: "a house",
  },
  {
    name: "Verb last",
    pairs: [
      "er hat es ||| he has it",
      "sie hat brot ||| she has bread",
      "er isst brot ||| he eats bread",
      "sie isst es ||| she eats it",
      "sie hat brot gekauft ||| she has bought bread",
      "er hat es gesehen ||| he has seen it",
    ],
    sentence: "er hat es gekauft",
    reference: "he has bought it",
  },
];
