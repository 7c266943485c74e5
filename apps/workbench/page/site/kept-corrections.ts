import type { Correction, EntryPair, ModelSummary } from "../../src/api-types.js";
import {
  FIRST_OWN_ID,
  fitsLanguages,
  type StoredCorrection,
  storageFault,
  withStorage,
} from "./site-storage.js";

/** The model's copy in memory learns through this. */
interface Learner {
  repeated(pairs: readonly EntryPair[]): (Correction | undefined)[];
  restore(corrections: readonly Correction[]): void;
  forget(ids: readonly number[]): unknown;
}

/**
 * The browser's storage holds the corrections, and the model only follows it. So a correction is safe before it is in
 * use, all tabs agree, and a new model learns them as the old one did.
 */
export class KeptCorrections {
  private readonly learnt = new Set<number>();
  private latest: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly learner: Learner,
    private readonly model: ModelSummary,
  ) {}

  catchUp(): Promise<void> {
    return this.inTurn(() => this.follow());
  }

  learn(pairs: readonly EntryPair[]): Promise<Correction[]> {
    return this.inTurn(async () => {
      await this.follow();
      const repeated = this.learner.repeated(pairs);
      const time = new Date().toISOString();
      const added = await this.add(
        pairs.filter((_, at) => repeated[at] === undefined).map((pair) => ({ ...pair, time })),
      );
      await this.follow();
      return repeated.map((correction) => correction ?? (added.shift() as Correction));
    });
  }

  forget(id: number): Promise<void> {
    if (id < FIRST_OWN_ID)
      throw new Error("This correction came with the model. To overrule it, approve another translation.");
    return this.inTurn(async () => {
      await withStorage((storage) => storage.delete("corrections", id));
      await this.follow();
    });
  }

  private async add(corrections: readonly Omit<Correction, "id">[]): Promise<Correction[]> {
    const languages = [this.model.source.code, this.model.target.code];
    try {
      return await withStorage(async (storage) => {
        const { store, done } = storage.transaction("corrections", "readwrite", { durability: "strict" });
        const ids = corrections.map((correction) =>
          store.add({ ...correction, languages } as StoredCorrection),
        );
        const [, ...given] = await Promise.all([done, ...ids]);
        return corrections.map((correction, at) => ({ ...correction, id: given[at] }));
      });
    } catch (error) {
      throw new Error(
        `The correction was not saved, because ${storageFault(error)}. Your text and your earlier corrections are still here.`,
      );
    }
  }

  private async follow(): Promise<void> {
    const stored = await withStorage((storage) => storage.getAll("corrections")).catch(() => undefined);
    // Where nothing can be stored, translating must still work.
    if (stored === undefined) return;
    const own = stored.filter(({ languages }) => fitsLanguages(languages, this.model));
    const ids = new Set(own.map(({ id }) => id));
    const gone = [...this.learnt].filter((id) => !ids.has(id));
    if (gone.length > 0) this.learner.forget(gone);
    for (const id of gone) this.learnt.delete(id);
    this.learner.restore(own.filter(({ id }) => !this.learnt.has(id)));
    for (const id of ids) this.learnt.add(id);
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.latest.then(work);
    this.latest = result.catch(() => undefined);
    return result;
  }
}
