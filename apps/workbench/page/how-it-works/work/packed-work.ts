/** Work as the text of a link: its JSON, deflated with a checksum, in the Base64 of URLs. */
import { TEXTBOOK_LIMITS } from "@phrasemill/pipeline/textbook";
import { linksSetOn, MOST_HAND_LINKS, withLinks } from "./hand-links.js";
import { wholePairs } from "./typed-text.js";
import { decodeWork, encodeWork, type HandLinks, NewerVersion, type Work } from "./work.js";

/** Several times the largest lesson. A few bytes of a link could otherwise unpack to gigabytes. */
const MOST_BYTES = 500_000;

export async function packWork(work: Work): Promise<string> {
  // Words and pairs that were deleted must not travel on in their links.
  let handLinks: HandLinks[] = [];
  for (const pair of wholePairs(work.pairs))
    handLinks = withLinks(handLinks, pair, linksSetOn(pair, work.handLinks));
  const json = new Blob([encodeWork({ ...work, handLinks })]);
  if (json.size > MOST_BYTES) throw new Error("This is too much text for a link.");
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const binary = Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export async function unpackWork(text: string): Promise<Work> {
  try {
    const work = decodeWork(await inflate(atob(text.replaceAll("-", "+").replaceAll("_", "/"))));
    if (work.handLinks.length <= MOST_HAND_LINKS && work.handLinks.every(isWithinLimits)) return work;
  } catch (error) {
    if (error instanceof NewerVersion)
      throw new Error("This link was made by a newer version of the lesson.");
  }
  throw new Error("This link is cut short or damaged. Ask for it again.");
}

function isWithinLimits({ source, target, links }: HandLinks): boolean {
  return (
    Math.max(source.length, target.length) <= TEXTBOOK_LIMITS.words &&
    new Set(links.map(String)).size === links.length
  );
}

async function inflate(binary: string): Promise<string> {
  let size = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output): void {
      size += chunk.length;
      if (size > MOST_BYTES) throw new RangeError("The link unpacks to too much.");
      output.enqueue(chunk);
    },
  });
  const packed = new Blob([Uint8Array.from(binary, (byte) => byte.charCodeAt(0))]);
  return new Response(
    packed.stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(bounded),
  ).text();
}
