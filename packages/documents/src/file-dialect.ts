/** Which dialect a text of a file is read in. The user overrules the format and its flags, and those the file's other texts. */
import type { DialectName } from "@phrasemill/text";
import {
  DIALECTS,
  type Dialect,
  dialectFor,
  type FormatString,
  formatString,
} from "@phrasemill/text/dialects";

export interface FileDialect {
  stated?: DialectName;
  /** Most of the file's texts show this one. */
  evident?: Dialect;
}

/** A text that is not valid in the dialect that it is said to have is not translated. */
export const UNCLEAR: FormatString = { messages: [], write: () => undefined };

/** For a catalogue, whose approved texts are stored whole: the forms between bars stay one message. */
export function catalogueString(
  text: string,
  { stated, evident }: FileDialect,
  flagged?: Dialect,
): FormatString {
  const usual = flagged ?? evident;
  const dialect = stated ? DIALECTS[stated] : usual && dialectFor(text, usual);
  const string = dialect && formatString(text, dialect);
  return (
    string ?? (stated || flagged ? UNCLEAR : { messages: [{ text }], write: ([translation]) => translation })
  );
}
