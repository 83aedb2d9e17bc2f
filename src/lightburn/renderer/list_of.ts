/** A project made by hand may give one item in place of a list, or none. */
export function listOf<T>(items: T[] | T | undefined): T[] {
  if (Array.isArray(items)) return items;
  return items ? [items] : [];
}
