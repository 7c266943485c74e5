/** Runs pages in a headless Chromium, from a plain file server on this machine. */
import { once } from "node:events";
import { createReadStream, existsSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, extname, join } from "node:path";
import { PhrasemillError } from "@phrasemill/runtime";
import type { BrowserContext } from "playwright-core";

export interface FileServer {
  url: string;
  /** The files that were asked for, in order. */
  requested: string[];
  stop(): void;
}

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};
const QUIET = ["background-networking", "component-update", "sync", "quic", "gpu"];

export async function serveFolder(folder: string): Promise<FileServer> {
  const requested: string[] = [];
  const server = createServer((request, response) => {
    const path = join(
      folder,
      new URL(request.url ?? "", "http://host").pathname.replace(/\/$/, "/index.html"),
    );
    if (!existsSync(path)) return void response.writeHead(404).end();
    requested.push(path);
    createReadStream(path).pipe(
      response.setHeader("content-type", TYPES[extname(path)] ?? "application/octet-stream"),
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    requested,
    stop: () => server.close().closeAllConnections(),
  };
}

/** A profile on the disk stores as a user's browser does, where a private window would keep all in memory. */
export async function withChromium<Result>(
  profile: { folder: string; isNew: boolean },
  use: (browser: BrowserContext) => Promise<Result>,
): Promise<Result> {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.PHRASEMILL_CHROMIUM || onPath.find((path) => existsSync(path));
  if (executablePath === undefined)
    throw new PhrasemillError("no chromium on PATH: install it, or set PHRASEMILL_CHROMIUM");
  if (profile.isNew) rmSync(profile.folder, { recursive: true, force: true });
  const { chromium } = await import("playwright-core");
  const args = ["--no-first-run", ...QUIET.map((feature) => `--disable-${feature}`)];
  const browser = await chromium.launchPersistentContext(profile.folder, { executablePath, args });
  try {
    return await use(browser);
  } finally {
    await browser.close();
  }
}

export interface RendererCost {
  cpuSeconds: number;
  /** The most that was resident, with the browser's own code. It is 0 outside Linux. */
  peakBytes: number;
}

/** Measures the process that holds the page and its workers, which is the one that has worked the most. */
export async function rendererCost(browser: BrowserContext): Promise<RendererCost> {
  const session = await browser.browser()?.newBrowserCDPSession();
  const { processInfo = [] } = (await session?.send("SystemInfo.getProcessInfo")) ?? {};
  const [{ id, cpuTime }] = processInfo
    .filter(({ type }) => type === "renderer")
    .sort((one, other) => other.cpuTime - one.cpuTime);
  const status = existsSync(`/proc/${id}/status`) ? readFileSync(`/proc/${id}/status`, "latin1") : "";
  return { cpuSeconds: cpuTime, peakBytes: 1024 * Number(/^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? 0) };
}
