/** What a matched entry says: its texts, its messages, and the pairs that training learns from it. */
import type { Message } from "@phrasemill/text";
import type { FormatString } from "@phrasemill/text/dialects";
import type { DocumentOptions } from "../document.js";
import type { LocalisedEntry, LocalisedPair } from "../localisation.js";
import { type Match, type Matching, slotOf, type Unit } from "./entry-matching.js";
import type { MemberTree, Node } from "./member-tree.js";
import { missingForms } from "./missing-forms.js";
import { textOf } from "./outline.js";
import { pluralPlaces } from "./plural-keys.js";
import { holdsText, valueMessages } from "./resource.js";

/** One text of a draft. A plural has one for each form of the target language. */
export interface Piece extends FormatString {
  slot: string;
  /** The text is made from `leaf`, and stands where `place` does. They differ for a form that the source lacks. */
  leaf: Node;
  place: Node;
}

export function piecesOf(unit: Unit, source: MemberTree, options: DocumentOptions): Piece[] {
  const places = unit.plural && pluralPlaces(source.outline.text, unit.plural.forms, options);
  return unit.leaves.flatMap((place): Piece[] => {
    const { value } = place.member;
    if (value === undefined) return [];
    const forms = places?.get(value)?.forms ?? [{ source: value, key: value.key, count: undefined }];
    return forms.map(({ source: from, key, count }) => {
      const leaf = from === value ? place : (unit.leaves.find(({ member }) => member.value === from) as Node);
      const slot = unit.plural ? key.slice(unit.plural.stem.length) : slotOf(unit, place);
      const string = holdsText(from)
        ? valueMessages(from, options, { context: key, count })
        : { messages: [], write: () => from.text };
      return { slot, leaf, place, ...string };
    });
  });
}

/** A pair, or else why a message makes none. `line` is in the source. */
export type Pairing = { line: number; partner?: Node } & (
  | { pair: LocalisedPair; skipped?: undefined }
  | { pair?: undefined; skipped: string }
);

const UNPAIRED = "unpaired";

export function pairingsOf({ unit, found }: Match, source: MemberTree, options: DocumentOptions): Pairing[] {
  const pairings: Pairing[] = [];
  for (const { slot, leaf, place, messages, isPlural } of piecesOf(unit, source, options)) {
    const line = source.lineAt(leaf.member.value?.start ?? 0);
    const partner = found.get(slot);
    const value = partner?.member.value;
    // The source has decided that this is text, whatever its translation looks like.
    const own = value?.text.trim()
      ? valueMessages(value, options, { source: leaf.member.value }).messages
      : [];
    // A language without plurals has one form for all of the source's.
    const targets = isPlural && own.length === 1 && messages.length === 2 ? [own[0], own[0]] : own;
    // A form that was added to a plural is in neither file, and so is not missed.
    if (targets.length === 0 && slot !== slotOf(unit, place)) continue;
    for (const [index, { text, context, count, isSingular }] of messages.entries()) {
      if (targets.length !== messages.length) pairings.push({ line, skipped: UNPAIRED });
      else
        pairings.push({
          line,
          partner,
          pair: { source: text, target: targets[index].text, context, count, isSingular },
        });
    }
  }
  return pairings;
}

/** The order of a plural's forms is layout, and leaves the result the same. */
function joinedTexts(leaves: Iterable<[string, Node]>): string | undefined {
  const texts = Array.from(leaves, ([slot, { member }]) => [
    slot.slice(Number(slot[0] === "\0")),
    textOf(member),
  ]);
  const filled = texts.filter(([, text]) => text !== "");
  if (filled.length === 0) return undefined;
  if (texts.length === 1 && texts[0][0] === "") return texts[0][1];
  return JSON.stringify(filled.sort(([a], [b]) => (a < b ? -1 : 1)));
}

export function translationIn({ found }: Match): string | undefined {
  return found.size === 1 && found.has("")
    ? textOf((found.get("") as Node).member) || undefined
    : joinedTexts(found);
}

/** Most entries are only compared with the lock file, so the costly parts are worked out when they are asked for. */
export class ResourceEntry implements LocalisedEntry {
  readonly key: string;
  readonly sourceLine: number;
  readonly line?: number;
  readonly source: string;
  readonly translation?: string;
  readonly #match: Match;
  readonly #tree: MemberTree;
  readonly #options: DocumentOptions;

  constructor(match: Match, { source, target }: Matching, options: DocumentOptions) {
    const { holder, leaves } = match.unit;
    const held = holder?.member.children && target.byPath.get(holder.path);
    const first = held ?? match.found.values().next().value;
    this.key = match.key;
    this.sourceLine = source.lineOf(holder ?? leaves[0]);
    this.line = first && target.lineOf(first);
    this.source =
      holder === leaves[0]
        ? textOf(holder.member)
        : (joinedTexts(leaves.map((leaf) => [slotOf(match.unit, leaf), leaf])) as string);
    this.translation = translationIn(match);
    this.#match = match;
    this.#tree = source;
    this.#options = options;
  }

  get missingForms(): string[] {
    return this.translation === undefined ? [] : missingForms(this.#match, this.#options.targetLang);
  }

  get pairs(): LocalisedPair[] {
    return pairingsOf(this.#match, this.#tree, this.#options).flatMap(({ pair }) => pair ?? []);
  }

  get messages(): Message[] {
    return piecesOf(this.#match.unit, this.#tree, this.#options).flatMap(({ messages }) => messages);
  }
}
