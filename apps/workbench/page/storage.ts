/** Browser storage, which may be full or forbidden by a privacy setting. */

type Store = "localStorage" | "sessionStorage";

const PREFIX = "phrasemill-";

export function recall(store: Store, name: string): string | undefined {
  try {
    return window[store].getItem(PREFIX + name) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Says whether it worked. Without a value, the name is forgotten. */
export function remember(store: Store, name: string, value: string | undefined): boolean {
  try {
    if (value === undefined) window[store].removeItem(PREFIX + name);
    else window[store].setItem(PREFIX + name, value);
    return true;
  } catch {
    return false;
  }
}

export function rememberedNames(start: string): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) =>
      key.startsWith(PREFIX + start) ? key.slice(PREFIX.length) : [],
    );
  } catch {
    return [];
  }
}

/** Tells `listener` which values other tabs have changed, but not before the person is back in this one. */
export function onRememberedElsewhere(listener: (names: string[]) => void): void {
  const changed = new Set<string>();
  const tell = (): void => {
    if (changed.size > 0) listener([...changed]);
    changed.clear();
  };
  window.addEventListener("storage", ({ key }) => {
    if (key?.startsWith(PREFIX)) changed.add(key.slice(PREFIX.length));
    if (document.hasFocus()) tell();
  });
  window.addEventListener("focus", tell);
}

/** A change to the form of what is stored needs a new version, and code that still reads the old one. */
const VERSION = 1;

/** Names a value of this page. Two sites of one origin have different folders, and so share nothing. */
export function scoped(...parts: string[]): string {
  return `v${VERSION} ${JSON.stringify([new URL(".", location.href).pathname, ...parts])}`;
}
