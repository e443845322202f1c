import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const filesOf = (contents) => Object.entries<string>(contents).map(([name, content]) => ({ name, content }));

/** Every entry of the folder, hidden ones too. */
export const contentsOf = (folder: string): Record<string, string> =>
  Object.fromEntries(
    readdirSync(folder, { withFileTypes: true }).map((entry) => [
      entry.name,
      entry.isFile() ? readFileSync(join(folder, entry.name), 'utf8') : 'no file',
    ]),
  );

/** Writes as a user or another program would. */
export function put(folder: string, contents: Record<string, string>): void {
  mkdirSync(folder, { recursive: true });
  for (const { name, content } of filesOf(contents)) writeFileSync(join(folder, name), content);
}
