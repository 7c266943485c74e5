import type { Document } from "../document.js";
import { combine, rewrite } from "../markup/combine.js";
import { type Arranged, isTranslated, lineBreakText, type Piece } from "../markup/pieces.js";
import { runningText } from "../markup/running-text.js";
import { textOf } from "./cue-words.js";
import { type Fragment, piecesOf, runningSentences, type TimedTurn } from "./running-sentences.js";
import { shareOut } from "./share-out.js";

/** Gives the new pieces of each turn. A sentence that lies in several is one message. */
export function translateTurns(turns: readonly TimedTurn[], movesTags: boolean): Document<Arranged<Piece>[]> {
  const runs = runningSentences(turns, movesTags);
  const runOf = new Map(runs.flatMap((run) => run.map((fragment) => [fragment, run] as const)));
  const shared = new Map(turns.map((turn): [TimedTurn, Fragment[]] => [turn, []]));
  for (const fragment of runOf.keys()) shared.get(fragment.turn)?.push(fragment);
  const layouts = Array.from(shared, ([turn, fragments]) => withRest(turn, fragments));
  const groups = [...new Set(layouts.flat().map((fragment) => runOf.get(fragment) ?? [fragment]))];
  return combine(
    groups.map((group) => sentence(group.map(piecesOf), movesTags)),
    (contents) => {
      const parts = contents.flat();
      const partOf = new Map(groups.flat().map((fragment, index) => [fragment, parts[index]]));
      return layouts.map((layout) => layout.map((fragment) => partOf.get(fragment) ?? []).reduce(spaced));
    },
  );
}

/** Adds what lies before, between and after the fragments of a turn. */
function withRest(turn: TimedTurn, fragments: readonly Fragment[]): Fragment[] {
  return [...fragments, undefined].flatMap((fragment, index) => {
    const rest = { turn, start: fragments[index - 1]?.end ?? 0, end: fragment?.start ?? turn.pieces.length };
    return fragment ? [rest, fragment] : [rest];
  });
}

function sentence(fragments: Piece[][], movesTags: boolean): Document<Arranged<Piece>[]> {
  const texts = fragments.map(textOf);
  const pieces = fragments.flatMap((own, index): Piece[] => {
    if (index === 0) return own;
    return [
      { kind: "text", source: "", text: lineBreakText(texts[index - 1].at(-1), texts[index][0]) },
      ...own,
    ];
  });
  const weights = texts.map((text) => text.trim().length);
  return rewrite(runningText(pieces, movesTags), (arranged) => {
    if (!isTranslated(arranged)) return fragments;
    return fragments.length === 1 ? [arranged] : shareOut(arranged, weights);
  });
}

/** Sentences that touched in Chinese or Japanese need a space in other languages. */
function spaced(before: Arranged<Piece>, after: Arranged<Piece>): Arranged<Piece> {
  const [first, second] = [textOf(before), textOf(after)];
  const touch = /\p{L}.*\S$/u.test(first) && /^(?=\S).*\p{L}/u.test(second);
  const isChanged = isTranslated(before) || isTranslated(after);
  return [...before, ...(touch && isChanged ? [lineBreakText(first.at(-1), second[0])] : []), ...after];
}
