/** Work that pauses often, so that its caller can answer Ctrl-C. */
export type PausableWork = Generator<void, void>;

const MILLISECONDS_BETWEEN_PAUSES = 100;

/** Does the work, and awaits `pause` several times a second. */
export async function runWithPauses(work: PausableWork, pause: () => Promise<void>): Promise<void> {
  let lastPause = performance.now();
  while (!work.next().done) {
    if (performance.now() - lastPause < MILLISECONDS_BETWEEN_PAUSES) continue;
    await pause();
    lastPause = performance.now();
  }
  await pause();
}

/** Does the work in one go. */
export function runWithoutPauses(work: PausableWork): void {
  while (!work.next().done);
}
