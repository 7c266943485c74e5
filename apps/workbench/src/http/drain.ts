import type { FastifyInstance } from "fastify";
import { MILLISECONDS_TO_DRAIN } from "./limits.js";

/** Makes `app.close()` finish the requests under way, and not wait for connections that are merely kept open. */
export function drainOnClose(app: FastifyInstance): void {
  let underWay = 0;
  let isClosing = false;
  const hangUp = (): void => app.server.closeAllConnections();
  app.server.on("request", (_, response) => {
    underWay++;
    response.once("close", () => {
      if (--underWay === 0 && isClosing) hangUp();
    });
  });
  app.addHook("onSend", (_request, reply, _payload, done) => {
    if (isClosing) reply.header("connection", "close");
    done();
  });
  app.addHook("preClose", (done) => {
    isClosing = true;
    if (underWay === 0) hangUp();
    setTimeout(hangUp, MILLISECONDS_TO_DRAIN).unref();
    done();
  });
}
