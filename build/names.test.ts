import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';

/** The kernel is compiled on its own, and mirrors types of its host. */
const KERNEL = join('kernel', 'assembly');

const sources = ['app', 'main', 'renderer']
  .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)))
  .filter((file) => /(?<!\.test)\.(ts|vue)$/.test(file) && !file.includes(KERNEL));

it('declares each type name once', () => {
  const homes = new Map();
  for (const file of sources) {
    const declared = readFileSync(file, 'utf8').matchAll(/^(?:export )?(?:abstract )?(?:class|interface|type) (\w+)/gm);
    for (const [, name] of declared) homes.set(name, [...(homes.get(name) ?? []), file]);
  }
  expect(homes.size).toBeGreaterThan(300);
  expect([...homes].filter(([, files]) => files.length > 1)).toEqual([]);
});

it("gives the code's own values in the table of tolerances", () => {
  const rows = [...readFileSync('docs/tolerances.md', 'utf8').matchAll(/^\| `(\w+)` +\| ([\d.]+)[^|]*\| `(.+?)`/gm)];
  expect(rows.length).toBeGreaterThan(20);
  for (const [, name, value, file] of rows) {
    const declared = readFileSync(join('app', file), 'utf8').match(new RegExp(`const ${name} = ([^;]+);`));
    expect(Number(declared?.[1]), name).toBe(Number(value));
  }
});
