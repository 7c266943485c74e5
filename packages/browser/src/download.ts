import { checkHeader, HEADER_BYTES, parseHeader } from "@phrasemill/model/portable";
import { FileError, joinBytes, type RunOptions } from "@phrasemill/runtime/portable";

export interface DownloadOptions extends Pick<RunOptions, "signal" | "onProgress"> {
  cache?: RequestCache;
  onBytes?: (bytes: Uint8Array) => void;
}

/** The browser keeps a Blob outside the page's memory, so what has arrived is moved there in pieces of this size. */
const PIECE_BYTES = 2 << 20;

/**
 * Fetches a whole model. Its size is taken from its own header, since Content-Length may be missing, or may count
 * compressed bytes.
 */
export async function downloadModel(address: string | URL, options: DownloadOptions = {}): Promise<Blob> {
  const { signal, cache, onProgress, onBytes } = options;
  const name = String(address);
  const fail = (reason: string): never => {
    signal?.throwIfAborted();
    throw new FileError(name, reason);
  };
  const response = await fetch(address, { signal, cache }).catch(() =>
    fail("cannot be downloaded: the network is down, or the server refuses this page"),
  );
  if (!response.ok || response.body === null)
    return fail(`cannot be downloaded: the server answers ${response.status}`);
  const reader = response.body.getReader();
  const pieces: Blob[] = [];
  const unmoved: Uint8Array<ArrayBuffer>[] = [];
  let start: Uint8Array = new Uint8Array(0);
  let done = 0;
  try {
    for (;;) {
      const { value } = await reader.read().catch(() => fail(`the download broke off after ${done} bytes`));
      if (value === undefined) break;
      onBytes?.(value);
      unmoved.push(value);
      done += value.length;
      if (done > (pieces.length + 1) * PIECE_BYTES) pieces.push(new Blob(unmoved.splice(0)));
      if (start.length < HEADER_BYTES) start = joinBytes([start, value.subarray(0, HEADER_BYTES)]);
      if (start.length < HEADER_BYTES) continue;
      const header = parseHeader(start);
      // What is no model at all need not be downloaded to its end.
      checkHeader(name, header, Number.POSITIVE_INFINITY);
      onProgress?.({ stage: "Downloading", done, total: Math.max(done, header.bytes) });
    }
  } finally {
    reader.cancel().catch(() => undefined);
  }
  checkHeader(name, parseHeader(start), done);
  return new Blob([...pieces, ...unmoved]);
}
