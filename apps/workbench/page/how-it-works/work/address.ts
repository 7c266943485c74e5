/**
 * What is open is named in the URL's fragment, which a browser sends to no server. So reload, Back and Forward
 * need nothing more.
 */
const VIEW = "#how-it-works";
const KINDS = ["example", "work", "lesson"] as const;

/** An example by its name, a sheet of this browser by its id, or a shared lesson in its packed form. */
export interface Address {
  kind: (typeof KINDS)[number];
  name: string;
}

export function fragmentOf({ kind, name }: Address): string {
  return `${VIEW}?${kind}=${name}`;
}

export function isLessonsFragment(fragment: string): boolean {
  return fragment.split("?")[0] === VIEW;
}

export function addressIn(fragment: string): Address | undefined {
  // A link that is copied out of a sentence may bring the full stop or a bracket along.
  const [, asked, name] = /^#how-it-works\?(\w+)=([\w-]*)/.exec(fragment) ?? [];
  const kind = KINDS.find((kind) => kind === asked);
  return kind && { kind, name };
}
