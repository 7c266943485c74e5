import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** The browser in PHRASEMILL_CHROMIUM, or else the one on PATH. Without either, the tests fail. */
export function launchChromium() {
  const candidates = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
  );
  const executablePath = process.env.PHRASEMILL_CHROMIUM || candidates.find((path) => existsSync(path));
  if (executablePath === undefined)
    throw new Error("No chromium on PATH: install it, or set PHRASEMILL_CHROMIUM");
  const quiet = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
  ];
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--no-first-run", ...quiet] });
}
