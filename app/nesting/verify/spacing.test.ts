import { describe, expect, it } from 'vitest';
import { english } from '../../messages/word';
import { verifyLayout } from './layout';
import { at, circle, looseJob, loosePlan, rectangle } from './testing/plans';

const PARTS = [
  { id: 'square', outline: rectangle(100, 100) },
  { id: 'small', outline: rectangle(20, 20) },
  { id: 'bar', outline: rectangle(300, 10) },
  {
    id: 'diamond',
    outline: [
      [0, 0],
      [50, -50],
      [100, 0],
      [50, 50],
    ],
  },
  { id: 'disc', outline: circle(50) },
  { id: 'ring', outline: circle(80), holes: [circle(50)] },
  { id: 'closed-ring', outline: circle(80), holes: [circle(50)], useHoles: false },
  {
    id: 'hook',
    outline: [
      [0, 0],
      [100, 0],
      [100, 100],
      [70, 100],
      [70, 30],
      [30, 30],
      [30, 100],
      [0, 100],
    ],
    holes: [circle(5, 15, 15)],
    useHoles: false,
  },
  {
    id: 'scale',
    outline: [
      [0, 0],
      [100, 0, 0.4],
      [100, 60],
      [0, 60, -0.4],
    ],
  },
  {
    id: 'bowed',
    outline: [
      [0, 0],
      [3000, 0],
      [3000, 50, 2e-5],
      [0, 50],
    ],
  },
  {
    id: 'dumbbell',
    outline: [
      [0, 0],
      [50, 0],
      [50, 49.996],
      [50.004, 50],
      [100, 50],
      [100, 100],
      [50, 100],
      [50, 50.004],
      [49.996, 50],
      [0, 50],
    ],
  },
];

function violations(gap, placements, feed?) {
  const job = looseJob(
    PARTS.filter(({ id }) => placements.some(({ part }) => part === id)),
    gap,
  );
  const moved = placements.map((placement) => ({ ...placement, x: placement.x + 500, y: placement.y + 500 }));
  return verifyLayout(job, loosePlan(job, moved, feed));
}

const codes = (...args) => [...new Set(violations(...args).map(({ code }) => code))];

describe('at gap 0', () => {
  it.each([
    ['a shared edge', at('square', 0, 0), at('square', 100, 0)],
    ['a partly shared edge', at('square', 0, 0), at('square', 100, 37)],
    ['a shared corner', at('square', 0, 0), at('square', 100, 100)],
    ['a penetration under the tolerance', at('square', 0, 0), at('square', 99.996, 0)],
    ['a tip just inside an edge', at('square', 0, 0), at('diamond', 99.996, 50)],
    ['tangent discs', at('disc', 0, 0), at('disc', 60, 80, 33)],
    ['a shared arc', at('scale', 0, 0), at('scale', 100, 0)],
    ['a disc that fills a hole', at('ring', 0, 0), at('disc', 0.003, 0, 17, true)],
    ['a part in a bay, which is no hole', at('hook', 0, 0), at('small', 30, 30)],
    ['a disc on a barely bowed edge', at('bowed', 0, 0), at('disc', 1500, 100.03)],
  ])('accepts %s', (_, a, b) => {
    expect(codes(0, [a, b])).toEqual([]);
    expect(codes(0, [b, a])).toEqual([]);
  });

  it.each([
    ['identical placements', at('square', 0, 0), at('square', 0, 0)],
    ['nearly identical placements', at('disc', 0, 0), at('disc', 0.002, 0.001, 45)],
    ['the same spot in another pose', at('square', 0, 0), at('square', 100, 100, 180)],
    ['a slide along two shared edges', at('square', 0, 0), at('square', 50, 0)],
    ['a penetration over the tolerance', at('square', 0, 0), at('square', 99.994, 0)],
    ['a tip inside an edge', at('square', 0, 0), at('diamond', 99.994, 20)],
    ['crossing at vertices only', at('square', 0, 0), at('diamond', 50, 50)],
    ['an inscribed part', at('square', 0, 0), at('diamond', 0, 50)],
    ['a cross with no vertex inside', at('bar', 0, 0), at('bar', 40, -40, 90)],
    ['discs that overlap between their vertices', at('disc', 0, 0), at('disc', 59.99, 79.99, 33)],
    ['a disc off the centre of its hole', at('ring', 0, 0), at('disc', 0.005, 0.005, 17)],
    ['a disc in a barely bowed edge', at('bowed', 0, 0), at('disc', 1500, 100.02)],
    ['one lobe on another', at('dumbbell', 0, 0), at('dumbbell', 50, 50)],
  ])('refuses %s', (_, a, b) => {
    expect(codes(0, [a, b])).toEqual(['overlap']);
    expect(codes(0, [b, a])).toEqual(['overlap']);
  });
});

describe.each([0, 0.005, 4])('at gap %d', (gap) => {
  it.each([
    [['overlap'], at('square', 0, 0), at('small', 40, 40)],
    [['overlap'], at('ring', 0, 0), at('small', 55, -10)],
    [[], at('ring', 0, 0), at('small', -10, -10)],
    [['hole'], at('closed-ring', 0, 0), at('small', -10, -10)],
  ])('%#: finds %j for a part within another', (expected, a, b) => {
    expect(codes(gap, [a, b])).toEqual(expected);
    expect(codes(gap, [b, a])).toEqual(expected);
  });
});

describe('across seams', () => {
  it('keeps a part from its own repeat', () => {
    expect(codes(4, [at('square', 0, 0)], 104)).toEqual([]);
    expect(violations(4, [at('square', 0, 0)], 103)).toMatchObject([{ code: 'gap', placements: [0] }]);
  });

  it('looks as many cycles ahead as can reach', () => {
    const [violation] = violations(4, [at('small', 0, 0), at('small', 721, 0)], 100);
    expect(english(violation.message)).toContain('placement 1 ("small") 7 cycles later are 1 mm apart');
    expect(violation.at[0]).toBeCloseTo(1220.5);
  });

  it('lets slanted parts reach over many feeds', () => {
    expect(codes(4, [at('bar', 0, 0, 30)], 28)).toEqual([]);
    expect(codes(4, [at('bar', 0, 0, 30)], 27.9)).toEqual(['gap']);
  });

  it('refuses a part in a hole of one that is cut in an earlier cycle', () => {
    expect(codes(4, [at('ring', 0, 0), at('small', -210, -10)], 200)).toEqual(['hole']);
    expect(codes(4, [at('ring', 0, 0), at('small', 190, -10)], 200)).toEqual([]);
  });
});

it('stops listing violations for parts in a heap', () => {
  expect(violations(4, Array(3000).fill(at('square', 0, 0)), 0.01)).toHaveLength(200);
});
