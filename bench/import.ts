// Time and memory of reading large drawings: `npm run bench:import`. Each case runs in a process of its own.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Point } from '../app/geometry/types';
import { readDrawing } from '../app/import/drawing';
import { arc, circle, corners, dxf, line, polyline, sides, type DxfTags } from '../app/import/testing/dxf';
import { english } from '../app/messages/word';
import { parseJob } from '../app/model/parse';

function grid(count: number, pitch: number, draw: (x: number, y: number) => DxfTags[]): DxfTags[] {
  const columns = Math.ceil(Math.sqrt(count));
  return Array.from({ length: count }, (_, i) =>
    draw((1 + (i % columns)) * pitch, (1 + Math.floor(i / columns)) * pitch),
  ).flat();
}

function wavyRing(count: number): Point[] {
  return Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    const radius = (count / 40) * (1 + 0.1 * Math.sin(24 * angle));
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
}

const DRAWINGS: Record<string, (entities: number) => DxfTags[]> = {
  'one plate, perforated': (entities) => {
    const side = 4 * (Math.sqrt(entities) + 3);
    return [polyline(corners(0, 0, side, side)), ...grid(entities - 1, 4, (x, y) => [circle(x, y, 1)])];
  },
  'one outline, a gap after every line': (entities) =>
    wavyRing(entities).map(([x, y], i, ring) => line([x + 0.005, y], ring[(i + 1) % entities])),
  'many parts of lines and arcs': (entities) =>
    grid(entities / 8, 100, (x, y) => [
      ...sides([
        [x, y + 40],
        [x, y],
        [x + 60, y],
        [x + 60, y + 40],
      ]).slice(0, 3),
      arc(x + 30, y + 40, 30, 0, 180),
      ...sides(corners(x + 10, y + 10, 15, 10)),
    ]),
};

/** Seconds of processor time, which a busy machine changes less than the clock's. */
function seconds(work: () => void): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return Math.round((user + system) / 1e4) / 100;
}

function measure(path: string): object {
  let copies = 0;
  const time = seconds(() => {
    const { parts, fault } = readDrawing(readFileSync(path), path);
    if (fault) throw new Error(english(fault.message));
    copies = parts.reduce((sum, { count }) => sum + count, 0);
  });
  return { parts: copies, seconds: time, 'peak MB': Math.round(process.resourceUsage().maxRSS / 1024) };
}

if (process.argv[2]) console.log(JSON.stringify(measure(process.argv[2])));
else {
  const folder = mkdtempSync(join(tmpdir(), 'coilnest-bench-'));
  const path = join(folder, 'drawing.dxf');
  const rows = Object.entries(DRAWINGS).flatMap(([drawing, draw]) =>
    [20_000, 200_000].map((entities) => {
      writeFileSync(path, dxf(draw(entities)));
      return {
        drawing,
        entities,
        ...JSON.parse(execFileSync(process.execPath, [process.argv[1], path], { encoding: 'utf8' })),
      };
    }),
  );
  rmSync(folder, { recursive: true });
  console.table(rows);
  console.table(
    [5000, 50_000].map((vertices) => {
      const job = {
        version: 1,
        coils: [{ id: 'c', width: 1000 }],
        parts: [{ id: 'p', quantity: 1, outline: wavyRing(vertices) }],
      };
      return { 'checking a job, vertices': vertices, seconds: seconds(() => parseJob(job)) };
    }),
  );
}
