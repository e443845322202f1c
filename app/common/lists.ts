export function sum<T>(items: readonly T[], value: (item: T, i: number) => number): number {
  let total = 0;
  for (let i = 0; i < items.length; i++) total += value(items[i], i);
  return total;
}

/** The first item with the least value. */
export function leastBy<T>(items: Iterable<T>, value: (item: T) => number): T | undefined {
  let best: T | undefined;
  let least = Infinity;
  for (const item of items) {
    const own = value(item);
    if (own < least || best === undefined) [best, least] = [item, own];
  }
  return best;
}

/** The first item with the greatest value. */
export function greatestBy<T>(items: Iterable<T>, value: (item: T) => number): T | undefined {
  return leastBy(items, (item) => -value(item));
}

/** The index of the first of the least values. */
export function indexOfLeast(values: readonly number[]): number {
  let least = 0;
  for (let i = 1; i < values.length; i++) if (values[i] < values[least]) least = i;
  return least;
}

export function greatest<T>(items: Iterable<T>, value: (item: T) => number): number {
  let most = -Infinity;
  for (const item of items) most = Math.max(most, value(item));
  return most;
}

export function smallest<T>(items: Iterable<T>, value: (item: T) => number): number {
  return -greatest(items, (item) => -value(item));
}

/** A copy in rising order of `value`, which is worked out once for each item. */
export function sortedBy<T>(items: readonly T[], value: (item: T) => number): T[] {
  return items
    .map((item) => ({ item, key: value(item) }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

export function groupBy<T, K>(items: readonly T[], key: (item: T) => K): T[][] {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const own = key(item);
    if (!groups.get(own)?.push(item)) groups.set(own, [item]);
  }
  return [...groups.values()];
}

/** The first item with each key. */
export function distinctBy<T>(items: readonly T[], key: (item: T) => unknown): T[] {
  return groupBy(items, key).map(([first]) => first);
}

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i);
}

/** The remainder in [0, period). */
export function wrap(value: number, period: number): number {
  return value - period * Math.floor(value / period);
}

/** `Object.keys` that keeps the keys' type. The record must have no keys beyond its type's. */
export function keysOf<T extends object>(record: T): (keyof T & string)[] {
  return Object.keys(record) as (keyof T & string)[];
}

/** Likewise `Object.entries`. */
export function entriesOf<T extends object>(record: T): [keyof T & string, Required<T>[keyof T]][] {
  return Object.entries(record) as [keyof T & string, Required<T>[keyof T]][];
}
