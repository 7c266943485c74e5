/** A fault is one way in which a translation does not fit its source. */
export interface PairFault {
  kind: "placeholders" | "tags" | "plural forms" | "numbers" | "accelerator";
  /** A breaking fault makes a program fail, or show the wrong thing. A translator may have meant any other. */
  isBreaking: boolean;
  /** The words follow "the translation", as in "lacks {name}". */
  problem: string;
}

export function describeFaults(faults: readonly PairFault[]): string {
  return `the translation ${[...new Set(faults.map(({ problem }) => problem))].join(", and ")}`;
}

/** Other placeholders or tags would teach wrong phrases, even where the translator meant them. */
export function misleadsPhrases({ kind }: PairFault): boolean {
  return kind === "placeholders" || kind === "tags";
}
