/**
 * Starts `work` on up to `lookahead` inputs at a time and yields the results in order. A finished result
 * never waits for the next input, so a line typed at a terminal is answered at once.
 */
export async function* mapInOrder<Input, Output>(
  inputs: Iterable<Input> | AsyncIterable<Input>,
  lookahead: number,
  work: (input: Input) => Promise<Output>,
): AsyncGenerator<Output> {
  const source = (async function* (): AsyncGenerator<Input> {
    yield* inputs;
  })();
  const running: Promise<Output>[] = [];
  let arriving: Promise<IteratorResult<Input>> | undefined = awaitedLater(source.next());
  try {
    while (arriving !== undefined || running.length > 0) {
      const events: Promise<IteratorResult<Input> | undefined>[] = [];
      if (arriving !== undefined && running.length < lookahead) events.push(arriving);
      if (running.length > 0) events.push(running[0].then(() => undefined));
      const arrival = await Promise.race(events);
      if (arrival === undefined) {
        yield await (running.shift() as Promise<Output>);
      } else if (arrival.done) {
        arriving = undefined;
      } else {
        running.push(awaitedLater(work(arrival.value)));
        arriving = awaitedLater(source.next());
      }
    }
  } finally {
    // Not awaited: the source may be blocked on input that never comes.
    awaitedLater(source.return(undefined));
  }
}

/** Keeps an early rejection from counting as unhandled. */
function awaitedLater<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => undefined);
  return promise;
}

/** This is enough work to outweigh a message to a worker, and little enough to keep all workers busy to the end. */
const TASK_CHARACTERS = 1500;

/** Cuts a list of texts into the runs that one task takes. */
export function* inTasks<Item>(
  items: readonly Item[],
  characters: (item: Item) => number,
): Generator<Item[]> {
  for (let start = 0; start < items.length; ) {
    let end = start;
    for (let size = 0; end < items.length && size < TASK_CHARACTERS; end++)
      size += characters(items[end]) + 1;
    yield items.slice(start, end);
    start = end;
  }
}
