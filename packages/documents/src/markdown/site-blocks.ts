/** Teaches micromark the blocks of site generators, so that they nest in lists and count for nothing in code. */
import type { parse } from "micromark";
import { INDENTED_BLOCK, MARKER_LINE } from "./site-syntax.js";

export type Extension = NonNullable<NonNullable<Parameters<typeof parse>[0]>["extensions"]>[number];
type Construct = Exclude<NonNullable<Extension["flow"]>[string], unknown[] | undefined>;
type Tokenizer = Construct["tokenize"];
type State = ReturnType<Tokenizer>;
type TokenType = Parameters<Parameters<Tokenizer>[0]["enter"]>[0];

const BODY_INDENT = 4;
const [BLOCK, MARKER] = ["siteBlock", "siteMarker"] as string[] as TokenType[];

/** `textFrom` gives the source from an offset of the text that is being parsed. */
export function siteBlocks(textFrom: (offset: number) => string): Extension {
  const marker = (pattern: RegExp, opensBlock: boolean): Tokenizer =>
    function (effects, ok, nok) {
      const { offset } = this.now();
      pattern.lastIndex = 0;
      const length = pattern.exec(textFrom(offset))?.[0].length;
      if (length === undefined) return nok;
      const inside: State = (code) => {
        if (code === null || (this.now().offset >= offset + length && code !== VIRTUAL_SPACE)) {
          effects.exit(MARKER);
          return ok(code);
        }
        effects.consume(code);
        return inside;
      };
      return (code) => {
        if (opensBlock) effects.enter(BLOCK, { _container: true });
        effects.enter(MARKER);
        return inside(code);
      };
    };
  const block: Construct = {
    tokenize: marker(INDENTED_BLOCK, true),
    continuation: {
      tokenize(effects, ok, nok) {
        const isBlank = /^[ \t]*(?![^\r\n])/.test(textFrom(this.now().offset));
        return isBlank ? ok : indentation(effects, ok, nok);
      },
    },
    exit: (effects) => void effects.exit(BLOCK),
  };
  const at = (signs: string, construct: Construct): Record<number, Construct> =>
    Object.fromEntries(Array.from(signs, (sign) => [sign.charCodeAt(0), construct]));
  return { document: at("!?=:", block), flow: at(":/{-<*!", { tokenize: marker(MARKER_LINE, false) }) };
}

/** These are micromark's codes for a tab, for each further column that the tab fills, and for a space. */
const [TAB, VIRTUAL_SPACE, SPACE] = [-2, -1, 32];

function indentation(effects: Parameters<Tokenizer>[0], ok: State, nok: State): State {
  let columns = 0;
  const inside: State = (code) => {
    if (columns === BODY_INDENT) {
      effects.exit("listItemIndent");
      return ok(code);
    }
    if (code !== TAB && code !== VIRTUAL_SPACE && code !== SPACE) return nok(code);
    if (columns++ === 0) effects.enter("listItemIndent");
    effects.consume(code);
    return inside;
  };
  return inside;
}
