/**
 * Games and terminals switch colours with codes that touch their words, such as `§a` and `\C[2]`. A code holds until
 * the next one, so it is read as the start tag of a pair that ends there.
 */
import { INNER_SPACE } from "../../tokenizing/token-patterns.js";
import type { Token } from "../inline-markdown.js";

interface Family {
  code: RegExp;
  /** Matches the codes that bring back the plain style. */
  reset: RegExp;
  /** What a line must show, where prose has such signs too. */
  evidence?: RegExp;
}

const FAMILIES: readonly Family[] = [
  // RPG Maker.
  { code: /(?:\\[Cc]\[\d{1,3}\]){1,9}/g, reset: /\[0\]$/ },
  // Paradox's games.
  { code: /§[A-Z!]/g, reset: /!/, evidence: /§!/ },
  // Minecraft. Laws have "§5a".
  { code: /(?:§[\da-fk-orx]){1,20}/g, reset: /r$/, evidence: /(?<!§)§(?:[a-fk-or]|\d\p{L}{3})/u },
  // Its servers. Menus have "&Open", "&close" and "&eMail".
  {
    code: /(?:&(?![a-z]{2,10};)[\da-fk-or]){1,9}/g,
    reset: /r$/,
    evidence: /(?<![\w&])(?:&[\da-fk-or]){1,9}(?!Mail|Book)\p{Lu}\p{Ll}/u,
  },
  // Quake.
  { code: /\^\d/g, reset: /7/, evidence: /(?<!\S)\^\d\p{L}{3}/u },
  // Grand Theft Auto. Markdown has "~~b~~".
  {
    code: /(?:~[bcghmopqrsuwy]~){1,9}/g,
    reset: /[sw]~$/,
    evidence: /(?<!\S)(?:~[bcghmopqrsuwy]~){1,9}[^\s~]/,
  },
  // World of Warcraft.
  { code: /\|c[\dA-Fa-f]{8}|\|r/g, reset: /r/, evidence: /\|c[\dA-Fa-f]{8}/ },
  // Terminals, as a program spells the escape.
  { code: /(?:\\(?:e|033|x1[bB]|u001[bB])\[[\d;]{0,30}m){1,9}/g, reset: /\[0{0,2}m$/ },
];

const KEPT = `${INNER_SPACE}order="kept"`;

/** A pair that no code closes gets an end tag without any characters. */
export function styleCodes(line: string): Token[] {
  const family = FAMILIES.find(({ code, evidence }) => line.search(evidence ?? code) >= 0);
  if (family === undefined) return [];
  const codes = Array.from(line.matchAll(family.code), ({ 0: text, index }) => ({
    span: { start: index, end: index + text.length },
    isReset: family.reset.test(text),
  }));
  const tokens: Token[] = [];
  let isOpen = false;
  for (let index = 0; index < codes.length; index++) {
    const [{ span, isReset }, next] = [codes[index], codes.at(index + 1)];
    const end = span.end + line.slice(span.end, next?.span.start).trimEnd().length;
    const isClosed = !isReset && next?.isReset === true;
    if (!isClosed && end === span.end) {
      tokens.push({ word: `<style${KEPT}/>`, ...span });
      continue;
    }
    // A style that nothing closes would spread to the words that moved in behind it.
    tokens.push({ word: `<style${isOpen || !isClosed ? KEPT : ""}>`, ...span });
    tokens.push({ word: "</style>", ...(isClosed ? codes[++index].span : { start: end, end }) });
    isOpen = !isClosed;
  }
  return tokens;
}
