/**
 * A cache that lives as long as its owners do. A value is made again when `content`, all that it depends on, has
 * changed, so an edit in place never gets a stale answer.
 */
export function contentCache<T>(): (owner: object, content: unknown, make: () => T) => T {
  const known = new WeakMap<object, { key: string; value: T }>();
  return (owner, content, make) => {
    const key = JSON.stringify(content);
    let entry = known.get(owner);
    if (entry?.key !== key) known.set(owner, (entry = { key, value: make() }));
    return entry.value;
  };
}
