/** Keeps the open files in IndexedDB, so that they are open again after a reload. */
import { scoped } from "../storage.js";
import { noteStoring } from "./kept-work.js";

interface KeptFile {
  scope: string;
  name: string;
  bytes: ArrayBuffer;
  /** Files are listed in the order of their opening. */
  time: number;
}

const VERSION = 1;

async function transact<Result>(
  mode: IDBTransactionMode,
  act: (files: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result> {
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    const request = indexedDB.open("phrasemill-editor", VERSION);
    request.onupgradeneeded = () => request.result.createObjectStore("files", { keyPath: ["scope", "name"] });
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
  return new Promise<Result>((resolve, reject) => {
    const transaction = database.transaction("files", mode);
    const request = act(transaction.objectStore("files"));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  }).finally(() => database.close());
}

export async function keptFiles(model: string): Promise<File[]> {
  const scope = scoped(model);
  const kept = await transact<KeptFile[]>("readonly", (files) =>
    files.getAll(IDBKeyRange.bound([scope], [scope, []])),
  ).catch(() => []);
  return kept.sort((one, other) => one.time - other.time).map(({ name, bytes }) => new File([bytes], name));
}

export async function keepFile(model: string, file: File): Promise<void> {
  const kept: KeptFile = {
    scope: scoped(model),
    name: file.name,
    bytes: await file.arrayBuffer(),
    time: Date.now(),
  };
  const isKept = await transact("readwrite", (files) => files.put(kept)).then(
    () => true,
    () => false,
  );
  noteStoring(scoped(model, file.name), isKept);
}

export async function dropFile(model: string, name: string): Promise<void> {
  noteStoring(scoped(model, name), true);
  await transact("readwrite", (files) => files.delete([scoped(model), name])).catch(() => undefined);
}
