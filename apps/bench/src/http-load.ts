/**
 * Clients that send requests as fast as they are answered. They share the cores with the server, so they
 * write prepared bytes to plain sockets, which costs a fraction of what `fetch` does.
 */
import { once } from "node:events";
import { connect } from "node:net";

export interface Load {
  seconds: number;
  /** Of each answer, in the order of arrival. */
  statuses: number[];
  milliseconds: number[];
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((first, second) => first - second)[Math.ceil(share * values.length) - 1];
}

export function jsonRequest(url: URL, body: object): Buffer {
  return postRequest(url, "application/json", Buffer.from(JSON.stringify(body)));
}

export async function uploadRequest(url: URL, file: File, fields: object): Promise<Buffer> {
  const form = new FormData();
  for (const [name, value] of Object.entries({ ...fields, file })) form.set(name, value);
  const encoded = new Response(form);
  return postRequest(
    url,
    String(encoded.headers.get("content-type")),
    Buffer.from(await encoded.arrayBuffer()),
  );
}

function postRequest(url: URL, type: string, body: Buffer): Buffer {
  const headers = `Host: ${url.host}\r\nContent-Type: ${type}\r\nContent-Length: ${body.length}`;
  return Buffer.concat([Buffer.from(`POST ${url.pathname} HTTP/1.1\r\n${headers}\r\n\r\n`), body]);
}

/** Each client keeps one connection and one request open, until `nextRequest` has no more or `signal` makes it hang up. */
export async function applyLoad(
  url: URL,
  clients: number,
  nextRequest: () => Buffer | undefined,
  signal?: AbortSignal,
): Promise<Load> {
  const load: Load = { seconds: 0, statuses: [], milliseconds: [] };
  const started = performance.now();
  await Promise.all(Array.from({ length: clients }, () => runClient(url, nextRequest, load, signal)));
  return { ...load, seconds: (performance.now() - started) / 1000 };
}

async function runClient(
  url: URL,
  nextRequest: () => Buffer | undefined,
  load: Load,
  signal?: AbortSignal,
): Promise<void> {
  const socket = connect({ host: url.hostname, port: Number(url.port), noDelay: true }).setEncoding("latin1");
  await once(socket, "connect");
  signal?.addEventListener("abort", () => socket.destroy());
  let sent = 0;
  let received = "";
  let status = 0;
  let length: number | undefined;
  const send = (): void => {
    const request = nextRequest();
    sent = performance.now();
    if (request === undefined) socket.destroy();
    else socket.write(request);
  };
  socket.on("data", (chunk: string) => {
    received += chunk;
    // Searching a long answer again for each chunk would hold up the other clients.
    if (length === undefined) {
      const headEnd = received.indexOf("\r\n\r\n");
      if (headEnd < 0) return;
      status = Number(received.slice("HTTP/1.1 ".length, "HTTP/1.1 200".length));
      length = headEnd + 4 + Number(/content-length: (\d+)/i.exec(received)?.[1]);
    }
    if (received.length < length) return;
    length = undefined;
    load.milliseconds.push(performance.now() - sent);
    load.statuses.push(status);
    received = "";
    send();
  });
  socket.on("end", () => socket.destroy(new Error("the server closed a connection")));
  send();
  await once(socket, "close");
}
