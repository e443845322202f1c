// How long the layout verifier takes. `npm run bench:verify`
import type { Ring } from '../app/geometry/types';
import { english } from '../app/messages/word';
import { verifyLayout } from '../app/nesting/verify/layout';
import { at, looseJob, loosePlan } from '../app/nesting/verify/testing/plans';

const REPEATS = 15;

/** A square of the given side whose wavy edges fit those of its neighbours. */
function tile(side: number, vertices: number): Ring {
  const n = vertices / 4;
  const edge = (point: (along: number, aside: number) => [number, number]): Ring =>
    Array.from({ length: n }, (_, i) => point((side * i) / n, 0.05 * side * Math.sin((4 * Math.PI * i) / n)));
  return [
    ...edge((s, w) => [s, w]),
    ...edge((s, w) => [side - w, s]),
    ...edge((s, w) => [side - s, side - w]),
    ...edge((s, w) => [w, side - s]),
  ];
}

/** A grid of tiles, each moved by up to `jitter` so that no two pairs have the same relative position. */
function measure(parts: number, vertices: number, gap: number, jitter: number): object {
  const rows = Math.round(Math.sqrt(parts));
  const side = Math.min(100, 4000 / rows);
  const pitch = side + 1.2 * gap;
  const job = looseJob([{ id: 'tile', outline: tile(side, vertices) }], gap);
  const placements = Array.from({ length: parts }, (_, i) =>
    at(
      'tile',
      50 + Math.floor(i / rows) * pitch + jitter * Math.sin(i * i),
      50 + (i % rows) * pitch + jitter * Math.cos(i * i),
    ),
  );
  const plan = loosePlan(job, placements, Math.ceil(parts / rows) * pitch);
  const times = Array.from({ length: REPEATS }, () => {
    const start = performance.now();
    const [violation] = verifyLayout(job, plan);
    if (violation) throw new Error(english(violation.message));
    return Number((performance.now() - start).toFixed(1));
  });
  const first = times[0];
  return {
    parts,
    vertices,
    gap,
    repeating: !jitter,
    'first ms': first,
    'median ms': times.sort((a, b) => a - b)[REPEATS >> 1],
  };
}

console.table(
  [
    [100, 500],
    [100, 5000],
    [2000, 16],
    [20_000, 16],
  ].flatMap(([parts, vertices]) =>
    [4, 0].flatMap((gap) => [0, 0.001].map((jitter) => measure(parts, vertices, gap, jitter))),
  ),
);
