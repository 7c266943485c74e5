/** In the library's worker, this function takes the place of `import()`. start-worker.ts answers it. */
export async function importPart(part: string): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  const address = await new Promise<string | undefined>((resolve) => {
    port1.onmessage = ({ data }) => resolve(data);
    postMessage({ part }, { transfer: [port2] });
  });
  port1.close();
  if (address === undefined)
    throw new Error("a part of the translator cannot be loaded; is the network down?");
  // The build leaves this `import()` alone, since it names no part.
  return import(address);
}
