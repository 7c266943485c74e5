/** A project's own translations are evidence: what its translators always left alone is no text. */
import type { Untranslated } from "../text-settings.js";

interface Pair {
  source: string;
  target: string;
  context?: string;
}

/** So many different texts must agree. */
const LEAST_UNDER_KEY = 3;
const LEAST_WITH_SPAN = 2;
/** A longer text that was left as it is was rather skipped than judged. */
const MOST_WORDS = 4;
/** In a larger corpus, the phrase table has seen enough to copy such spans itself. */
const MOST_PAIRS_FOR_SPANS = 10_000;
const WORD = /\p{L}[\p{L}\p{M}\p{N}]*(?:[-'’][\p{L}\p{M}\p{N}]+)*/gu;

/** The parts of `menu.home.iconName` are the groups `menu.` and `home.`, its name, and that name's last word. */
export function keyParts(key: string): string[] {
  if (/\s/.test(key)) return [];
  const names = key.split(".");
  const isItem = /^\d+$/.test(names.at(-1) as string);
  const [name = ""] = isItem ? [] : names.splice(-1);
  const groups = names.filter((group) => !/^\d*$/.test(group)).map((group) => `${group}.`);
  const lastWord = /(?:[A-Z]?[a-z]+|[A-Z]+)$/.exec(name)?.[0].toLowerCase();
  return [...new Set([...groups, name, lastWord ?? ""])].filter(Boolean);
}

export function learnUntranslated(pairs: readonly Pair[]): Untranslated | undefined {
  const found = {
    keyParts: untranslatedKeyParts(pairs),
    spans: pairs.length > MOST_PAIRS_FOR_SPANS ? [] : untranslatedSpans(pairs),
  };
  return found.keyParts.length + found.spans.length > 0 ? found : undefined;
}

/** Collects what was always kept, in at least so many different texts. */
class Tally {
  private readonly texts = new Map<string, Set<string> | undefined>();

  add(item: string, text: string, isKept: boolean): void {
    const earlier = this.texts.has(item) ? this.texts.get(item) : new Set<string>();
    this.texts.set(item, isKept ? earlier?.add(text) : undefined);
  }

  alwaysKept(least: number): string[] {
    return [...this.texts].flatMap(([item, texts]) =>
      texts !== undefined && texts.size >= least ? [item] : [],
    );
  }
}

function untranslatedKeyParts(pairs: readonly Pair[]): string[] {
  const tally = new Tally();
  for (const { source, target, context } of pairs) {
    if (context === undefined) continue;
    const isKept = source === target && source.split(/\s+/).length <= MOST_WORDS;
    for (const part of keyParts(context)) tally.add(part, source, isKept);
  }
  return tally.alwaysKept(LEAST_UNDER_KEY);
}

/** Gives each two or three words that only a space parts. */
function spansIn(text: string): string[] {
  const words = [...text.matchAll(WORD)];
  return words.flatMap(({ index }, first) =>
    [1, 2].flatMap((more) => {
      const span = words
        .slice(first, first + more + 1)
        .map(([word]) => word)
        .join(" ");
      return first + more < words.length && text.startsWith(span, index) ? [span] : [];
    }),
  );
}

function untranslatedSpans(pairs: readonly Pair[]): string[] {
  const translated = pairs.filter(({ source, target }) => source !== target);
  const spans = translated.map(({ source }) => spansIn(source));
  const kept = translated.map(({ target }, index) => {
    const candidates = spans[index].filter((span) => target.includes(span));
    return candidates.length === 0 ? candidates : spansIn(target).filter((span) => candidates.includes(span));
  });
  const candidates = new Set(kept.flat());
  const tally = new Tally();
  for (const [index, { source }] of translated.entries())
    for (const span of spans[index])
      if (candidates.has(span)) tally.add(span, source, kept[index].includes(span));
  return tally.alwaysKept(LEAST_WITH_SPAN);
}
