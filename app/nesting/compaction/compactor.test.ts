import fc from 'fast-check';
import { expect, it } from 'vitest';
import { placeShape, DEGREE } from '../../geometry/transform';
import { orderOf } from '../problem/order';
import { Random } from '../random';
import { circle, jobOf, rectangle } from '../testing/jobs';
import { distanceBetween } from '../verify/testing/oracle';
import { Compactor } from './compactor';
import { insertAll } from './insert';
import { legalize, removeOverlap } from './legalize';

const compactorFor = (part, width) =>
  new Compactor(orderOf(jobOf([{ id: 'p', quantity: 9, drop: true, ...part }], [width])).problem);

it('compacts two discs into the zigzag that geometry predicts', () => {
  const compactor = compactorFor({ outline: circle(50) }, 14 + 160);
  const pieces = [
    [0, 52],
    [90, 100],
  ].map(([x, y]) => ({ part: 0, x, y, angle: 0, mirror: false }));
  const pattern = legalize(
    compactor,
    compactor.compact({ strip: 0, symmetry: 'translation', pitch: 220, pieces }),
    Infinity,
  );
  const exact = 2 * Math.sqrt(104 ** 2 - 60 ** 2);
  expect(pattern.pitch).toBeGreaterThan(exact - 1e-3);
  expect(pattern.pitch).toBeLessThan(exact + 0.15);
});

it('legalizes parts with long edges beside fillets to the pitch that it estimated', () => {
  const outline = [
    [0, 0],
    [290, 0, 0.41],
    [300, 10],
    [300, 50, 0.41],
    [290, 60],
    [90, 60, -0.41],
    [60, 90],
    [60, 190, 0.41],
    [50, 200],
    [0, 200],
  ];
  const compactor = compactorFor({ outline }, 800);
  const random = new Random(1);
  const candidates = Array.from({ length: 60 }, () =>
    compactor.compact(
      insertAll(compactor, { strip: 0, symmetry: 'halfTurn', pitch: 520, pieces: [] }, [0, 0, 0, 0], random),
    ),
  );
  const unjammed = candidates.filter(({ estimatedPitch, pitch }) => estimatedPitch < 1.01 * pitch);
  expect(unjammed.length).toBeGreaterThan(20);
  expect(
    unjammed.filter((candidate) => legalize(compactor, candidate, 1.005 * candidate.estimatedPitch)).length,
  ).toBeGreaterThan(0.9 * unjammed.length);
});

it('gives no pattern of pieces that are jammed across the strip', () => {
  const compactor = compactorFor({ outline: rectangle(300, 100), rotations: [0] }, 14 + 203);
  const pieces = [50, 153].map((y) => ({ part: 0, x: 0, y, angle: 0, mirror: false }));
  expect(
    legalize(compactor, compactor.compact({ strip: 0, symmetry: 'translation', pitch: 304, pieces }), 400),
  ).toBeUndefined();
});

it.each([
  ['within a period', 0],
  ['across the seam', 1000],
])('gives no pattern of slender pieces that cross between their probes, %s', (_, lap) => {
  const outline = rectangle(1000, 1);
  const job = jobOf([{ id: 'p', quantity: 9, drop: true, outline, rotations: [0, 90] }], [1016]);
  const compactor = new Compactor(orderOf({ ...job, spacing: { ...job.spacing, gap: 0 } }).problem);
  const pieces = [
    { part: 0, x: 500, y: 508, angle: 0, mirror: false },
    { part: 0, x: 507 + lap, y: 501, angle: Math.PI / 2, mirror: false },
  ];
  const candidate = { strip: 0, symmetry: 'translation', pitch: 1000.21, pieces };
  compactor.load(candidate, { exactGap: 0 });
  compactor.kernel.measure();
  expect(compactor.kernel.maxDepth()).toBe(0);
  expect(removeOverlap(compactor, candidate, Infinity)).toBe(false);
  const apart = [pieces[0], { ...pieces[0], y: 511 }];
  expect(removeOverlap(compactor, { ...candidate, pieces: apart }, Infinity)).toBe(true);
});

it('keeps the gap on the true arcs, whatever the shape and the symmetry', () => {
  const corner = fc.tuple(fc.integer({ min: 60, max: 120 }), fc.constantFrom(0, 0, 0.15, -0.1));
  let patterns = 0;
  fc.assert(
    fc.property(
      fc.array(corner, { minLength: 4, maxLength: 8 }),
      fc.constantFrom('translation', 'halfTurn', 'glide', 'aperiodic'),
      fc.nat(),
      (corners, symmetry, seed) => {
        const outline = corners.map(([r, bulge], i) => [
          r * Math.cos((2 * Math.PI * i) / corners.length),
          r * Math.sin((2 * Math.PI * i) / corners.length),
          bulge,
        ]);
        const compactor = compactorFor({ outline, mirror: true }, 500);
        const candidate = insertAll(
          compactor,
          { strip: 0, symmetry, pitch: 500, pieces: [] },
          [0, 0, 0],
          new Random(seed),
        );
        const pattern = legalize(compactor, compactor.compact(candidate), Infinity);
        if (!pattern) return;
        patterns++;
        const [cx, cy] = compactor.problem.items[0].centre;
        const centred = placeShape({ outline, holes: [] }, { x: -cx, y: -cy, angle: 0, mirror: false });
        const shapes = [-3, -2, -1, 0].flatMap((lap) =>
          pattern.pieces.map((piece) =>
            placeShape(centred, { ...piece, x: piece.x + lap * pattern.pitch, angle: piece.angle / DEGREE }),
          ),
        );
        const closest = Math.min(...shapes.flatMap((a, i) => shapes.slice(0, i).map((b) => distanceBetween(a, b))));
        expect(closest).toBeGreaterThan(4 - 1e-4);
        // Between two walls, a single piece may be what holds them apart.
        if (symmetry !== 'aperiodic') expect(closest).toBeLessThan(4.2);
      },
    ),
    { seed: 1, numRuns: 24 },
  );
  expect(patterns).toBeGreaterThan(18);
});
