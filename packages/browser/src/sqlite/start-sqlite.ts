import { toLatin1 } from "@phrasemill/runtime/portable";
import initialise from "@sqlite.org/sqlite-wasm";
import { Sqlite, type SqliteModule } from "./c-interface.js";

const PAGE_BYTES = 65536;
const MOST_PAGES = 32768;
/** SQLite's own data, its stack and its cache lie in this room. */
const WORKING_BYTES = 16 << 20;

/** Compiling can start while the model is still on its way. */
export async function compileSqlite(): Promise<WebAssembly.Module> {
  const { DEFLATED } = await import("./sqlite-binary.js");
  const deflated = new Blob([toLatin1(atob(DEFLATED)) as BlobPart]).stream();
  return WebAssembly.compile(
    await new Response(deflated.pipeThrough(new DecompressionStream("deflate-raw"))).arrayBuffer(),
  );
}

/** Starts SQLite with room for `bytes`. Growing its memory later would slow every typed array of the thread. */
export async function startSqlite(code: WebAssembly.Module, bytes: number): Promise<Sqlite> {
  // In an isolated page SQLite would start a worker for the browser's file system, which a model does not use.
  Object.assign(globalThis, { FileSystemHandle: undefined, sqlite3ApiConfig: { warn: () => undefined } });
  const initial = Math.ceil((bytes + WORKING_BYTES) / PAGE_BYTES);
  const options = {
    wasmMemory: new WebAssembly.Memory({ initial, maximum: MOST_PAGES }),
    instantiateWasm(
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance) => unknown,
    ): unknown {
      return receive(new WebAssembly.Instance(code, imports));
    },
    print: () => undefined,
  };
  return new Sqlite((await initialise(options)) as unknown as SqliteModule);
}
