import { type Address, addressIn, fragmentOf } from "./address.js";
import { EXAMPLES } from "./examples.js";
import { followEdit } from "./hand-links.js";
import { packWork, unpackWork } from "./packed-work.js";
import { Shelf } from "./shelf.js";
import type { Work } from "./work.js";

export interface OpenWork {
  address: Address;
  work: Work;
}

/**
 * Knows what is open, and keeps every change. An example or a shared lesson is never changed itself: the first change
 * begins a new sheet of the student's. So opening something can never replace anything.
 */
export class Notebook {
  readonly shelf: Shelf = new Shelf();
  current: OpenWork = this.latest();

  /** Opens what the URL names. If that cannot be had, what was open stays, and the reason is returned. */
  async followUrl(): Promise<string | undefined> {
    const { hash } = location;
    const address = addressIn(hash);
    let opened = this.current;
    let refusal: string | undefined;
    try {
      if (address !== undefined) opened = { address, work: await this.workAt(address) };
    } catch (error) {
      refusal = (error as Error).message;
    }
    if (hash !== location.hash) return undefined;
    this.current = opened;
    this.showInUrl();
    return refusal;
  }

  change(part: Partial<Work>): void {
    const { address, work: before } = this.current;
    const work = { ...before, ...part };
    if (work.pairs !== before.pairs) work.handLinks = followEdit(work.handLinks, before.pairs, work.pairs);
    const name = this.shelf.save(work, address.kind === "work" ? address.name : undefined);
    this.current = { address: { kind: "work", name }, work };
    this.showInUrl();
  }

  isOpen(address: Address): boolean {
    return fragmentOf(address) === fragmentOf(this.current.address);
  }

  /** Another sheet is opened in place of a removed one. */
  remove(id: string): void {
    this.shelf.remove(id);
    if (!this.isOpen({ kind: "work", name: id })) return;
    this.current = this.latest();
    this.showInUrl();
  }

  async sharedLink(): Promise<string> {
    const name = await packWork(this.current.work);
    return `${location.href.split(/[?#]/)[0]}${fragmentOf({ kind: "lesson", name })}`;
  }

  /** The newest sheet, or else the first example. */
  private latest(): OpenWork {
    const sheet = this.shelf.sheets().at(-1);
    if (sheet !== undefined)
      return { address: { kind: "work", name: sheet.id }, work: this.shelf.open(sheet.id) ?? sheet.work };
    const [[name, { work }]] = EXAMPLES;
    return { address: { kind: "example", name }, work };
  }

  private async workAt({ kind, name }: Address): Promise<Work> {
    if (kind === "lesson") return unpackWork(name);
    const work = kind === "example" ? EXAMPLES.get(name)?.work : this.shelf.open(name);
    if (work !== undefined) return work;
    throw new Error(
      kind === "example"
        ? "This address names no example."
        : "This address names work that is not kept in this browser. To pass work on, use “Copy a link”.",
    );
  }

  private showInUrl(): void {
    const fragment = fragmentOf(this.current.address);
    if (location.hash !== fragment) history.replaceState(history.state, "", fragment);
  }
}
