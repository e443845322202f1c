import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { distance, pathSegments } from '../../geometry/segment';
import { tracedSegments, deviation } from '../testing/same-toolpath';
import { pathMoves, snap } from './moves';

const MM = { unit: 1, decimals: 3 };

/** The moves as a control runs them, in millimetres. */
function run(path, resolution) {
  const scaled = ([x, y]) => [x * resolution.unit, y * resolution.unit];
  const moves = pathMoves(path, resolution);
  const ends = [snap(path[0], resolution), ...moves.map(({ to }) => to)];
  const traced = moves.map(({ to, arc }, i) => ({
    to: scaled(to),
    centre: arc && scaled(snap(scaled([ends[i][0] + arc.centre[0], ends[i][1] + arc.centre[1]]), resolution)),
    counterClockwise: arc?.counterClockwise,
  }));
  return tracedSegments({ from: scaled(ends[0]), moves: traced });
}

describe('pathMoves', () => {
  it('keeps an arc as one arc', () => {
    expect(
      pathMoves(
        [
          [10, 0, 1],
          [30, 0],
        ],
        MM,
      ),
    ).toEqual([{ to: [30, 0], arc: { centre: [10, 0], counterClockwise: true } }]);
  });

  it('never turns a tiny arc into a whole circle', () => {
    expect(
      pathMoves(
        [
          [0, 0, 1e-5],
          [0.0004, 0],
          [5, 0],
        ],
        MM,
      ),
    ).toEqual([{ to: [5, 0] }]);
  });

  it('keeps a circle whose ends round to one point', () => {
    const moves = pathMoves(
      [
        [0, 0, 1e5],
        [0.0002, 0],
      ],
      MM,
    );
    expect(moves.map(({ to }) => to)).toEqual([
      [0, -10],
      [0, 0],
    ]);
  });

  it('stays on any arc, with one radius at both ends and a centre that fits eight digits', () => {
    const power = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((n) => 10 ** (n / 100));
    const unit = fc.integer({ min: 0, max: 1e6 }).map((n) => n / 1e6);
    const resolutions = fc.constantFrom(MM, { unit: 25.4, decimals: 4 }, { unit: 1, decimals: 4 });
    fc.assert(
      fc.property(
        power(-3, 3.5),
        power(-7, 1.5),
        fc.boolean(),
        unit,
        unit,
        resolutions,
        (chord, bulge, left, at, turn, resolution) => {
          const to = [4000 * at + chord * Math.cos(7 * turn), at + chord * Math.sin(7 * turn)];
          const path = [[4000 * at, at, left ? bulge : -bulge], to, [to[0] + 1, to[1]]];
          const [read, meant] = [run(path, resolution), pathSegments(path)];
          expect(Math.max(deviation(read, meant), deviation(meant, read))).toBeLessThan(0.008);
          for (const { to: end, arc } of read) {
            if (!arc) continue;
            expect(Math.abs(distance(end, arc.centre) - arc.radius)).toBeLessThan(
              (1.5 * resolution.unit) / 10 ** resolution.decimals,
            );
            expect(arc.radius).toBeLessThan(99_999);
          }
        },
      ),
      { seed: 1, numRuns: 3000 },
    );
  });
});
