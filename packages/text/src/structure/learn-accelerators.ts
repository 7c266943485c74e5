import type { AcceleratorSettings } from "../text-settings.js";
import { findAccelerator, styleKey } from "./accelerators.js";

/** Fewer sightings of a marker, among all lines, are chance. */
const LEAST_SHARE = 0.002;

/** Takes the accelerators out of a corpus, and counts how each side writes them. */
export class AcceleratorCounts {
  private lines = 0;
  /** For each side, by `styleKey` and then by the way of writing, which is "" within a word. */
  private readonly styles: Map<string, Map<string, number>>[] = [new Map(), new Map()];

  /** A doubtful one counts if the other side has a sure one, or a doubtful one in another word. */
  strip(texts: readonly [string, string]): readonly [string, string] {
    this.lines++;
    const found = texts.map((text) => findAccelerator(text));
    if (found[0] === undefined && found[1] === undefined) return texts;
    const strip = (side: number): string => {
      const [own, other] = [found[side], found[1 - side]];
      if (own === undefined) return texts[side];
      const isConfirmed =
        other?.marker === own.marker &&
        (other.doubtfulWord === undefined ||
          !/^[^\p{Lu}]+$|^[^\p{Ll}]+$/u.test(other.doubtfulWord + (own.doubtfulWord ?? "")));
      const isSame = own.doubtfulWord !== undefined && own.doubtfulWord === other?.doubtfulWord;
      if (isSame || ((own.doubtfulWord !== undefined || own.marker === "~") && !isConfirmed))
        return texts[side];
      const key = styleKey(own, own.text);
      const ways = this.styles[side].get(key) ?? new Map<string, number>();
      const way = own.apart?.replace(own.key, "K") ?? "";
      this.styles[side].set(key, ways.set(way, (ways.get(way) ?? 0) + 1));
      return own.text;
    };
    return [strip(0), strip(1)];
  }

  settings(side: number): AcceleratorSettings {
    const totals = new Map<string, number>();
    const apart: Record<string, string> = {};
    for (const [key, ways] of this.styles[side]) {
      const total = [...ways.values()].reduce((sum, count) => sum + count);
      totals.set(key[0], (totals.get(key[0]) ?? 0) + total);
      const [[way]] = [...ways]
        .filter(([way]) => way !== "")
        .sort(([, one], [, other]) => other - one)
        .concat([["", 0]]);
      if (2 * (ways.get("") ?? 0) < total && total >= LEAST_SHARE * this.lines) apart[key] = way;
    }
    // A marker that the corpus lacks is written as its others are.
    const usual = apart._ ?? apart["&"] ?? apart["~"];
    for (const marker of "_&~")
      if (usual !== undefined && !this.styles[side].has(marker)) apart[marker] = usual;
    const markers = [...totals].flatMap(([marker, count]) =>
      count >= LEAST_SHARE * this.lines ? [marker] : [],
    );
    return { markers: markers.sort().join(""), apart };
  }
}
