/** JSON in which what lies deeper than `depth` stays on one line, so that a row of data is a line of the file. */
export function jsonText(value: unknown, depth: number): string {
  const write = (item: unknown, level: number): string => {
    const flat = Array.isArray(item) && item.every((entry) => typeof entry === 'number');
    if (level >= depth || typeof item !== 'object' || item === null || flat) return JSON.stringify(item);
    const indent = `\n${'  '.repeat(level + 1)}`;
    const entries = Object.entries(item).filter(([, entry]) => entry !== undefined);
    if (entries.length === 0) return '{}';
    const key = (name: string): string => (Array.isArray(item) ? '' : `${JSON.stringify(name)}: `);
    const body = entries.map(([name, entry]) => indent + key(name) + write(entry, level + 1)).join(',');
    const [open, close] = Array.isArray(item) ? '[]' : '{}';
    return `${open}${body}\n${'  '.repeat(level)}${close}`;
  };
  return `${write(value, 0)}\n`;
}
