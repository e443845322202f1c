import { expect, it } from 'vitest';
import { placePoint } from '../geometry/transform';
import { lineSchema } from '../model/line';
import { machineCut, machineFrame } from './machine-frame';
import type { Cut } from './operations';

const frameOf = (line: object) => machineFrame(lineSchema.parse({ window: 4000, ...line }), 1000);

it.each([
  ['right-to-left', 'front-left', 'inward', 100, 10],
  ['right-to-left', 'front-right', 'inward', 3900, 10],
  ['right-to-left', 'back-left', 'inward', 100, 990],
  ['right-to-left', 'back-right', 'inward', 3900, 990],
  ['right-to-left', 'back-right', 'standard', -3900, -990],
  ['left-to-right', 'front-left', 'inward', 3900, 990],
  ['left-to-right', 'front-right', 'inward', 100, 990],
  ['left-to-right', 'back-right', 'inward', 100, 10],
  ['left-to-right', 'back-left', 'standard', 3900, -10],
  ['left-to-right', 'front-right', 'standard', -100, 990],
])('with flow %s, origin %s and %s axes, puts (100, 10) at (%d, %d)', (flow, origin, axes, x, y) => {
  expect(placePoint([100, 10], frameOf({ flow, origin, axes }))).toEqual([expect.closeTo(x, 9), expect.closeTo(y, 9)]);
});

it('swaps arcs and the side of compensation only for left-handed axes', () => {
  const cut: Cut = {
    kind: 'hole',
    path: [
      [0, 0, 1],
      [2, 0],
    ],
    leadIn: 0,
    leadOut: 0,
    side: 'left',
  };
  const sense = (line: object) => [machineCut(cut, frameOf(line))].map(({ side, path }) => `${side} ${path[0][2]}`)[0];
  expect(sense({ flow: 'left-to-right' })).toBe('left 1');
  expect(sense({ origin: 'back-left', axes: 'standard' })).toBe('left 1');
  expect(sense({ origin: 'back-left' })).toBe('right -1');
});
