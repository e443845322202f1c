import fc from 'fast-check';
import { expect, it } from 'vitest';
import { shapeSegments } from '../../geometry/contains';
import { ringBox } from '../../geometry/measure';
import { placeShape, reverseRing } from '../../geometry/transform';
import { verifyLayout } from './layout';
import { depthIn, distanceBetween, penetration } from './testing/oracle';
import { at, circle, looseJob, loosePlan, rectangle } from './testing/plans';

const between = (min, max) => fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((n) => min + ((max - min) * n) / 1e6);
const check = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 7, numRuns, endOnFailure: true });

/** A star of lines and arcs about the origin, in either direction, perhaps with a hole. */
const shapes = fc
  .tuple(
    fc.array(fc.tuple(between(25, 45), fc.oneof(fc.constant(0), between(-0.2, 0.3))), { minLength: 4, maxLength: 12 }),
    fc.constantFrom([], [circle(9)], [circle(3, -5, 0), rectangle(5, 8, 2, -4)]),
    fc.boolean(),
  )
  .map(([spokes, holes, reversed]) => {
    const turn = (2 * Math.PI) / spokes.length;
    const ring = spokes.map(([r, bulge], i) => [r * Math.cos(i * turn), r * Math.sin(i * turn), bulge]);
    return { outline: reversed ? reverseRing(ring) : ring, holes };
  });
const poses = fc.record({ angle: between(-360, 360), mirror: fc.boolean() });

function spacingFaults(parts, placements, gap, feed?) {
  const job = looseJob(
    parts.map((shape, i) => ({ id: `${i}`, ...shape })),
    gap,
  );
  return verifyLayout(job, loosePlan(job, placements, feed)).filter(({ code }) => code === 'gap' || code === 'overlap');
}

/** The second part at `apart` from the first, in the given direction. */
function pair(poseA, poseB, heading, apart) {
  return [
    { ...at('0', 500, 500), ...poseA },
    { ...at('1', 500 + apart * Math.cos(heading), 500 + apart * Math.sin(heading)), ...poseB },
  ];
}

it('finds the distance that brute force finds', () => {
  check(300, shapes, shapes, poses, poses, between(0, 6.3), between(0, 130), (a, b, p, q, heading, apart) => {
    const placements = pair(p, q, heading, apart);
    const truth = distanceBetween(placeShape(a, placements[0]), placeShape(b, placements[1]));
    expect(spacingFaults([a, b], placements, truth + (truth > 0 ? 0.0051 : 1))).toHaveLength(1);
    if (truth > 0) expect(spacingFaults([a, b], placements, truth + 0.0049)).toEqual([]);
  });
});

it('tells touching from overlapping as brute force does', () => {
  const seen = { touching: 0, overlapping: 0 };
  check(120, shapes, shapes, poses, poses, between(0, 6.3), between(0, 0.015), (a, b, p, q, heading, push) => {
    const placed = (apart) => pair(p, q, heading, apart).map((position, i) => placeShape([a, b][i], position));
    let [hit, clear] = [0, 150];
    while (clear - hit > 1e-4) {
      const middle = (hit + clear) / 2;
      if (distanceBetween(...placed(middle)) > 0) clear = middle;
      else hit = middle;
    }
    const depth = penetration(...placed(clear - push), 0.004, 2e-4);
    if (Math.abs(depth - 0.005) <= 2e-4) return;
    seen[depth > 0.005 ? 'overlapping' : 'touching']++;
    expect(spacingFaults([a, b], pair(p, q, heading, clear - push), 0)).toHaveLength(depth > 0.005 ? 1 : 0);
  });
  expect(Math.min(seen.touching, seen.overlapping)).toBeGreaterThan(30);
});

it('finds an overlap of tiles exactly where they share a cell', () => {
  const TILES = [
    {
      outline: [
        [0, 0],
        [3, 0],
        [3, 1],
        [1, 1],
        [1, 2],
        [0, 2],
      ],
      holes: [],
    },
    {
      outline: [
        [0, 0],
        [1, 0],
        [2, 0],
        [3, 0],
        [3, 2],
        [2, 2],
        [2, 1],
        [1, 1],
        [1, 2],
        [0, 2],
      ],
      holes: [],
    },
    { outline: rectangle(4, 3), holes: [rectangle(2, 1, 1, 1)] },
    { outline: rectangle(2, 1), holes: [] },
    { outline: rectangle(1, 1), holes: [] },
  ];
  const [tile, cell] = [fc.constantFrom(...TILES), fc.integer({ min: 8, max: 12 })];
  const position = fc.record({ x: cell, y: cell, angle: fc.constantFrom(0, 90, 180, 270), mirror: fc.boolean() });
  const centres = Array.from({ length: 144 }, (_, i) => [4.5 + (i % 12), 4.5 + Math.floor(i / 12)]);
  check(1500, tile, tile, position, position, (a, b, p, q) => {
    const [first, second] = [shapeSegments(placeShape(a, p)), shapeSegments(placeShape(b, q))];
    const shared = centres.some((centre) => depthIn(first, centre) > 0 && depthIn(second, centre) > 0);
    const placements = [
      { ...at('0', 0, 0), ...p },
      { ...at('1', 0, 0), ...q },
    ];
    expect(spacingFaults([a, b], placements, 0)).toHaveLength(shared ? 1 : 0);
  });
});

it('finds the pairs that laying out the cycles finds', () => {
  const spot = fc
    .tuple(between(100, 500), between(100, 250), poses)
    .map(([x, y, pose]) => ({ ...at('0', x, y), ...pose }));
  check(40, shapes, fc.array(spot, { minLength: 1, maxLength: 4 }), between(50, 400), (shape, placements, feed) => {
    const expected = [];
    for (let later = 0; later * feed < 520; later++) {
      placements.forEach((a, i) =>
        placements.forEach((b, j) => {
          if (later === 0 && j <= i) return;
          const apart = distanceBetween(placeShape(shape, a), placeShape(shape, { ...b, x: b.x + later * feed }));
          if (apart < 8 - 0.005) expected.push(`${[...new Set([i, j])]}`);
        }),
      );
    }
    const found = spacingFaults([shape], placements, 8, feed).map((violation) => `${violation.placements}`);
    expect(found.sort()).toEqual(expected.sort());
  });
});

it('measures margins and cups on the true arcs', () => {
  check(300, shapes, poses, between(-30, 30), between(-30, 30), (shape, pose, dx, dy) => {
    const placement = { ...at('0', 100, 100), ...pose, pick: [100 + dx, 100 + dy] };
    const placed = placeShape(shape, placement);
    const [box, depth] = [ringBox(placed.outline), depthIn(shapeSegments(placed), placement.pick)];
    const codes = (miss) => {
      const job = looseJob([{ id: '0', ...shape, drop: false }], 0);
      job.spacing = { gap: 0, lead: box.minX + miss, edge: box.minY + miss };
      job.coils[0].width = box.maxY + box.minY;
      Object.assign(job.line, { window: box.maxX - miss, cup: 2 * Math.max(0, depth + miss) });
      return verifyLayout(job, loosePlan(job, [placement])).map(({ code }) => code);
    };
    expect(codes(0.0049)).toEqual(depth > 0.0025 ? [] : ['cup']);
    expect(codes(0.0051)).toEqual(['edge', 'edge', 'lead', 'window', 'cup']);
  });
});
