import { FileError } from "@phrasemill/runtime";
import { languageTag, primaryLanguage, standardCode } from "@phrasemill/text";

interface Variant {
  /** The one that the code names, or else the likely one. */
  script?: string;
  namesScript?: boolean;
  region?: string;
}

const knownVariants = new Map<string, Variant>();

function variantOf(code: string): Variant {
  let variant = knownVariants.get(code);
  if (variant === undefined) {
    const tag = languageTag(code);
    const locale = tag === undefined ? undefined : new Intl.Locale(tag);
    variant = {
      script: locale?.maximize().script,
      namesScript: locale?.script !== undefined,
      region: locale?.region,
    };
    if (knownVariants.size < 1000) knownVariants.set(code, variant);
  }
  return variant;
}

/** The two languages of a corpus: those that the caller asked for, completed by the first file that names its own. */
export class LanguagePair {
  source: string | undefined;
  target: string | undefined;
  /** The codes that the files so far have given the target. */
  private readonly targetCodes = new Set<string>();

  constructor(private readonly asked: { sourceLang?: string; targetLang?: string }) {
    this.source = asked.sourceLang;
    this.target = asked.targetLang;
  }

  get isAsked(): boolean {
    return this.asked.sourceLang !== undefined || this.asked.targetLang !== undefined;
  }

  /** The target with its region and script, if the caller left it open and all files agree on them. */
  get fullTarget(): string | undefined {
    const tags = new Set(Array.from(this.targetCodes, languageTag));
    return this.asked.targetLang ?? (tags.size === 1 ? [...tags][0] : undefined) ?? this.target;
  }

  /** 0 for another language, and more the closer the codes are. */
  private closeness(side: "source" | "target", code: string): number {
    const wanted = standardCode(this[side] ?? "");
    const found = standardCode(code);
    if (wanted === found) return 4;
    if (primaryLanguage(wanted) !== primaryLanguage(found)) return 0;
    const [own, other] = [wanted, found].map(variantOf);
    const isNarrowed = found.startsWith(`${wanted}-`) || wanted.startsWith(`${found}-`);
    const fitsRegion = own.region === other.region || !own.region || !other.region;
    // zh-Hans and zh-CN are one, and zh alone prefers them to zh-TW.
    if (own.script === other.script && (isNarrowed || (fitsRegion && (own.namesScript || other.namesScript))))
      return 3;
    if (isNarrowed) return 2;
    // Whoever asks for pt-BR does not want pt-PT.
    return Number(this.asked[`${side}Lang`] === undefined);
  }

  /** The positions of the source and the target among `codes`, or -1. */
  find(codes: readonly string[]): [number, number] {
    const scores = (["source", "target"] as const).map((side) =>
      codes.map((code) => this.closeness(side, code)),
    );
    const [source, target] = scores.map((row) => (row.some(Boolean) ? row.indexOf(Math.max(...row)) : -1));
    if (source !== target || source < 0) return [source, target];
    // "en" and "en-GB" both match the British text, which goes to the closer of them.
    const loser = scores[0][source] >= scores[1][source] ? 1 : 0;
    const other = scores[loser].findIndex((score, position) => score > 0 && position !== source);
    return loser === 1 ? [source, other] : [other, source];
  }

  /** Takes what the caller left open from the files' names, unless those disagree with the caller. */
  complete(codes: readonly (string | undefined)[] | undefined): void {
    const agrees = (own: string | undefined, side: number): boolean =>
      own === undefined || primaryLanguage(own) === primaryLanguage(codes?.[side] ?? own);
    if (![this.source, this.target].every(agrees)) return;
    this.source ??= codes?.[0];
    this.target ??= codes?.[1];
  }

  /** Settles the pair for a file with the languages `codes`. Returns whether the file has both. */
  choose(file: string, codes: readonly string[], declaredSource?: string): boolean {
    const variants = [...new Set(codes.map(standardCode))];
    const primaries = [...new Set(variants.map(primaryLanguage))];
    const languages = primaries.length > 1 ? primaries : variants;
    const ambiguous = (): FileError =>
      new FileError(
        file,
        `has the languages ${variants.join(", ")}; choose two with --source-lang and --target-lang`,
      );
    if (languages.length < 2) return false;
    if (this.source === undefined || this.target === undefined) {
      const taken = this.find(languages).filter((position) => position >= 0);
      if (taken.length === 0 && (this.source ?? this.target) !== undefined) return false;
      const free = languages.filter((_, position) => !taken.includes(position));
      if (languages.length > 2) {
        const declared = free.find((code) => code === primaryLanguage(declaredSource ?? ""));
        if (this.target === undefined || declared === undefined) throw ambiguous();
        this.source = declared;
      }
      const declared = standardCode(declaredSource ?? "");
      if (free.length === 2 && (free[1] === declared || free[1] === primaryLanguage(declared)))
        free.reverse();
      this.source ??= free.shift();
      this.target ??= free.shift();
    }
    if (!this.find(variants).includes(-1)) {
      const best = Math.max(...codes.map((code) => this.closeness("target", code)));
      for (const code of codes) if (this.closeness("target", code) === best) this.targetCodes.add(code);
      return true;
    }
    if (!this.isAsked) throw this.differs(file, variants);
    return false;
  }

  /** How a bilingual file, which may not name both its languages, lies to the pair. */
  orient(file: string, source: string | undefined, target: string | undefined): "same" | "swapped" | "other" {
    const fit = (side: "source" | "target", code: string | undefined): number =>
      this[side] === undefined || code === undefined ? 0 : this.closeness(side, code) || -10;
    const same = fit("source", source) + fit("target", target);
    const swapped = fit("source", target) + fit("target", source);
    const isSwapped = swapped > Math.max(same, 0);
    if (!isSwapped && same < 0) {
      if (this.isAsked) return "other";
      throw this.differs(file, [source ?? "", target ?? ""].filter(Boolean));
    }
    const [first, second] = (isSwapped ? [target, source] : [source, target]).map(
      (code) => code && primaryLanguage(code),
    );
    const areVariants = first !== undefined && first === second;
    this.source ??= areVariants ? (isSwapped ? target : source) : first;
    this.target ??= areVariants ? (isSwapped ? source : target) : second;
    const targetCode = isSwapped ? source : target;
    if (targetCode) this.targetCodes.add(targetCode);
    return isSwapped ? "swapped" : "same";
  }

  private differs(file: string, codes: readonly string[]): FileError {
    const earlier = [this.source, this.target].filter(Boolean).join(" and ");
    const reason = `has ${codes.join(" and ")}, but what came before has ${earlier}`;
    return new FileError(file, `${reason}; choose with --source-lang and --target-lang`);
  }
}
