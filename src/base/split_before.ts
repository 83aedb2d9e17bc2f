/** Splits a list before each item for which `starts` holds. */
export function splitBefore<Item>(
  items: readonly Item[],
  starts: (item: Item, last: Item) => boolean,
): Item[][] {
  const parts: Item[][] = [];
  items.forEach((item, i) => {
    if (i === 0 || starts(item, items[i - 1]!)) parts.push([item]);
    else parts.at(-1)!.push(item);
  });
  return parts;
}
