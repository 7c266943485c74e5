/**
 * A text to translate, with what its file knows about it. Whatever the options, the translation has each of
 * its placeholders once, and its paired tags nested as before around the translation of their own words.
 *
 * A format hands over its own markup as short stand-in tags. A self-closing one whose name ends in a digit,
 * such as `<x1/>`, may move like a word. Other unpaired tags, such as `<x1 order="kept"/>`, keep their order, and so does
 * a pair whose start tag has that attribute. `<br1/>` ends a sentence, and stays where it is.
 */
export interface Message {
  text: string;
  /** Its key or `msgctxt`, which tells it from other messages with the same text. */
  context?: string;
  /** @internal In a message with selects: the keys that lead to this branch, sorted. */
  branch?: string;
  /** A number that its plural form is for. The first numeric placeholder, or else `%1` or `{0}`, is translated as if it were this, rounded up. */
  count?: number;
  /** @internal Whether it is a plural's form for up to two, whose translation may spell the number out. */
  isSingular?: boolean;
  /** Whether printf arguments may be numbered, as in `%2$s`, and so change places. */
  numbersArguments?: boolean;
  /** Whether its lines may have been wrapped to a width, so that a sentence goes on past a line break. */
  isWrapped?: boolean;
  /** Whether it is running text from a document, where `_`, `&`, `*` and backticks are plain characters. */
  isProse?: boolean;
  /** @internal How the file spells each stand-in tag, in their order, so that an approved text with that markup is found. */
  markup?: Readonly<Record<string, string>>;
}
