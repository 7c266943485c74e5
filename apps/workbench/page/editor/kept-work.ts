/**
 * Keeps a document's work in localStorage, which is written before a keystroke's event ends. Each row has a value of its
 * own, so that a keystroke writes little and two tabs do not overwrite each other.
 */
import { recall, remember, rememberedNames, scoped } from "../storage.js";
import type { Work } from "./work.js";

/** The browser has refused the latest value of each of these. */
const refused = new Set<string>();
let onRefusal: (isAnyRefused: boolean) => void = () => undefined;

/** Leaving the page would lose what was refused, so the browser then asks first. */
export function watchRefusals(listener: typeof onRefusal): void {
  onRefusal = listener;
  window.addEventListener("beforeunload", (event) => refused.size > 0 && event.preventDefault());
}

export function noteStoring(name: string, isKept: boolean): void {
  if (isKept) refused.delete(name);
  else refused.add(name);
  onRefusal(refused.size > 0);
}

export class KeptWork {
  readonly prefix: string;

  /** Pasted text has the empty name. */
  constructor(model: string, document: string) {
    this.prefix = `${scoped(model, document)} `;
  }

  get(name: "text" | "place"): string | undefined {
    return recall("localStorage", this.prefix + name);
  }

  set(name: string, value: string | undefined): void {
    const isKept = remember("localStorage", this.prefix + name, value);
    if (name !== "place") noteStoring(this.prefix + name, isKept || value === undefined);
  }

  all(): Work[] {
    return rememberedNames(`${this.prefix}row `).flatMap(
      (name) => parsed(recall("localStorage", name)) ?? [],
    );
  }

  keep(work: Work): void {
    this.set(`row ${work.id}`, JSON.stringify(work));
  }

  drop({ id }: Work): void {
    this.set(`row ${id}`, undefined);
  }

  /** Whether the browser holds all of this document's work. */
  get isWhole(): boolean {
    return ![...refused].some((name) => name.startsWith(this.prefix));
  }

  clear(): void {
    for (const name of [...rememberedNames(this.prefix), ...refused])
      if (name.startsWith(this.prefix)) this.set(name.slice(this.prefix.length), undefined);
  }
}

function parsed(json: string | undefined): Work | undefined {
  try {
    const work: Work = JSON.parse(json ?? "");
    const texts = [work.id, work.key, work.source, work.text ?? "", ...work.earlier.map(({ text }) => text)];
    return texts.every((text) => typeof text === "string") ? work : undefined;
  } catch {
    return undefined;
  }
}
