/** Browser storage, which a privacy setting may forbid: the page then only forgets. */

type Store = "localStorage" | "sessionStorage";

export function recall(store: Store, name: string): string | undefined {
  try {
    return window[store].getItem(`phrasemill-${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(store: Store, name: string, value: string): void {
  try {
    window[store].setItem(`phrasemill-${name}`, value);
  } catch {
    // The value lasts until the page is left.
  }
}
