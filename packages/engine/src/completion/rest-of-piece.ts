/** Translates the source words that a prefix has left, as a sentence of their own that goes on from its last words. */
import type { Constraint, Decoder, Derivation, DerivationPhrase } from "@phrasemill/decoder";
import type { Structure } from "@phrasemill/text";
import type { Cursor } from "./cursor.js";
import { openPositions } from "./open-positions.js";
import type { Alignment } from "./prefix-alignment.js";

/** The search runs at every keystroke, and the translator will see no more than the start of its result. */
const BEAM = 12;
/** The language models look back so many words. */
const CONTEXT_WORDS = 4;
const NO_VALUES = new Float64Array(0);

/** Returns the words up to a cursor as phrases, with the rest of any phrase that they have begun. */
export function phrasesUpTo(
  { alignments: [best], evidence }: Cursor,
  finishesPhrase: boolean,
): DerivationPhrase[] {
  const { origins, ends } = evidence.searched;
  const phrases: DerivationPhrase[] = [];
  for (let step: Alignment = best; step.previous !== undefined; ) {
    const { option, done, position, word } = step;
    const words = option?.words.slice(0, step === best && finishesPhrase ? undefined : done) ?? [word];
    const links =
      option?.links.filter(([, to]) => to < words.length) ?? (position < 0 ? [] : [[position, 0]]);
    // Only a constraint's own words get a span, and with it the constraint's spelling. No others may join a compound.
    const imposed = option && evidence.imposed.slice(option.start, option.end).find(Boolean);
    const isImposed = option && imposed && ` ${words.join(" ")} `.includes(` ${imposed.words.join(" ")} `);
    const [start, end] = isImposed ? [origins[option.start], ends[option.end - 1]] : [0, 0];
    const moved = links.map(([from, to]): [number, number] => [origins[from], to]);
    phrases.push({
      start,
      end,
      source: [],
      words,
      ids: [],
      links: moved,
      isCopy: false,
      values: NO_VALUES,
      hypothesis: 0,
    });
    for (let left = Math.max(1, done); left > 0; left--) step = step.previous as Alignment;
  }
  return phrases.reverse();
}

/** Returns up to `count` whole derivations that start with the cursor's words, of which the last `proposed` were not typed. */
export function finishPiece(
  cursor: Cursor,
  proposed: number,
  isFinal: boolean,
  decoder: Decoder,
  count: number,
): Derivation[] {
  const head = phrasesUpTo(cursor, !isFinal);
  const words = head.flatMap((phrase) => phrase.words);
  const open = isFinal ? [] : openPositions(cursor, proposed, decoder);
  if (open.length === 0) return [{ phrases: head, score: 0 }];
  const drafted = count === 1 ? restOfDraft(cursor, open, words.at(-1)) : undefined;
  const rests = drafted ? [drafted] : searchRest(cursor, open, words, decoder, count);
  return rests.map((rest) => ({ phrases: [...head, ...rest], score: 0 }));
}

/** The draft's last phrases serve if they translate just the open words, and follow the same word. */
function restOfDraft(
  { evidence }: Cursor,
  open: readonly number[],
  lastWord: string | undefined,
): DerivationPhrase[] | undefined {
  const { phrases } = evidence.piece;
  const wanted = new Set(open.map((position) => evidence.searched.origins[position]));
  let first = phrases.length;
  while (first > 0 && wanted.size > 0) {
    const { start, end } = phrases[--first];
    for (let position = start; position < end; position++) if (!wanted.delete(position)) return undefined;
  }
  return wanted.size === 0 && phrases[first - 1]?.words.at(-1) === lastWord
    ? phrases.slice(first)
    : undefined;
}

function searchRest(
  { evidence, alignments: [best] }: Cursor,
  open: readonly number[],
  written: readonly string[],
  decoder: Decoder,
  count: number,
): DerivationPhrase[][] {
  const { piece, imposed, searched } = evidence;
  // The sentence opens with the last word that was translated, and that must become the last words that were written.
  const positions = written.length === 0 ? open : [Math.max(0, best.end - 1), ...open];
  const lead = positions.length - open.length;
  const origins = positions.map((position) => searched.origins[position]);
  const placeOf = (origin: number): number =>
    lead + open.filter((position) => searched.origins[position] < origin).length;
  const constraints: Constraint[] = [...new Set(open.flatMap((position) => imposed[position] ?? []))].map(
    (constraint) => ({
      ...constraint,
      start: placeOf(constraint.start),
      end: placeOf(constraint.end),
      allowsLonger: false,
    }),
  );
  if (lead > 0)
    constraints.push({ start: 0, end: 1, words: written.slice(-CONTEXT_WORDS), allowsLonger: false });
  const derivations = decoder.decode(
    positions.map((position) => searched.words[position]),
    count,
    {
      constraints,
      structure: structureOfRest(piece.structure, placeOf, lead, positions.length),
      matches: piece.matches?.map((match) => ({
        ...match,
        positions: origins.map((origin) => match.positions[origin]),
      })),
      skipsValues: true,
      beam: Math.max(BEAM, 2 * count),
    },
  );
  return derivations.map(({ phrases }) =>
    phrases.slice(lead).map((phrase) => {
      // A phrase may reach across words that were typed, but its span must not take in their constraints.
      let last = phrase.start;
      while (last + 1 < phrase.end && positions[last + 1] === positions[last] + 1) last++;
      const links = phrase.links.map(([from, to]): [number, number] => [origins[from], to]);
      return { ...phrase, start: origins[phrase.start], end: searched.ends[positions[last]], links };
    }),
  );
}

/** `placeOf` gives a word's place in the rest, or that of the next word if it is not there. */
function structureOfRest(
  whole: Structure | undefined,
  placeOf: (origin: number) => number,
  lead: number,
  length: number,
): Structure {
  const isOpen = (origin: number): boolean => placeOf(origin + 1) > placeOf(origin);
  const walls = [lead, ...(whole?.walls ?? []).map(placeOf)];
  const zones = (whole?.zones ?? []).flatMap(({ start, end, isBracketed }) => {
    const zone = {
      start: placeOf(start),
      end: placeOf(end),
      isBracketed: isBracketed && isOpen(start) && isOpen(end - 1),
    };
    // A bracket that was opened closes after its own words.
    if (isBracketed && !zone.isBracketed && isOpen(end - 1)) walls.push(zone.end - 1, zone.end);
    return zone.start < zone.end && zone.isBracketed === isBracketed ? [zone] : [];
  });
  const marks = (whole?.marks ?? [])
    .filter(({ position }) => isOpen(position))
    .map((mark) => ({ ...mark, position: placeOf(mark.position) }));
  return { zones, walls: [...new Set(walls)].filter((wall) => wall > 0 && wall < length), marks };
}
