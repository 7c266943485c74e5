/** All that a student types and chooses, as it is stored and shared. */
import * as v from "valibot";

export type Link = [source: number, target: number];

/** Links that were set by hand. */
export interface HandLinks {
  /** The pair that they were set on. */
  source: string[];
  target: string[];
  links: Link[];
  /** That pair as it was last typed, which differs once it has been edited. */
  follows: string;
}

export interface Pruning {
  /** Histogram pruning keeps the best of a stack. Cube pruning scores only the most promising. */
  method: "histogram" | "cube";
  size: number;
}

export interface Work {
  pairs: string;
  withNull: boolean;
  hardEm: boolean;
  handLinks: HandLinks[];
  sentence: string;
  pruning: Pruning;
  /** It is scored in place of the decoder's translation. */
  ownTranslation?: string;
  references: string;
}

export type Change = (part: Partial<Work>) => void;

export const PRUNING_SIZES: readonly number[] = [1, 2, 3, 5, 10];
const VERSION = 1;

const POSITION = v.pipe(v.number(), v.integer(), v.minValue(0));
const HAND_LINKS = v.pipe(
  v.object({
    source: v.array(v.string()),
    target: v.array(v.string()),
    links: v.array(v.tuple([POSITION, POSITION])),
    follows: v.string(),
  }),
  v.check(({ source, target, links }) =>
    links.every(([from, to]) => from < source.length && to < target.length),
  ),
);
const WORK: v.GenericSchema<Work> = v.object({
  pairs: v.string(),
  withNull: v.boolean(),
  hardEm: v.boolean(),
  handLinks: v.array(HAND_LINKS),
  sentence: v.string(),
  pruning: v.object({ method: v.picklist(["histogram", "cube"]), size: v.picklist(PRUNING_SIZES) }),
  ownTranslation: v.optional(v.string()),
  references: v.string(),
});

export class NewerVersion extends Error {}

export function encodeWork(work: Work): string {
  return JSON.stringify({ version: VERSION, ...work });
}

/** The text may come from anyone. It throws unless the text is whole, and drops fields that it does not know. */
export function decodeWork(text: string): Work {
  const fields: unknown = JSON.parse(text);
  const { version } = v.parse(v.object({ version: v.number() }), fields);
  if (version > VERSION) throw new NewerVersion();
  return v.parse(WORK, fields);
}
