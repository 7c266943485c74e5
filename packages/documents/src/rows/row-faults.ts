import { describeFaults, type Message, messageFaults } from "@phrasemill/text";

export interface RowLanguages {
  source?: string;
  target?: string;
  /** A model of tokenised text knows no placeholders or tags. */
  tokenized?: boolean;
}

export interface RowFault {
  /** It is worded as in "the translation lacks {name}". */
  problem: string;
  /** A translation with a breaking fault is neither learnt nor written. */
  isBreaking: boolean;
}

/** A format hands over its own markup as tags whose names end in a digit. */
const STAND_IN = /<\/?[a-z][\w-]*\d(?: order="kept")?\/?>/g;

/** Checks what a person has written against its source. */
export async function rowFault(
  message: Message,
  target: string,
  languages: RowLanguages,
): Promise<RowFault | undefined> {
  if (!/[^\s\p{Cc}\p{Cf}]/u.test(target)) return { problem: "the translation is empty", isBreaking: true };
  if (languages.tokenized) return undefined;
  const faults = await messageFaults({ ...message, source: message.text, target }, languages);
  const isBreaking = faults.some((fault) => fault.isBreaking);
  const problem = isBreaking ? undefined : standInProblem(message.text, target);
  if (problem !== undefined) return { problem: `the translation ${problem}`, isBreaking: true };
  return faults.length === 0 ? undefined : { problem: describeFaults(faults), isBreaking };
}

/** A format that cannot place its markup puts it after the words, which nobody would have approved. */
function standInProblem(source: string, target: string): string | undefined {
  const [own, other] = [source, target].map((text): string[] => text.match(STAND_IN) ?? []);
  const lacking = own.find((tag) => !other.includes(tag));
  if (lacking !== undefined) return `lacks ${lacking}`;
  const extra = other.find((tag) => !own.includes(tag));
  if (extra !== undefined) return `has ${extra}, which its source lacks`;
  // A select repeats its tags in each branch that a language adds.
  if (new Set(own).size < own.length) return undefined;
  const repeated = other.find((tag, at) => other.indexOf(tag) < at);
  if (repeated !== undefined) return `has ${repeated} twice`;
  const [before, after] = [own, other].map(placesOf);
  const moved = own.find((tag) => before.get(tag) !== after.get(tag));
  return moved && `has ${moved} in another order than its source`;
}

/** A pair must stay inside the same pair, and a fixed tag must keep its rank among the fixed ones. */
function placesOf(tags: readonly string[]): Map<string, string | number | undefined> {
  const open: string[] = [];
  let fixed = 0;
  return new Map(
    tags.map((tag): [string, string | number | undefined] => {
      if (tag.startsWith("</")) return [tag, open.pop()];
      if (tag.endsWith("/>")) return [tag, tag.includes(" ") ? fixed++ : undefined];
      open.push(tag);
      return [tag, open.at(-2)];
    }),
  );
}
