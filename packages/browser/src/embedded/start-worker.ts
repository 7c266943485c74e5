/**
 * Starts the library's worker from its text. Bundlers agree on `import()` alone, and not on how a library names a worker
 * or any other file. So the page imports each part when the worker asks for it, and gives it an address of its own.
 */
import { MAIN_PART, PARTS } from "./worker-parts.js";

const addresses = new Map<string, Promise<string>>();

function addressOfCode(code: string): string {
  return URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
}

function addressOf(name: string): Promise<string> {
  const address = addresses.get(name) ?? link(name);
  addresses.set(name, address);
  // The network may be back by the next try.
  address.catch(() => addresses.delete(name));
  return address;
}

async function link(name: string): Promise<string> {
  let { code, imports } = (await PARTS[name]()).default;
  const found = await Promise.all(imports.map(addressOf));
  for (const [index, part] of imports.entries()) code = code.replaceAll(`"${part}"`, `"${found[index]}"`);
  return addressOfCode(code);
}

export async function startWorker(): Promise<Worker> {
  const worker = new Worker(await addressOf(MAIN_PART), { type: "module", name: "Phrasemill" });
  worker.addEventListener("message", async ({ data: { part }, ports: [port] }) => {
    if (part !== undefined) port.postMessage(await addressOf(part).catch(() => undefined));
  });
  return worker;
}
