/** Reads ahead until `isEnough`. `all` then yields every item from the first, since a pipe cannot be read twice. */
export async function peek<Item>(
  items: AsyncIterable<Item>,
  isEnough: (head: Item[]) => boolean,
): Promise<{ head: Item[]; isWhole: boolean; all: AsyncGenerator<Item> }> {
  const iterator = items[Symbol.asyncIterator]();
  const head: Item[] = [];
  let isWhole = false;
  while (!isWhole && (head.length === 0 || !isEnough(head))) {
    const next = await iterator.next();
    if (next.done) isWhole = true;
    else head.push(next.value);
  }
  async function* all(): AsyncGenerator<Item> {
    try {
      yield* head;
      if (!isWhole) yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return { head, isWhole, all: all() };
}

export function totalLength(items: readonly { length: number }[]): number {
  return items.reduce((sum, item) => sum + item.length, 0);
}
