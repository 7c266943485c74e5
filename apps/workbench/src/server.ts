import { type AddressInfo, isIPv6 } from "node:net";
import { errorCode, PhrasemillError } from "@phrasemill/runtime";
import { type AppOptions, buildApp } from "./app.js";

export interface ServerOptions extends AppOptions {
  /** 0 takes any free port. */
  port: number;
}

export interface RunningServer {
  url: string;
  /** One for each model, such as "de to en". */
  directions: string[];
  /** Takes no more connections, answers the requests under way, and closes the models. */
  close(): Promise<void>;
}

const LISTEN_FAILURES: ReadonlyMap<string, string> = new Map([
  ["EADDRINUSE", "the port is in use; choose another with --port"],
  ["EACCES", "permission denied; choose a higher --port"],
  ["EADDRNOTAVAIL", "this machine has no such address"],
  ["ENOTFOUND", "no such host"],
  ["EAI_AGAIN", "no such host"],
]);

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  // Given "localhost", Fastify would open a second server that no hook can drain.
  const host =
    options.host.toLowerCase() === "localhost" ? "127.0.0.1" : options.host.replace(/^\[|\]$/g, "");
  const authority = (port: number): string => `${isIPv6(host) ? `[${host}]` : host}:${port}`;
  const { app, models } = await buildApp(options);
  try {
    await app.listen({ host, port: options.port });
  } catch (error) {
    await app.close();
    const reason = LISTEN_FAILURES.get(errorCode(error) ?? "");
    throw reason === undefined
      ? error
      : new PhrasemillError(`cannot listen on ${authority(options.port)}: ${reason}`);
  }
  return {
    url: `http://${authority((app.server.address() as AddressInfo).port)}`,
    directions: models.all.map((model) => model.direction),
    close: () => app.close(),
  };
}
