import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type ServerResponse } from "node:http";
import { extname, join } from "node:path";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/**
 * A plain file server on this machine, which sends no Content-Length. It serves `folder` below `path`. A test may set
 * `answer` to send a file in its own way, and returns true from it if it has.
 */
export async function hostFolder(folder: string, path = "/some/sub path/") {
  const server = createServer(async (request, response) => {
    const asked = decodeURIComponent(new URL(request.url ?? "", "http://host").pathname);
    const name = asked.slice(path.length) || "index.html";
    host.requests.push(asked.startsWith(path) ? name : asked);
    const bytes = asked.startsWith(path) ? await readFile(join(folder, name)).catch(() => undefined) : undefined;
    if (bytes === undefined) return void response.writeHead(404).end();
    response.setHeader("content-type", TYPES[extname(name)] ?? "application/octet-stream");
    if (!host.answer?.(name, bytes, response)) response.write(bytes, () => response.end());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host = {
    url: `http://127.0.0.1:${server.address().port}${encodeURI(path)}`,
    requests: [] as string[],
    answer: undefined as undefined | ((name: string, bytes: Buffer, response: ServerResponse) => unknown),
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
  return host;
}
