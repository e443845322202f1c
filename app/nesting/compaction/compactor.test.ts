import fc from 'fast-check';
import { expect, it } from 'vitest';
import { placeShape, DEGREE } from '../../geometry/transform';
import { orderOf } from '../problem/order';
import { Random } from '../random';
import { circle, jobOf, rectangle } from '../testing/jobs';
import { separation } from '../verify/testing/oracle';
import { insertAll } from './moves/move';
import { polish } from './legalize';
import { Press } from './compactor';

const pressFor = (part, width) =>
  new Press(orderOf(jobOf([{ id: 'p', quantity: 9, drop: true, ...part }], [width])).problem);

it('presses two discs into the zigzag that geometry predicts', () => {
  const press = pressFor({ outline: circle(50) }, 14 + 160);
  const pieces = [
    [0, 52],
    [90, 100],
  ].map(([x, y]) => ({ part: 0, x, y, angle: 0, mirror: false }));
  const pattern = polish(press, press.settle({ strip: 0, repeat: 'plain', pitch: 220, pieces }), Infinity);
  const exact = 2 * Math.sqrt(104 ** 2 - 60 ** 2);
  expect(pattern.pitch).toBeGreaterThan(exact - 1e-3);
  expect(pattern.pitch).toBeLessThan(exact + 0.15);
});

it('polishes parts with long edges beside fillets to the pitch that it foresaw', () => {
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
  const press = pressFor({ outline }, 800);
  const random = new Random(1);
  const drafts = Array.from({ length: 60 }, () =>
    press.settle(insertAll({ strip: 0, repeat: 'turned', pitch: 520, pieces: [] }, [0, 0, 0, 0], { press, random })),
  );
  const sound = drafts.filter(({ length, pitch }) => length < 1.01 * pitch);
  expect(sound.length).toBeGreaterThan(20);
  expect(sound.filter((draft) => polish(press, draft, 1.005 * draft.length)).length).toBeGreaterThan(
    0.9 * sound.length,
  );
});

it('gives no pattern of pieces that are jammed across the strip', () => {
  const press = pressFor({ outline: rectangle(300, 100), rotations: [0] }, 14 + 203);
  const pieces = [50, 153].map((y) => ({ part: 0, x: 0, y, angle: 0, mirror: false }));
  expect(polish(press, press.settle({ strip: 0, repeat: 'plain', pitch: 304, pieces }), 400)).toBeUndefined();
});

it('keeps the gap on the true arcs, whatever the shape and the symmetry', () => {
  const corner = fc.tuple(fc.integer({ min: 60, max: 120 }), fc.constantFrom(0, 0, 0.15, -0.1));
  let polished = 0;
  fc.assert(
    fc.property(
      fc.array(corner, { minLength: 4, maxLength: 8 }),
      fc.constantFrom('plain', 'turned', 'glided', 'once'),
      fc.nat(),
      (corners, repeat, seed) => {
        const outline = corners.map(([r, bulge], i) => [
          r * Math.cos((2 * Math.PI * i) / corners.length),
          r * Math.sin((2 * Math.PI * i) / corners.length),
          bulge,
        ]);
        const press = pressFor({ outline, mirror: true }, 500);
        const draft = insertAll({ strip: 0, repeat, pitch: 500, pieces: [] }, [0, 0, 0], {
          press,
          random: new Random(seed),
        });
        const pattern = polish(press, press.settle(draft), Infinity);
        if (!pattern) return;
        polished++;
        const [cx, cy] = press.problem.blanks[0].centre;
        const centred = placeShape({ outline, holes: [] }, { x: -cx, y: -cy, angle: 0, mirror: false });
        const shapes = [-3, -2, -1, 0].flatMap((lap) =>
          pattern.pieces.map((piece) =>
            placeShape(centred, { ...piece, x: piece.x + lap * pattern.pitch, angle: piece.angle / DEGREE }),
          ),
        );
        const least = Math.min(...shapes.flatMap((a, i) => shapes.slice(0, i).map((b) => separation(a, b))));
        expect(least).toBeGreaterThan(4 - 1e-4);
        // Between two walls, a single piece may be what holds them apart.
        if (repeat !== 'once') expect(least).toBeLessThan(4.2);
      },
    ),
    { seed: 1, numRuns: 24 },
  );
  expect(polished).toBeGreaterThan(18);
});
