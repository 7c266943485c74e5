/** Asks the site's own server for its description and its model. The page makes no other request, but for its code. */
import { downloadModel } from "@phrasemill/browser";
import { crc32 } from "@phrasemill/runtime/zlib";
import {
  DESCRIPTION_FILE,
  DESCRIPTION_VERSION,
  GENERATOR,
  type SiteDescription,
  type SiteModel,
} from "../../src/site/description.js";

export async function fetchDescription(): Promise<SiteDescription> {
  const response = await fetch(DESCRIPTION_FILE, { cache: "no-cache" }).catch(() => {
    throw new Error(
      "The site cannot be reached, and this browser has no copy of its model. Is the network down?",
    );
  });
  const description = await response.json().catch(() => undefined);
  if (description?.generator !== GENERATOR)
    throw new Error(
      `The site's file ${DESCRIPTION_FILE} is missing or damaged. Was the whole folder uploaded?`,
    );
  if (description.version > DESCRIPTION_VERSION)
    throw new Error("This page is older than its site. Reload it.");
  return description;
}

/** The whole file is checked now. Otherwise damage might first show days later, with no network to mend it. */
export async function fetchModel(model: SiteModel, onShare: (share: number) => void): Promise<Blob> {
  let checksum = 0;
  try {
    const content = await downloadModel(model.file, {
      cache: "no-store",
      onBytes: (bytes) => {
        checksum = crc32(bytes, checksum);
      },
      onProgress: ({ done }) => onShare(Math.min(1, done / model.summary.bytes)),
    });
    if (checksum !== model.checksum) throw new Error("it was damaged on its way");
    return content;
  } catch (error) {
    // The file's name is a checksum, which tells a visitor nothing.
    const reason = (error as Error).message.replace(`${model.file}: `, "");
    throw new Error(
      `The model did not arrive whole (${reason}). Nothing that you typed or corrected is lost.`,
    );
  }
}
