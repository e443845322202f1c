/** Case, spaces at the ends and full-width forms do not count. Hyphens do: 1-11 and 11-1 are two coils. */
export function coilNumberKey(id: string): string {
  return id
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Pd}/gu, '-')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Finds how these numbers spell another. An older stock may hold two spellings, so the very same one goes first. */
export function spellingAmong(ids: Iterable<string>): (id: string) => string | undefined {
  const exact = new Set(ids);
  const byKey = new Map([...exact].map((id) => [coilNumberKey(id), id]));
  return (id) => (exact.has(id) ? id : byKey.get(coilNumberKey(id)));
}
