/** Whether a file is of a later format than the one of its kind that this release writes. */
export function isNewer(value: unknown, known: number): boolean {
  const version = (value as { version?: unknown } | null | undefined)?.version;
  return typeof version === 'number' && version > known;
}
