/** What `sync` demands of every catalogue: one entry for each key, and edits that reach no other entry. */
import { FileError } from "@phrasemill/runtime/portable";

/** `text` holds all that an entry says, so that any change to it shows. */
export interface Reading {
  line: number;
  text: string;
}

/** Indexes entries by what identifies them, and refuses a file that has one twice. */
export function byIdentity<Entry>(
  entries: readonly Entry[],
  identityOf: (entry: Entry) => string,
  lineOf: (entry: Entry) => number,
  file: string,
): Map<string, Entry> {
  const index = new Map<string, Entry>();
  for (const entry of entries) {
    const earlier = index.get(identityOf(entry));
    if (earlier !== undefined)
      throw new FileError(
        file,
        `repeats the entry of line ${lineOf(earlier)}; remove one of them`,
        lineOf(entry),
      );
    index.set(identityOf(entry), entry);
  }
  return index;
}

/** Gives out each key once. A separator in an entry's own name can make it look like another's. */
export function keyMaker(): (name: string) => string {
  const taken = new Set<string>();
  return (name) => {
    let key = name;
    for (let count = 2; taken.has(key); count++) key = `${name}#${count}`;
    taken.add(key);
    return key;
  };
}

/** Throws if the edited file cannot be read, or if an entry that was not to change reads differently in it. */
export function verifyEdits(
  file: string,
  before: ReadonlyMap<string, Reading>,
  changed: Pick<ReadonlySet<string>, "has">,
  readEdited: () => ReadonlyMap<string, Reading>,
): void {
  let after: ReadonlyMap<string, Reading>;
  try {
    after = readEdited();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw new FileError(
      file,
      `was left as it is, since the changes would make it invalid (${error.message})`,
    );
  }
  for (const [identity, { line, text }] of before) {
    if (changed.has(identity) || after.get(identity)?.text === text) continue;
    const effect = after.has(identity) ? "alter" : "remove";
    throw new FileError(
      file,
      `was left as it is, since changing other entries would ${effect} this one`,
      line,
    );
  }
}
