import { decodeWork, encodeWork, type Work } from "./work.js";

const PREFIX = "phrasemill-lesson-";

export interface Sheet {
  /** The time at which it was begun, and a random ending. Sheets sort by it. */
  id: string;
  work: Work;
}

/**
 * The student's sheets of work in this browser. Each has a key of its own, so that two tabs never write over each
 * other's. Where storage is forbidden or full, sheets last until the page is left.
 */
export class Shelf {
  /** What this tab last read or wrote, by id. */
  private readonly seen = new Map<string, string>();
  private readonly unsaved = new Map<string, Work>();

  constructor(private readonly storage: () => Storage = () => localStorage) {}

  get hasUnsaved(): boolean {
    return this.unsaved.size > 0;
  }

  /** Oldest first. What is damaged, or of a newer version, is left where it is. */
  sheets(): Sheet[] {
    const keys = this.attempt((storage) =>
      Array.from({ length: storage.length }, (_, at) => storage.key(at) ?? ""),
    );
    const ids = (keys ?? []).filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
    return [...new Set([...ids, ...this.unsaved.keys()])].sort().flatMap((id) => {
      const work = this.read(id);
      return work === undefined ? [] : [{ id, work }];
    });
  }

  open(id: string): Work | undefined {
    const work = this.read(id);
    if (work !== undefined && !this.unsaved.has(id)) this.seen.set(id, this.stored(id));
    return work;
  }

  /** Returns the sheet's id. It is a new one if none is given, or if another tab has changed that sheet meanwhile. */
  save(work: Work, id?: string): string {
    const isFree = id !== undefined && ["", this.seen.get(id)].includes(this.stored(id));
    const ownId = isFree ? id : `${Date.now().toString(36)}${Math.random().toString(36).slice(2, 6)}`;
    const text = encodeWork(work);
    this.unsaved.set(ownId, work);
    this.attempt((storage) => {
      storage.setItem(PREFIX + ownId, text);
      this.seen.set(ownId, text);
      this.unsaved.delete(ownId);
    });
    return ownId;
  }

  remove(id: string): void {
    this.unsaved.delete(id);
    this.attempt((storage) => storage.removeItem(PREFIX + id));
  }

  private stored(id: string): string {
    return this.attempt((storage) => storage.getItem(PREFIX + id)) ?? "";
  }

  private read(id: string): Work | undefined {
    return this.unsaved.get(id) ?? this.attempt(() => decodeWork(this.stored(id)));
  }

  private attempt<Result>(use: (storage: Storage) => Result): Result | undefined {
    try {
      return use(this.storage());
    } catch {
      return undefined;
    }
  }
}
